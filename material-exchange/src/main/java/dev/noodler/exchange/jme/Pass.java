package dev.noodler.exchange.jme;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.exchange.format.Output;
import dev.noodler.graph.json.Json;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A pair of stages.
 *
 * @param reads what it takes of Noodler's interface
 */
record Pass(String vertex, String fragment, Set<EngineUniform> reads) {
  static final Set<EngineUniform> LAMPS =
      Set.of(
          EngineUniform.POINT_LIGHT_COUNT,
          EngineUniform.POINT_LIGHT_POSITIONS,
          EngineUniform.POINT_LIGHT_COLORS);

  private static final Set<EngineUniform> OTHER_LIGHTS =
      Set.of(
          EngineUniform.SUN_DIRECTION,
          EngineUniform.SUN_COLOR,
          EngineUniform.ENVIRONMENT,
          EngineUniform.IRRADIANCE);

  static Pass write(Shader shader, Output output) {
    return new Pass(
        Stages.write(shader, Stage.VERTEX, output),
        Stages.write(shader, Stage.FRAGMENT, output),
        Stream.of(EngineUniform.values()).filter(shader::reads).collect(Collectors.toSet()));
  }

  static Pass read(Json.Obj json) {
    return new Pass(
        json.text("vertex").orElseThrow(),
        json.text("fragment").orElseThrow(),
        ((Json.Arr) json.get("reads").orElseThrow())
            .items().stream()
                .map(each -> EngineUniform.valueOf(((Json.Text) each).value()))
                .collect(Collectors.toSet()));
  }

  static boolean isLight(EngineUniform uniform) {
    return LAMPS.contains(uniform) || OTHER_LIGHTS.contains(uniform);
  }

  Json.Obj describe() {
    return Json.object()
        .with("vertex", vertex)
        .with("fragment", fragment)
        .with("reads", Json.array(reads.stream().sorted().map(each -> Json.of(each.name()))));
  }

  boolean isLit() {
    return reads.stream().anyMatch(Pass::isLight);
  }
}
