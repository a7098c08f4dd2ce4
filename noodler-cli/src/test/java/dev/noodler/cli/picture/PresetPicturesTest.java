package dev.noodler.cli.picture;

import static dev.noodler.cli.picture.PresetsTest.LIBRARY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Value;
import dev.noodler.presets.library.EffectBuild;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.PreviewFormat;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Staging;
import dev.noodler.ui.shot.Shots;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every preset, drawn as its preview says, with its sliders pushed to their ends. */
class PresetPicturesTest {
  private static final int SIZE = 48;

  @AutoClose private static final Renderer RENDERER = Renderer.open().orElseThrow();

  @ParameterizedTest
  @MethodSource("dev.noodler.cli.picture.PresetsTest#presets")
  void eachParameterChangesThePictureAndNoEndOfARangeGivesANanOrAnInfinity(Path file) {
    assertThat(faults(new Subject(file, PresetsTest.load(file)))).isEmpty();
  }

  @Test
  void thatCheckFindsAnInfinityAtOneEndANanOfTwoEndsTogetherAndADeadSlider() {
    String text =
        """
        {'format': 1, 'parameters': {
          'a': {'type': 'float', 'default': 0.5, 'range': [0, 1]},
          'b': {'type': 'float', 'default': 0.5, 'range': [0.25, 1], 'static': true},
          'dead': {'type': 'bool'}},
         'nodes': {
          'a': {'type': 'parameter', 'name': 'a'},
          'b': {'type': 'parameter', 'name': 'b'},
          'x': {'type': 'expression', 'code': '1 / a + sqrt(1.75 - a - b)', 'inputs': {'a': 'a', 'b': 'b'}},
          'result': {'type': 'unlitOutput', 'inputs': {'color': 'x'}}}}
        """;
    Graph graph = GraphFiles.parse(text.replace('\'', '"')).orElseThrow();

    assertThat(faults(new Subject(Presets.folder().resolve("unsaved.noodle"), graph)))
        .containsExactly(
            "not finite: a lowest",
            "no effect: dead",
            "not finite: all lowest",
            "not finite: all highest");
  }

  @Test
  void dissolveHasABurningEdgeThroughoutItsLoop() {
    Path file = Presets.folder().resolve("dissolve.noodle");
    Shot shot = new Subject(file, PresetsTest.load(file)).shot;
    assertSoftly(
        softly -> {
          for (int second = 0; second <= 11; second++) {
            double[] rgba = draw(shot.withTime(second));
            long embers =
                IntStream.range(0, SIZE * SIZE)
                    .filter(i -> rgba[4 * i] > 0.5 && rgba[4 * i] > 10 * rgba[4 * i + 2])
                    .count();
            softly.assertThat(embers).as("at %d s", second).isGreaterThan(SIZE * SIZE / 200);
          }
        });
  }

  private static List<String> faults(Subject subject) {
    List<String> faults = new ArrayList<>();
    Map<String, Parameter> lowest = new LinkedHashMap<>();
    Map<String, Parameter> highest = new LinkedHashMap<>();
    double[] usual = drawFinite(subject.shot, "as it is", faults);
    for (Map.Entry<String, Parameter> entry : subject.graph.parameters().entrySet()) {
      if (entry.getValue() instanceof Parameter.Numeric number) {
        String name = entry.getKey();
        // Colours and bools have no range.
        Range range = Objects.requireNonNullElse(number.range(), new Range(0, 1));
        lowest.put(name, number.withValue(Value.of(number.type(), range.min())));
        highest.put(name, number.withValue(Value.of(number.type(), range.max())));
        double[] low =
            drawFinite(subject.with(Map.of(name, lowest.get(name))), name + " lowest", faults);
        double[] high =
            drawFinite(subject.with(Map.of(name, highest.get(name))), name + " highest", faults);
        if (alike(low, usual) && alike(high, usual)) {
          faults.add("no effect: " + name);
        }
      }
    }
    // An artist may switch to a mesh that has none of the data which the material reads.
    drawFinite(subject.shot.withMesh(MeshSource.Shape.CUBE), "on the cube", faults);
    drawFinite(subject.with(lowest), "all lowest", faults);
    drawFinite(subject.with(highest), "all highest", faults);
    return faults;
  }

