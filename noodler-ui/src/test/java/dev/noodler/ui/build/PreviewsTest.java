package dev.noodler.ui.build;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.node.Stops;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Value;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.render.Census;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.Samples;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the viewport draws against what ships, on a real driver. */
class PreviewsTest {
  @AutoClose private static final Renderer RENDERER = Renderer.open().orElseThrow();
  private static final Threads AT_ONCE = new Threads(Runnable::run, Runnable::run);
  private static final int SIDE = 48;

  private static final String OF_ALL_KINDS =
      """
      'state': {'alphaClip': 0.1},
      'parameters': {
        'gain': {'type': 'float', 'default': 1},
        'lift': {'type': 'float', 'default': 0.1, 'static': true}
      },
      'nodes': {
        'gain': {'type': 'parameter', 'name': 'gain'},
        'lift': {'type': 'parameter', 'name': 'lift'},
        'uv': {'type': 'uv'},
        'ramp': {'type': 'gradientRamp', 'inputs': {'t': 'uv.out.x'}, 'interpolation': 'smooth',
          'stops': [{'at': 0, 'color': [0, 0, 1]}, {'at': 0.3, 'color': [0, 1, 0]},
                    {'at': 0.7, 'color': [1, 0, 0]}]},
        'mix': {'type': 'expression', 'code': 'ramp * tint * gain + lift + unset',
          'inputs': {'ramp': 'ramp', 'tint': [1, 1, 1], 'gain': 'gain', 'lift': 'lift'}},
        'out': {'type': 'unlitOutput', 'inputs': {'color': 'mix', 'alpha': 'uv.out.y'}}
      }
      """;

  @TempDir Path folder;

  private static Graph set(Document document, String id, String pin, Input input) {
    return Edits.change(document.graph(), id, node -> node.withInput(pin, input));
  }

  private static Shader previewed(LiveBuild build) {
    return build.previews().whole().getValue().orElseThrow().shader();
  }

  private static Shader shipped(Document document) {
    return LiveBuild.compile(document.revision().getValue(), Target.GLSL330).orElseThrow();
  }

  private static float[] draw(Shader shader, Document document) {
    Home home = document.home();
    Shot shot =
        Shot.of(shader, home.folder())
            .withPreview(PreviewFormat.read(home.file(), document.graph()).orElseThrow())
            .withTime(1.3)
            .withSize(SIDE, SIDE);
    return RENDERER.linear(shot).join().orElseThrow().rgba();
  }

  /** The share of the numbers that differ by more than rounding explains. A NaN differs. */
  private static double mismatch(LiveBuild build, Document document) {
    float[] seen = draw(previewed(build), document);
    float[] sent = draw(shipped(document), document);
    return IntStream.range(0, sent.length)
            .filter(i -> !(Math.abs(seen[i] - sent[i]) <= 1e-3 * Math.max(1, Math.abs(sent[i]))))
            .count()
        / (double) sent.length;
  }

  private static Census census() {
    return RENDERER.census().join().orElseThrow();
  }

  /** Drags to a graph, which must change the picture as a compile would, without one. */
  private static void drag(Document document, LiveBuild build, Graph next) {
    float[] before = draw(previewed(build), document);
    int compiles = build.compiles();
    long linked = census().compiles();
    document.adjust("Drag", next);
    assertThat(draw(previewed(build), document)).isNotEqualTo(before);
    assertThat(build.compiles()).isEqualTo(compiles);
    assertThat(census().compiles()).isEqualTo(linked);
    assertThat(mismatch(build, document)).isZero();
  }

  private static Graph withStop(Document document, float at, double... color) {
    return Edits.change(
        document.graph(),
        "ramp",
        node -> {
          Stops old = Stops.read(Stops.Kind.GRADIENT_RAMP, node.settings()).orElseThrow();
          List<Stops.Stop> stops = new ArrayList<>(old.stops());
          stops.set(1, new Stops.Stop(at, Value.floats(color)));
          return new Stops(old.kind(), old.interpolation(), stops).writeTo(node);
        });
  }

