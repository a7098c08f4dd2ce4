package dev.noodler.effects.script;

import dev.noodler.codegen.front.CgStatements;
import dev.noodler.codegen.front.StandardHeaders;
import java.util.List;
import java.util.Optional;

/** What a script can name, besides Cg's standard library, the random functions and the noises. */
public record ScriptScope(List<ScriptVariable> variables, List<ScriptFunction> functions) {
  public ScriptScope {
    variables = List.copyOf(variables);
    functions = List.copyOf(functions);
  }

  /** Why no variable can have this name, if none can. */
  public static Optional<String> checkName(String name) {
    if (!CgStatements.isName(name)) {
      return Optional.of(
          "\""
              + name
              + "\" cannot be a name in Cg. Use letters, digits and _, and no keyword or type.");
    }
    return name.startsWith("nd_")
        ? Optional.of("\"" + name + "\" starts with nd_, as only Noodler's names do. Rename it.")
        : Optional.empty();
  }

  /** Why no curve or ramp can have this name, if none can. */
  public static Optional<String> checkFunctionName(String name) {
    boolean taken =
        StandardHeaders.all().containsKey(name)
            || Prelude.NOISE_NAMES.contains(name)
            || Prelude.RANDOM_NAMES.contains(name);
    return taken
        ? Optional.of("scripts already have a function \"" + name + "\". Rename this one.")
        : checkName(name);
  }
}
