package dev.noodler.exchange.export;

import dev.noodler.exchange.bundle.BundleFormat;
import dev.noodler.exchange.format.Format;
import dev.noodler.exchange.jme.JmeFormat;
import dev.noodler.exchange.three.ThreeFormat;
import dev.noodler.graph.file.UserFolders;

/** What a library can be exported for. */
public enum Destination {
  BUNDLE,
  JME,
  THREE;

  /** Starts the target's writer, which may keep things in a user's folders. */
  Format open(UserFolders folders) {
    return switch (this) {
      case BUNDLE -> new BundleFormat();
      case JME -> new JmeFormat();
      case THREE -> new ThreeFormat();
    };
  }
}
