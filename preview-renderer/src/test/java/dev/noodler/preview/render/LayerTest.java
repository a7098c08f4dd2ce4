package dev.noodler.preview.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.gl.Framebuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayerTest extends GlTest {
  @Test
  void aLayerIsDrawnAgainOnlyWhenWhatItsShaderReadsHasChanged() {
    assertThat(renderer.thread().submit(() -> Result.of(drawnSteps())).join().orElseThrow())
        .containsExactly("first", "new value", "new source");
  }

  private static List<String> drawnSteps() {
    Layers layers = new Layers();
    Layer source = layers.get("source", Framebuffer.Kind.FILTERED, 2, 2);
    Layer layer = layers.get("kept", Framebuffer.Kind.FILTERED, 2, 2);
    BoundProgram shader =
        new ScreenShaders(new Bands()).program("bloom-tent.glsl", "bloom-up.frag");
    BoundProgram first = shader.with("source", source.texture()).with("share", 1);
    List<String> drawn = new ArrayList<>();
    layer.show(first, () -> drawn.add("first"));
    layer.show(shader.with("source", source.texture()).with("share", 1), () -> drawn.add("same"));
    layer.show(first.with("unread", 5), () -> drawn.add("unread value"));
    layer.show(
        shader.with("source", source.texture()).with("share", 2), () -> drawn.add("new value"));
    source.show("anything", () -> {});
    layer.show(
        shader.with("source", source.texture()).with("share", 2), () -> drawn.add("new source"));
    return drawn;
  }
}
