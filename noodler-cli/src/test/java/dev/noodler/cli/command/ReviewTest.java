package dev.noodler.cli.command;

import static dev.noodler.cli.command.Noodler.write;
import static dev.noodler.cli.command.Reviewed.BUDGET;
import static dev.noodler.cli.command.Reviewed.noise;
import static dev.noodler.cli.command.Reviewed.showing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.presets.library.Presets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewTest {
  @TempDir Path folder;
  private Reviewed review;
  private Path library;

  @BeforeEach
  void startALibrary() {
    review = new Reviewed(folder);
    library = review.library();
    review.budget(BUDGET, "");
  }

  @Test
  void aReviewThatCannotWriteItsReportDoesNotSayThatItPassed() throws IOException {
    Files.copy(Presets.folder().resolve("hologram.noodle"), library.resolve("hologram.noodle"));
    review.budget(1_000_000, "");
    Files.createDirectories(review.out("review.md/in-the-way"));

    Noodler result = review.quickly();

    assertThat(result.exit()).isOne();
    assertThat(result.err()).contains("review.md: error: ");
    assertThat(result.out()).doesNotContain("Passed");
  }

  @Test
  void aPresetThatIsMadeDearerFailsByItsNameAndItsNode() throws IOException {
    for (String name : new String[] {"lava.noodle", "hologram.noodle"}) {
      Files.copy(Presets.folder().resolve(name), library.resolve(name));
    }
    review.budget(1_000_000, "");
    assertThat(review.inFull("--no-thumbnails").exit()).isZero();
    review.budget(mostCycles(), "");
    commit();
    Path lava = library.resolve("lava.noodle");
    GraphFiles.save(withOctaves(GraphFiles.load(lava).orElseThrow(), "skin", 8), lava)
        .orElseThrow();
    String status = git("status", "--porcelain", "library");

    Noodler result = review.inFull("--baseline", "HEAD", "--no-thumbnails");

    assertThat(result.exit()).isOne();
    assertThat(errors(result))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(line).startsWith(lava + ": skin: error: "));
    assertThat(result.err())
        .contains("(measured on RDNA2 with Mesa ", "The node \"skin\" grew most");
    assertThat(result.out()).contains("Failed: 1 material is over budget", "1 changed");
    assertThat(review.out("review.md")).content().contains("| `lava.noodle` |", "`skin` +");
    assertThat(review.out("junit.xml")).content().contains("failures=\"1\"", "skin");
    assertThat(git("status", "--porcelain", "library")).isEqualTo(status);
  }

  @Test
  void aDearerSubgraphIsLaidAtTheNodeThatUsesIt() {
    String subgraph =
        "'noise': %s, 'out': {'type': 'subgraphOutput', 'inputs': {'value': 'noise'}}";
    Noodler.material(library.resolve("nodes/grit.noodle"), "", subgraph.formatted(noise(1)));
    showing(library.resolve("rock.noodle"), "rough", "{'type': 'grit'}");
    commit();
    Noodler.material(library.resolve("nodes/grit.noodle"), "", subgraph.formatted(noise(8)));

    assertBlames("rock.noodle", "rough", "nodes/grit.noodle changed");
  }

  @Test
  void aDearerIncludeIsLaidAtTheCgNodeThatUsesIt() {
    write(
        library.resolve("nodes/waves.cg"),
        """
        #include '../../common/steps.h'
        /// Waves.
        /// @param p [default uv] Where.
        float waves(float2 p) {
          STEPS
          return p.x;
        }
        """);
    String step = " p = sin(p.yx * 3 + p);";
    write(folder.resolve("common/steps.h"), "#define STEPS" + step + "\n");
    showing(library.resolve("sea.noodle"), "swell", "{'type': 'waves'}");
    commit();
    write(folder.resolve("common/steps.h"), "#define STEPS" + step.repeat(60) + "\n");

    assertBlames("sea.noodle", "swell", "../common/steps.h changed");
  }

  @Test
  void aDearerParentIsLaidAtItsNodeInTheInstance() {
    showing(folder.resolve("shared/stone.noodle"), "veins", noise(1));
    write(library.resolve("marble.noodle"), "{'format': 1, 'parent': '../shared/stone.noodle'}");
    commit();
    showing(folder.resolve("shared/stone.noodle"), "veins", noise(8));

    assertBlames("marble.noodle", "veins", "It takes its graph from ../shared/stone.noodle.");
  }

  @Test
  void aFolderIsABaselineTooAndItsOwnFaultsFailNothing() {
    showing(review.baseline().resolve("old.noodle"), "a", noise(1));
    showing(review.baseline().resolve("gone.noodle"), "b", noise(8));
    write(review.baseline().resolve("mended.noodle"), "{");
    showing(library.resolve("moved/new.noodle"), "a", noise(1));
    showing(library.resolve("fresh.noodle"), "c", noise(1));
    showing(library.resolve("mended.noodle"), "d", noise(1));

    Noodler result = review.quickly("--baseline", review.baseline());

    assertThat(result.exit()).isZero();
    assertThat(result.out()).contains("1 changed, 1 added, 1 renamed, 1 removed");
  }

  @Test
  void aWaiverPassesAndIsPointedOutOnceItIsNeedless() {
    review.budget(BUDGET, "'boss.noodle': {'reason': 'Seen once.'}");
    showing(library.resolve("boss.noodle"), "hide", noise(8));
    Noodler waived = review.quickly();
    showing(library.resolve("boss.noodle"), "hide", noise(1));
    Noodler needless = review.quickly();

    assertThat(waived.exit()).isZero();
    assertThat(waived.err()).contains("hide: warning: ", "It is waived: \"Seen once.\"");
    assertThat(needless.exit()).isZero();
    assertThat(needless.err()).contains("its waiver is no longer needed");
  }

  @Test
  void aBrokenMaterialFailsAndTheRestAreStillReported() {
    showing(library.resolve("good.noodle"), "a", noise(1));
    showing(library.resolve("bad.noodle"), "a", "{'type': 'nonesuch'}");

    Noodler result = review.quickly();

    assertThat(result.exit()).isOne();
    assertThat(result.out()).contains("2 materials: 1 broken, 1 within budget");
    assertThat(review.out("junit.xml")).content().contains("errors=\"1\"", "nonesuch");
  }

  @Test
  void withNoDriverAndNoOpenGlItEstimatesAndSaysWhatIsMissing() throws IOException {
    showing(library.resolve("rock.noodle"), "rough", noise(1));

    String printed =
        Programs.run(
            "env",
            "-u",
            "DISPLAY",
            "NOODLER_DRIVER=off",
            "XDG_CACHE_HOME=" + folder.resolve("cache"),
            "__EGL_VENDOR_LIBRARY_DIRS=" + Files.createDirectory(folder.resolve("empty")),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "review",
            library,
            "--out",
            review.out(""));

    String[] lacks = {"the report has no thumbnails", "all figures are estimates"};
    assertThat(printed).contains(lacks).contains("Every figure is estimated for RDNA2.");
    assertThat(review.out("index.html")).content().contains(lacks).doesNotContain("measured on");
  }

  @Test
  void badArgumentsAreRefusedBeforeAnyWork() {
    assertThat(review.quickly().err()).contains("error: there is no material");
    showing(library.resolve("rock.noodle"), "rough", noise(1));
    assertThat(errors(review.quickly("--baseline", "nowhere")))
        .singleElement()
        .asString()
        .startsWith("--baseline nowhere: error: there is no such folder");
    assertThat(review.out("index.html")).doesNotExist();

    Noodler onAFile = Noodler.run("review", library, "--out", library.resolve("rock.noodle"));

    assertThat(onAFile.exit()).isOne();
    assertThat(onAFile.errors()).singleElement().asString().contains("rock.noodle: error: ");
  }

  private void assertBlames(String material, String node, String cause) {
    Noodler result = review.quickly("--baseline", "HEAD");

    assertThat(result.exit()).isOne();
    assertThat(errors(result))
        .singleElement()
        .asString()
        .startsWith(library.resolve(material) + ": " + node + ": error: fragment cycles")
        .contains("It was ", "grew most");
    assertThat(review.out("review.md")).content().contains(cause);
  }

  /** Those of the last review's dearest material, which is a budget that it just keeps. */
  private int mostCycles() throws IOException {
    return Pattern.compile("(\\d+) fragment")
        .matcher(Files.readString(review.out("junit.xml")))
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .max()
        .orElseThrow();
  }

  private static Graph withOctaves(Graph graph, String id, int octaves) {
    return graph.withNode(
        id, graph.node(id).orElseThrow().withInput("octaves", Literal.of(octaves)));
  }

  private static Stream<String> errors(Noodler result) {
    return result.errors().stream().filter(line -> line.contains(" error: "));
  }

  private void commit() {
    git("init", "-q");
    git("add", ".");
    git("-c", "user.name=Test", "-c", "user.email=", "commit", "--no-gpg-sign", "-qm", "Test");
  }

  private String git(String... arguments) {
    return Programs.run(
        Stream.concat(Stream.of("git", "-C", folder), Stream.of(arguments)).toArray());
  }
}
