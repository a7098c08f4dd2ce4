package dev.noodler.codegen.node;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The stops of a {@code gradientRamp} or the keys of a {@code curve}, as its settings hold them.
 *
 * @param stops at least one, in order of place. Two at one place make a sharp edge, and keep the
 *     order that they were given in.
 */
public record Stops(Kind kind, Interpolation interpolation, List<Stop> stops) {
  private static final String INTERPOLATION = "interpolation";
  private static final String AT = "at";

  /** Keeps every difference and slope between stops within a float. */
  private static final double LARGEST = 1e9;

  /** Stops that are closer make a sharp edge. */
  static final double NARROWEST = 1e-12;

  /** What lies between two stops. Before the first and after the last, the value holds. */
  public enum Interpolation {
    LINEAR,
    /** A cubic with no corners, which is level at both ends and never overshoots a stop. */
    SMOOTH,
    /** Each value holds until the next stop. */
    CONSTANT
  }

  /** The node types that have stops, and the words that their settings use. */
  public enum Kind {
    /** Values are linear RGBA. */
    GRADIENT_RAMP("stops", "color", "{\"at\": 0.5, \"color\": [1, 0.5, 0]}"),
    /** Values are single numbers. */
    CURVE("keys", "value", "{\"at\": 0.5, \"value\": 1}");

    private final String list;
    private final String value;
    private final String example;

    Kind(String list, String value, String example) {
      this.list = list;
      this.value = value;
      this.example = example;
    }

    public static Optional<Kind> of(String nodeType) {
      return Keywords.parse(Kind.class, nodeType);
    }

    public boolean hasSetting(String key) {
      return settings().contains(key);
    }

    List<String> settings() {
      return List.of(list, INTERPOLATION);
    }

    private Optional<Value> value(Json json) {
      Literal literal = new Literal(json);
      if (this == CURVE) {
        return literal.as(Type.FLOAT);
      }
      return literal
          .as(Type.FLOAT3)
          .map(rgb -> Value.generate(Type.FLOAT4, i -> i < 3 ? rgb.get(i) : 1))
          .or(() -> literal.as(Type.FLOAT4));
    }
  }

  /** A value, and where it is reached. */
  public record Stop(float at, Value value) {}

  public Stops {
    // Adding zero turns -0 into 0, which would otherwise sort after it.
    stops = stops.stream().sorted(Comparator.comparingDouble(stop -> stop.at() + 0.0)).toList();
    if (stops.isEmpty()) {
      throw new IllegalArgumentException("No stops");
    }
  }

  /** A node's stops, which run from 0 to 1 unless it says otherwise, or all that is wrong there. */
  public static Result<Stops> read(Kind kind, Json.Obj settings) {
    List<Diagnostic> problems = new ArrayList<>();
    Json word = settings.get(INTERPOLATION).orElse(Json.of(Keywords.of(Interpolation.LINEAR)));
    Optional<Interpolation> interpolation =
        word instanceof Json.Text text
            ? Keywords.parse(Interpolation.class, text.value())
            : Optional.empty();
    if (interpolation.isEmpty()) {
      problems.add(
          error(
              INTERPOLATION,
              "is " + word + ". Use one of: " + Keywords.list(Interpolation.class) + "."));
    }
    List<Stop> stops = new ArrayList<>();
    Json list = settings.get(kind.list).orElseGet(() -> usual(kind));
    if (list instanceof Json.Arr array && !array.items().isEmpty()) {
      for (int i = 0; i < array.items().size(); i++) {
        Result<Stop> stop = stop(kind, array.items().get(i), i + 1);
        stop.value().ifPresent(stops::add);
        problems.addAll(stop.diagnostics());
      }
    } else {
      problems.add(
          error(kind.list, "must be an array of one or more, such as [" + kind.example + "]."));
    }
    return Result.unlessErrors(problems, () -> new Stops(kind, interpolation.orElseThrow(), stops));
  }

  /** The node with these stops, and its other settings as they were. */
  public Node writeTo(Node node) {
    Json list =
        Json.array(
            stops.stream()
                .map(stop -> entry(kind, Json.of(Value.floats(stop.at())), Json.of(stop.value()))));
    return new Node(
        node.type(),
        node.inputs(),
        node.settings().with(INTERPOLATION, Keywords.of(interpolation)).with(kind.list, list));
  }

  /**
   * The slope of a smooth curve at a stop: the harmonic mean of those on both sides, which keeps a
   * cubic from overshooting (Butland, 1980). It is level at a peak, an end or a sharp edge.
   */
  public double slope(int stop, int channel) {
    if (stop == 0 || stop == stops.size() - 1) {
      return 0;
    }
    double before = chord(stops.get(stop - 1), stops.get(stop), channel);
    double after = chord(stops.get(stop), stops.get(stop + 1), channel);
    return before * after > 0 ? 2 * before * after / (before + after) : 0;
  }

  private static double chord(Stop from, Stop to, int channel) {
    double width = (double) to.at() - from.at();
    return width < NARROWEST ? 0 : (to.value().get(channel) - from.value().get(channel)) / width;
  }

  private static Result<Stop> stop(Kind kind, Json json, int number) {
    Json.Obj entry = json instanceof Json.Obj given ? given : Json.object();
    Optional<Value> at = entry.get(AT).flatMap(place -> new Literal(place).as(Type.FLOAT));
    Optional<Value> value = entry.get(kind.value).flatMap(kind::value);
    String subject = "entry " + number + " is " + json;
    if (at.isEmpty() || value.isEmpty() || entry.members().size() > 2) {
      return Result.failure(error(kind.list, subject + ". Write it like " + kind.example + "."));
    }
    if (Stream.of(at.get(), value.get())
        .flatMapToDouble(each -> Arrays.stream(each.toArray()))
        .anyMatch(each -> Math.abs(each) > LARGEST)) {
      return Result.failure(error(kind.list, subject + ". Keep its numbers between -1e9 and 1e9."));
    }
    return Result.of(new Stop((float) at.get().get(0), value.get()));
  }

  private static Json usual(Kind kind) {
    return Json.array(Stream.of(Json.of(0), Json.of(1)).map(end -> entry(kind, end, end)));
  }

  private static Json entry(Kind kind, Json at, Json value) {
    return Json.object().with(AT, at).with(kind.value, value);
  }

  private static Diagnostic error(String setting, String message) {
    return Diagnostic.error(Place.pin("", setting), message);
  }
}
