package dev.noodler.conformance.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.render.StandIn;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import dev.noodler.runtime.Bundle;
import dev.noodler.ui.shot.Shots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(OnGlThread.class)
class PresetsInRuntimeTest {
  private static final int SIDE = 96;
  private static final CompileOptions OPTIONS = CompileOptions.of(Target.GLSL330);
  private static final MaterialLibrary LIBRARY = MaterialLibrary.of(Presets.folder());

  private static Bundle bundle;
  private static StandIn standIn;

  @BeforeAll
  static void exportThePresets(@TempDir Path home) throws IOException {
    Workbench bench = new Workbench(home);
    try (Stream<Path> files = Files.walk(Presets.folder())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = bench.library.resolve(Presets.folder().relativize(file));
        if (!Files.exists(copy)) {
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy);
        }
      }
    }
    bundle = bench.load();
  }

  static Stream<String> presets() throws IOException {
    try (Stream<Path> files = Files.list(Presets.folder())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".noodle") || name.endsWith(".effect"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("presets")
  void anExportedPresetMatchesThePreview(String preset) {
    if (standIn == null) {
      standIn = new StandIn();
    }
    Shot own = shot(Presets.folder().resolve(preset)).withSize(SIDE, SIDE);
    // One sky for all, as each takes longer to prefilter than a preset does to draw.
    Shot shot =
        own.withPreview(own.preview().withScene(Scene.DAYLIGHT).withSun(Scene.DAYLIGHT.sun()));
    List<StandIn.Pictures> all =
        standIn.draw(shot, bundle, preset.substring(0, preset.lastIndexOf('.')));
    assertThat(all)
        .as("it shows")
        .anyMatch(each -> Workbench.worst(colors(each.background), colors(each.preview)) > 10);
    for (StandIn.Pictures each : all) {
      assertThat(Workbench.worst(each.preview, each.runtime))
          .as(each.material)
          .isLessThanOrEqualTo(2);
    }
  }

  private static float[] colors(float[] rgba) {
    float[] opaque = rgba.clone();
    for (int i = 3; i < opaque.length; i += 4) {
      opaque[i] = 1;
    }
    return opaque;
  }

  private static Shot shot(Path file) {
    if (Effects.isEffect(file)) {
      Shot shot = Shots.ofEffect(new Effects(LIBRARY).load(file, OPTIONS)).orElseThrow();
      return shot.time() > 0 ? shot : shot.withTime(1);
    }
    Graph graph = GraphFiles.load(file).orElseThrow();
    return Shot.of(LIBRARY.build(file, graph, OPTIONS).shader().orElseThrow(), file.getParent())
        .withPreview(PreviewFormat.read(file, graph).orElseThrow());
  }
}
