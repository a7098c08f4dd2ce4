package dev.noodler.review.advice;

import dev.noodler.codegen.analysis.Rate;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.program.Step;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.type.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Advises on work that is not linear across a triangle, but nearly so. It is judged along a spiral
 * over a sphere, by how far the middle of each edge lies from the mean of its ends.
 */
final class PerVertex {
  /** Edges round the sphere. */
  private static final int SEGMENTS = 32;

  /** Along the spiral, which is a little longer. */
  private static final int EDGES = 36;

  /** The error that is allowed, as a share of the value's range. */
  private static final double TOLERANCE = 0.03;

  /** The edges of a first look, and an error on those that settles the matter. */
  private static final int GLANCE = 6;

  private static final double PLAINLY_ROUGH = 0.15;

  /** Bounds the time spent in the evaluator. */
  private static final long MOST_OPERATIONS = 80_000;

  private static final Set<String> COARSE_MESHES =
      Set.of("quad", "cube", "ground", "pane", "cards");

  /** Each can make an edge too small for the spiral to cross. */
  private static final Set<Op> JUMPS =
      Set.of(
          Op.STEP,
          Op.FLOOR,
          Op.CEIL,
          Op.TRUNC,
          Op.ROUND,
          Op.FRAC,
          Op.SIGN,
          Op.CONVERT,
          Op.ATAN2,
          Op.LESS,
          Op.LESS_EQUAL,
          Op.GREATER,
          Op.GREATER_EQUAL);

  private final Subject subject;
  private final BitSet rough = new BitSet();
  private final Predicate<Expr> sharpened;

  /** The nodes that failed, and those that they feed. */
  private final Set<String> failed = new HashSet<>();

  private final List<Point> spiral = new ArrayList<>();

  /** For each node that is smooth enough, its largest error. */
  private final Map<String, Double> errors = new LinkedHashMap<>();

  private PerVertex(Subject subject) {
    this.subject = subject;
    this.sharpened = subject.uses.reaching(this::sharpens);
    // One turn from near a pole to near the other, with a point at each end and middle of an edge.
    for (int i = 0; i <= 2 * EDGES; i++) {
      double v = 0.1 + 0.4 * i / EDGES;
      spiral.add(Point.onSphere(0.5 * i / EDGES, v, subject.graph.parameters()));
    }
    subject.uses.steps().forEach(step -> rough.set(step.value().index(), isRough(step)));
  }

  static List<Advice> find(Subject subject) {
    boolean coarse =
        subject.graph.other().get("preview").orElse(null) instanceof Json.Obj preview
            && preview.text("mesh").filter(COARSE_MESHES::contains).isPresent();
    return coarse || subject.program.particles() != null
        ? List.of()
        : new PerVertex(subject).advice();
  }

  private List<Advice> advice() {
    subject
        .used()
        .takeWhile(node -> spiral.stream().mapToLong(Point::operations).sum() < MOST_OPERATIONS)
        .forEach(this::judge);
    Map<String, Double> gains = new LinkedHashMap<>();
    for (String id : errors.keySet()) {
      List<Wires.Reader> readers = subject.wires.from(id);
      if (!readers.stream().allMatch(reader -> errors.containsKey(reader.node()))) {
        Set<String> moved =
            subject.wires.onlyFor(readers.stream().map(Wires.Reader::wire).toList());
        gains.put(id, moved.stream().mapToDouble(subject::cycles).sum());
      }
    }
    return gains.entrySet().stream()
        .filter(gain -> subject.isWorthIt(gain.getValue()))
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(subject.trials())
        .flatMap(gain -> advise(gain.getKey()).stream())
        .toList();
  }

