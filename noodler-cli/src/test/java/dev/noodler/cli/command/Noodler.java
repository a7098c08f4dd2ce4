package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.AtomicFiles;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Runs the command in this process, with no display. */
public record Noodler(int exit, String out, String err) {
  public static Noodler run(Object... arguments) {
    return run(Map.of(), arguments);
  }

  /** The same, with these environment variables and no others. */
  public static Noodler run(Map<String, String> environment, Object[] arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(
            environment,
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Noodler(exit, out.toString(), err.toString());
  }

  /** Runs a command that must succeed with nothing to report, and gives its output. */
  public static String quietly(Object... arguments) {
    Noodler result = run(arguments);
    assertThat(result.err()).isEmpty();
    assertThat(result.exit()).isZero();
    return result.out();
  }

  /** Writes a file and its folders, with ' for ". */
  public static Path write(Path file, String text) {
    return AtomicFiles.write(file, text.replace('\'', '"')).orElseThrow();
  }

  /** Writes a graph from the members of its "parameters" and its "nodes". */
  public static Path material(Path file, String parameters, String nodes) {
    return write(
        file, "{'format': 1, 'parameters': {" + parameters + "}, 'nodes': {" + nodes + "}}");
  }

  public List<String> errors() {
    return err.lines().toList();
  }
}
