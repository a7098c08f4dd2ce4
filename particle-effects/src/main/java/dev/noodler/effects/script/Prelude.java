package dev.noodler.effects.script;

import dev.noodler.codegen.front.CgFile;
import dev.noodler.codegen.front.CgFunction;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.graph.type.Type;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The Cg that a script calls. A curve is written as a read from a sampler of its own, which is how
 * the IR says "look this up outside"; a script cannot declare one, so it is never anything else.
 */
final class Prelude {
  /** The global that holds the state of the random functions. */
  static final String RANDOM_STATE = "nd_random";

  static final List<String> RANDOM_NAMES =
      List.of(
          "random",
          "random2",
          "random3",
          "random4",
          "randomDirection",
          "randomInSphere",
          "randomNormal");

  static final List<String> NOISE_NAMES =
      List.of("valueNoise", "gradientNoise", "fractalNoise", "curlNoise");

  private static final String TABLE = "nd_table";

  private static final CgSource RANDOM = resource("random.cg");

  /** The functions behind the noise nodes, loaded when they are first needed. */
  private static final class Noises {
    static final List<CgFunction> FUNCTIONS =
        CgFile.parse(joined("hash.cg", "noise.cg", "simplex.cg"), CgSource.Includes.NONE)
            .functions()
            .stream()
            .filter(function -> NOISE_NAMES.contains(function.name()))
            .toList();

    private Noises() {}

    private static CgSource joined(String... files) {
      return new CgSource(
          "noodler/noise.cg",
          Stream.of(files).map(file -> resource(file).text()).collect(Collectors.joining("\n")));
    }
  }

  private Prelude() {}

  static CgFile of(List<ScriptFunction> functions, String script) {
    StringBuilder text = new StringBuilder(RANDOM.text());
    for (int i = 0; i < functions.size(); i++) {
      ScriptFunction function = functions.get(i);
      text.append("uniform sampler2D " + TABLE + i + ";\n")
          .append("inline " + Type.FLOAT.withWidth(function.width()) + " " + function.name())
          .append("(float t) { return tex2Dlod(" + TABLE + i + ", float4(t, 0, 0, 0)).")
          .append("xyzw", 0, function.width())
          .append("; }\n");
    }
    return CgFile.parse(
        new CgSource(RANDOM.name(), text.toString()),
        CgSource.Includes.NONE,
        // They take a while to load. A misspelt call of one still gets its hint.
        script.contains("oise") ? Noises.FUNCTIONS : List.of());
  }

  /** Which of the scope's functions the sampler of this name stands for. */
  static int table(String sampler) {
    return Integer.parseInt(sampler.substring(TABLE.length()));
  }

  private static CgSource resource(String name) {
    return CgSource.resource(Prelude.class, name, "noodler/" + name).orElseThrow();
  }
}