  private boolean isRough(Step step) {
    Apply value = step.value();
    boolean jumps =
        value.operator() instanceof Op op
            && JUMPS.contains(op)
            && !step.rate().isFlat()
            // Noise hides the edges of its cells, or else has them all over.
            && subject.at(step.node()).filter(Subject::isNoise).isEmpty();
    return jumps
        || step.pixelOnly()
        || Uses.has(value, Traits.Trait.READS_OUTSIDE)
        || (value.operator() instanceof Operator.ReadEngine read
            && read.uniform() == EngineUniform.WORLD_TO_CLIP)
        || Uses.applies(value.operands().stream()).anyMatch(each -> rough.get(each.index()));
  }

  /** Whether a step can make much of a small error: a threshold, a lookup or a bump. */
  private boolean sharpens(Step step) {
    Apply value = step.value();
    return value.is(Op.DISCARD_IF)
        || (!subject.isOutput(step)
            && (value.is(Op.SMOOTHSTEP)
                || value.operator() instanceof Operator.CallResult
                || Uses.has(value, Traits.Trait.READS_OUTSIDE)
                || Uses.has(value, Traits.Trait.DERIVES)
                || (value.operator() instanceof Op op && JUMPS.contains(op))));
  }

  private void judge(CheckedNode node) {
    List<Apply> outputs =
        Uses.applies(subject.values(node.id()).stream()).filter(subject.uses::isLive).toList();
    if (node.signature().isMaterialOutput()
        || subject.isStaged(node.id())
        || outputs.stream()
            .allMatch(value -> subject.program.step(value).rate() != Rate.PER_PIXEL)) {
      return;
    }
    if (node.node().wires().stream().anyMatch(wire -> failed.contains(wire.node()))
        || outputs.stream()
            .anyMatch(value -> rough.get(value.index()) || !Parts.isFloatVector(value.type()))) {
      failed.add(node.id());
    } else if (outputs.stream().noneMatch(sharpened)) {
      double worst = outputs.stream().mapToDouble(this::error).max().orElseThrow();
      if (worst <= TOLERANCE) {
        errors.put(node.id(), worst);
      } else {
        failed.add(node.id());
      }
    }
  }

  /** Most noise is far too fine, which a short stretch shows for a fraction of the work. */
  private double error(Apply output) {
    double glance = error(output, spiral.subList(EDGES - GLANCE, EDGES + GLANCE + 1));
    return glance > PLAINLY_ROUGH ? glance : error(output, spiral);
  }

  /** As a share of its range; not a number if the points saw nothing of it. */
  private static double error(Apply output, List<Point> points) {
    List<Value> values = points.stream().map(point -> point.value(output)).toList();
    double range = 0;
    double worst = 0;
    for (int k = 0; k < output.type().size(); k++) {
      int component = k;
      double[] along = values.stream().mapToDouble(value -> value.get(component)).toArray();
      DoubleSummaryStatistics all = Arrays.stream(along).summaryStatistics();
      range = Math.max(range, all.getMax() - all.getMin());
      for (int i = 1; i < along.length - 1; i++) {
        worst = Math.max(worst, Math.abs(along[i] - (along[i - 1] + along[i + 1]) / 2));
      }
    }
    return worst / range;
  }

  private Optional<Advice> advise(String id) {
    UnaryOperator<Graph> change =
        graph -> Edits.change(graph, id, node -> node.withSetting("stage", "vertex"));
    long percent = Math.max(1, (long) Math.ceil(100 * errors.getOrDefault(id, 0.0)));
    return subject
        .saving(change.apply(subject.graph))
        .filter(saving -> subject.isWorthIt(saving.fragment()))
        .map(
            saving ->
                new Advice(
                    Advice.Kind.PER_VERTEX,
                    List.of(id),
                    Words.quoted(id) + " is smooth enough to run per vertex",
                    ("On a sphere of radius 1 with " + SEGMENTS + " edges round it, ")
                        + ("interpolating it is off by about " + percent + "% of its range. ")
                        + "A coarser or larger mesh shows facets, so look at it on the real one.",
                    saving,
                    Optional.of(new Remedy.Edit("Run it per vertex", change))));
  }
}