  private static double[] drawFinite(Shot shot, String what, List<String> faults) {
    double[] rgba = draw(shot);
    if (!Arrays.stream(rgba).allMatch(Double::isFinite)) {
      faults.add("not finite: " + what);
    }
    return rgba;
  }

  private static double[] draw(Shot shot) {
    LinearImage image = RENDERER.linear(shot).join().orElseThrow();
    return IntStream.range(0, 4 * SIZE * SIZE)
        .mapToDouble(i -> image.get((i / 4) % SIZE, i / 4 / SIZE, i % 4))
        .toArray();
  }

  private static boolean alike(double[] a, double[] b) {
    return IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] - b[i]) < 0.002);
  }

  /**
   * One material, which is compiled again only for a static parameter. One that serves an effect is
   * drawn in it, by the last emitter that uses it and with no other.
   */
  private static final class Subject {
    private final Path file;
    private final Graph graph;
    private final Shot shot;
    private final Optional<Use> use;

    private record Use(Path file, Effect effect, Emitter emitter) {}

    Subject(Path file, Graph saved) {
      this.file = file;
      this.graph = LIBRARY.resolve(file, saved).orElseThrow().graph();
      this.use =
          file.getParent().endsWith("particles")
              ? uses(file).reduce((first, later) -> later)
              : Optional.empty();
      Shot whole =
          use.map(it -> Shots.ofEffect(build(it, Map.of())).orElseThrow())
              .map(it -> it.withTime(Math.max(1, it.time())))
              .orElseGet(
                  () ->
                      Shot.of(compile(graph), file.getParent())
                          .withPreview(PreviewFormat.read(file, saved).orElseThrow()));
      this.shot = whole.withSize(SIZE, SIZE);
    }

    private static Stream<Use> uses(Path material) {
      return PresetEffectsTest.effects().stream()
          .flatMap(
              file -> {
                Effect effect = EffectFiles.load(file).orElseThrow();
                return effect.emitters().stream()
                    .filter(it -> Effects.materialOf(file, it).equals(Optional.of(material)))
                    .map(it -> new Use(file, effect, it));
              });
    }

    private static EffectBuild build(Use use, Map<String, Parameter> values) {
      Map<String, Json> overrides = new HashMap<>(use.emitter().overrides());
      values.forEach(
          (name, value) -> overrides.put(name, Json.of(((Parameter.Numeric) value).value())));
      List<Emitter> emitters =
          use.effect().emitters().stream()
              .map(
                  it ->
                      it.equals(use.emitter())
                          ? it.withOverrides(overrides)
                          : it.with(Emitter.MATERIAL, ""))
              .toList();
      return new Effects(LIBRARY)
          .build(
              use.file(), use.effect().withEmitters(emitters), CompileOptions.of(Target.GLSL330));
    }

    Shot with(Map<String, Parameter> values) {
      Graph changed = graph;
      for (Map.Entry<String, Parameter> entry : values.entrySet()) {
        if (entry.getValue() instanceof Parameter.Numeric number && number.isStatic()) {
          changed = changed.withParameter(entry.getKey(), number);
        }
      }
      if (use.isPresent()) {
        return changed.equals(graph)
            ? shot.withStaging(tuned(shot.staging().orElseThrow(), values))
            : Shots.ofEffect(build(use.get(), values))
                .orElseThrow()
                .withTime(shot.time())
                .withSize(SIZE, SIZE);
      }
      return (changed.equals(graph) ? shot : shot.withShader(compile(changed)))
          .withParameters(values);
    }

    private static Staging tuned(Staging staging, Map<String, Parameter> values) {
      Map<String, Staging.Look> looks = new HashMap<>(staging.looks());
      looks.replaceAll((name, look) -> new Staging.Look(look.shader(), look.folder(), values));
      return new Staging(staging.effect(), staging.file(), looks);
    }

    private Shader compile(Graph whole) {
      return LIBRARY.build(file, whole, Target.GLSL330).shader().orElseThrow();
    }
  }
}
