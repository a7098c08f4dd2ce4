package dev.noodler.effects.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.node.Stops;
import dev.noodler.graph.type.Value;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplineTest {
  @ParameterizedTest
  @CsvSource({
    "LINEAR, 0.25, 0.25",
    "LINEAR, 2, 4",
    "CONSTANT, 0.99, 0",
    "CONSTANT, 1, 1",
    "SMOOTH, -5, 0",
    "SMOOTH, 9, 7",
    // Halfway along a Hermite span is the mean of its ends, and width * (slope0 - slope1) / 8.
    // The slope at 1 is 1.5, the harmonic mean of 1 and 3.
    "SMOOTH, 0.5, 0.3125",
    "SMOOTH, 2, 4.375"
  })
  void aCurveIsInterpolatedAndHoldsPastItsEnds(
      Stops.Interpolation interpolation, float at, float expected) {
    List<Stops.Stop> stops =
        List.of(
            new Stops.Stop(0, Value.floats(0)),
            new Stops.Stop(1, Value.floats(1)),
            new Stops.Stop(3, Value.floats(7)));

    assertThat(new Spline(new Stops(Stops.Kind.CURVE, interpolation, stops)).at(at, 2))
        .isCloseTo(expected, within(1e-6f));
  }
}
