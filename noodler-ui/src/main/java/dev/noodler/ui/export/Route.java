package dev.noodler.ui.export;

import dev.noodler.exchange.export.Destination;
import dev.noodler.exchange.export.Request;
import java.nio.file.Path;

/** Which library goes to which folder, and as what. Both paths are absolute. */
public record Route(Path library, Destination target, Path folder) {
  Request request(Request.Mode mode) {
    return new Request(library, target, folder, mode);
  }
}
