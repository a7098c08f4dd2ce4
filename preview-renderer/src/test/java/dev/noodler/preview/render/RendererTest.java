package dev.noodler.preview.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glIsBuffer;
import static org.lwjgl.opengl.GL33C.glIsFramebuffer;
import static org.lwjgl.opengl.GL33C.glIsProgram;
import static org.lwjgl.opengl.GL33C.glIsShader;
import static org.lwjgl.opengl.GL33C.glIsTexture;
import static org.lwjgl.opengl.GL33C.glIsVertexArray;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.image.ImageFiles;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Shot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RendererTest extends GlTest {
  @TempDir Path folder;

  /** Drivers hand out names counting from 1. */
  private static long live(IntPredicate isObject) {
    return renderer
        .thread()
        .submit(() -> Result.of(IntStream.range(1, 5000).filter(isObject).count()))
        .join()
        .orElseThrow();
  }

  @Test
  void itNamesItsDriver() {
    assertThat(renderer.description()).containsPattern(".+, OpenGL [34]\\.\\d");
  }

  @Test
  void aDriversErrorLandsOnItsNodeAndTheNextShotDraws() {
    assertThat(errors(Shaders.onQuad(Shaders.of("vec4(nonsense)"), 1)))
        .singleElement()
        .asString()
        .startsWith("result: error: the graphics driver refused line 5 of the fragment shader: ")
        .contains("nonsense");
    assertThat(centre(Shaders.onQuad(Shaders.of("vec4(2)"), 1))).containsOnly(2);
  }

  @Test
  void aPictureThatIsGivenUpAtAnyPointLeavesTheNextOneWhole() {
    Shot shot =
        Shaders.onQuad(Shaders.of("vec4(0.5, 0.25, 1, 1)"), 160).withMesh(MeshSource.Shape.CUBE);
    Shot onFloor = shot.withPreview(shot.preview().withFloor(Preview.Floor.ON));
    for (int bands : new int[] {0, 3, 11}) {
      AtomicInteger asked = new AtomicInteger();
      assertThat(
              renderer
                  .picture(onFloor, Quality.REFINED, () -> asked.incrementAndGet() <= bands)
                  .join()
                  .orElseThrow())
          .isEmpty();
      assertThat(asked).hasValue(bands + 1);
    }
    Picture inBands =
        renderer.picture(onFloor, Quality.REFINED, () -> true).join().orElseThrow().orElseThrow();
    try (Renderer fresh = Renderer.open().orElseThrow()) {
      assertThat(inBands.argb())
          .isEqualTo(fresh.picture(onFloor, Quality.REFINED).join().orElseThrow().argb());
    }
  }

  @Test
  void aLinkErrorIsADiagnostic() {
    // The vertex stage declares this uniform as a matrix.
    Uniform clash =
        new Uniform.OfParameter("nd_worldToClip", "clash", Parameter.Numeric.of(Value.floats(1)));
    assertThat(errors(Shaders.onQuad(Shaders.of("vec4(nd_worldToClip)", clash), 1)))
        .singleElement()
        .asString()
        .contains("refused the shader", "nd_worldToClip");
  }

  @Test
  void aLongShaderCompiles() {
    assertThat(centre(Shaders.onQuad(Shaders.of("vec4(3)" + " ".repeat(200_000)), 1)))
        .containsOnly(3);
  }

  @ParameterizedTest
  @CsvSource({"0, 5", "5, -1", "8193, 1", "5000, 5000", "65536, 65536"})
  void anImpossibleSizeNamesTheLimit(int width, int height) {
    assertThat(errors(Shaders.onQuad(Shaders.of("vec4(1)"), 1).withSize(width, height)))
        .singleElement()
        .asString()
        .contains("8,192", "4,096");
  }

  @Test
  void anyThreadMayAskAndEachGetsItsOwnShot() {
    Shot shot = Shaders.onQuad(Shaders.of("vec4(nd_time)", Shaders.engine(EngineUniform.TIME)), 2);
    List<CompletableFuture<Float>> seen =
        IntStream.range(0, 16)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> centre(shot.withTime(i))[0], job -> new Thread(job).start()))
            .toList();
    assertThat(seen.stream().map(CompletableFuture::join))
        .isEqualTo(IntStream.range(0, 16).mapToObj(i -> (float) i).toList());
  }

  @Test
  void changingAValueCompilesNothing() {
    try (Renderer fresh = Renderer.open().orElseThrow()) {
      Shot shot =
          Shaders.onQuad(Shaders.of("vec4(p_k)", Shaders.parameter("k", Value.floats(0))), 1);
      Supplier<Integer> current =
          () ->
              fresh
                  .thread()
                  .submit(() -> Result.of(glGetInteger(GL_CURRENT_PROGRAM)))
                  .join()
                  .orElseThrow();
      fresh.linear(shot).join().orElseThrow();
      int program = current.get();
      fresh
          .linear(shot.withShader(Shaders.of("vec4(p_k)", Shaders.parameter("k", Value.floats(1)))))
          .join()
          .orElseThrow();
      assertThat(current.get()).isEqualTo(program).isPositive();
    }
  }

  @Test
  void endlessEditsLeaveABoundedNumberOfObjects() throws IOException {
    Path image = ImageFiles.write(folder.resolve("a.png"), 1, -1);
    Path mesh = Files.writeString(folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    Uniform texture = Shaders.parameter("t", Parameter.Texture.of("a.png", Sampling.DEFAULT));
    List<List<Long>> counts = new ArrayList<>();
    for (int edit = 1; edit <= 160; edit++) {
      Files.setLastModifiedTime(image, FileTime.fromMillis(edit * 1000L));
      Files.setLastModifiedTime(mesh, FileTime.fromMillis(edit * 1000L));
      linear(
          Shot.of(Shaders.of("texture(p_t, uv) /* " + edit + " */", texture), folder)
              .withMesh(new MeshSource.File(mesh))
              .withSize(edit, 1));
      assertThat(errors(Shaders.onQuad(Shaders.of("broken"), 1))).isNotEmpty();
      if (edit == 140 || edit == 160) {
        counts.add(
            List.of(
                live(id -> glIsProgram(id)),
                live(id -> glIsShader(id)),
                live(id -> glIsTexture(id)),
                live(id -> glIsBuffer(id)),
                live(id -> glIsVertexArray(id)),
                live(id -> glIsFramebuffer(id))));
      }
    }
    assertThat(counts.get(1)).isEqualTo(counts.get(0)).doesNotContain(0L);
  }

  @Test
  void closingFinishesWhatWasAskedAndSparesOtherRenderers() {
    Shot shot = Shaders.onQuad(Shaders.of("vec4(4)"), 1);
    Renderer other = Renderer.open().orElseThrow();
    CompletableFuture<Result<LinearImage>> before = other.linear(shot);
    other.close();
    other.close();
    assertThat(before.join().orElseThrow().get(0, 0, 0)).isEqualTo(4);
    assertThat(other.picture(shot).join().diagnostics())
        .singleElement()
        .asString()
        .contains("closed");
    assertThat(centre(shot)).containsOnly(4);
  }
}
