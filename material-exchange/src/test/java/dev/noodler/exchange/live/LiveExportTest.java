package dev.noodler.exchange.live;

import static dev.noodler.exchange.export.Studio.gradient;
import static dev.noodler.exchange.export.Studio.material;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.exchange.export.Destination;
import dev.noodler.exchange.export.Outcome;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.export.Studio;
import dev.noodler.exchange.export.Watcher;
import dev.noodler.graph.file.UserFolders;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveExportTest {
  private final BlockingQueue<Round> rounds = new LinkedBlockingQueue<>();

  @TempDir Path home;
  private Studio studio;

  @BeforeEach
  void makeLibrary() throws IOException {
    studio = new Studio(home.toRealPath());
  }

  private LiveExport start(Request.Mode mode, Path out, LiveExport.Listener listener) {
    return LiveExport.start(
        new Request(studio.library, Destination.BUNDLE, out, mode),
        UserFolders.in(home.resolve("user")),
        Map::of,
        listener);
  }

  private Round next() throws InterruptedException {
    Round round = rounds.poll(90, TimeUnit.SECONDS);
    assertThat(round).as("an export").isNotNull();
    return round;
  }

  /** A busy machine may part the steps of one change. */
  private Round next(Predicate<Round> wanted) throws InterruptedException {
    Round round = next();
    return wanted.test(round) ? round : next(wanted);
  }

  private static Predicate<Round> holding(int materials) {
    return round -> round.outcome().summary().filter(it -> it.materials() == materials).isPresent();
  }

  private static boolean wrote(Round round) {
    return round.errors() == 0 && round.outcome().summary().orElseThrow().changes().written() > 0;
  }

  private static Supplier<Map<Path, String>> unsaved(Path file, String text) {
    return () -> Map.of(file, text.replace('\'', '"'));
  }

  private static void paint(Path file, int rgb) throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, rgb);
    ImageIO.write(image, "png", file.toFile());
  }

  @Test
  void filesAndFoldersThatComeAndGoAreFollowedAndABrokenOneKeepsItsLastGood() throws Exception {
    studio.write("a.noodle", gradient(2, 0.25));
    try (LiveExport unused = start(Request.Mode.WATCH, studio.out, rounds::add)) {
      next(holding(1));
      studio.write("rocks/deep/b.noodle", gradient(3, 0.25));
      next(holding(2));
      String good = studio.exported("a").toString();

      studio.write("a.noodle", "{");
      assertThat(next(round -> round.errors() > 0)).matches(holding(2));
      assertThat(studio.exported("a")).hasToString(good);

      studio.write("a.noodle", gradient(4, 0.25));
      next(LiveExportTest::wrote);
      Files.move(studio.library.resolve("rocks"), home.resolve("rocks"));
      next(holding(1));
      studio.write("noodler.json", "{'export': {'exclude': ['a.noodle']}}");
      next(holding(0));
    }
    assertThat(Studio.tree(studio.out)).isEqualTo(studio.fresh());
  }

  @Test
  void anIncludeAndATextureInAFurtherRootAreFollowedInAnyCaseEvenBeforeTheyExist()
      throws Exception {
    studio.write("noodler.json", "{'assetRoots': ['../shared']}");
    studio.write("../shared/gain.h", "#define GAIN 2.0");
    studio.write(
        "nodes/gain.cg",
        "#include '..\\..\\Shared\\Gain.h'\n/// Brightens.\nfloat3 gained(float3 x) { return x * GAIN; }");
    studio.write(
        "a.noodle",
        """
        {'format': 1,
         'parameters': {'map': {'type': 'sampler2D', 'default': '../Shared/MAP.png'}},
         'nodes': {
           'map': {'type': 'parameter', 'name': 'map'},
           'texel': {'type': 'texture', 'inputs': {'texture': 'map'}},
           'bright': {'type': 'gained', 'inputs': {'x': 'texel.rgb'}},
           'result': {'type': 'unlitOutput', 'inputs': {'color': 'bright'}}}}""");
    Path map = studio.library.resolveSibling("shared/map.png");
    try (LiveExport unused = start(Request.Mode.WATCH, studio.out, rounds::add)) {
      assertThat(next().outcome().diagnostics()).singleElement().asString().contains("MAP.png");
      paint(map, 0xff0000);
      next(holding(1));
      String program = studio.programOf("a");

      paint(map, 0x00ff00);
      assertThat(next(LiveExportTest::wrote).causes()).containsExactly(map);
      assertThat(studio.programOf("a")).isEqualTo(program);

      studio.write("../shared/gain.h", "#define GAIN 3.0");
      next(LiveExportTest::wrote);
      assertThat(studio.programOf("a")).isNotEqualTo(program);
    }
  }

  @Test
  void neitherItsOwnOutputNorAnUnrelatedFileSetsItOff() throws Exception {
    Path file = studio.write("a.noodle", gradient(2, 0.25));
    Path out = studio.library.resolve("build/game");
    try (LiveExport unused = start(Request.Mode.WATCH, out, rounds::add)) {
      next();
      for (int scale = 3; scale < 5; scale++) {
        studio.write("watch.log", "line " + scale);
        studio.write("a.noodle", gradient(scale, 0.25));
        assertThat(next().causes()).containsExactly(file);
      }
    }
  }

  @Test
  void editsThatComeDuringAnExportAreTakenAsOneAndTheNewestWins() throws Exception {
    Path file = studio.write("a.noodle", gradient(2, 0.25));
    CompletableFuture<Boolean> dragged = new CompletableFuture<>();
    List<Integer> asked = new CopyOnWriteArrayList<>();
    LiveExport.Listener slow =
        round -> {
          rounds.add(round);
          dragged.join();
        };
    try (LiveExport live = start(Request.Mode.TUNE, studio.out, slow)) {
      next();
      for (int scale : List.of(3, 4, 5)) {
        live.edit(
            () -> {
              asked.add(scale);
              return unsaved(file, gradient(scale, 0.25)).get();
            });
      }
      dragged.complete(true);
      next();
      assertThat(asked).containsOnly(5);
      String program = studio.programOf("a");

      live.edit(unsaved(file, gradient(6.5, 0.25)));
      assertThat(next().outcome().summary().orElseThrow().compiled()).isZero();
      assertThat(studio.programOf("a")).isEqualTo(program);
      assertThat(studio.constantsOf("a")).contains("6.5");

      assertThat(live.finish().join().summary()).isPresent();
    }
    assertThat(Studio.tree(studio.out)).isEqualTo(studio.fresh());
  }

  @Test
  void anUnsavedSubgraphReachesItsUsers() throws Exception {
    String subgraph =
        material(
            """
            'uv': {'type': 'uv'},
            'wave': {'type': '%s', 'inputs': {'x': 'uv.out.x'}},
            'out': {'type': 'subgraphOutput', 'name': 'out', 'inputs': {'value': 'wave'}}""");
    Path file = studio.write("nodes/ripple.noodle", subgraph.formatted("sin"));
    studio.write(
        "a.noodle",
        material(
            "'r': {'type': 'ripple'}, 'out': {'type': 'unlitOutput', 'inputs': {'color': 'r'}}"));
    try (LiveExport live = start(Request.Mode.TUNE, studio.out, rounds::add)) {
      assertThat(next().outcome().diagnostics()).isEmpty();
      String before = studio.programOf("a");
      live.edit(unsaved(file, subgraph.formatted("cos")));
      next();
      assertThat(studio.programOf("a")).isNotEqualTo(before);
    }
    studio.write("nodes/ripple.noodle", subgraph.formatted("cos"));
    assertThat(Studio.tree(studio.out)).isEqualTo(studio.fresh());
  }

  @Test
  void finishingWithABrokenFileSaysSoAndStillTakesBackTheOthersEdits() throws Exception {
    Path file = studio.write("a.noodle", gradient(2.5, 0.25));
    studio.write("broken.noodle", material("'x': {'type': 'nonesuch'}"));
    try (LiveExport live = start(Request.Mode.TUNE, studio.out, rounds::add)) {
      next();
      live.edit(unsaved(file, gradient(6.5, 0.25)));
      next(LiveExportTest::compiledOne);

      Outcome outcome = live.finish().join();

      assertThat(outcome.summary()).isEmpty();
      assertThat(outcome.diagnostics()).anyMatch(error -> error.message().contains("nonesuch"));
      assertThat(studio.constantsOf("a")).contains("2.5").doesNotContain("6.5");
    }
  }

  private static boolean compiledOne(Round round) {
    return round.outcome().summary().orElseThrow().compiled() == 1;
  }

  @Test
  void aStoppedExportWritesNothing() {
    studio.write("a.noodle", gradient(2, 0.25));

    Outcome outcome =
        Attempts.once(
            new Request(studio.library, Destination.BUNDLE, studio.out, Request.Mode.BUILD),
            UserFolders.in(home.resolve("user")),
            Attempts.stoppable(Watcher.NONE, () -> true));

    assertThat(outcome.summary()).isEmpty();
    assertThat(outcome.diagnostics()).isEmpty();
    assertThat(studio.out.resolve("manifest.json")).doesNotExist();
  }
}
