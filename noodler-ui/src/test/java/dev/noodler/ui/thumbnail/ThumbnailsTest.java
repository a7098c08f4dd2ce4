package dev.noodler.ui.thumbnail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Literal;
import dev.noodler.preview.render.Renderer;
import dev.noodler.ui.build.Subject;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Samples;
import dev.noodler.ui.probe.Swatch;
import dev.noodler.ui.probe.Thumbnails;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThumbnailsTest {
  @AutoClose private static final Renderer RENDERER = Renderer.open().orElseThrow();
  private static final int MIDDLE = Thumbnails.SIDE * (Thumbnails.SIDE + 1) / 2;
  private static final String NODES =
      """
      'parameters': {
        'map': {'type': 'sampler2D', 'default': 'gone.png'},
        'tint': {'type': 'float3', 'default': [0, 0.5, 1], 'color': true},
        'on': {'type': 'bool', 'default': true, 'static': true}},
      'nodes': {
        'red': {'type': 'expression', 'code': 'c', 'inputs': {'c': [1, 0, 0]}},
        'half': {'type': 'multiply', 'inputs': {'a': 'red', 'b': 0.5}},
        'time': {'type': 'time'},
        'normal': {'type': 'normal'},
        'root': {'type': 'expression', 'code': 'sqrt(x)', 'inputs': {'x': -1}},
        'map': {'type': 'parameter', 'name': 'map'},
        'tint': {'type': 'parameter', 'name': 'tint'},
        'on': {'type': 'parameter', 'name': 'on'},
        'broken': {'type': 'noSuchType'}
      }
      """;

  private final NodePictures pictures = new NodePictures();
  @TempDir Path folder;

  private Map<String, int[]> draw(Document document, double time, String... visible) {
    NodePictures.Order order =
        new NodePictures.Order(
            Subject.load(document.home(), document.graph()).orElseThrow(),
            Set.of(visible),
            time,
            0);
    Map<String, int[]> drawn = new HashMap<>();
    NodePictures.Progress progress;
    do {
      progress = pictures.step(RENDERER, order);
      drawn.putAll(progress.drawn());
    } while (!progress.done() || progress.behind());
    return drawn;
  }

  private static long compiles() {
    return RENDERER.census().join().orElseThrow().compiles();
  }

  @Test
  void theSoundNodesOfABrokenGraphShareOneShaderAndAreRedrawnOnlyWhenTheirValuesChange() {
    Document document = Samples.open(folder, NODES);
    String[] visible = {"red", "half", "time", "normal", "root", "broken"};
    long before = compiles();
    Map<String, int[]> drawn = draw(document, 0, visible);
    assertThat(drawn).containsOnlyKeys("red", "half", "time", "normal", "root");
    // The sRGB encoding of 0.5 is 188.
    assertThat(drawn.get("half")[MIDDLE]).isEqualTo(0xffbc0000);
    assertThat(drawn.get("root")[MIDDLE]).isEqualTo(Swatch.NAN);
    assertThat(drawn.get("red")[0]).isEqualTo(0xffff0000);
    assertThat(drawn.get("normal")[0]).as("the corner beside a ball").isZero();

    assertThat(draw(document, 0, visible)).isEmpty();
    assertThat(draw(document, 1, visible)).containsOnlyKeys("time");
    document.edit(
        "Drag",
        Edits.change(document.graph(), "red", node -> node.withInput("c", Literal.of(0, 1, 0))));
    assertThat(draw(document, 1, "red", "time")).containsOnlyKeys("red");
    drawn = draw(document, 1, visible);
    assertThat(drawn).containsOnlyKeys("half");
    assertThat(drawn.get("half")[MIDDLE]).isEqualTo(0xff00bc00);
    assertThat(compiles() - before).isEqualTo(1);
  }

  @Test
  void aParametersPictureIsItsValue() {
    Map<String, int[]> drawn = draw(Samples.open(folder, NODES), 0, "tint", "on");
    assertThat(drawn.get("tint")[MIDDLE]).isEqualTo(0xff00bcff);
    assertThat(drawn.get("on")[MIDDLE]).isEqualTo(0xffffffff);
  }

  @Test
  void aMissingImageCostsOnlyItsOwnNodeAPicture() {
    assertThat(draw(Samples.open(folder, NODES), 0, "red", "map", "time"))
        .containsOnlyKeys("red", "time");
  }

  @Test
  void aFilesPictureComesFromDiskUntilWhatItShowsChanges() {
    String nodes = "'nodes': {'out': {'type': 'unlitOutput', 'inputs': {'color': 0.25}}}";
    Path file = Samples.open(folder, nodes).home().file();
    Path cache = folder.resolve(".cache");
    FilePictures files = new FilePictures(cache);
    byte[] first = files.draw(files.shot(file).orElseThrow(), RENDERER).orElseThrow();

    Samples.open(folder, "'help': 'Grey.', " + nodes);
    assertThat(files.shot(file).flatMap(new FilePictures(cache)::kept)).hasValue(first);

    Samples.open(folder, nodes.replace("0.25", "0.75"));
    assertThat(files.kept(files.shot(file).orElseThrow())).isEmpty();
    assertThat(files.shot(folder.resolve("none.noodle"))).isEmpty();
  }
}
