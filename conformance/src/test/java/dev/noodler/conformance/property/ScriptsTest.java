package dev.noodler.conformance.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.eval.Environment;
import dev.noodler.codegen.eval.Evaluator;
import dev.noodler.codegen.front.CgFile;
import dev.noodler.codegen.front.CgStatements;
import dev.noodler.codegen.front.StandardHeaders;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.ir.Variable;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.conformance.random.Dice;
import dev.noodler.conformance.random.RandomScript;
import dev.noodler.effects.script.Script;
import dev.noodler.effects.script.ScriptScope;
import dev.noodler.effects.script.ScriptVariable;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the bytecode of particle scripts to the evaluator. */
class ScriptsTest {
  private static final long FIRST = Long.getLong("noodler.seed", 0);
  private static final int COUNT = Integer.getInteger("noodler.cases", 200);
  private static final int PARTICLES = 12;
  private static final List<String> NAMES = List.of("a", "b", "result");
  private static final List<Double> EDGES = List.of(0.0, 1.0, -1.0, 0.5, 2.5);

  /** Past the integers' range. In a long script, such numbers make a result hang on a last bit. */
  private static final List<Double> HUGE_EDGES = List.of(0.0, 1.0, -1.0, 0.5, 2.5, -3e9, 5e9);

  private static final ScriptScope SCOPE =
      new ScriptScope(
          NAMES.stream().map(it -> ScriptVariable.state(it, 4, 4 * NAMES.indexOf(it))).toList(),
          List.of());

  @Test
  void randomScriptsGiveWhatTheEvaluatorGives() {
    int survivors = 0;
    for (long seed = FIRST; seed < FIRST + COUNT; seed++) {
      Dice dice = new Dice(seed);
      survivors +=
          compare("// -Dnoodler.seed=" + seed + "\n" + RandomScript.source(dice), dice, EDGES);
    }
    assertThat(survivors).isGreaterThan(COUNT * PARTICLES / 2);
  }

  @Test
  void soDoesEachFunctionOfTheStandardLibraryThatTakesVectors() {
    Set<String> compared = new HashSet<>();
    for (String name : StandardHeaders.all().keySet()) {
      for (String arguments :
          List.of(
              "a",
              "a, b",
              "a, b, result",
              "a.xyz, b.xyz",
              "a.xyz, b.xyz, b.w",
              "float4x4(a, b, result, a * b)",
              "int4(a), int4(b)",
              "uint4(a), uint4(b)")) {
        for (String part : List.of("", ".xyzz", "[1]")) {
          String code = "result = (float4) " + name + "(" + arguments + ")" + part + ";";
          if (Script.compile(code, SCOPE, UnaryOperator.identity()).isOk()) {
            compare(code, new Dice(1), HUGE_EDGES);
            compared.add(name);
            break;
          }
        }
      }
    }
    assertThat(compared).contains("atan2", "refract", "determinant", "transpose", "smoothstep");
  }

  /** Gives how many particles lived. */
  private static int compare(String code, Dice dice, List<Double> edges) {
    Result<Script> script = Script.compile(code, SCOPE, UnaryOperator.identity());
    assertThat(script.isOk()).as("%s\n%s", script.diagnostics(), code).isTrue();
    float[][] before = new float[4 * NAMES.size()][PARTICLES];
    for (float[] column : before) {
      for (int i = 0; i < PARTICLES; i++) {
        column[i] =
            (float) (i % 4 == 3 ? dice.pick(edges) : dice.number(i % 4 == 0 ? 0 : -3, i % 4 + 1));
      }
    }
    float[][] after = Arrays.stream(before).map(float[]::clone).toArray(float[][]::new);
    Set<Integer> killed = new HashSet<>();
    script
        .orElseThrow()
        .runner()
        .run(after, new float[0], new int[PARTICLES], 0, 0, PARTICLES, killed::add);

    Routine routine = lower(code);
    for (int particle = 0; particle < PARTICLES; particle++) {
      List<Value> given = values(before, particle);
      Evaluator evaluator = new Evaluator(Environment.NONE);
      List<Value> expected = evaluator.call(routine, given::get);
      boolean dies = evaluator.discarded() || !expected.stream().allMatch(Value::isFinite);
      assertThat(killed.contains(particle))
          .as("killed, from %s by\n%s", given, code)
          .isEqualTo(dies);
      for (int i = 0; i < after.length; i++) {
        double value = (dies ? given : expected).get(i / 4).get(i % 4);
        assertThat((double) after[i][particle])
            .as("column %d, from %s by\n%s", i, given, code)
            .isCloseTo(value, within(1e-6 * (1 + Math.abs(value))));
      }
    }
    return PARTICLES - killed.size();
  }

  private static Routine lower(String code) {
    List<Routine.Param> parameters =
        NAMES.stream()
            .map(
                name -> new Routine.Param(new Variable(name, Type.FLOAT4), Routine.Direction.INOUT))
            .toList();
    CgFile nothing = CgFile.parse(new CgSource("", ""), CgSource.Includes.NONE);
    return CgStatements.lower(code, parameters, nothing).orElseThrow();
  }

  private static List<Value> values(float[][] columns, int particle) {
    return IntStream.range(0, NAMES.size())
        .mapToObj(v -> Value.generate(Type.FLOAT4, i -> columns[4 * v + i][particle]))
        .toList();
  }
}