  private static Graph withValue(Document document, String name, double value) {
    Parameter.Numeric old = (Parameter.Numeric) document.graph().parameters().get(name);
    return document.graph().withParameter(name, old.withValue(Value.floats(value)));
  }

  @Test
  void draggingAnyKindOfValueCompilesNothingAndShowsWhatWouldShip() {
    Document document = Samples.open(folder, OF_ALL_KINDS);
    LiveBuild build = new LiveBuild(document, AT_ONCE);
    drag(document, build, set(document, "mix", "tint", Literal.of(0.2, 0.9, 0.5)));
    drag(document, build, set(document, "mix", "unset", Literal.of(0.25)));
    drag(document, build, withValue(document, "gain", 2));
    drag(document, build, withValue(document, "lift", 0));
    drag(document, build, withStop(document, 0.5f, 1, 1, 0, 1));
    drag(document, build, withStop(document, 0.7f, 1, 1, 0, 1));
    drag(document, build, withStop(document, 0.9f, 0, 1, 1, 1));
    drag(document, build, set(document, "out", "vertexOffset", Literal.of(0.25, 0, 0)));
    drag(document, build, document.graph().withState(document.graph().state().withAlphaClip(0.6)));
    drag(document, build, document.graph().withState(document.graph().state().withAlphaClip(0)));

    Shader during = previewed(build);
    document.settle();
    assertThat(previewed(build)).isEqualTo(during);
    assertThat(build.lastGood().getValue().orElseThrow().revision().graph())
        .isEqualTo(document.graph());
  }

  @Test
  void theShadowPassGetsNewNumbersOnlyFromWhatMovesOrClipsTheMesh() {
    Document document = Samples.open(folder, OF_ALL_KINDS);
    LiveBuild build = new LiveBuild(document, AT_ONCE);
    Shader shadow = previewed(build).shadow();
    document.adjust("Drag", withValue(document, "lift", 0.7));
    document.adjust("Drag", withStop(document, 0.5f, 1, 1, 0, 1));
    document.adjust("Drag", set(document, "mix", "unset", Literal.of(0.25)));
    assertThat(previewed(build).shadow()).isNotNull().isEqualTo(shadow);
    document.adjust("Drag", set(document, "out", "vertexOffset", Literal.of(0.25, 0, 0)));
    assertThat(previewed(build).shadow()).isNotEqualTo(shadow);
  }

  @Test
  void aFeatureThatZeroRemovesCanBeDraggedInAndSoCanALoopsCount() {
    Document document =
        Samples.open(
            folder,
            """
            'nodes': {
              'noise': {'type': 'fractalNoise', 'inputs': {'octaves': 2}},
              'out': {'type': 'litOutput', 'inputs': {'baseColor': 'noise', 'transmission': 0.5}}
            }
            """);
    LiveBuild build = new LiveBuild(document, AT_ONCE);
    drag(document, build, set(document, "noise", "octaves", Literal.of(4)));
    Graph fuzzy = set(document, "out", "fuzzColor", Literal.of(1, 0.5, 0));
    drag(
        document,
        build,
        fuzzy.withNode(
            "out", fuzzy.node("out").orElseThrow().withInput("transmitted", Literal.of(0, 1, 0))));
  }

  @Test
  void aConstantThatSteersAStaticSwitchIsCompiledInAndItsNeighboursAreNot() {
    Document document =
        Samples.open(
            folder,
            """
            'nodes': {
              'far': {'type': 'expression', 'code': 'x > 0.5', 'inputs': {'x': 0.25}},
              'pick': {'type': 'staticSwitch',
                'inputs': {'condition': 'far', 'ifTrue': 0.75, 'ifFalse': 0.125}},
              'out': {'type': 'unlitOutput', 'inputs': {'color': 'pick'}}
            }
            """);
    LiveBuild build = new LiveBuild(document, AT_ONCE);
    drag(document, build, set(document, "pick", "ifFalse", Literal.of(0.5)));
    document.adjust("Drag", set(document, "far", "x", Literal.of(1)));
    assertThat(draw(previewed(build), document)[4 * (SIDE * SIDE + SIDE) / 2]).isEqualTo(0.75f);
  }

