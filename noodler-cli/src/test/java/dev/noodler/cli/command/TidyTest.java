package dev.noodler.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TidyTest {
  private static final String NODES =
      "'out': {'type': 'unlitOutput', 'inputs': {'color': 'odd'}}, 'odd': {'type': 'mystery', 'note': 1}";

  @TempDir Path folder;

  @Test
  void onlyTheLayoutChangesAndOnlyOnce() {
    Path file =
        Noodler.write(
            folder.resolve("a.noodle"),
            "{'format': 1, 'future': [1], 'nodes': {"
                + NODES
                + "}, 'layout': {'out': [0, 0], 'odd': [900, 0]}}");
    Graph before = GraphFiles.load(file).orElseThrow();

    assertThat(Noodler.quietly("tidy", folder)).isEqualTo(file + "\n");

    Graph after = GraphFiles.load(file).orElseThrow();
    assertThat(after.withLayout(before.layout())).isEqualTo(before);
    assertThat(after.layout().get("odd").x()).isLessThan(after.layout().get("out").x());
    assertThat(Noodler.quietly("tidy", folder)).isEmpty();
  }

  @Test
  void aFileThatCannotBeReadIsReportedAndKeptAndTheRestAreDone() {
    Path broken = Noodler.write(folder.resolve("a.noodle"), "{");
    Path sound = Noodler.material(folder.resolve("b.noodle"), "", NODES);

    Noodler result = Noodler.run("tidy", folder);

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.errors()).singleElement().asString().startsWith(broken.toString());
    assertThat(broken).hasContent("{");
    assertThat(result.out()).isEqualTo(sound + "\n");
  }
}
