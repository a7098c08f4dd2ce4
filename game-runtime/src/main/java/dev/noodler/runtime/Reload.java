package dev.noodler.runtime;

import java.util.List;
import java.util.StringJoiner;

/** What {@link Bundle#reload} made of a new export. */
public final class Reload {
  private final List<String> changed;
  private final int compiled;
  private final List<String> problems;

  Reload(List<String> changed, int compiled, List<String> problems) {
    this.changed = List.copyOf(changed);
    this.compiled = compiled;
    this.problems = List.copyOf(problems);
  }

  /** The names of the materials in use that now draw differently. */
  public List<String> changed() {
    return changed;
  }

  /** How many programs the driver was given to compile. */
  public int compiled() {
    return compiled;
  }

  /** What could not be taken, and why. Each material that is concerned draws as it did. */
  public List<String> problems() {
    return problems;
  }

  /** A line for a log, and one more for each problem. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner(System.lineSeparator());
    lines.add("Reloaded " + changed + "; programs compiled: " + compiled);
    problems.forEach(lines::add);
    return lines.toString();
  }
}