  @Test
  void aGraphWithMoreConstantsThanUniformsKeepsToTheLimitAndFavoursTheNodeInHand() {
    String chain =
        IntStream.range(1, 1200)
            .mapToObj(
                i ->
                    "'n"
                        + i
                        + "': {'type': 'add', 'inputs': {'a': 'n"
                        + (i - 1)
                        + "', 'b': 0.0005}},")
            .collect(joining());
    Document document =
        Samples.open(
            folder,
            "'nodes': {'n0': {'type': 'add'},"
                + chain
                + "'out': {'type': 'unlitOutput', 'inputs': {'color': 'n1199'}}}");
    LiveBuild build = new LiveBuild(document, AT_ONCE);
    assertThat(previewed(build).uniforms()).hasSizeLessThan(256 - 32);
    document.adjust("Drag", set(document, "n1190", "b", Literal.of(0.1)));
    drag(document, build, set(document, "n1190", "b", Literal.of(0.2)));

    build.previews().setUniformLimit(1024);
    drag(document, build, set(document, "n1100", "b", Literal.of(0.2)));
  }

  @Test
  void aSpeedOfZeroLeavesThePreviewStillUntilItIsDragged() {
    Document document =
        Samples.open(
            folder,
            """
            'nodes': {
              'time': {'type': 'time'},
              'slow': {'type': 'multiply', 'inputs': {'a': 'time', 'b': 0}},
              'out': {'type': 'unlitOutput', 'inputs': {'color': 'slow'}}
            }
            """);
    LiveBuild build = new LiveBuild(document, AT_ONCE);
    assertThat(build.animated().getValue()).isFalse();
    document.adjust("Drag", set(document, "slow", "b", Literal.of(1)));
    assertThat(build.animated().getValue()).isTrue();
    document.cancelAdjustment();
    assertThat(build.animated().getValue()).isFalse();
  }

  @Test
  void anInstancesSliderCompilesNothing() {
    Samples.open(folder, OF_ALL_KINDS);
    Function<Double, Graph> instance =
        gain -> Samples.graph("'parent': 'sample.noodle', 'overrides': {'gain': " + gain + "}");
    Document document = new Document(Home.of(folder.resolve("child.noodle")), instance.apply(2.0));
    drag(document, new LiveBuild(document, AT_ONCE), instance.apply(0.5));
  }

  /** Rounding may tip a pixel over a step's edge or a clip's, but very few. */
  @ParameterizedTest
  @ValueSource(strings = {"fire", "heat-haze", "step-morph", "wind-foliage"})
  void aPresetPreviewsAsItShips(String preset) {
    Document document = Documents.open(Presets.folder().resolve(preset + ".noodle")).orElseThrow();
    LiveBuild build = new LiveBuild(document, AT_ONCE);
    assertThat(previewed(build).shadow() == null).isEqualTo(shipped(document).shadow() == null);
    assertThat(mismatch(build, document)).isLessThan(0.005);
  }

  @Test
  void aThousandEditsLeaveNoMoreObjectsThanTheCacheOfProgramsHolds() {
    Document document =
        Samples.open(
            folder,
            """
            'preview': {'mesh': 'quad'},
            'nodes': {
              'x': {'type': 'expression', 'code': 'a'},
              'out': {'type': 'unlitOutput', 'inputs': {'color': 'x'}}
            }
            """);
    LiveBuild build = new LiveBuild(document, AT_ONCE);
    List<Census> counts = new ArrayList<>();
    for (int edit = 1; edit <= 1000; edit++) {
      String code = "a + " + edit;
      document.edit(
          "Edit",
          edit % 5 == 0
              ? Edits.change(document.graph(), "x", node -> node.withSetting("code", code))
              : set(document, "x", "a", Literal.of(edit)));
      draw(previewed(build), document);
      if (edit == 700 || edit == 1000) {
        counts.add(census());
      }
    }
    assertThat(counts.get(1).compiles() - counts.get(0).compiles()).isEqualTo(60);
    assertThat(counts.get(1).objects()).isPositive().isLessThanOrEqualTo(counts.get(0).objects());
  }
}
