package dev.noodler.preview.image;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.ImageFormat;
import dev.noodler.graph.model.Sampling;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One picture as other programs save it. {@code make-images.py} says how, and what it holds. */
class SavedImagesTest {
  private static final int[] COLOURS = {
    0xE6281E, 0x28C83C, 0x1E3CDC, 0xF0DC32, 0x141414, 0x808080, 0xC85AB4, 0xFAFAFA
  };
  private static final int[] ALPHAS = {255, 204, 153, 102, 255, 51, 170, 255};
  private static final int SIXTH = 5;
  private static final Path SAVED = Path.of("src/test/resources/saved/images");

  @TempDir Path folder;

  static List<String> readable() throws IOException {
    try (Stream<Path> files = Files.walk(SAVED)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> SAVED.relativize(file).toString().replace('\\', '/'))
          .filter(name -> !name.startsWith("refused/"))
          .sorted()
          .toList();
    }
  }

  private static Result<LinearImage> load(Path file) {
    return Images.load(file, Sampling.ColorSpace.LINEAR);
  }

  private static String error(Path file) {
    return load(file).diagnostics().toString();
  }

  /** In levels of 255, with y = 0 at the top. */
  private static double expected(String kind, int x, int y, int channel) {
    int cell = y / 4 * 4 + x / 4;
    if (channel == 3) {
      return switch (kind) {
        case "alpha", "grey-alpha" -> ALPHAS[cell];
        case "cutout" -> cell == SIXTH ? 0 : 255;
        case "cropped" -> cell == SIXTH ? 255 : 0;
        default -> 255;
      };
    }
    return switch (kind) {
      case "grey", "grey-alpha" -> level(cell, 1);
      case "deep" -> level(cell, channel) + 0.5;
      case "bright", "cropped" -> 4 * level(cell, channel);
      case "layers" -> y == 0 ? 0 : level(cell, channel);
      case "normal" -> channel < 2 ? level(cell, channel) : upwards(level(cell, 0), level(cell, 1));
      default -> level(cell, channel);
    };
  }

  private static int level(int cell, int channel) {
    return (COLOURS[cell] >> (16 - 8 * channel)) & 0xFF;
  }

  private static double upwards(double red, double green) {
    double sine = Math.min(1, Math.hypot(red / 127.5 - 1, green / 127.5 - 1));
    return 127.5 + 127.5 * Math.cos(Math.asin(sine));
  }

  private static double tolerance(String name) {
    if (name.contains("lossy")) {
      return 9;
    }
    if (name.contains("jpeg") || name.endsWith(".jpg") || name.startsWith("normal/")) {
      return 4;
    }
    // A half has 11 bits.
    return name.startsWith("deep/") ? 0.01 : 0.3;
  }

  @ParameterizedTest
  @MethodSource("readable")
  void eachGivesThePictureThatWasSaved(String name) {
    String kind = name.substring(0, name.indexOf('/'));
    LinearImage image = load(SAVED.resolve(name)).orElseThrow();
    assertThat(List.of(image.width(), image.height()))
        .isEqualTo(kind.equals("layers") ? List.of(24, 4) : List.of(13, 7));
    double worst = 0;
    for (int i = 0; i < 4 * image.width() * image.height(); i++) {
      int x = i / 4 % image.width();
      int y = i / 4 / image.width();
      if (i % 4 == 3 || expected(kind, x, y, 3) > 0) {
        double found = 255.0 * image.get(x, image.height() - 1 - y, i % 4);
        worst = Math.max(worst, Math.abs(found - expected(kind, x, y, i % 4)));
      }
    }
    assertThat(worst).isLessThan(tolerance(name));
  }

  /** What a file loses at its end may be only a trailer, a later frame or smaller mip levels. */
  @ParameterizedTest
  @MethodSource("readable")
  void eachCutShortIsRefusedOrStillWhole(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(SAVED.resolve(name));
    byte[] whole = load(SAVED.resolve(name)).orElseThrow().pfm();
    for (int tenths = 1; tenths < 10; tenths += 2) {
      Path cut =
          Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length * tenths / 10));
      assertThat(load(cut).value().map(LinearImage::pfm).orElse(whole))
          .as("%s at %d tenths", name, tenths)
          .isEqualTo(whole);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "dwa.exr, ZIP or PIZ",
    "layer.exr, 'named R, G, B or Y'",
    "signed.tif, signed whole numbers",
    "video.dds, DXGI format 103",
    "webp-named.png, a WebP image"
  })
  void aKindThatIsNotReadIsNamed(String name, String cause) {
    assertThat(error(SAVED.resolve("refused").resolve(name))).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "v3.bmp, 18",
    "rle.bmp, 18",
    "plain.gif, 6",
    "bottom.tga, 12",
    "rgb.dds, 16",
  })
  void aHeaderOverTheLimitIsRefusedByName(String name, int widthAt) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(SAVED.resolve("colour").resolve(name)));
    bytes.order(ByteOrder.LITTLE_ENDIAN).putShort(widthAt, (short) 20_000);
    assertThat(error(Files.write(folder.resolve(name), bytes.array())))
        .contains("20,000 by 7", "limit of 16,384");
  }

  @ParameterizedTest
  @CsvSource({
    "colour/clean.png, true",
    "colour/UPPER.PNG, true",
    "colour/progressive.jpeg, true",
    "colour/top-rle.tga, true",
    "bright/tiled.exr, true",
    "colour/jpeg-named.png, false",
    "colour/cmyk.jpg, false",
    "colour/profile.jpg, false",
    "colour/exif-6.jpg, false",
    "colour/right.tga, false",
    "bright/overscan.exr, false",
    "colour/v3.bmp, false"
  })
  void onlyWhatEveryReaderSeesAlikeMayBeCopied(String name, boolean plain) {
    Result<Boolean> found =
        Texels.read(
            SAVED.resolve(name),
            Texels.FirstRow.TOP,
            texels -> Result.of(texels.isPlain(ImageFormat.values())));
    assertThat(found.orElseThrow()).isEqualTo(plain);
  }
}
