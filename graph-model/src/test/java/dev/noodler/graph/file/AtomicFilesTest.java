package dev.noodler.graph.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows does not rename over an open file")
  void aReaderOnlyEverSeesAWholeFile() throws IOException {
    Path file = folder.resolve("new/a.noodle");
    List<String> versions = List.of("a".repeat(300_000), "b".repeat(200_000));
    AtomicFiles.write(file, versions.get(0)).orElseThrow();

    CompletableFuture<Void> saves =
        CompletableFuture.runAsync(
            () ->
                IntStream.range(0, 40)
                    .forEach(i -> AtomicFiles.write(file, versions.get(i % 2)).orElseThrow()));
    do {
      assertThat(versions.contains(Files.readString(file))).isTrue();
    } while (!saves.isDone());

    saves.join();
    assertThat(file.getParent().toFile().list()).containsExactly("a.noodle");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no POSIX permissions")
  void aLinkStaysALinkAndPermissionsAreKept() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);

    AtomicFiles.write(link, "new").orElseThrow();

    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-rw----");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows lets few users make links")
  void aLinkToAMissingFileStaysALinkAndOneToItselfIsRefused() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    AtomicFiles.write(link, "new").orElseThrow();
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("real")).hasContent("new");

    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThat(AtomicFiles.write(loop, "new").diagnostics().toString()).contains("circle");
  }

  @Test
  void aWriteRemovesWhatAKilledWriterLeftAndNothingElse() throws IOException {
    Files.writeString(folder.resolve(".noodler-1f-2e.tmp"), "half");
    Files.writeString(folder.resolve("mine.tmp"), "kept");
    try (Replacement underWay = Replacement.of(folder.resolve("b"))) {
      AtomicFiles.write(folder.resolve("a"), "text").orElseThrow();
      underWay.commit();
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b", "mine.tmp");
  }

  @Test
  void aFailedWriteSaysWhyAndHarmsNothing() throws IOException {
    Path obstacle = Files.writeString(folder.resolve("obstacle"), "kept");

    Result<Path> result = AtomicFiles.write(obstacle.resolve("a.noodle"), "text");

    assertThat(result.diagnostics())
        .singleElement()
        .asString()
        .contains("cannot be written", "is in the way");
    assertThat(obstacle).hasContent("kept");
  }
}
