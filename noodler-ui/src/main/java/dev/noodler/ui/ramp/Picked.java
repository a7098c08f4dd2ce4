package dev.noodler.ui.ramp;

import dev.noodler.codegen.node.Stops;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A ramp with one of its stops in hand, which stays in hand as it passes the others. */
public record Picked(Ramp ramp, int index) {
  /** The largest number that a file's stop may have. */
  private static final double LARGEST = 1e9;

  /** An index past the end, as undo can leave one, takes the last stop. */
  public Picked {
    index = Math.min(index, ramp.stops().stops().size() - 1);
  }

  public Stops.Stop stop() {
    return all().get(index);
  }

  /** Adds a stop that has the ramp's own value there, and takes it in hand. */
  public Picked added(double place) {
    Value there = ramp.at(place);
    Value rounded = Value.generate(there.type(), i -> Math.rint(there.get(i) * 1000) / 1000);
    List<Stops.Stop> stops = all();
    stops.add(new Stops.Stop((float) place, rounded));
    return with(stops, stops.size() - 1);
  }

  public Picked movedTo(double place) {
    return replaced(new Stops.Stop((float) bounded(place), stop().value()));
  }

  public Picked withValue(Value value) {
    return replaced(
        new Stops.Stop(stop().at(), Value.generate(value.type(), i -> bounded(value.get(i)))));
  }

  /** Removes the stop, unless it is the only one. */
  public Picked removed() {
    List<Stops.Stop> stops = all();
    stops.remove(index);
    return stops.isEmpty() ? this : with(stops, Math.max(0, index - 1));
  }

  public Picked withInterpolation(Stops.Interpolation interpolation) {
    return new Picked(new Ramp(new Stops(ramp.stops().kind(), interpolation, all())), index);
  }

  private Picked replaced(Stops.Stop stop) {
    List<Stops.Stop> stops = all();
    stops.set(index, stop);
    return with(stops, index);
  }

  /** Stops at one place keep their order, so the one in hand is found by counting. */
  private Picked with(List<Stops.Stop> stops, int held) {
    float place = stops.get(held).at();
    long before =
        IntStream.range(0, stops.size())
            .filter(i -> i < held ? stops.get(i).at() <= place : stops.get(i).at() < place)
            .count();
    return new Picked(
        new Ramp(new Stops(ramp.stops().kind(), ramp.stops().interpolation(), stops)),
        (int) before);
  }

  private List<Stops.Stop> all() {
    return new ArrayList<>(ramp.stops().stops());
  }

  private static double bounded(double number) {
    return Math.max(-LARGEST, Math.min(LARGEST, number));
  }
}
