package dev.noodler.benchmarks.cost;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.review.driver.Request;
import dev.noodler.review.measure.Driver;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times a first and a second run of the command, and exits with 1 if either misses its goal. */
public final class CostReport {
  private static final int MATERIALS = 1000;
  private static final Chip CHIP = Chip.RDNA2;
  private static final double MOST_FIRST = 1.5;
  private static final double MOST_SECOND = 0.1;

  /** What a process printed, and how long it lived. */
  private record Run(String out, double seconds) {}

  private CostReport() {}

  /** Takes the kind of library, an empty folder, and the words that start Noodler. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Library kind = Library.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    Path scratch = Path.of(arguments[1]).toAbsolutePath();
    Path library = Files.createDirectory(scratch.resolve("library"));
    Path requests = requests(library, kind.write(library, MATERIALS), scratch.resolve("requests"));

    List<String> alone = alone(requests).out().lines().toList();
    double compilers = Long.parseLong(alone.get(0)) / 1e9;

    List<String> words = new ArrayList<>(List.of(arguments).subList(2, arguments.length));
    words.addAll(List.of("cost", library.toString(), "--gpu", Keywords.of(CHIP), "--json"));
    ProcessBuilder command = new ProcessBuilder(words);
    command.environment().put("NOODLER_USER_DIR", scratch.resolve("user").toString());
    Run first = run(command);
    Run second = run(command);
    if (measuredCycles(first.out()) != Long.parseLong(alone.get(1))
        || !second.out().equals(first.out())) {
      throw new IllegalStateException("The three runs do not give the same figures");
    }

    System.out.printf(
        Locale.ROOT,
        """
        %,d distinct materials (%s), for %s
        The compilers alone %6.2f s
        A first run         %6.2f s, %.2f times the compilers (goal: at most %.1f)
        A second run        %6.2f s, %.3f of the first (goal: at most %.1f)
        """,
        MATERIALS,
        Keywords.of(kind),
        CHIP,
        compilers,
        first.seconds(),
        first.seconds() / compilers,
        MOST_FIRST,
        second.seconds(),
        second.seconds() / first.seconds(),
        MOST_SECOND);
    boolean met =
        first.seconds() <= MOST_FIRST * compilers
            && second.seconds() <= MOST_SECOND * first.seconds();
    System.exit(met ? 0 : 1);
  }

  /** Writes what the command will ask of the driver to a file. */
  private static Path requests(Path root, List<Path> files, Path file) throws IOException {
    MaterialLibrary library = MaterialLibrary.of(root);
    List<Request> requests =
        files.parallelStream()
            .map(each -> library.compile(each, CompileOptions.of(Target.VULKAN)).orElseThrow())
            .map(compiled -> Request.of(compiled.shader(), false))
            .toList();
    if (requests.stream().map(Request::fragment).distinct().count() != files.size()) {
      throw new IllegalStateException("Some materials have the same fragment stage");
    }
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (Request request : requests) {
        request.write(out);
      }
    }
    return file;
  }

  private static Run alone(Path requests) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Alone.class.getName(),
            CHIP.family(),
            requests.toString());
    Driver.find(System.getenv()).orElseThrow().prepare(builder.environment(), CHIP);
    return run(builder);
  }

  private static Run run(ProcessBuilder builder) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(builder.command().get(0) + " has failed");
    }
    return new Run(out, (System.nanoTime() - start) / 1e9);
  }

  private static long measuredCycles(String printed) {
    long sum = 0;
    for (Json json : ((Json.Arr) JsonDocument.parse(printed).orElseThrow().root()).items()) {
      for (String key : List.of("measured", "fragment", "cycles")) {
        json = ((Json.Obj) json).get(key).orElseThrow();
      }
      sum += ((Json.Num) json).value().longValueExact();
    }
    return sum;
  }
}
