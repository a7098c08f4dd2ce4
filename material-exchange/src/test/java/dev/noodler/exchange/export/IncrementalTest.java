package dev.noodler.exchange.export;

import static dev.noodler.exchange.export.Studio.tree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.exchange.store.Digests;
import dev.noodler.graph.file.UserFolders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncrementalTest {
  private static final int STEPS = Integer.getInteger("noodler.edits", 30);

  @TempDir Path home;

  /** One exporter that lives on and a new one each time take turns on the same folder and memo. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void afterAnyEditsAnExportIsWhatAFreshOneWouldBe(long seed) throws IOException {
    Studio studio = new Studio(home);
    Edits edits = new Edits(studio, seed);
    Random turns = new Random(seed);
    Set<Map<String, String>> states = new HashSet<>();
    Map<String, String> last = Map.of(".noodler/lock", Digests.of(""));
    Exporter lasting = studio.exporter(Request.Mode.BUILD);
    for (int step = 0; step < STEPS; step++) {
      edits.next();
      edits.next();
      Outcome outcome =
          turns.nextBoolean() ? lasting.export(Map.of(), Watcher.NONE) : studio.attempt();
      Path other = home.resolve("fresh" + step);
      Request request =
          new Request(studio.library, Destination.BUNDLE, other.resolve("out"), Request.Mode.BUILD);
      Exporter fresh = new Exporter(request, UserFolders.in(other));
      Outcome expected = fresh.export(Map.of(), Watcher.NONE);
      assertThat(outcome.diagnostics().toString())
          .as("%s", edits)
          .isEqualTo(expected.diagnostics().toString());
      last = expected.summary().isPresent() ? tree(request.out()) : last;
      assertThat(tree(studio.out)).as("%s", edits).isEqualTo(last);
      states.add(last);
    }
    assertThat(states).hasSizeGreaterThan(10);
  }

  @Test
  void neitherThePlaceOfALibraryNorTheSpellingOfItsPathChangesAByte() throws IOException {
    Studio here = new Studio(home.resolve("here"));
    Studio there = new Studio(home.resolve("far/away"));
    for (Studio studio : List.of(here, there)) {
      Edits edits = new Edits(studio, 3);
      edits.next();
    }
    here.export();
    Path relative = Path.of("").toAbsolutePath().relativize(there.library).resolve(".");
    Exporter exporter =
        new Exporter(
            new Request(relative, Destination.BUNDLE, there.out, Request.Mode.BUILD),
            UserFolders.in(home));
    assertThat(exporter.export(Map.of(), Watcher.NONE).summary()).isPresent();
    assertThat(tree(there.out)).isEqualTo(tree(here.out));
  }
}
