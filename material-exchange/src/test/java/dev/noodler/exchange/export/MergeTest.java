package dev.noodler.exchange.export;

import static dev.noodler.exchange.export.Studio.gradient;
import static dev.noodler.exchange.export.Studio.textured;
import static dev.noodler.exchange.export.Studio.tree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeTest {
  @TempDir Path home;
  private Studio studio;
  private final List<Path> parts = new ArrayList<>();

  @BeforeEach
  void makeParts() throws IOException {
    studio = new Studio(home);
    studio.write("a.noodle", gradient(1, 0));
    studio.write("b.noodle", gradient(2, 0));
    studio.paint("rock.png", 1);
    studio.write("props/rock.noodle", textured("../rock.png"));
    studio.write(
        "dust.effect",
        "{'format': 1, 'emitters': [{'name': 'e', 'material': 'props/rock.noodle'}]}");
    for (String name : List.of("props", "b.noodle", "dust.effect", "a.noodle")) {
      parts.add(home.resolve(name + ".part"));
      part(name, home.resolve(name + ".part")).orElseThrow();
    }
  }

  @Test
  void aMergeGivesTheBytesOfOneStepAndCompilesOnlyWhatIsShared() throws IOException {
    assertThat(merge().summary().orElseThrow())
        .extracting(
            Outcome.Summary::materials, Outcome.Summary::programs, Outcome.Summary::compiled)
        .containsExactly(3, 3, 1);
    assertThat(studio.programOf("a")).isEqualTo(studio.programOf("b"));
    assertThat(tree(studio.out)).isEqualTo(studio.fresh());
  }

  @Test
  void aStalePartNeverReachesTheExport() throws IOException {
    studio.write("props/rock.noodle", gradient("'uv.out.y'", 0));
    assertThat(merge().diagnostics()).isEmpty();
    assertThat(tree(studio.out)).isEqualTo(studio.fresh());
  }

  @Test
  void aMergeHoldsOnlyTheMaterialsOfItsParts() {
    parts.remove(home.resolve("b.noodle.part"));
    assertThat(merge().summary().orElseThrow().materials()).isEqualTo(2);
    assertThat(studio.constantsOf("a")).isEqualTo("{}");
  }

  @Test
  void aPartIsReproducibleAndNamesOnlyItsOwnInputs() {
    Path again = home.resolve("again.part");
    assertThat(part("dust.effect", again).orElseThrow())
        .map(file -> studio.library.relativize(file.normalize()).toString())
        .containsExactlyInAnyOrder("noodler.json", "dust.effect", "props/rock.noodle", "rock.png");
    assertThat(again).hasSameBinaryContentAs(home.resolve("dust.effect.part"));
  }

  @Test
  void anExcludedFileGivesAnEmptyPartEvenIfItIsBroken() throws IOException {
    studio.write("noodler.json", "{'export': {'exclude': ['b.noodle']}}");
    studio.write("b.noodle", "{");
    part("b.noodle", home.resolve("b.noodle.part")).orElseThrow();
    assertThat(merge().diagnostics()).isEmpty();
    assertThat(tree(studio.out)).isEqualTo(studio.fresh());
  }

  @Test
  void aBrokenMaterialWritesNoPart() {
    studio.write("a.noodle", gradient("'nowhere'", 0));
    assertThat(part("a.noodle", home.resolve("new.part")).diagnostics())
        .singleElement()
        .asString()
        .contains("nowhere");
    assertThat(home.resolve("new.part")).doesNotExist();
  }

  @Test
  void everyMissingOrDamagedPartIsNamedAndTheExportStays() throws IOException {
    merge();
    Map<String, String> before = tree(studio.out);
    Files.delete(parts.get(0));
    Files.write(parts.get(1), Arrays.copyOf(Files.readAllBytes(parts.get(1)), 100));
    assertThat(merge().diagnostics())
        .satisfiesExactly(
            first -> assertThat(first).asString().contains("props.part: error: there is no such"),
            second -> assertThat(second).asString().contains("b.noodle.part: error", "damaged"));
    assertThat(tree(studio.out)).isEqualTo(before);
  }

  private Result<Set<Path>> part(String name, Path file) {
    return PartMaker.make(
        new Request(studio.library.resolve(name), Destination.BUNDLE, file, Request.Mode.BUILD),
        Watcher.NONE);
  }

  private Outcome merge() {
    Exporter exporter = studio.exporter(Request.Mode.BUILD);
    return exporter.merge(parts, Watcher.NONE);
  }
}
