package dev.noodler.review.advice;

import static dev.noodler.review.advice.Advice.Kind.STATIC_SWITCH;
import static dev.noodler.review.advice.Advice.Kind.VARIANTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SwitchesTest {
  private static final String AMOUNT = "'amount': {'type': 'float', 'default': 0}";
  private static final String COMPARED =
      """
      'on': {'type': 'compare', 'inputs': {'a': 'amount', 'b': %s}}, 'n': {'type': 'fractalNoise'},
      'it': {'type': 'select', 'inputs': {'condition': 'on', 'a': 'n', 'b': %s}}
      """;

  @TempDir Path folder;

  private Sketch ticked(boolean on, String type) {
    return Sketch.of(
        folder,
        "'detail': {'type': 'bool', 'default': %s}".formatted(on),
        "'n': {'type': '%s'}, 'it': {'type': 'select', 'inputs': {'condition': 'detail', 'a': 'n', 'b': 0.5}}"
            .formatted(type));
  }

  @Test
  void aTickBoxBecomesAStaticSwitchWithBothPictures() {
    Sketch before = ticked(false, "fractalNoise");

    Sketch after = before.following(before.only(STATIC_SWITCH));

    assertThat(after.graph().node("it").orElseThrow().type()).isEqualTo("staticSwitch");
    assertThat(after.cycles()).isLessThan(before.cycles() / 10);
    assertThat(after.distanceTo(before)).isZero();
    assertThat(after.with("detail", Json.of(true)).distanceTo(before.with("detail", Json.of(true))))
        .isLessThan(1e-4);
  }

  @Test
  void aFeatureThatIsOnSaysWhatTurningItOffWouldSave() {
    assertThat(ticked(true, "fractalNoise").only(STATIC_SWITCH).text()).contains("With it off");
  }

  @Test
  void aNumberCountsOnlyIfItDoesNothingButChoose() {
    assertThat(Sketch.of(folder, AMOUNT, COMPARED.formatted(0.5, 0)).advice(STATIC_SWITCH))
        .hasSize(1);
    assertThat(Sketch.of(folder, AMOUNT, COMPARED.formatted(0.5, "'amount'")).advice(STATIC_SWITCH))
        .isEmpty();
    assertThat(Sketch.of(folder, AMOUNT, COMPARED.formatted("'uv.out.x'", 0)).advice(STATIC_SWITCH))
        .isEmpty();
  }

  @Test
  void aChoiceBetweenCheapThingsIsLeftAlone() {
    assertThat(ticked(false, "time").advice(STATIC_SWITCH)).isEmpty();
  }

  /** A sum of switches that are off, of which the first hides a noise and the others a number. */
  private Sketch switches(int count) {
    List<String> parameters = new ArrayList<>();
    StringBuilder nodes =
        new StringBuilder("'n': {'type': 'fractalNoise'}, 'sum0': {'type': 'time'},");
    for (int i = 0; i < count; i++) {
      parameters.add("'p%d': {'type': 'bool', 'default': false, 'static': true}".formatted(i));
      nodes.append(
          """
          's%1$d': {'type': 'staticSwitch', 'inputs': {'condition': 'p%1$d', 'ifTrue': %3$s, 'ifFalse': 'uv.out.x'}},
          'sum%2$d': {'type': 'add', 'inputs': {'a': 'sum%1$d', 'b': 's%1$d'}},
          """
              .formatted(i, i + 1, i == 0 ? "'n'" : i));
    }
    nodes.append("'it': {'type': 'negate', 'inputs': {'x': 'sum%d'}}".formatted(count));
    return Sketch.of(folder, String.join(",", parameters), nodes.toString());
  }

  @Test
  void theCheapestSwitchesGiveWayWhenThereAreTooManyVariants() {
    Sketch before = switches(8);
    Advice advice = before.only(VARIANTS);

    Sketch after = before.following(advice);

    assertThat(advice.saving()).isEqualTo(new Saving.Variants(256, 64));
    assertThat(advice.nodes()).hasSize(2).doesNotContain("p0");
    assertThat(after.graph().parameters().values())
        .filteredOn(each -> ((Parameter.Numeric) each).isStatic())
        .hasSize(6);
    assertThat(after.distanceTo(before)).isLessThan(1e-4);
    assertThat(after.advice(VARIANTS)).isEmpty();
    assertThat(after.advice(STATIC_SWITCH)).isEmpty();
  }

  @Test
  void sixtyFourVariantsAreNotTooMany() {
    assertThat(switches(6).advice(VARIANTS)).isEmpty();
  }
}
