package dev.noodler.codegen.emit;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.syntax.CgSource;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Turns any text into an identifier that is legal on every target and unlike all the others. */
final class Namer {
  /** GLSL ES allows 1,024 characters; far fewer are readable. */
  private static final int LONGEST = 64;

  private static final Set<String> RESERVED = reserved();

  /** How reserved words begin, which clears most names without a look-up. */
  private static final BitSet OPENINGS =
      RESERVED.stream().mapToInt(Namer::opening).collect(BitSet::new, BitSet::set, BitSet::or);

  /** Extensions keep adding words that start or end like this. */
  private static final List<String> RESERVED_STARTS =
      List.of("webgl_", "nd_", "atomic", "imageAtomic", "subgroup");

  private static final List<String> RESERVED_ENDS = List.of("AMD", "ARB", "EXT", "NV");

  private final @Nullable Namer outer;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  Namer(@Nullable Namer outer) {
    this.outer = outer;
  }

  String fresh(String wish) {
    String stem = legal(wish);
    String name = stem;
    while (isTaken(name)) {
      name = stem + "_" + lastSuffix.merge(stem, 2, (last, first) -> last + 1);
    }
    taken.add(name);
    return name;
  }

  /** Keeps a name that someone else has declared from being given out. */
  void reserve(String name) {
    taken.add(name);
  }

  private boolean isTaken(String name) {
    return taken.contains(name) || (outer != null && outer.isTaken(name));
  }

  private static String legal(String wish) {
    String name = isPlain(wish) ? wish : transliterate(wish);
    if (name.isEmpty()) {
      return "value";
    }
    if (Character.isDigit(name.charAt(0))
        || name.regionMatches(true, 0, "gl_", 0, 3)
        || matchesAny(name, RESERVED_STARTS, String::startsWith)) {
      return "n_" + name;
    }
    return isListed(name) || matchesAny(name, RESERVED_ENDS, String::endsWith)
        ? name + "_value"
        : name;
  }

  private static boolean isListed(String name) {
    return OPENINGS.get(opening(name))
        && (RESERVED.contains(name)
            || RESERVED.contains(family(name))
            || RESERVED.contains(name.toLowerCase(Locale.ROOT) + "*"));
  }

  /** A number for the first two letters of a word, whatever their case. */
  private static int opening(String word) {
    return word.length() < 2
        ? 0
        : Character.toLowerCase(word.charAt(0)) * 128 + Character.toLowerCase(word.charAt(1));
  }

  private static boolean matchesAny(
      String name, List<String> parts, BiPredicate<String, String> test) {
    for (int i = 0; i < parts.size(); i++) {
      if (test.test(name, parts.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** A name with its sizes struck out, so that {@code float#} stands for each vector and matrix. */
  private static String family(String name) {
    char last = name.charAt(name.length() - 1);
    if (last < '1' || last > '4' || name.length() < 4) {
      return name;
    }
    boolean matrix =
        name.charAt(name.length() - 2) == 'x' && Character.isDigit(name.charAt(name.length() - 3));
    return name.substring(0, name.length() - (matrix ? 3 : 1)) + "#";
  }

  private static boolean isPlain(String wish) {
    boolean afterBreak = true;
    for (int i = 0; i < wish.length(); i++) {
      char c = wish.charAt(i);
      if (!isLetterOrDigit(c) && (c != '_' || afterBreak)) {
        return false;
      }
      afterBreak = c == '_';
    }
    return !afterBreak && wish.length() <= LONGEST;
  }

  /** Drops accents, and makes each run of anything else that is not ASCII one underscore. */
  private static String transliterate(String wish) {
    StringBuilder name = new StringBuilder();
    boolean gap = false;
    String letters = Normalizer.normalize(wish, Normalizer.Form.NFKD);
    for (int i = 0; i < letters.length() && name.length() < LONGEST; i++) {
      char c = letters.charAt(i);
      if (isLetterOrDigit(c) || c == 'ß') {
        name.append(gap && !name.isEmpty() ? "_" : "").append(c == 'ß' ? "ss" : String.valueOf(c));
        gap = false;
      } else {
        gap |= Character.getType(c) != Character.NON_SPACING_MARK;
      }
    }
    return name.toString();
  }

  private static boolean isLetterOrDigit(char c) {
    return c < 128 && Character.isLetterOrDigit(c);
  }

  private static Set<String> reserved() {
    String text = CgSource.resource(Namer.class, "reserved-words.txt", "").orElseThrow().text();
    Set<String> words = new HashSet<>();
    text.lines()
        .filter(line -> !line.startsWith("//"))
        .forEach(line -> words.addAll(Arrays.asList(line.split(" ", -1))));
    Arrays.stream(Attribute.values()).forEach(attribute -> words.add(attribute.identifier()));

    // GLSL has a word for every mix of these.
    for (String kind : List.of("sampler", "texture", "image")) {
      for (String shape :
          List.of(
              "1D",
              "2D",
              "3D",
              "Cube",
              "2DRect",
              "Buffer",
              "2DMS",
              "1DArray",
              "2DArray",
              "CubeArray",
              "2DMSArray")) {
        List.of("", "i", "u", "f16", "i64", "u64")
            .forEach(
                prefix ->
                    words.addAll(List.of(prefix + kind + shape, prefix + kind + shape + "Shadow")));
      }
    }
    return words;
  }
}
