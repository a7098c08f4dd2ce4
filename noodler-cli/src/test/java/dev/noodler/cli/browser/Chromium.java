package dev.noodler.cli.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/**
 * One page in a headless Chromium, driven through the DevTools protocol on a pipe. It opens no
 * port, and can look up no host.
 */
public final class Chromium implements AutoCloseable {
  private static final int DEADLINE_SECONDS = 120;
  private static final int GRACE_SECONDS = 5;
  private static final long PAUSE_NANOS = 20_000_000;

  /** Chromium talks on descriptors 3 and 4, which Java cannot give a child. */
  private static final String LAUNCH =
      """
      [ "$(id -u)" != 0 ] || set -- --no-sandbox "$@"
      exec chromium --headless --remote-debugging-pipe --no-first-run \
        --disable-quic --disable-background-networking --disable-component-update --disable-sync \
        --disable-extensions '--host-resolver-rules=MAP * ~NOTFOUND' --window-size=1366,900 \
        --use-angle=swiftshader --enable-unsafe-swiftshader "$@" about:blank 3<&0 4>&1 </dev/null >&2
      """;

  private final Process process;
  private final Path log;
  private final BlockingQueue<Optional<String>> inbox = new LinkedBlockingQueue<>();
  private final List<Json> events = new ArrayList<>();
  private Json.Obj session = Json.object();
  private int calls;

  /**
   * Starts a browser that keeps its profile in an empty folder. WebGL is drawn on the processor.
   */
  public Chromium(Path scratch, String... flags) throws IOException {
    List<String> words = new ArrayList<>(List.of("sh", "-c", LAUNCH, "sh"));
    words.add("--user-data-dir=" + scratch.resolve("profile"));
    words.addAll(List.of(flags));
    log = scratch.resolve("chromium.log");
    process = new ProcessBuilder(words).redirectError(log.toFile()).start();
    Thread reader = new Thread(this::read, "Chromium");
    reader.setDaemon(true);
    reader.start();
    Json target = call("Target.createTarget", Json.object().with("url", "about:blank"));
    Json attached = call("Target.attachToTarget", ((Json.Obj) target).with("flatten", yes()));
    session = Json.object().with("sessionId", text(attached, "sessionId"));
    for (String domain : List.of("Page", "Runtime", "Network", "Log")) {
      call(domain + ".enable", Json.object());
    }
  }

  /** Sets the size of the page's window, in CSS pixels. */
  public void resize(int width, int height) {
    call(
        "Emulation.setDeviceMetricsOverride",
        Json.object()
            .with("width", Json.of(width))
            .with("height", Json.of(height))
            .with("deviceScaleFactor", Json.of(1))
            .with("mobile", Json.of(false)));
  }

  /** Loads a file afresh, and waits until its scripts have run. */
  public void open(Path file) {
    eval("window.isLeft = true");
    call("Page.navigate", Json.object().with("url", file.toUri().toString()));
    await("!window.isLeft && document.readyState === 'complete'");
  }

  /** The value of an expression, or of the promise that it gives. */
  public Json eval(String script) {
    Json answer =
        call(
            "Runtime.evaluate",
            Json.object()
                .with("expression", script)
                .with("returnByValue", yes())
                .with("awaitPromise", yes()));
    if (!(at(answer, "exceptionDetails") instanceof Json.Null)) {
      throw new AssertionError(script + " threw " + at(answer, "exceptionDetails"));
    }
    return at(answer, "result", "value");
  }

