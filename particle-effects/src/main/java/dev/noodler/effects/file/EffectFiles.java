package dev.noodler.effects.file;

import dev.noodler.effects.model.Effect;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.FormatVersions;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.json.JsonDocument;
import java.nio.file.Path;
import java.util.List;

/** Loads and saves {@code .effect} files. */
public final class EffectFiles {
  public static final String EXTENSION = ".effect";

  /** The version of the format that is written. */
  public static final int FORMAT = 1;

  private EffectFiles() {}

  public static Result<Effect> load(Path file) {
    return TextFiles.read(file).flatMap(EffectFiles::parse).in(file);
  }

  public static Result<Effect> parse(String text) {
    return JsonDocument.parse(text).flatMap(EffectReader::read);
  }

  /** Saves atomically: on failure the old file is as it was. A newer format is never replaced. */
  public static Result<Path> save(Effect effect, Path file) {
    return FormatVersions.write(file, format(effect), FORMAT);
  }

  /** The canonical text: one setting, field or line of script a line, and no usual values. */
  public static String format(Effect effect) {
    return new EffectWriter().text(effect);
  }

  /**
   * Gives each problem at an {@link EmitterPlace} its line and column in the effect's text. Pass
   * only the effect's own problems, since a node of a material has a place of the same form.
   */
  public static List<Diagnostic> locate(String text, List<Diagnostic> problems) {
    return JsonDocument.parse(text)
        .value()
        .map(document -> problems.stream().map(new Locator(document)::locate).toList())
        .orElse(problems);
  }
}
