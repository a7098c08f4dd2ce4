package dev.noodler.codegen.lower;

import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.engine.Projection;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the compiler knows of the output node that projects. The node itself is Cg. */
final class ProjectedOutput {
  private static final String TYPE = "projectedOutput";

  /** The pin that chooses a {@link Projection}: 0 for colour and 1 for normals. */
  static final String WRITES = "writes";

  private ProjectedOutput() {}

  static boolean is(CheckedNode node) {
    return node.node().type().equals(TYPE);
  }

  /** The shape that was asked for, or else the one that a material has by itself, if any. */
  static @Nullable ParticleShape shapeOf(CheckedGraph material, @Nullable ParticleShape asked) {
    return asked == null
            && material.ends().stream().map(material::node).anyMatch(ProjectedOutput::is)
        ? ParticleShape.BOX
        : asked;
  }

  /** What a choice of {@link #WRITES} comes to. One that cannot be had is added as an error. */
  static Projection projection(
      String node, Expr choice, @Nullable ParticleShape shape, List<Diagnostic> problems) {
    if (!(choice instanceof Constant known)) {
      problems.add(
          Diagnostic.error(
              Place.pin(node, WRITES),
              "must be known when compiling, since colour and normals are drawn in different passes. Remove its wire, or give its parameter \"static\": true."));
      return Projection.COLOR;
    }
    if (!known.value().isAll(1)) {
      return Projection.COLOR;
    }
    if (shape != ParticleShape.BOX) {
      problems.add(
          Diagnostic.error(
              Place.pin(node, WRITES),
              "only a box can bend the scene's normals. Draw the particles as boxes, or write colour."));
    }
    return Projection.NORMALS;
  }
}
