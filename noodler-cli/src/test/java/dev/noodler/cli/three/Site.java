package dev.noodler.cli.three;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.noodler.cli.browser.Chromium;
import dev.noodler.cli.command.Noodler;
import dev.noodler.graph.json.Json;
import dev.noodler.preview.image.LinearImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;

/** A page with three.js and an export beside it, served on loopback and open in Chromium. */
final class Site implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("noodler.root"));
  static final Path EXAMPLE = ROOT.resolve("examples/three");
  static final int SIZE = 96;

  private static final String HOST = "127.0.0.1";
  private static final Path BENCH =
      ROOT.resolve("noodler-cli/src/test/resources/dev/noodler/cli/three");

  private final HttpServer server;
  private final Path export;
  private final Path pages;
  private final Chromium browser;

  /** Opens the bench, whose functions are in bench.js. */
  static Site bench(Path scratch, Path export) throws IOException {
    Site site = new Site(scratch, export, BENCH);
    site.browser.await("window.restage");
    return site;
  }

  Site(Path scratch, Path export, Path pages) throws IOException {
    assertThat(EXAMPLE.resolve("node_modules/three")).as("scripts/test installs three.js").exists();
    this.export = export;
    this.pages = pages;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName(HOST), 0), 0);
    server.createContext("/", this::serve);
    server.start();
    browser = new Chromium(scratch, "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE " + HOST);
    String address = "http://" + HOST + ":" + server.getAddress().getPort() + "/index.html";
    browser.call("Page.navigate", Json.object().with("url", address));
  }

  static Path export(Path library, Path out) {
    Noodler run = Noodler.run("export", library, "--target", "three", "--out", out);
    assertThat(run.err()).doesNotContain("error", "warning");
    assertThat(run.exit()).isZero();
    return out;
  }

  Chromium browser() {
    return browser;
  }

  /** Runs statements, which may await and return. They must log no error, such as a shader's. */
  Json run(String statements) {
    int known = browser.errors().size();
    Json answer = browser.eval("(async () => {" + statements + "})()");
    assertThat(browser.errors().stream().skip(known)).isEmpty();
    return answer;
  }

  /** The scene's linear light, after some statements. */
  LinearImage draw(String statements) {
    return picture(statements + "; return draw()");
  }

  /** The canvas's bytes, after some statements. */
  LinearImage show(String statements) {
    return picture(statements + "; return show()");
  }

  @Override
  public void close() {
    browser.close();
    server.stop(0);
  }

  private LinearImage picture(String statements) {
    byte[] bytes = Base64.getDecoder().decode(((Json.Text) run(statements)).value());
    float[] rgba = new float[4 * SIZE * SIZE];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(rgba);
    return new LinearImage(SIZE, SIZE, rgba);
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath().substring(1);
      Path file =
          path.startsWith("materials/")
              ? export.resolve(path.substring("materials/".length()))
              : (path.startsWith("node_modules/") ? EXAMPLE : pages).resolve(path);
      if (path.contains("..") || path.startsWith("/") || !Files.isRegularFile(file)) {
        exchange.sendResponseHeaders(404, -1);
        return;
      }
      byte[] content = Files.readAllBytes(file);
      exchange
          .getResponseHeaders()
          .add("Content-Type", path.endsWith(".js") ? "text/javascript" : "text/html");
      exchange.getResponseHeaders().add("Connection", "close");
      exchange.sendResponseHeaders(200, content.length);
      exchange.getResponseBody().write(content);
    }
  }
}
