package dev.noodler.effects.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptTest {
  private static final ScriptScope SCOPE =
      new ScriptScope(
          List.of(
              ScriptVariable.state("v", 3, 0),
              ScriptVariable.input("index", 1, 3),
              ScriptVariable.uniform("time", 1, 0)),
          List.of(new ScriptFunction("ramp", 3, (t, component) -> t * 10 + component)));

  /** Particles whose {@code v} starts as (1, 2, 3), at the time 0.5. */
  private static final class Crowd {
    final float[][] columns;
    final float[] uniforms = {0.5f};
    final int[] ids;
    final List<Integer> killed = new ArrayList<>();
    final IntConsumer kill = killed::add;
    final ScriptRunner runner;

    Crowd(String code, int count) {
      runner = compile(code).orElseThrow().runner();
      ids = IntStream.range(0, count).toArray();
      columns = new float[4][count];
      for (int i = 0; i < count; i++) {
        columns[0][i] = 1;
        columns[1][i] = 2;
        columns[2][i] = 3;
        columns[3][i] = i;
      }
    }

    Crowd run(int salt, int from, int to) {
      runner.run(columns, uniforms, ids, salt, from, to, kill);
      return this;
    }

    float[] v(int particle) {
      return new float[] {columns[0][particle], columns[1][particle], columns[2][particle]};
    }
  }

  private static Result<Script> compile(String code) {
    return Script.compile(code, SCOPE, place -> place.in("x.effect"));
  }

  private static Crowd run(String code, int count) {
    return new Crowd(code, count).run(1, 0, count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          // nothing                                                      | 1 | 2 | 3
          v = v.yzx;                                                      | 2 | 3 | 1
          v.zx = float2(time, nd_time * 4);                               | 2 | 2 | 0.5
          v = cross(v, float3(0, 0, 1));                                  | 2 | -1 | 0
          v = mul(float3x3(0, 1, 0, 0, 0, 2, 3, 0, 0), v);                | 2 | 6 | 3
          v = ramp(time);                                                 | 5 | 6 | 7
          for (int i = 0; i < 9; i++) { if (i == 3) break; v[i] *= i; }   | 0 | 2 | 6
          float a[3] = {7, 8, 9}; v.x = a[int(v.y)]; v.y = a[int(v.z)];   | 9 | 9 | 3
          v.x = v.zxy[int(index)]; v.y = v.zxy[int(index) + 2];           | 3 | 2 | 3
          v.x = int(v.z) / int(index); v.y = -7 % int(v.y);               | 0 | -1 | 3
          v.x = 5; if (v.y > 1) return; v.x = 6;                          | 5 | 2 | 3
          sincos(index, v.x, v.y);                                        | 0 | 1 | 3
          """)
  void statementsAssignTheParticlesVariables(String code, float x, float y, float z) {
    assertThat(run(code, 1).v(0)).containsExactly(new float[] {x, y, z}, within(0f));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v = 1;~ v = vv;                         | 2:6: error: "vv" is not declared
          v = 1                                   | 1:5: error:
          v = 1; }                                | 1:8: error: this } closes nothing
          if (time > 0) { v = 1;                  | 1:15: error: this { is never closed
          float twice(float x) { return 2 * x; }  | 1:1: error: a script cannot define a function
          struct A { float x; };                  | 1:1: error: a script cannot define a type
          v = tex2D(nd_table0, v.xy).xyz;         | 1:1: error: a script cannot read a texture
          index = 2;                              | 1:1: error: "index" cannot be assigned
          float x;~v = x;                         | 2:1: error: "x" is read here, but may not
          while (v.x > 0) v.x -= time;            | 1:1: error: this loop has no bound
          v = 0;~  v = ddx(v);                    | 2:3: error: a script cannot take a derivative
          v = fwidth(v);                          | 1:1: error: a script cannot take a derivative
          v = nd_cameraPosition;                  | 1:1: error: a script cannot read nd_cameraPosition
          v = tex2D(nd_sceneColor, v.xy).xyz;     | 1:1: error: a script cannot read a texture
          """)
  void whatAParticleCannotDoIsAnErrorAtItsPlace(String code, String message) {
    Result<Script> script = compile(code.replace('~', '\n'));
    assertThat(script.isOk()).isFalse();
    assertThat(script.diagnostics().get(0).toString()).startsWith("x.effect:" + message);
  }

  @Test
  void discardAndClipKillAParticleAndStoreNothing() {
    Crowd crowd = run("v = 9; if (index == 1) discard; clip(2.5 - index);", 4);
    assertThat(crowd.killed).containsExactly(1, 3);
    assertThat(crowd.columns[0]).containsExactly(9, 1, 9, 1);
    assertThat(crowd.runner.fault()).isEmpty();
  }

  @Test
  void aNanKillsItsParticleAndIsTracedToTheStatementThatMadeIt() {
    Crowd crowd =
        run(
            """
            float mended = min(1 / (index - 2), 5);
            if (v.x > 0) {
              float root = sqrt(1.5 - index);
              v.y = root * random() + mended;
            }
            v += 1;
            """,
            4);
    assertThat(crowd.killed).containsExactly(2, 3);
    assertThat(crowd.v(2)).containsExactly(1, 2, 3);
    assertThat(crowd.runner.fault().orElseThrow().toString())
        .startsWith(
            "x.effect:3:3: warning: this takes the square root of a negative number, so v becomes"
                + " NaN and the particle is killed.");
  }

  @Test
  void anInfinityIsTracedToo() {
    assertThat(run("v = ramp(0);\nv /= index;", 1).runner.fault().orElseThrow().toString())
        .startsWith("x.effect:2:1: warning: this divides by zero");
  }

  @Test
  void randomNumbersDependOnTheParticleAndTheSaltAndNotOnTheOrder() {
    String code = "v = random3();";
    Crowd whole = new Crowd(code, 8).run(7, 0, 8);
    assertThat(new Crowd(code, 8).run(7, 5, 8).run(7, 0, 5).columns).isDeepEqualTo(whole.columns);
    assertThat(new Crowd(code, 8).run(8, 0, 8).columns[0]).doesNotContain(whole.columns[0]);
    assertThat(whole.v(0)).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          random()                  | 0.5  | 0.33333
          random(-1, 3) / 4         | 0.25 | 0.14583
          random() * random()       | 0.25 | 0.11111
          randomDirection().x       | 0    | 0.33333
          length(randomInSphere())  | 0.75 | 0.6
          randomNormal() / 2        | 0    | 0.25
          """)
  void randomFunctionsHaveTheMomentsOfTheirDistributions(String draw, double mean, double square) {
    float[] drawn = run("v.x = " + draw + ";", 20_000).columns[0];
    assertThat(IntStream.range(0, drawn.length).mapToDouble(i -> drawn[i]).average().orElseThrow())
        .isCloseTo(mean, within(0.012));
    assertThat(
            IntStream.range(0, drawn.length)
                .mapToDouble(i -> drawn[i] * drawn[i])
                .average()
                .orElseThrow())
        .isCloseTo(square, within(0.012));
  }

  @Test
  void theNoisesCompileWithoutWarningAndVaryFromPlaceToPlace() {
    String code =
        "float3 p = v * 0.13 + index * 0.37;"
            + "v = curlNoise(p) + float3(valueNoise(p), gradientNoise(p), fractalNoise(p));";
    assertThat(compile(code).diagnostics()).isEmpty();
    assertThat(run(code, 6).columns[2]).doesNotHaveDuplicates();
  }

  @Test
  void aScriptPastTheJvmsLimitsWarnsAndThenIsRefused() {
    String line = "v = sin(v) + v.yzx * time;\n";
    assertThat(compile(line.repeat(200)).diagnostics())
        .singleElement()
        .matches(problem -> !problem.isError() && problem.message().contains("slower"));
    assertThat(compile(line.repeat(1500)).diagnostics())
        .singleElement()
        .matches(Diagnostic::isError)
        .matches(problem -> problem.message().contains("65,535 bytes"));
  }

  @Test
  void runningAllocatesNothing() {
    Crowd crowd =
        new Crowd("float a[2] = {1, time}; v = normalize(ramp(a[int(index)]) + random3());", 1000);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    crowd.run(0, 0, 1000);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int step = 0; step < 100; step++) {
      crowd.run(step, 0, 1000);
    }
    // Fewer bytes than one object in each step would take.
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100 * 16);
  }

  @Test
  @Timeout(60)
  void aScriptsClassIsUnloadedOnceNothingHoldsIt() {
    WeakReference<Class<?>> type = new WeakReference<>(classOf("v += 1;"));
    for (int tries = 0; tries < 20 && type.get() != null; tries++) {
      System.gc();
    }
    assertThat(type.get()).isNull();
  }

  private static Class<?> classOf(String code) {
    Source source = Source.of(code, SCOPE).orElseThrow();
    return KernelClass.of(source).orElseThrow().instantiate(SCOPE.functions()).getClass();
  }
}
