package dev.noodler.exchange.export;

import dev.noodler.exchange.bundle.BundleFormat;
import dev.noodler.exchange.format.Format;
import dev.noodler.exchange.jme.JmeFormat;
import dev.noodler.exchange.three.ThreeFormat;
import dev.noodler.graph.file.Keywords;
import java.util.List;
import java.util.stream.Stream;

/** What a library can be exported for. */
public enum Destination {
  BUNDLE,
  JME,
  THREE;

  /** The word of each, as in {@code --target} and {@code noodler.json}. */
  public static List<String> keywords() {
    return Stream.of(values()).map(Keywords::of).toList();
  }

  Format newFormat() {
    return switch (this) {
      case BUNDLE -> new BundleFormat();
      case JME -> new JmeFormat();
      case THREE -> new ThreeFormat();
    };
  }
}
