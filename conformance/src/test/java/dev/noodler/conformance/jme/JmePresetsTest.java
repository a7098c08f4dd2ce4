package dev.noodler.conformance.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.light.DirectionalLight;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.PreviewFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every preset that the library exports for jMonkeyEngine, drawn by it on the preset's own mesh.
 */
class JmePresetsTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("noodler.root"), "material-presets", "library");

  @TempDir static Path home;
  private static Library presets;

  @BeforeAll
  static void export() {
    presets = new Library(FOLDER, home);
    presets.export();
  }

  static Stream<String> unlit() throws IOException {
    return exported().filter(JmePresetsTest::isUnlit);
  }

  static Stream<String> lit() throws IOException {
    return exported().filter(name -> !isUnlit(name));
  }

  @ParameterizedTest
  @MethodSource("unlit")
  void anUnlitPresetMatchesThePreview(String name) {
    Twin twin = twin(name);

    assertThat(Twin.mean(twin.preview, 0) + Twin.mean(twin.preview, 2)).isGreaterThan(0.005);
    assertThat(Twin.worst(twin.errors())).isLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("lit")
  void aLitPresetMatchesInEvenLightAndFollowsTheEnginesSun(String name) {
    Twin twin = twin(name);
    DirectionalLight sun = twin.sun;
    // In a few pixels the preview's shadow map turns felt's rim from its sunny colour to its shady
    // one.
    assertThat(Arrays.stream(twin.errors()).filter(error -> !(error <= 2)).count())
        .isLessThanOrEqualTo(name.equals("felt") ? 8 : 0);

    twin.ambient.setColor(ColorRGBA.Black);
    LinearImage off = twin.game.draw();
    sun.setColor(new ColorRGBA(4, 0, 0, 1));
    LinearImage red = twin.game.draw();
    sun.setDirection(new Vector3f(-1, -0.3f, -0.2f));
    LinearImage moved = twin.game.draw();

    assertThat(Twin.mean(off, 1)).isLessThan(Twin.mean(twin.preview, 1) - 1e-4);
    assertThat(Twin.mean(red, 0)).isGreaterThan(Twin.mean(off, 0) + 1e-4);
    assertThat(Twin.mean(red, 1)).isCloseTo(Twin.mean(off, 1), within(1e-6));
    assertThat(Twin.worst(Twin.errors(red, moved))).isGreaterThan(20);
  }

  @Test
  void everyOtherPresetIsRefusedByANodeOfItsOwn(@TempDir Path other) throws IOException {
    Library rest = new Library(other);
    List<String> drawn = exported().map(name -> name + ".noodle").toList();
    List<Path> left = new ArrayList<>();
    for (Path file : MaterialLibrary.of(FOLDER).materials().orElseThrow()) {
      String name = FOLDER.relativize(file).toString();
      if (!drawn.contains(name)) {
        left.add(copy(file, rest.folder.resolve(name)));
      }
    }
    try (Stream<Path> images = Files.list(FOLDER.resolve("textures"))) {
      for (Path image : images.filter(Files::isRegularFile).toList()) {
        copy(image, rest.folder.resolve(FOLDER.relativize(image)));
      }
    }

    assertThat(rest.attempt().diagnostics())
        .filteredOn(Diagnostic::isError)
        .allMatch(
            error ->
                error.place() instanceof Place.InGraph && error.message().contains("jMonkeyEngine"))
        .map(error -> Path.of(error.place().file()))
        .hasSameElementsAs(left);
  }

  private static Path copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    return Files.copy(from, to);
  }

  private static Twin twin(String name) {
    Path file = FOLDER.resolve(name + ".noodle");
    MeshSource mesh =
        PreviewFormat.read(file, GraphFiles.load(file).orElseThrow()).orElseThrow().mesh();
    return presets.twin(name, (MeshSource.Shape) mesh);
  }

  private static Stream<String> exported() throws IOException {
    Path materials = home.resolve("out/Materials");
    try (Stream<Path> files = Files.walk(materials)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> materials.relativize(file).toString().replace(".j3m", ""))
          .sorted()
          .toList()
          .stream();
    }
  }

  private static boolean isUnlit(String name) {
    return GraphFiles.load(FOLDER.resolve(name + ".noodle")).orElseThrow().nodes().values().stream()
        .anyMatch(node -> node.type().equals("unlitOutput"));
  }
}
