package dev.noodler.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.exchange.materialx.MaterialX;
import dev.noodler.nodes.library.NodeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** A MaterialX document that names no other file, through to its graphs. */
public final class MaterialXTarget {
  /** Whatever could name an include or an image, or hide such a name in another encoding. */
  private static final Pattern NAMES_A_FILE = Pattern.compile("(?i)href|file|&#|\\x00");

  private static final Path SCRATCH = Path.of("input.mtlx").toAbsolutePath();

  private MaterialXTarget() {}

  public static void fuzzerInitialize() {
    NodeLibrary.builtIn();
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    String text = new String(input, UTF_8);
    if (!NAMES_A_FILE.matcher(text).find()) {
      MaterialX.read(Files.writeString(SCRATCH, text));
    }
  }
}
