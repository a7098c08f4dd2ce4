package dev.noodler.ui.ramp;

import dev.noodler.codegen.node.Stops;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Value;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The function that some stops describe. A test holds it to what the compiled node gives.
 *
 * @param end it is read from 0 to here
 */
public record Ramp(Stops stops, double end) {
  /** One that is read from 0 to 1. */
  public Ramp(Stops stops) {
    this(stops, 1);
  }

  Ramp with(Stops changed) {
    return new Ramp(changed, end);
  }

  /** How many numbers each stop has. */
  public int channels() {
    return stops.stops().get(0).value().size();
  }

  /** The ramp of a node, if it is of a type that has one and its settings are sound. */
  public static Optional<Ramp> of(Node node) {
    return Stops.Kind.of(node.type())
        .flatMap(kind -> Stops.read(kind, node.settings()).value())
        .map(Ramp::new);
  }

  public boolean isGradient() {
    return stops.kind() == Stops.Kind.GRADIENT_RAMP;
  }

  /** The places worth showing: 0 to its end, and any stop beyond. */
  public Range places() {
    return covering(stop -> DoubleStream.of(stop.at()), end);
  }

  /** The values of a curve that are worth showing: 0 to 1, and any key beyond. */
  public Range heights() {
    return covering(stop -> Arrays.stream(stop.value().toArray()), 1);
  }

  /** The values at so many even steps over a range of places, both ends included. */
  public List<Value> samples(Range places, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> at(places.min() + (places.max() - places.min()) * i / (count - 1)))
        .toList();
  }

  public Value at(double place) {
    List<Stops.Stop> all = stops.stops();
    int span = (int) all.stream().filter(stop -> stop.at() <= place).count() - 1;
    if (span < 0
        || span == all.size() - 1
        || stops.interpolation() == Stops.Interpolation.CONSTANT) {
      return all.get(Math.max(0, span)).value();
    }
    Value start = all.get(span).value();
    double u = (place - all.get(span).at()) / width(span);
    return Value.generate(start.type(), channel -> start.get(channel) + gained(span, channel, u));
  }

  private double gained(int span, int channel, double u) {
    if (stops.interpolation() == Stops.Interpolation.LINEAR) {
      return rise(span, channel) * u;
    }
    double bend = stops.slope(span, channel) * (1 - u) - stops.slope(span + 1, channel) * u;
    return rise(span, channel) * u * u * (3 - 2 * u) + width(span) * u * (1 - u) * bend;
  }

  private double width(int span) {
    return (double) stops.stops().get(span + 1).at() - stops.stops().get(span).at();
  }

  private double rise(int span, int channel) {
    return stops.stops().get(span + 1).value().get(channel)
        - stops.stops().get(span).value().get(channel);
  }

  private Range covering(Function<Stops.Stop, DoubleStream> numbers, double most) {
    DoubleSummaryStatistics all =
        stops.stops().stream().flatMapToDouble(numbers).summaryStatistics();
    return new Range(Math.min(0, all.getMin()), Math.max(most, all.getMax()));
  }
}
