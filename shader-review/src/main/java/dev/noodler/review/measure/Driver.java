package dev.noodler.review.measure;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.review.cache.Key;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An installed copy of RADV, Mesa's Vulkan driver for AMD chips.
 *
 * @param manifest the JSON file by which Vulkan's loader finds it
 */
public record Driver(Path manifest) {
  /** Names a manifest, or is {@code off}. */
  public static final String VARIABLE = "NOODLER_DRIVER";

  /** How to get a driver. */
  public static final String WAY_OUT =
      "To measure, install Mesa's AMD Vulkan driver of a version before 26 on Linux"
          + " (mesa-vulkan-drivers on Debian, Ubuntu and Fedora, vulkan-radeon on Arch), or set "
          + VARIABLE
          + " to the radeon_icd JSON file of one. No GPU is needed.";

  private static final List<String> DATA_FOLDERS =
      List.of("/usr/local/share", "/usr/share", "/etc");
  private static final String MACHINE =
      System.getProperty("os.arch", "").equals("amd64")
          ? "x86_64"
          : System.getProperty("os.arch", "");

  /** Variables that would choose another driver, change its code, or print among the answers. */
  private static final Pattern MEDDLING =
      Pattern.compile(
          "(VK|RADV|ACO|NIR|AMD|MESA)_.*|JDK_JAVA_OPTIONS|JAVA_TOOL_OPTIONS|_JAVA_OPTIONS");

  /** The one that the variable names, or else the system's. */
  public static Result<Driver> find(Map<String, String> environment) {
    String chosen = environment.getOrDefault(VARIABLE, "");
    if (chosen.equalsIgnoreCase("off")) {
      return absent(VARIABLE + " is off. Unset it to measure.");
    }
    if (!chosen.isEmpty()) {
      return new File(chosen).isFile()
          ? Result.of(new Driver(Path.of(chosen).toAbsolutePath()))
          : absent(VARIABLE + " names \"" + chosen + "\", which is no file. " + WAY_OUT);
    }
    return DATA_FOLDERS.stream()
        .flatMap(
            folder ->
                Stream.of("radeon_icd." + MACHINE + ".json", "radeon_icd.json")
                    .map(name -> Path.of(folder, "vulkan", "icd.d", name)))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(file -> Result.of(new Driver(file)))
        .orElseGet(() -> absent("this system has no driver to measure with. " + WAY_OUT));
  }

  static <T> Result<T> absent(String why) {
    return Result.failure(Diagnostic.error(Place.WHOLE, "all figures are estimates: " + why));
  }

  /**
   * Changes a process's variables so that it sees this driver alone, and the chip as if it were
   * there.
   */
  public void prepare(Map<String, String> environment, Chip chip) {
    environment.keySet().removeIf(MEDDLING.asMatchPredicate());
    environment.put("VK_ICD_FILENAMES", manifest.toString());
    environment.put("VK_LOADER_LAYERS_DISABLE", "~all~");
    environment.put("NODEVICE_SELECT", "1");
    environment.put("RADV_FORCE_FAMILY", chip.family());
    environment.put("MESA_SHADER_CACHE_DISABLE", "true");
  }

  /** What changes when the driver is replaced; nothing if its library cannot be found. */
  Optional<String> stamp() {
    return TextFiles.read(manifest)
        .flatMap(JsonDocument::parse)
        .value()
        .map(JsonDocument::root)
        .stream()
        .flatMap(root -> member(root, "ICD"))
        .flatMap(icd -> member(icd, "library_path"))
        .flatMap(path -> path instanceof Json.Text text ? places(text.value()) : Stream.empty())
        .filter(File::isFile)
        .findFirst()
        .map(library -> Key.stamp(library.toPath()));
  }

  private Stream<File> places(String library) {
    if (library.contains("/")) {
      return Stream.of(
          library.startsWith("/")
              ? new File(library)
              : new File(manifest.toFile().getParent(), library));
    }
    // A bare name is for the dynamic linker to find, and only its usual places can be foreseen.
    return System.getenv("LD_LIBRARY_PATH") != null
        ? Stream.empty()
        : Stream.of("local/lib", "lib/" + MACHINE + "-linux-gnu", "lib64", "lib")
            .map(folder -> new File("/usr/" + folder, library));
  }

  private static Stream<Json> member(Json json, String key) {
    return json instanceof Json.Obj object ? object.get(key).stream() : Stream.empty();
  }
}
