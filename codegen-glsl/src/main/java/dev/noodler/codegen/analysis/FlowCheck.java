package dev.noodler.codegen.analysis;

import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Stmt;
import dev.noodler.codegen.ir.Traits;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a routine ends and reads nothing unassigned, whatever its inputs. It runs the code on
 * ranges instead of numbers, one iteration at a time, so a loop may have any form and any variable
 * count as long as some constant caps it.
 */
public final class FlowCheck {
  /** Callees with no loop and at most this many operations are followed with their arguments. */
  private static final int FOLLOWED_SIZE = 16;

  /** The limit on iterations bounds neither a body's length nor the branches that are tried. */
  private static final long MOST_WORK = 10_000_000;

  private final Set<Diagnostic> problems = new LinkedHashSet<>();
  private final Set<Routine> checkedAlone = new HashSet<>();

  /** Runs of innermost loop bodies so far. */
  private long iterations;

  private long work;
  private boolean gaveUp;

  private FlowCheck() {}

  /** The errors in a routine and in all that it calls; {@code place} is where it is defined. */
  public static List<Diagnostic> check(Routine routine, Place place) {
    FlowCheck check = new FlowCheck();
    check.runAlone(routine, place);
    return List.copyOf(check.problems);
  }

  /** The most times that innermost loop bodies run in one call of a sound routine. */
  public static long iterations(Routine routine) {
    FlowCheck check = new FlowCheck();
    check.runAlone(routine, Place.WHOLE);
    return check.iterations;
  }

  private void runAlone(Routine routine, Place place) {
    if (checkedAlone.add(routine)) {
      new Frame(routine, place)
          .run(routine.bind(i -> Span.unknown(routine.parameters().get(i).variable().type())));
    }
  }

  /** The states that leave the current iteration of a loop early. */
  private static final class Exits {
    @Nullable SpanState broken;
    @Nullable SpanState continued;
  }

  private final class Frame implements SpanState.Observer {
    private final Routine routine;
    private final Deque<Exits> loops = new ArrayDeque<>();
    private Place place;
    private @Nullable List<List<Span>> outputs;

    Frame(Routine routine, Place place) {
      this.routine = routine;
      this.place = place;
    }

    List<List<Span>> run(Map<Variable, List<Span>> arguments) {
      SpanState end = block(routine.body(), new SpanState(this, arguments));
      if (end != null && routine.returnType() != null) {
        error(routine.name() + " can end without returning a value. Add a return at its end.");
      } else if (end != null) {
        leave(end, null);
      }
      return outputs != null ? outputs : routine.outputTypes().stream().map(Span::unknown).toList();
    }

    @Override
    public List<List<Span>> call(Routine callee, Map<Variable, List<Span>> arguments) {
      if (callee.traits().has(Traits.Trait.LOOPS) || callee.traits().size() <= FOLLOWED_SIZE) {
        return new Frame(callee, place).run(arguments);
      }
      runAlone(callee, place);
      return callee.outputTypes().stream().map(Span::unknown).toList();
    }

    @Override
    public void unassigned(Variable variable) {
      error(
          "\""
              + variable.name()
              + "\" is read here, but may not have been assigned. Give it a value on every path first.");
    }

    @Override
    public void worked(int operations) {
      work += operations;
      if (work > MOST_WORK && !gaveUp) {
        gaveUp = true;
        error(
            "following every branch and every turn of the loops up to here passes the limit of "
                + Limits.show(MOST_WORK)
                + " operations. Lower a count, or move a part into a function of its own.");
      }
    }

    private @Nullable SpanState block(List<Stmt> statements, @Nullable SpanState entry) {
      SpanState state = entry;
      for (Stmt statement : statements) {
        if (state == null || gaveUp) {
          return null;
        }
        place = statement.place();
        state = statement(statement, state);
      }
      return gaveUp ? null : state;
    }

