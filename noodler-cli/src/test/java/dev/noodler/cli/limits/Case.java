package dev.noodler.cli.limits;

import java.util.List;
import java.util.function.Function;

/**
 * A command at the edge of a limit.
 *
 * @param says part of the refusal that is expected, or empty if the command must succeed
 * @param command writes its files, and gives its arguments
 */
record Case(String name, String says, Function<Inputs, List<Object>> command) {
  static Case refused(String name, String says, Function<Inputs, List<Object>> command) {
    return new Case(name, says, command);
  }

  static Case works(String name, Function<Inputs, List<Object>> command) {
    return new Case(name, "", command);
  }
}
