package dev.noodler.ui.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.graph.type.Value;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

class FieldValuesTest {
  @Test
  void aCommaOrAPointMarksTheDecimals() {
    Map.of("0,5", 0.5, " -.25 ", -0.25, "1e-8", 1e-8, "43758,5453", 43758.5453)
        .forEach((text, number) -> assertThat(Numbers.parse(text)).hasValue(number));
  }

  @Test
  void whatNoFloatHoldsIsRefused() {
    assertThat(List.of("", "abc", "1,2,3", "NaN", "Infinity", "1e39", "1e999999999", "2f"))
        .allMatch(text -> Numbers.parse(text).isEmpty());
  }

  @Test
  void numbersAreShownAsTheyWereTypedInAnyLocale() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(Numbers.format(0.1f)).isEqualTo("0.1");
      assertThat(Numbers.format(16_777_217)).isEqualTo("16777217");
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aDragKeepsOnlyTheDigitsThatItsSpanCanMean() {
    assertThat(Numbers.tidy(0.123456, 1)).isEqualTo(0.123);
    assertThat(Numbers.tidy(123.456, 360)).isEqualTo(123);
  }

  @Test
  void middleGreyOnScreenIsAboutAFifthInAFile() {
    assertThat(LinearColor.of(Color.gray(0.5), 1).red()).isCloseTo(0.21404, within(1e-5));
    assertThat(new LinearColor(0.21404, 0, 1).display().getRed()).isCloseTo(0.5, within(1e-4));
  }

  @Test
  void aColourBrighterThanTheScreenKeepsItsHueAndIntensity() {
    LinearColor glow = new LinearColor(8, 2, 0);
    LinearColor back = LinearColor.of(glow.display(), glow.intensity());
    assertThat(back.red()).isCloseTo(8, within(1e-4));
    assertThat(back.green()).isCloseTo(2, within(1e-4));
  }

  @Test
  void aColourIsTypedAsLinearNumbersOrHexAndKeepsWhatIsLeftOut() {
    Value old = Value.floats(0.123456, 0.9, 0.0012, 0.5);
    assertThat(ColorText.format(old)).isEqualTo("0.123, 0.9, 0.0012, 0.5");
    Map.of(
            "0.2, 0.3, 0.1", Value.floats(0.2, 0.3, 0.1, 0.5),
            "0,2 0,3 0,1", Value.floats(0.2, 0.3, 0.1, 0.5),
            "[4,2,1,1]", Value.floats(4, 2, 1, 1),
            "0,25", Value.floats(0.25, 0.25, 0.25, 0.5),
            "100", Value.floats(100, 100, 100, 0.5),
            "#0080ff", Value.floats(0, 0.2159, 1, 0.5),
            "f00", Value.floats(1, 0, 0, 0.5),
            "0.123, 1, 0", Value.floats(0.123456, 1, 0, 0.5))
        .forEach((text, color) -> assertThat(ColorText.parse(text, old)).as(text).hasValue(color));
    assertThat(List.of("", "red", "1 2", "1, 2, 3, 4", "1, 2, x", "1e39 0 0", "#12"))
        .allMatch(text -> ColorText.parse(text, Value.floats(0, 0, 0)).isEmpty());
  }

  @Test
  void everyHexLevelSurvivesTheFile() {
    for (int level = 0; level < 256; level++) {
      String hex = "#" + HexFormat.of().withUpperCase().toHexDigits((byte) level).repeat(3);
      double written =
          Numbers.significant(LinearColor.of(LinearColor.parseHex(hex).orElseThrow(), 1).red());

      assertThat(LinearColor.hex(new LinearColor(written, written, written).display()))
          .isEqualTo(hex);
    }
    assertThat(LinearColor.parseHex(" f80")).map(LinearColor::hex).hasValue("#FF8800");
    assertThat(LinearColor.parseHex("red")).isEmpty();
  }
}
