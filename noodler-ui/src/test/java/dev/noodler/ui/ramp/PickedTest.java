package dev.noodler.ui.ramp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.node.Stops;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Value;
import java.util.List;
import org.junit.jupiter.api.Test;

class PickedTest {
  private static final Ramp RISING = Ramp.of(Node.of("curve")).orElseThrow();

  private static List<String> keys(Picked picked) {
    return picked.ramp().stops().stops().stream()
        .map(key -> key.at() + ":" + key.value().get(0))
        .toList();
  }

  @Test
  void aNewKeyLiesOnTheCurveAndStaysInHandAsItPassesAnother() {
    Picked added = new Picked(RISING, 0).added(0.25);
    assertThat(keys(added)).containsExactly("0.0:0.0", "0.25:0.25", "1.0:1.0");

    assertThat(added.movedTo(1).index()).isEqualTo(1);
    Picked past = added.movedTo(2).withValue(Value.floats(-1));
    assertThat(keys(past)).containsExactly("0.0:0.0", "1.0:1.0", "2.0:-1.0");
    assertThat(past.ramp().places()).isEqualTo(new Range(0, 2));
    assertThat(past.ramp().heights()).isEqualTo(new Range(-1, 1));
  }

  @Test
  void theLastKeyCannotBeRemoved() {
    assertThat(keys(new Picked(RISING, 1).removed().removed())).containsExactly("0.0:0.0");
  }

  @Test
  void whateverIsTypedCanBeReadBack() {
    Picked wild = new Picked(RISING, 1).movedTo(1e30).withValue(Value.floats(-1e30));

    assertThat(Ramp.of(wild.ramp().stops().writeTo(Node.of("curve")))).contains(wild.ramp());
  }

  @Test
  void flippingAndEveningKeepTheStopInHand() {
    List<Stops.Stop> keys =
        List.of(
            new Stops.Stop(0, Value.floats(5)),
            new Stops.Stop(0.1f, Value.floats(6)),
            new Stops.Stop(0.9f, Value.floats(7)));
    Picked first =
        new Picked(new Ramp(new Stops(Stops.Kind.CURVE, Stops.Interpolation.LINEAR, keys)), 0);

    assertThat(first.flipped().stop()).isEqualTo(new Stops.Stop(1, Value.floats(5)));
    assertThat(first.flipped().ramp().stops().stops())
        .extracting(Stops.Stop::at)
        .containsExactly(0.1f, 0.9f, 1f);
    assertThat(first.evened().ramp().stops().stops())
        .extracting(Stops.Stop::at)
        .containsExactly(0f, 0.45f, 0.9f);
  }
}
