package dev.noodler.codegen.split;

import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Stmt;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The body of one stage's entry point.
 *
 * @param result the clip position, or the colour
 * @param resultNode the node that the result is put down to, or an empty string
 * @param computed the indices of the steps that this stage works out itself
 * @param formulas by a step's index, what stands for it in the lines; null if nothing does
 */
public record StageCode(
    List<Line> lines,
    Expr result,
    String resultNode,
    BitSet computed,
    List<@Nullable Expr> formulas) {
  /** A statement, with the node that it came from or an empty string. */
  public record Line(Stmt statement, String node) {}
}
