package dev.noodler.cli.command;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Runs {@code noodler review} on a library in a scratch folder. */
record Reviewed(Path folder) {
  /** Markup, a template's blank, Markdown, a mention and the end of an XML section, in one name. */
  static final String HOSTILE =
      "<img src=x onerror=owned=1>{{script}}|`*a*`[b](c) @d &amp; ]]><!--";

  /**
   * Fragment cycles that one octave of {@link #noise} keeps well within, and eight are far over.
   */
  static final int BUDGET = 600;

  Path library() {
    return folder.resolve("library");
  }

  Path baseline() {
    return folder.resolve("baseline");
  }

  Path out(String name) {
    return folder.resolve("out").resolve(name);
  }

  /** With the driver, and with thumbnails. */
  Noodler inFull(Object... options) {
    return run(Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString()), Stream.of(options));
  }

  /** With neither. */
  Noodler quickly(Object... options) {
    return run(
        Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString(), "NOODLER_DRIVER", "off"),
        Stream.concat(Stream.of(options), Stream.of("--no-thumbnails")));
  }

  /** Limits the fragment cycles of every material. The waivers are members of a JSON object. */
  void budget(int cycles, String waivers) {
    Noodler.write(
        library().resolve("noodler.json"),
        "{'budgets': {'rdna2': {'default': {'fragment': {'cycles': %d}}}, 'waivers': {%s}}}"
            .formatted(cycles, waivers));
  }

  /** An unlit material that shows one node. */
  static Path showing(Path file, String id, String node) {
    return Noodler.material(
        file,
        "",
        "'%s': %s, 'result': {'type': 'unlitOutput', 'inputs': {'color': '%s'}}"
            .formatted(id, node, id));
  }

  static String noise(int octaves) {
    return "{'type': 'fractalNoise', 'inputs': {'octaves': " + octaves + "}}";
  }

  private Noodler run(Map<String, String> environment, Stream<Object> options) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Stream.concat(Stream.of("review", library(), "--out", out("")), options)
            .map(Object::toString)
            .toArray(String[]::new);
    int exit = Main.run(environment, new PrintWriter(out), new PrintWriter(err), words);
    return new Noodler(exit, out.toString(), err.toString());
  }
}
