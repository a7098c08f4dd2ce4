package dev.noodler.codegen.lower;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.codegen.program.ProgramBuilder;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out the artist's choice of a stage, and refuses what the vertex stage cannot do. */
final class StageRules {
  private static final String SETTING = "stage";

  private final ProgramBuilder builder;
  private final List<Diagnostic> problems;

  StageRules(ProgramBuilder builder, List<Diagnostic> problems) {
    this.builder = builder;
    this.problems = problems;
  }

  /** The stage that a node is forced into by its own setting or by that of a subgraph round it. */
  @Nullable Stage inherited(Site site) {
    Stage stage = null;
    for (Site outer = site; stage == null && outer != null; outer = outer.scope.caller) {
      stage = forced(outer);
    }
    return stage;
  }

  /** The stage that a node's own setting forces it into. */
  @Nullable Stage forced(Site site) {
    String id = site.path;
    CheckedNode node = site.node;
    Json setting = node.node().settings().members().get(SETTING);
    if (setting == null || setting.equals(Json.of("auto"))) {
      return null;
    }
    Stage stage =
        node.node()
            .settings()
            .text(SETTING)
            .flatMap(word -> Keywords.parse(Stage.class, word))
            .orElse(null);
    if (stage == null) {
      problems.add(
          Diagnostic.error(
              NodePath.place(id, SETTING),
              "the stage cannot be " + setting + ". Use \"vertex\", \"fragment\" or \"auto\"."));
    } else if (stage == Stage.VERTEX && node.signature().isMaterialOutput()) {
      problems.add(
          Diagnostic.error(
              NodePath.place(id, SETTING),
              "the output node gives the pixel its colour, and cannot run per vertex. Set the stage on the nodes that feed it."));
      return null;
    }
    return stage;
  }

  /** A node's output, in the stage that the node is forced into. */
  Expr force(String id, Expr value, Stage stage) {
    return stage == Stage.VERTEX ? perVertex(id, value) : perPixel(value);
  }

  /** Values that from here on are only used per pixel. */
  List<Expr> perPixel(List<Expr> values) {
    return values.stream().map(this::perPixel).toList();
  }

  private Expr perPixel(Expr value) {
    return value instanceof Apply && value.type() instanceof Type.Numeric
        ? builder.apply(Op.PER_PIXEL, value.type(), value)
        : value;
  }

  private Expr perVertex(String id, Expr value) {
    Place place = NodePath.place(id, SETTING);
    if (!(value instanceof Apply)
        || value.type() instanceof Type.Sampler
        || !allowedPerVertex(value, id, place, "cannot run per vertex")) {
      return value;
    }
    if (Parts.isFloatVector(value.type())) {
      return builder.op(Op.PER_VERTEX, value);
    }
    if (Parts.isPlainMatrix(value.type())) {
      return builder.assemble(value.type(), row -> perVertex(id, builder.part(value, row)));
    }
    if (!builder.rate(value).isFlat()) {
      problems.add(
          Diagnostic.error(
              place,
              "cannot run per vertex: its "
                  + value.type()
                  + " output changes across a triangle, and only floats can be interpolated."));
    }
    return value;
  }

  /** Reports a node that discards where the vertex stage would have to run it. */
  void refuseDiscard(String id, boolean movesVertices) {
    problems.add(
        movesVertices
            ? Diagnostic.error(
                NodePath.place(id, ""),
                "feeds vertexOffset, but can discard the pixel, which the vertex stage cannot do.")
            : Diagnostic.error(
                NodePath.place(id, SETTING),
                "cannot run per vertex: " + id + " can discard the pixel."));
  }

  /**
   * Whether the vertex stage can compute a value that reaches node {@code id}; if not, says why.
   */
  boolean allowedPerVertex(Expr value, String id, Place place, String refusal) {
    if (!builder.isPixelOnly(value)) {
      return true;
    }
    Set<String> chain = new LinkedHashSet<>(List.of(id));
    Apply cause = (Apply) value;
    for (Expr next = value;
        next != null;
        next = cause.operands().stream().filter(builder::isPixelOnly).findFirst().orElse(null)) {
      cause = (Apply) next;
      chain.add(builder.step(cause).node());
    }
    chain.remove("");
    List<String> ids = new ArrayList<>(chain);
    Collections.reverse(ids);
    String does =
        cause.is(Op.PER_PIXEL)
            ? builder.step(cause).node().isEmpty()
                ? "reads the point that is projected on, which only a pixel knows"
                : "is set to the fragment stage"
            : cause.operator() instanceof Operator.ReadFrontFacing
                ? "reads which way the pixel faces"
                : "takes a derivative, which needs neighbouring pixels";
    String path = ids.size() > 1 ? ", and reaches it through " + String.join(" -> ", ids) : "";
    problems.add(Diagnostic.error(place, refusal + ": " + ids.get(0) + " " + does + path + "."));
    return false;
  }
}
