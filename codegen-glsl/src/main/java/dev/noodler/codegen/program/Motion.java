package dev.noodler.codegen.program;

import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.graph.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a material does to its vertices, all in world space.
 *
 * @param position where a vertex goes, if not where the mesh has it
 * @param offset what is added to that
 * @param normal what takes the place of the mesh's normal, if anything does
 */
public record Motion(@Nullable Expr position, Expr offset, @Nullable Expr normal) {
  /** The mesh at rest. */
  public static final Motion NONE = new Motion(null, Constant.of(Type.FLOAT3, 0), null);

  boolean displaces() {
    return position != null || !(offset instanceof Constant constant && constant.value().isAll(0));
  }
}
