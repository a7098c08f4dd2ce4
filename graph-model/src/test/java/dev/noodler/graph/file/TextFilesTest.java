package dev.noodler.graph.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Result;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "{\"name\": \"Façade – 20 °C, 5 €\"}\r\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, 0",
    "UTF-8, 1",
    "UTF-8, 2",
    "UTF-16LE, 0",
    "UTF-16LE, 1",
    "UTF-16BE, 0",
    "UTF-16BE, 1",
    "UTF-32LE, 1",
    "UTF-32BE, 1",
    "windows-1252, 0"
  })
  void everyCommonEncodingGivesTheSameText(String charset, int marks) {
    assertThat(decode("\uFEFF".repeat(marks) + TEXT, charset).orElseThrow()).isEqualTo(TEXT);
  }

  @Test
  void aLoneCarriageReturnEndsALine() {
    assertThat(decode("a\rb\r\nc\r", "UTF-8").orElseThrow()).isEqualTo("a\nb\r\nc\n");
  }

  @ParameterizedTest
  @CsvSource({"Камень, windows-1251", "石の壁, Shift_JIS"})
  void anotherCodePageIsNotTakenForTheWesternOne(String word, String charset) {
    assertThat(decode("{\n \"" + word + "\"}", charset).diagnostics())
        .singleElement()
        .asString()
        .contains("Save the file as UTF-8");
  }

  @Test
  void aStrayByteInUtf8IsRefusedAtItsPlace() {
    // The first two are the UTF-8 of an accented e.
    assertThat(decode("\303\251\nab\351", "ISO-8859-1").diagnostics())
        .singleElement()
        .asString()
        .contains("2:3", "is not UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\211PNG\r\n\032\n\0\0\0\rIHDR", "\0\0\0\0", "{}\0", "\377\376{\0}"})
  void whatIsNoWholeTextIsRefused(String bytes) {
    assertThat(decode(bytes, "ISO-8859-1").diagnostics())
        .singleElement()
        .asString()
        .contains("UTF-8");
  }

  private static Result<String> decode(String text, String charset) {
    return TextFiles.decode(text.getBytes(Charset.forName(charset)));
  }
}
