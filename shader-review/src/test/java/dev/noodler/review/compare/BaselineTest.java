package dev.noodler.review.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  @TempDir Path top;
  private Path library;

  @BeforeEach
  void commitALibraryInASubfolder() throws IOException {
    library = top.resolve("art/größe lib");
    write("art/größe lib/a.noodle", "{\"parent\": \"../shared/base.noodle\"}");
    write("art/shared/base.noodle", "{\"default\": \"maps/rock.png\"}");
    write("art/shared/maps/rock.png", "rock");
    write("art/shared/nodes/own.cg", "// The parent's own node.");
    write("art/common/linked.cg", "linked");
    write("levels/huge.bin", "not wanted");
    Files.createSymbolicLink(library.resolve("nodes"), Path.of("../common"));
    git("init", "-q", "-b", "main");
    commit();
  }

  @Test
  void aRefGivesTheLibraryWithWhatItNamesAndLeavesTheRepositoryAlone() throws IOException {
    write("art/größe lib/a.noodle", "edited");
    byte[] index = Files.readAllBytes(top.resolve(".git/index"));
    Path copy;

    try (Baseline baseline = Baseline.open("main", library).orElseThrow()) {
      copy = baseline.folder();
      assertThat(baseline.label()).isEqualTo("main (%s)", git("rev-parse", "--short=10", "HEAD"));
      assertThat(copy.resolve("a.noodle")).content().contains("parent");
      assertThat(copy.resolve("nodes/linked.cg")).hasContent("linked");
      assertThat(copy.resolve("../shared/maps/rock.png")).hasContent("rock");
      assertThat(copy.resolve("../shared/nodes/own.cg")).exists();
      assertThat(copy.resolve("../../levels")).doesNotExist();
    }

    assertThat(copy).doesNotExist();
    assertThat(library.resolve("a.noodle")).hasContent("edited");
    assertThat(top.resolve(".git/index")).hasBinaryContent(index);
  }

  @Test
  void aLargeFileThatWasFetchedTakesThePlaceOfItsPointer() throws IOException {
    String oid = "abcd" + "0".repeat(60);
    write(".git/lfs/objects/ab/cd/" + oid, "pixels");
    write(
        "art/shared/maps/rock.png",
        "version https://git-lfs.github.com/spec/v1\noid sha256:" + oid + "\nsize 6\n");
    commit();

    try (Baseline baseline = Baseline.open("HEAD", library).orElseThrow()) {
      assertThat(baseline.folder().resolve("../shared/maps/rock.png")).hasContent("pixels");
    }
  }

  @Test
  void aLibraryThatTheRefLacksIsEmptyAndSaysSo() {
    write("new/b.noodle", "{}");

    Result<Baseline> opened = Baseline.open("HEAD", top.resolve("new"));

    try (Baseline baseline = opened.orElseThrow()) {
      assertThat(baseline.folder()).isEmptyDirectory();
      assertThat(opened.diagnostics().toString()).contains("every material is new");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mian", "--all", "--git-dir", "^main", "main..main", "HEAD:art", ""})
  void whatNamesNoCommitIsRefused(String ref) {
    assertThat(Baseline.open(ref, library).diagnostics().toString())
        .contains("no branch, tag or commit of that name");
  }

  @Test
  void aMissingRepositoryAndAMissingGitAreToldApart(@TempDir Path elsewhere) {
    assertThat(Baseline.open("main", elsewhere).diagnostics().toString())
        .contains("is in no git repository");
    assertThat(Baseline.open("main", library, top.resolve("no-git").toString()).diagnostics())
        .singleElement()
        .asString()
        .contains("Install git");
  }

  private void write(String name, String text) {
    AtomicFiles.write(top.resolve(name), text).orElseThrow();
  }

  private void commit() throws IOException {
    git("add", ".");
    git("-c", "user.name=Test", "-c", "user.email=", "commit", "--no-gpg-sign", "-qm", "Test");
  }

  private String git(String... arguments) throws IOException {
    Git.Answer answer = new Git("git", top).ask(arguments);
    assertThat(answer.ok()).as(answer.err()).isTrue();
    return answer.line();
  }
}
