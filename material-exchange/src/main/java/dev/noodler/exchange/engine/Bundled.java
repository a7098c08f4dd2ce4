package dev.noodler.exchange.engine;

import dev.noodler.codegen.syntax.CgSource;
import java.util.stream.Stream;

/** The text files that lie beside a target's classes. */
public final class Bundled {
  private Bundled() {}

  public static String text(Class<?> target, String path) {
    return CgSource.resource(target, path, path).orElseThrow().text();
  }

  /** The identifiers that the engine's own shader code takes. */
  public static Stream<String> reservedWords(Class<?> target) {
    return text(target, "reserved-words.txt")
        .lines()
        .filter(line -> !line.startsWith("//"))
        .flatMap(line -> Stream.of(line.split(" ", -1)));
  }
}
