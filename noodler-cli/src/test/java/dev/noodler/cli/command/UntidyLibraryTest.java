package dev.noodler.cli.command;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A library as it arrives from Windows gives what the clean one does. */
class UntidyLibraryTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String MARK = "\uFEFF";

  @TempDir Path folder;
  private Path clean;
  private Path untidy;

  @BeforeEach
  void saveEachFileAnotherWay() throws IOException {
    clean = Frozen.copyTo(folder.resolve("clean"));
    untidy = Frozen.copyTo(folder.resolve("untidy"));
    resave(
        "facade.noodle",
        WINDOWS,
        "\r\n",
        "art/grey.png",
        "Art\\\\GREY.PNG",
        "art/wedge.obj",
        "ART\\\\Wedge.OBJ",
        "art/swap.cube",
        "art\\\\Swap.CUBE",
        "[-40, 80]",
        "[-40, 80,], // Left.");
    resave(
        "props/small/worn.noodle",
        UTF_16LE,
        "\r\n",
        "../../facade.noodle",
        "..\\\\..\\\\Facade.noodle",
        "../../art/red",
        "..\\\\..\\\\ART\\\\Red");
    resave(
        "props/spark.noodle",
        UTF_8,
        "\r",
        "{\n  \"format",
        MARK + "{ // Glows.\n  \"format",
        "../art/",
        "..\\\\Art\\\\");
    resave(
        "embers.effect",
        UTF_16BE,
        "\n",
        "props/spark",
        "Props\\\\Spark",
        "art/wedge",
        "Art\\\\WEDGE",
        "art/red",
        "Art\\\\RED");
    resave(
        "noodler.json",
        UTF_16LE,
        "\r\n",
        "{\n  \"$",
        MARK + "{ /* Ours. */\n  \"$",
        "[\"sketches\"]",
        "[\"Sketches\\\\\",]",
        "props/small",
        "Props\\\\Small");
    resave("nodes/halve.cg", WINDOWS, "\r", "parts/common.cginc", "Parts\\Common.CGINC");
    resave("nodes/parts/common.cginc", UTF_16BE, "\r\n", "#pragma", MARK + "#pragma");
    resave("art/swap.cube", WINDOWS, "\r");
    resave("art/paint.mtlx", UTF_16LE, "\r\n", "../art/red.png", "..\\ART\\Red.PNG");
    for (String name :
        List.of(
            "noodler.json",
            "lighting.cg",
            "nodes/halve.cg",
            "nodes/band.noodle",
            "art/paint.mtlx")) {
      int dot = name.lastIndexOf('.');
      Files.move(
          untidy.resolve(name),
          untidy.resolve(name.substring(0, dot) + name.substring(dot).toUpperCase(Locale.ROOT)));
    }
    Files.move(untidy.resolve("nodes"), untidy.resolve("Nodes"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check LIBRARY",
        "compile LIBRARY/props/small/worn.noodle --target=glsl330 --out=OUT",
        "compile LIBRARY/sketches/stain.noodle --target=glsl330 --out=OUT",
        "render LIBRARY/props/small/worn.noodle --size=16 --out=OUT/worn.png",
        "render LIBRARY/embers.effect --size=16 --out=OUT/embers.pfm",
        "cost LIBRARY --json",
        "export LIBRARY --target=bundle --out=OUT",
        "import LIBRARY/art/paint.MTLX --out=OUT"
      })
  void aCommandPrintsAndWritesTheSame(String command) {
    Map<String, String> expected = outcome(command.replace("MTLX", "mtlx"), clean);

    assertThat(outcome(command, untidy)).isEqualTo(expected);
  }

  @Test
  void aDepfileNamesTheFilesAsTheyAreOnDisk() {
    Path depfile = folder.resolve("out.d");

    run("export", untidy, "--target=bundle", "--out", folder.resolve("out"), "--depfile", depfile);

    assertThat(depfile)
        .content()
        .contains(
            "untidy/art/grey.png",
            "untidy/art/wedge.obj",
            "untidy/Nodes/parts/common.cginc",
            "untidy/noodler.JSON")
        .doesNotContain("GREY", "Common");
  }

  @Test
  void aReviewAgainstGitFindsWhatOneFolderNamesElsewhere() {
    Programs.run("git", "-C", untidy, "init", "-q");
    Programs.run("git", "-C", untidy, "-c", "core.autocrlf=false", "add", ".");
    Programs.run(
        "git",
        "-C",
        untidy,
        "-c",
        "user.name=A",
        "-c",
        "user.email=a@example.org",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-qm",
        "First");
    Path out = folder.resolve("out");

    run(
        "review",
        untidy.resolve("props/small"),
        "--baseline=HEAD",
        "--no-thumbnails",
        "--out",
        out);

    assertThat(out.resolve("review.md")).content().contains("Since the baseline: no change.");
  }

  @Test
  void aNameThatFitsTwoFilesIsRefusedEvenWhereAnExportHasRunBefore() throws IOException {
    Object[] export = {"export", untidy, "--target=bundle", "--out", folder.resolve("out")};
    run(export);
    Files.copy(untidy.resolve("art/red.png"), untidy.resolve("art/Grey.png"));

    Noodler again = Noodler.run(environment(), export);

    assertThat(again.exit()).isEqualTo(1);
    assertThat(again.err())
        .contains(
            "is ambiguous: \"GREY.PNG\" could be \"Grey.png\" or \"grey.png\", which differ only in case");
  }

  /** Replaces each of some texts by the one after it. */
  private void resave(String name, Charset charset, String lineEnd, String... changes)
      throws IOException {
    String text = Files.readString(untidy.resolve(name));
    for (int i = 0; i < changes.length; i += 2) {
      assertThat(text).contains(changes[i]);
      text = text.replace(changes[i], changes[i + 1]);
    }
    Files.writeString(untidy.resolve(name), text.replace("\n", lineEnd), charset);
  }

  /** What a command prints, and a digest of each file that it writes. */
  private Map<String, String> outcome(String command, Path library) {
    Path out = Path.of(library + "-out");
    String printed =
        run(
            Stream.of(command.split(" ", -1))
                .map(
                    word ->
                        word.replace("OUT", out.toString()).replace("LIBRARY", library.toString()))
                .toArray());
    Map<String, String> outcome = new TreeMap<>();
    outcome.put("", printed.replace(library.toString(), "").replaceAll("[0-9.,]+ m?s\\b", ""));
    for (Path file : Folders.find(out, "").orElseThrow()) {
      outcome.put(out.relativize(file).toString(), digest(file));
    }
    return outcome;
  }

  private static String digest(Path file) {
    try {
      return UUID.nameUUIDFromBytes(Files.readAllBytes(file)).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String run(Object... arguments) {
    return Frozen.quietly(environment(), arguments);
  }

  private Map<String, String> environment() {
    return Map.of("NOODLER_USER_DIR", folder.resolve("user").toString(), "NOODLER_DRIVER", "off");
  }
}
