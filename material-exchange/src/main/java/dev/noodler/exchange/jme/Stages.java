package dev.noodler.exchange.jme;

import dev.noodler.codegen.emit.Host;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.exchange.engine.Bundled;
import dev.noodler.exchange.format.Output;
import dev.noodler.graph.file.Keywords;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a material's code between the shader libraries that fit it to the engine. */
final class Stages {
  /** The engine puts this before a parameter's name to make its uniform's. */
  static final String PREFIX = "m_";

  static final Host HOST =
      new Host(
          names(),
          new Host.Embedding(
              PREFIX,
              reserved(),
              Set.of(
                  EngineUniform.ENVIRONMENT, EngineUniform.IRRADIANCE, EngineUniform.SHADOW_MAP)));

  private static final String FOLDER = "Shaders";

  private Stages() {}

  /** Writes one stage, and gives its path. */
  static String write(Shader shader, Stage stage, Output output) {
    ShaderText code = shader.file(stage);
    String text =
        // The pass that receives shadows must meet the main one's depth exactly.
        (stage == Stage.VERTEX ? "invariant gl_Position;\n" : "")
            + imported("engine", output)
            + imported("lights", output)
            + "\n"
            + code.text().strip()
            + "\n\n"
            + imported(Keywords.of(stage), output);
    return output.add(FOLDER, "", code.extension(), text.getBytes(StandardCharsets.UTF_8));
  }

  private static String imported(String library, Output output) {
    byte[] content =
        Bundled.text(Stages.class, library + ".glsllib").getBytes(StandardCharsets.UTF_8);
    return "#import \"" + output.add(FOLDER, library, "glsllib", content) + "\"\n";
  }

  private static Map<String, String> names() {
    Map<String, String> names = new HashMap<>();
    Supplied.WORLD.forEach(
        (uniform, entry) -> names.put(uniform.identifier(), PREFIX + entry.name()));
    // A game may give it any length, so the library normalises it first.
    names.remove(EngineUniform.WIND_DIRECTION.identifier());
    names.put(EngineUniform.TIME.identifier(), "g_Time");
    names.put(EngineUniform.WORLD_TO_VIEW.identifier(), "g_ViewMatrix");
    names.put(EngineUniform.VIEW_TO_WORLD.identifier(), "g_ViewMatrixInverse");
    names.put(EngineUniform.WORLD_TO_CLIP.identifier(), "g_ViewProjectionMatrix");
    names.put(EngineUniform.CAMERA_POSITION.identifier(), "g_CameraPosition");
    names.put(EngineUniform.SCREEN_SIZE.identifier(), "g_Resolution");
    names.put(Host.FRONT_FACING, "nd_frontFacing");
    return names;
  }

  private static Set<String> reserved() {
    return Stream.concat(Bundled.reservedWords(Stages.class), Supplied.uniforms())
        .collect(Collectors.toSet());
  }
}
