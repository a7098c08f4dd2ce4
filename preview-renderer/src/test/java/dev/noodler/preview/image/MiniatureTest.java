package dev.noodler.preview.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MiniatureTest {
  @TempDir Path folder;

  @Test
  void pngAndExrComeOutUprightAndInSrgb() throws IOException {
    // From the bottom: a bright red, and the linear value of sRGB 128.
    LinearImage image = new LinearImage(1, 2, new float[] {9, 0, 0, 1, 0, 0.2159f, 0, 1});
    Path png =
        Files.write(
            folder.resolve("a.png"), new Picture(1, 2, new int[] {0xFF008000, 0xFFFF0000}).png());
    Path exr = Files.write(folder.resolve("a.exr"), Images.exr(image).orElseThrow());

    for (Path file : List.of(png, exr)) {
      assertThat(Miniature.of(file, 2).orElseThrow().argb())
          .containsExactly(0xFF008000, 0xFF008000, 0xFFFF0000, 0xFFFF0000);
    }
  }
}
