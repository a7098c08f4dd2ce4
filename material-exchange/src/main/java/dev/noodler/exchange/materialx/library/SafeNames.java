package dev.noodler.exchange.materialx.library;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes file names that mean the same on every system. */
final class SafeNames {
  /** Leaves room for a prefix, a number and an extension within the usual 255. */
  private static final int MOST_BYTES = 100;

  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_-]+");
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\w-]+");
  private static final Pattern EDGES = Pattern.compile("^[_-]+|[_-]+$");
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)[0-9¹²³]");

  private SafeNames() {}

  /** The letters and digits of any text, with no extension; {@code otherwise} if it has none. */
  static String stem(String text, String otherwise) {
    String stem = UNSAFE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll("_");
    stem = shortened(isSpellable(stem) ? stem : NOT_ASCII.matcher(stem).replaceAll("_"));
    stem = EDGES.matcher(stem).replaceAll("");
    if (stem.isEmpty()) {
      return otherwise;
    }
    return WINDOWS_DEVICE.matcher(stem).matches() ? stem + "_" + otherwise : stem;
  }

  /** {@code stem.ext}, {@code stem_2.ext} and so on, without end. */
  static Stream<String> numbered(String stem, String extension) {
    return Stream.iterate(1, n -> n + 1).map(n -> stem + (n == 1 ? "" : "_" + n) + extension);
  }

  /** Equal for names that Windows or macOS would take for one. */
  static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }

  private static String shortened(String stem) {
    int count = Math.min(stem.codePointCount(0, stem.length()), MOST_BYTES);
    String kept = stem.substring(0, stem.offsetByCodePoints(0, count));
    while (kept.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
      kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -1));
    }
    return kept;
  }

  /** In a locale that is not Unicode, Java cannot name every file. */
  private static boolean isSpellable(String stem) {
    try {
      return Path.of(stem).getNameCount() == 1;
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