  /** Waits until an expression is true. */
  public void await(String condition) {
    long deadline = System.nanoTime() + SECONDS.toNanos(DEADLINE_SECONDS);
    while (!eval("Boolean(" + condition + ")").equals(yes())) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Never true: " + condition + ". Errors: " + errors());
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  /** The text of each element that matches a selector. */
  public List<String> texts(String selector) {
    Json found =
        eval("[...document.querySelectorAll(" + Json.of(selector) + ")].map(e => e.textContent)");
    return ((Json.Arr) found).items().stream().map(Chromium::text).toList();
  }

  /** Clicks with the mouse on the middle of the first element that matches a selector. */
  public void click(String selector) {
    Json.Obj point =
        (Json.Obj)
            eval(
                """
                (element => {
                  element.scrollIntoView({block: 'center'});
                  const box = element.getClientRects()[0];
                  return {x: box.x + box.width / 2, y: box.y + box.height / 2, button: 'left', clickCount: 1};
                })(document.querySelector(%s))
                """
                    .formatted(Json.of(selector)));
    call("Input.dispatchMouseEvent", point.with("type", "mousePressed"));
    call("Input.dispatchMouseEvent", point.with("type", "mouseReleased"));
  }

  /** Presses a key, given by its name in the DOM and its virtual key code. */
  public void press(String key, int code) {
    Json.Obj event = Json.object().with("key", key).with("windowsVirtualKeyCode", Json.of(code));
    String typed = key.equals("Enter") ? "\r" : key.length() == 1 ? key : "";
    call("Input.dispatchKeyEvent", event.with("type", "keyDown").with("text", typed));
    call("Input.dispatchKeyEvent", event.with("type", "keyUp"));
  }

  public void type(String text) {
    call("Input.insertText", Json.object().with("text", text));
  }

  /** What the window shows, as a PNG. */
  public byte[] screenshot() {
    return Base64.getDecoder().decode(text(call("Page.captureScreenshot", Json.object()), "data"));
  }

  /** The address of everything that the page has asked for, itself included. */
  public List<String> requests() {
    return events("Network.requestWillBeSent").stream()
        .map(event -> text(event, "request", "url"))
        .toList();
  }

  /** Uncaught exceptions, and errors on the console, such as what a security policy refused. */
  public List<String> errors() {
    List<Json> all = new ArrayList<>(events("Runtime.exceptionThrown"));
    events("Log.entryAdded").stream()
        .filter(event -> text(event, "entry", "level").equals("error"))
        .forEach(all::add);
    events("Runtime.consoleAPICalled").stream()
        .filter(event -> text(event, "type").equals("error"))
        .forEach(all::add);
    return all.stream().map(Json::toString).toList();
  }

  /** Any command of the protocol. */
  public Json call(String method, Json.Obj parameters) {
    Json id = Json.of(++calls);
    Json message = session.with("id", id).with("method", method).with("params", parameters);
    try {
      process.getOutputStream().write((message + "\0").getBytes(UTF_8));
      process.getOutputStream().flush();
      Json answer = next(each -> at(each, "id").equals(id));
      if (!(at(answer, "error") instanceof Json.Null)) {
        throw new AssertionError(method + ": " + answer);
      }
      return at(answer, "result");
    } catch (IOException | InterruptedException e) {
      close();
      throw new AssertionError("Chromium did not answer; scripts/test installs it.\n" + log(), e);
    }
  }

  /** It tidies up when its pipe closes. What is left is ended, lest it write to the profile. */
  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    try {
      process.getOutputStream().close();
      process.waitFor(GRACE_SECONDS, SECONDS);
    } catch (IOException e) {
      // It has gone already.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private Json next(Predicate<Json> wanted) throws IOException, InterruptedException {
    while (true) {
      Optional<String> text = inbox.poll(DEADLINE_SECONDS, SECONDS);
      if (text == null || text.isEmpty()) {
        throw new IOException(text == null ? "it hangs" : "it ended");
      }
      Json message = JsonDocument.parse(text.get()).orElseThrow().root();
      if (wanted.test(message)) {
        return message;
      }
      events.add(message);
    }
  }

  private void read() {
    try (Scanner messages = new Scanner(process.getInputStream(), UTF_8).useDelimiter("\0")) {
      messages.forEachRemaining(message -> inbox.add(Optional.of(message)));
    }
    inbox.add(Optional.empty());
  }

  private List<Json> events(String method) {
    return events.stream()
        .filter(event -> text(event, "method").equals(method))
        .map(event -> at(event, "params"))
        .toList();
  }

  private String log() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Json yes() {
    return Json.of(true);
  }

  private static Json at(Json json, String... path) {
    Json found = json;
    for (String key : path) {
      found =
          found instanceof Json.Obj object
              ? object.get(key).orElse(new Json.Null())
              : new Json.Null();
    }
    return found;
  }

  private static String text(Json json, String... path) {
    return at(json, path) instanceof Json.Text text ? text.value() : "";
  }
}
