package dev.noodler.ui.viewport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.OrbitCamera;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
  private static final String CUBE =
      """
      'nodes': {'out': {'type': 'unlitOutput'}},
      'preview': {'mesh': 'cube', 'time': 2, 'lut': 'film.cube', 'future': 1}
      """;

  @TempDir Path folder;
  private final AtomicLong nanos = new AtomicLong();
  private Document document;
  private Staging staging;

  private void open(String members) {
    document = Samples.open(folder, members);
    staging = new Staging(document, nanos::get);
  }

  private Shot shot() {
    return staging.dress(
        Shot.of(
            LiveBuild.compile(document.revision().getValue(), Target.GLSL330).orElseThrow(),
            folder));
  }

  private Json.Obj stored() {
    return (Json.Obj) document.graph().other().get("preview").orElseThrow();
  }

  @Test
  void aMaterialOpensWithItsOwnPreviewAndLookingAboutIsNoEdit() {
    open(CUBE);
    nanos.set(500_000_000);
    staging.change(preview -> preview.withScene(Scene.NIGHT));

    assertThat(shot().mesh()).isEqualTo(MeshSource.Shape.CUBE);
    assertThat(shot().time()).isEqualTo(2.5);
    assertThat(document.modified().getValue()).isFalse();
  }

  @Test
  void aStoredViewLooksTheSameAndUndoBringsBackTheOldOne() {
    open(CUBE);
    nanos.set(1_000_000_000);
    staging.playhead.toggle();
    staging.change(preview -> preview.withScene(Scene.NIGHT));
    staging.orbit.set(OrbitCamera.DEFAULT.orbit(0.4, 0.2).zoom(1.5).pan(0.1, 0));
    Value corner = Value.floats(0.1, 0.3, 0.2);
    Point2D seen = new Projection(shot()).of(corner).orElseThrow();

    staging.store(shot());

    assertThat(stored().toString())
        .contains("\"scene\": \"night\"", "\"time\": 3", "\"future\": 1");
    assertThat(shot().time()).isEqualTo(3);
    assertThat(new Projection(shot()).of(corner).orElseThrow().distance(seen)).isLessThan(1e-5);
    document.undo();
    assertThat(shot().preview().scene()).isEqualTo(Scene.STUDIO);
  }

  @Test
  void saveAsKeepsThePreviewsFiles() throws IOException {
    open(CUBE);

    document.saveAs(Files.createDirectory(folder.resolve("inner")).resolve("copy.noodle"));

    assertThat(stored().text("lut")).contains("../film.cube");
    assertThat(stored().text("mesh")).contains("cube");
  }

  @Test
  void whateverIsTypedInADialCanBeStoredAndReadBack() {
    open(CUBE);
    for (Dial dial :
        Stream.of(Dial.SUN, Dial.PICTURE, Dial.FOG, Dial.WIND).flatMap(List::stream).toList()) {
      assertThat(dial.get().applyAsDouble(dial.turnedTo(Preview.DEFAULT, 0.25)))
          .as(dial.name())
          .isCloseTo(0.25, within(1e-5));
      for (double extreme : new double[] {-1e30, 1e30}) {
        Path file = document.home().file();
        Graph graph =
            PreviewFormat.write(file, document.graph(), dial.turnedTo(Preview.DEFAULT, extreme));
        assertThat(PreviewFormat.read(file, graph).diagnostics()).as(dial.name()).isEmpty();
      }
    }
  }

  @Test
  void thePointerLeadsThePlayerOverTheGroundButNotPastTheHorizon() {
    open("'nodes': {'out': {'type': 'unlitOutput'}}");
    Projection projection = new Projection(shot());

    // From 5 m away with a focal length of 4, the bottom edge looks down 1 in 4, and the right 1 in
    // 4 across.
    assertThat(projection.atHeight(-1, new Point2D(1, 1))).contains(Value.floats(1, -1, 1));
    assertThat(projection.atHeight(-1, new Point2D(0.5, 0.4))).isEmpty();
  }
}
