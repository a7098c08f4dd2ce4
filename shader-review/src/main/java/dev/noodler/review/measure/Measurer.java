package dev.noodler.review.measure;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.review.cache.Cache;
import dev.noodler.review.cache.Key;
import dev.noodler.review.driver.Answer;
import dev.noodler.review.driver.Greeting;
import dev.noodler.review.driver.Request;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Measures shaders of the {@code vulkan} target for one chip, from any thread. The child starts
 * when the cache first lacks an answer, and again after it has died.
 */
public final class Measurer implements AutoCloseable {
  /** The largest materials take seconds, so a child that is this late hangs. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** Change it with the pipeline's state, the SPIR-V compiler or the form of an answer. */
  private static final String RECIPE = "1, shaderc of LWJGL 3.3.6";

  /** It ends every program. A driver with no disassembler gives a sentence in place of the code. */
  private static final String LAST_INSTRUCTION = "s_endpgm";

  private final Chip chip;
  private final Result<Driver> installed;
  private final Cache cache;
  private final Duration patience;

  /** Two threads, so that one sees to the cache while the other has the child at work. */
  private final ExecutorService queue =
      Executors.newFixedThreadPool(
          2,
          work -> {
            Thread thread = new Thread(work, "measurer");
            thread.setDaemon(true);
            return thread;
          });

  private volatile @Nullable Child child;
  private volatile @Nullable Result<String> version;
  private volatile boolean closed;

  Measurer(Chip chip, Result<Driver> installed, Cache cache, Duration patience) {
    this.chip = chip;
    this.installed = installed;
    this.cache = cache;
    this.patience = patience;
    this.version = remembered().orElse(null);
  }

  /** With the driver and the cache that a user with these variables has. */
  public static Measurer of(Chip chip, Map<String, String> environment) {
    Cache cache = new Cache(UserFolders.usual(environment).costs());
    return new Measurer(chip, Driver.find(environment), cache, PATIENCE);
  }

  /** The same, but it asks the driver every time, and leaves nothing on the disk. */
  public static Measurer uncached(Chip chip, Map<String, String> environment) {
    return new Measurer(chip, Driver.find(environment), Cache.NONE, PATIENCE);
  }

  public Chip chip() {
    return chip;
  }

  public Cache cache() {
    return cache;
  }

  /** Its version, such as {@code Mesa 22.3.6}, or why there is none and how to get it. */
  public Result<String> driver() {
    Result<String> known = version;
    return known != null ? known : identify();
  }

  /** The same without waiting: nothing while only a child could tell. */
  public Optional<Result<String>> knownDriver() {
    return Optional.ofNullable(version);
  }

  /** A failure names no file. */
  public Result<Measurement> measure(Shader shader) {
    return measure(Request.of(shader, false));
  }

  /** Measures in the background, so that the caller can compile the next shader. */
  public CompletableFuture<Result<Measurement>> submit(Shader shader) {
    Request request = Request.of(shader, false);
    try {
      return CompletableFuture.supplyAsync(() -> measure(request), queue);
    } catch (RejectedExecutionException e) {
      return CompletableFuture.completedFuture(stopped());
    }
  }

  /** The machine code of both stages. It is slow to make and large, and is not cached. */
  public Result<Map<Stage, String>> disassemble(Shader shader) {
    return driver()
        .flatMap(driver -> ask(Request.of(shader, true)))
        .flatMap(
            answer ->
                !answer.fragment().disassembly().contains(LAST_INSTRUCTION)
                    ? failure("this driver has no disassembler for " + chip + ".")
                    : Result.of(
                        Map.of(
                            Stage.VERTEX, answer.vertex().disassembly(),
                            Stage.FRAGMENT, answer.fragment().disassembly())));
  }

  /** Ends the child at once. What was submitted and is not done fails. */
  @Override
  public void close() {
    closed = true;
    queue.shutdown();
    Child running = child;
    if (running != null) {
      running.close();
    }
  }

  /** The child, if one is running. */
  Optional<ProcessHandle> process() {
    return Optional.ofNullable(child).map(Child::process).filter(ProcessHandle::isAlive);
  }

  private Result<Measurement> measure(Request request) {
    return driver()
        .flatMap(driver -> recallOrAsk(driver, request).flatMap(answer -> figures(driver, answer)));
  }

  private Result<Answer> recallOrAsk(String driver, Request request) {
    Key key =
        Key.of(
            RECIPE,
            chip.family(),
            driver,
            request.vertex(),
            request.fragment(),
            request.textures() + " " + request.inputs());
    Optional<Answer> kept = cache.get(key, Answer::read);
    if (kept.isPresent()) {
      return Result.of(kept.get());
    }
    Result<Answer> answer = ask(request);
    answer.value().ifPresent(found -> cache.put(key, found::write));
    return answer;
  }

  private Result<Measurement> figures(String driver, Answer answer) {
    return StageMeasurement.of(answer.vertex().statistics())
        .flatMap(
            vertex ->
                StageMeasurement.of(answer.fragment().statistics())
                    .map(fragment -> new Measurement(chip, driver, vertex, fragment)));
  }

  private synchronized Result<Answer> ask(Request request) {
    return running()
        .flatMap(
            found -> {
              Result<Answer> answer = found.ask(request);
              return answer.isOk() ? answer : failure("the driver " + reason(answer) + ".");
            })
        .flatMap(
            answer ->
                answer.refusal().isEmpty()
                    ? Result.of(answer)
                    : failure("Vulkan's compilers refuse it: " + answer.refusal().strip()));
  }

  private synchronized Result<String> identify() {
    Result<String> known = version;
    if (known == null) {
      known = installed.flatMap(this::start);
      version = known;
    }
    return known;
  }

  /** The version is remembered with the driver's library, so that a warm run starts no child. */
  private Optional<Result<String>> remembered() {
    if (!installed.isOk()) {
      return Optional.of(Result.failure(installed.diagnostics()));
    }
    return versionKey(installed.orElseThrow())
        .flatMap(key -> cache.get(key, Greeting::read))
        .map(greeting -> Result.of(greeting.driver()));
  }

  /** A driver that has once failed to start is not tried again. */
  private Result<Child> running() {
    if (process().isEmpty()) {
      version = driver().flatMap(known -> installed).flatMap(this::start);
    }
    return driver().map(known -> requireNonNull(child));
  }

  private Result<String> start(Driver driver) {
    if (closed) {
      return stopped();
    }
    Child started;
    try {
      started = new Child(driver, chip, patience);
    } catch (IOException e) {
      return Driver.absent("Java cannot be started: " + TextFiles.reason(e) + ".");
    }
    child = started;
    Result<Greeting> greeting = closed ? stopped() : started.greeting();
    String refusal =
        greeting.value().map(Greeting::refusal).orElseGet(() -> "it " + reason(greeting));
    if (!refusal.isEmpty()) {
      started.close();
      return Driver.absent(
          "the driver "
              + driver.manifest()
              + " cannot be used: "
              + refusal
              + ". "
              + Driver.WAY_OUT);
    }
    versionKey(driver).ifPresent(key -> cache.put(key, greeting.orElseThrow()::write));
    return greeting.map(Greeting::driver);
  }

  private Optional<Key> versionKey(Driver driver) {
    return driver.stamp().map(stamp -> Key.of(RECIPE, chip.family(), stamp));
  }

  private static String reason(Result<?> failure) {
    return failure.diagnostics().get(0).message();
  }

  private static <T> Result<T> stopped() {
    return failure("measuring was stopped.");
  }

  private static <T> Result<T> failure(String message) {
    return Result.failure(Diagnostic.error(Place.WHOLE, message));
  }
}
