package dev.noodler.conformance.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import dev.noodler.runtime.Bundle;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(OnGlThread.class)
class SharedProgramTest {
  private static final int COUNT = 200;

  private static String material(int i, boolean shares) {
    return """
        {'format': 1, 'shareProgram': %s, 'nodes': {'uv': {'type': 'uv'},
         'scaled': {'type': 'multiply', 'inputs': {'a': 'uv.out.xyx', 'b': %s}},
         'wave': {'type': 'sin', 'inputs': {'x': 'scaled'}},
         'tinted': {'type': 'multiply', 'inputs': {'a': 'wave', 'b': [%s, 0.5, %s]}},
         'result': {'type': 'unlitOutput', 'inputs': {'color': 'tinted'}}}}"""
        .formatted(shares, i / 64.0, i % 5 / 4.0, 1 - i / 256.0);
  }

  @Test
  void twoHundredMaterialsThatDifferInConstantsAreOneProgramAndEachDrawsAsItDidAlone(
      @TempDir Path home) {
    Workbench together = new Workbench(home.resolve("together"));
    Workbench alone = new Workbench(home.resolve("alone"));
    for (int i = 0; i < COUNT; i++) {
      together.write("m" + i + ".noodle", material(i, true));
      alone.write("m" + i + ".noodle", material(i, false));
    }
    assertThat(together.export().programs()).isEqualTo(1);
    assertThat(alone.export().programs()).isEqualTo(COUNT);

    Set<Integer> programs = new HashSet<>();
    try (Bundle shared = Bundle.load(together.out);
        Bundle folded = Bundle.load(alone.out)) {
      for (int i = 0; i < COUNT; i++) {
        float[] picture = Workbench.draw(shared.material("m" + i));
        programs.add(glGetInteger(GL_CURRENT_PROGRAM));
        assertThat(picture)
            .containsExactly(Workbench.draw(folded.material("m" + i)), within(1e-5f));
        double u = 0.5 / Workbench.SIDE;
        assertThat((double) picture[2])
            .isCloseTo(Math.sin(u * i / 64) * (1 - i / 256.0), within(1e-4));
      }
    }
    assertThat(programs).hasSize(1);
  }
}
