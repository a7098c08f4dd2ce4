package dev.noodler.codegen.lower;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.program.Program;
import java.util.List;
import java.util.Set;

/**
 * What one of {@link Showing.Pins} depends on.
 *
 * @param animated whether it reads the time
 * @param shaped whether it reads the mesh's shape, and so says little on a flat square
 */
public record Tile(boolean animated, boolean shaped) {
  private static final Operator TIME = new Operator.ReadEngine(EngineUniform.TIME);
  private static final Set<Operator> SHAPE =
      Set.of(
          new Operator.ReadAttribute(Attribute.POSITION),
          new Operator.ReadAttribute(Attribute.NORMAL),
          new Operator.ReadAttribute(Attribute.TANGENT));

  /** The tile of a value of a program. */
  static Tile of(Expr value) {
    List<Operator> done = Program.behind(List.of(value)).stream().map(Apply::operator).toList();
    return new Tile(
        done.stream().anyMatch(Tile::readsTime), done.stream().anyMatch(SHAPE::contains));
  }

  private static boolean readsTime(Operator operator) {
    return operator instanceof Operator.CallResult call
        ? call.routine().traits().has(Traits.Trait.READS_TIME)
        : operator.equals(TIME);
  }
}
