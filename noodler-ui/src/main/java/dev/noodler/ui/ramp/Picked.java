package dev.noodler.ui.ramp;

import dev.noodler.codegen.node.Stops;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.Collections;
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
    return new Picked(ramp.with(new Stops(ramp.stops().kind(), interpolation, all())), index);
  }

  /** Mirrors the stops about the middle of what is shown. */
  public Picked flipped() {
    Range places = ramp.places();
    List<Stops.Stop> stops = all();
    stops.replaceAll(stop -> at(places.min() + places.max() - stop.at(), stop));
    Collections.reverse(stops);
    return with(stops, stops.size() - 1 - index);
  }

  /** Spaces the stops evenly between the first and the last. */
  public Picked evened() {
    List<Stops.Stop> stops = all();
    double first = stops.get(0).at();
    double span = stops.get(stops.size() - 1).at() - first;
    for (int i = 1; i < stops.size() - 1; i++) {
      stops.set(i, at(first + span * i / (stops.size() - 1), stops.get(i)));
    }
    return with(stops, index);
  }

  /** Rounded, so that 1 - 0.9 is written as 0.1. */
  private static Stops.Stop at(double place, Stops.Stop stop) {
    return new Stops.Stop((float) (Math.rint(place * 1e6) / 1e6), stop.value());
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
        ramp.with(new Stops(ramp.stops().kind(), ramp.stops().interpolation(), stops)),
        (int) before);
  }

  private List<Stops.Stop> all() {
    return new ArrayList<>(ramp.stops().stops());
  }

  private static double bounded(double number) {
    return Math.max(-LARGEST, Math.min(LARGEST, number));
  }
}
