package dev.noodler.exchange.export;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.lower.SharedLowering;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.exchange.source.Drawn;
import dev.noodler.exchange.store.Pen;
import dev.noodler.exchange.store.Scan;
import dev.noodler.graph.type.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What comes of making some constants uniforms.
 *
 * @param needed those that must be compiled in after all
 */
record Trial(boolean compiles, boolean readsScene, List<Integer> needed) {
  /** OpenGL 3.3 promises 256 vectors, which the engine and the parameters need some of too. */
  static final int MOST_LIFTED = 128;

  static Trial of(Drawn drawn, Map<Integer, Type> lifted) {
    SharedLowering.Lowered lowered =
        SharedLowering.lower(drawn.shape(), drawn.material().nodes(), lifted, drawn.particles());
    List<Integer> needed =
        lowered.steering().isEmpty()
            ? lowered.read().stream().skip(MOST_LIFTED).toList()
            : List.copyOf(lowered.steering());
    Optional<Shader> shader =
        lowered
            .program()
            .flatMap(
                program ->
                    Compilation.of(
                        program,
                        drawn.material().graph().graph(),
                        CompileOptions.of(Target.GLSL330)))
            .map(Compilation::shader)
            .value();
    boolean readsScene = shader.filter(found -> found.readsScene()).isPresent();
    return new Trial(shader.isPresent(), readsScene, needed);
  }

  static Trial read(Scan scan) {
    return new Trial(scan.flag(), scan.flag(), scan.list(each -> (int) each.number()));
  }

  void write(Pen pen) {
    pen.flag(compiles).flag(readsScene).list(needed, (out, index) -> out.number(index));
  }
}
