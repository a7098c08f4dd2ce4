package dev.noodler.cli.command;

import static dev.noodler.cli.command.Noodler.material;
import static dev.noodler.cli.command.Noodler.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  @TempDir Path home;
  private Path library;

  @BeforeEach
  void makeLibrary() {
    library = home.resolve("library");
    write(library.resolve("noodler.json"), "{'export': {'bundle': {'targets': ['glsl330']}}}");
    for (int i = 0; i < 3; i++) {
      material(
          library.resolve("props/m" + i + ".noodle"),
          "",
          "'r': {'type': 'unlitOutput', 'inputs': {'color': " + i + "}}");
    }
  }

  @Test
  void theSummaryCountsWhatIsInTheFolderAndProgressGoesBesideIt() throws IOException {
    Noodler run = export();
    List<Path> files = Folders.find(home.resolve("out"), "").orElseThrow();
    long bytes = files.stream().mapToLong(file -> file.toFile().length()).sum();
    assertThat(run.out())
        .isEqualTo(
            String.format(
                Locale.ROOT,
                "3 materials, 1 program, %,d bytes in %d files (1 compiled, %<d written, 0 removed)\n",
                bytes,
                files.size()));
    assertThat(run.errors()).contains("[3/3] files", "[3/3] materials");
  }

  @Test
  void aDepfileNamesUnusedNodesAndTheFoldersThatCouldGainAFile() throws IOException {
    write(library.resolve("nodes/unused.cg"), "float unused() { return 1; }");
    export("--depfile", home.resolve("out.d"), "--depfile-target", "my bundle");
    String rule = Files.readString(home.resolve("out.d")).replace(library.toString(), "L");
    assertThat(rule.replace("\\\n  ", "").lines().findFirst())
        .contains(
            "my\\ bundle: L L/nodes L/nodes/unused.cg L/noodler.json L/props"
                + " L/props/m0.noodle L/props/m1.noodle L/props/m2.noodle");
  }

  @Test
  void aPartAndAMergeAtOnceIsWrongUsage() {
    assertThat(export("--part", "--merge", "a.part").exit()).isEqualTo(2);
  }

  @Test
  void aListOfPartsThatIsMissingExportsNothing() {
    Noodler run = export("--merge", "@" + home.resolve("parts.txt"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("parts.txt: error");
    assertThat(home.resolve("out")).doesNotExist();
  }

  @Test
  void checkReportsEveryFaultInTheExportSettingsOnce() {
    write(
        library.resolve("noodler.json"),
        """
        {'assetRoots': [7],
         'export': {'exclude': ['gone'], 'engines': {},
                    'bundle': {'exclude': 'props'}}}""");
    Noodler run = Noodler.run("check", library);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.errors())
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("noodler.json:1:", "error", "assetRoots"),
            line -> assertThat(line).contains("noodler.json:2:", "warning", "gone"),
            line -> assertThat(line).contains("noodler.json:2:", "warning", "engines", "no effect"),
            line -> assertThat(line).contains("noodler.json:3:", "error", "must be a list"));
  }

  private Noodler export(Object... more) {
    return Noodler.run(
        Stream.concat(
                Stream.of("export", library, "--target", "bundle", "--out", home.resolve("out")),
                Stream.of(more))
            .toArray());
  }
}