    private @Nullable SpanState statement(Stmt statement, SpanState state) {
      if (statement instanceof Stmt.Declare declare) {
        state.declare(declare.variable());
        declare.expressions().forEach(value -> state.store(declare.variable(), state.read(value)));
      } else if (statement instanceof Stmt.Assign assign) {
        state.store(assign.target(), state.read(assign.value()));
      } else if (statement instanceof Stmt.Invoke invoke) {
        Iterator<List<Span>> results = state.call(invoke.routine(), invoke.arguments()).iterator();
        invoke.targets().forEach(target -> state.store(target, results.next()));
      } else if (statement instanceof Stmt.If branch) {
        return branch(branch, state);
      } else if (statement instanceof Stmt.Loop loop) {
        return loop(loop, state);
      } else if (statement instanceof Stmt.Return exit) {
        leave(state, exit.value() == null ? null : state.read(exit.value()));
        return null;
      } else if (statement instanceof Stmt.Jump jump) {
        jump(jump.kind(), state);
        return null;
      }
      return state;
    }

    private @Nullable SpanState branch(Stmt.If branch, SpanState state) {
      Span test = state.read(branch.condition()).get(0);
      if (test.isTrue() || test.isFalse()) {
        return block(test.isTrue() ? branch.then() : branch.otherwise(), state);
      }
      // Only the longer branch can run, so the two do not add up.
      long before = iterations;
      SpanState then = block(branch.then(), state.given(branch.condition(), true));
      long afterThen = iterations;
      iterations = before;
      SpanState otherwise = block(branch.otherwise(), state.given(branch.condition(), false));
      iterations = Math.max(iterations, afterThen);
      return SpanState.merge(then, otherwise);
    }

    private void jump(Stmt.Kind kind, SpanState state) {
      if (kind == Stmt.Kind.BREAK) {
        loops.getFirst().broken = SpanState.merge(loops.getFirst().broken, state);
      } else if (kind == Stmt.Kind.CONTINUE) {
        loops.getFirst().continued = SpanState.merge(loops.getFirst().continued, state);
      }
    }

    private @Nullable SpanState loop(Stmt.Loop loop, SpanState entry) {
      Exits exits = new Exits();
      loops.push(exits);
      SpanState state = block(loop.start(), entry);
      for (int round = 0; state != null; round++) {
        place = loop.place();
        Span test = state.read(loop.condition()).get(0);
        if (!test.isTrue()) {
          exits.broken = SpanState.merge(exits.broken, state.given(loop.condition(), false));
        }
        long before = iterations;
        exits.continued = null;
        SpanState end = test.isFalse() ? null : block(loop.body(), state);
        state = block(loop.step(), SpanState.merge(end, exits.continued));
        iterations = state == null ? iterations : Math.max(iterations, before + 1);
        if (iterations > Limits.LOOP_ITERATIONS && !gaveUp) {
          giveUp(
              loop,
              round >= Limits.LOOP_ITERATIONS
                  && (!test.isTrue() || loop.condition() instanceof Constant));
        }
      }
      loops.pop();
      return exits.broken;
    }

    private void giveUp(Stmt.Loop loop, boolean endless) {
      gaveUp = true;
      place = loop.place();
      String limit = Limits.show(Limits.LOOP_ITERATIONS);
      error(
          endless
              ? "this loop has no bound that is known when compiling, or none within the limit of "
                  + limit
                  + " iterations. Cap it with a constant, as in \"i < min(count, 16)\"."
              : "this loop takes the node past the limit of "
                  + limit
                  + " iterations, multiplied through nested loops and calls. Lower a count.");
    }

    private void leave(SpanState state, @Nullable List<Span> returned) {
      List<List<Span>> these =
          routine.outputs(
              returned,
              parameter -> {
                List<Span> spans = state.peekAssigned(parameter);
                if (spans == null) {
                  error(
                      "the output \""
                          + parameter.name()
                          + "\" may not have been assigned when "
                          + routine.name()
                          + " ends here. Assign all of it on every path.");
                }
                return spans == null ? Span.unknown(parameter.type()) : spans;
              });
      List<List<Span>> earlier = outputs;
      outputs =
          earlier == null
              ? these
              : IntStream.range(0, these.size())
                  .mapToObj(i -> Span.union(earlier.get(i), these.get(i)))
                  .toList();
    }

    private void error(String message) {
      problems.add(Diagnostic.error(place, message));
    }
  }
}
