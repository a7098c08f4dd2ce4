package dev.noodler.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling.ColorSpace;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import dev.noodler.presets.library.TextureSources;
import dev.noodler.preview.bake.Bake;
import dev.noodler.preview.bake.BakeList;
import dev.noodler.preview.bake.Baker;
import dev.noodler.preview.bake.Bitmap;
import dev.noodler.preview.image.Images;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.image.Srgb;
import dev.noodler.preview.render.Renderer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The presets' images are what {@code noodler bake} makes of their sources. */
class PresetTexturesTest {
  /** Texels along a side of the patch that is baked again. */
  private static final int PATCH = 96;

  private static final Map<Path, MaterialLibrary> LIBRARIES = new HashMap<>();

  @AutoClose private static final Renderer RENDERER = Renderer.open().orElseThrow();

  private record Listed(Path source, Bake bake) {
    @Override
    public String toString() {
      return bake.image().getFileName().toString();
    }
  }

  static List<Listed> bakes() {
    return TextureSources.in(Presets.folder()).orElseThrow().stream()
        .flatMap(
            source ->
                BakeList.of(source, PresetsTest.load(source)).orElseThrow().stream()
                    .map(bake -> new Listed(source, bake)))
        .toList();
  }

  @Test
  void everyImageHasASourceAndIsReadInTheColourSpaceThatItWasBakedIn() {
    Map<Path, ColorSpace> baked =
        bakes().stream()
            .map(Listed::bake)
            .collect(Collectors.toMap(Bake::image, bake -> bake.encoding().colorSpace()));
    Set<Path> read = new HashSet<>();
    for (Path preset : PresetsTest.presets()) {
      for (Parameter parameter : PresetsTest.whole(preset).parameters().values()) {
        if (parameter instanceof Parameter.Texture texture && !texture.path().isEmpty()) {
          Path image = preset.resolveSibling(texture.path()).normalize();
          read.add(image);
          assertThat(baked)
              .as("for %s", preset)
              .containsEntry(image, texture.sampling().colorSpace());
        }
      }
    }

    assertThat(Folders.find(Presets.folder().resolve("textures"), "").orElseThrow())
        .containsExactlyInAnyOrderElementsOf(read)
        .containsExactlyInAnyOrderElementsOf(baked.keySet());
  }

  @ParameterizedTest
  @MethodSource("bakes")
  void aPatchOfEachImageIsWhatItsSourceGives(Listed listed, @TempDir Path folder) {
    Bake bake = listed.bake();
    LinearImage shipped = Images.load(bake.image(), ColorSpace.LINEAR).orElseThrow();
    assertThat(new Bake.Size(shipped.width(), shipped.height())).isEqualTo(bake.size());
    int width = Math.min(PATCH, shipped.width());
    int height = Math.min(PATCH, shipped.height());
    // On the grid of a JPEG's blocks, which starts at the top, a patch loses just what the file
    // did.
    int left = (shipped.width() - width) / 20 * 8;
    int top = (shipped.height() - height) / 20 * 8;
    Baker.Region patch = new Baker.Region(left, shipped.height() - top - height, width, height);
    MaterialLibrary library =
        LIBRARIES.computeIfAbsent(MaterialLibrary.rootOf(listed.source()), MaterialLibrary::of);

    LinearImage fresh =
        new Baker(RENDERER, listed.source(), PresetsTest.load(listed.source()), library.nodes())
            .texels(bake, patch)
            .orElseThrow();

    LinearImage expected =
        Folders.hasExtension(bake.image(), ".exr") ? fresh : throughFile(fresh, bake, folder);
    for (int channel = 0; channel < 4; channel++) {
      double error = 0;
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          error +=
              Math.abs(
                  expected.get(x, y, channel) - shipped.get(patch.x() + x, patch.y() + y, channel));
        }
      }
      assertThat(255 * error / (width * height))
          .as(
              "mean error of channel %d, in steps of 8 bits. Run: noodler bake %s",
              channel, listed.source())
          .isLessThan(1.1);
    }
  }

  private static LinearImage throughFile(LinearImage image, Bake bake, Path folder) {
    Bake.Encoding encoding = bake.encoding();
    boolean png = Folders.hasExtension(bake.image(), ".png");
    Bitmap bitmap =
        new Bitmap(
            image.width(),
            image.height(),
            png ? 4 : 3,
            encoding.bits(),
            (x, y, channel) -> {
              double value =
                  Math.max(0, Math.min(1, image.get(x, image.height() - 1 - y, channel)));
              boolean curved = channel < 3 && encoding.colorSpace() == ColorSpace.SRGB;
              return (int)
                  Math.round(((1 << encoding.bits()) - 1) * (curved ? Srgb.encode(value) : value));
            });
    return AtomicFiles.write(
            folder.resolve(bake.image().getFileName()),
            png ? bitmap.png() : bitmap.jpeg(encoding.quality()))
        .flatMap(file -> Images.load(file, ColorSpace.LINEAR))
        .orElseThrow();
  }
}
