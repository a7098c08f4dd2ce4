package dev.noodler.graph.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Tells which encoding a text is in, and refuses to guess where it could be several. */
final class Encodings {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char UNREADABLE = '\uFFFD';

  /** No Western word has so many accented letters in a row; a Russian or Japanese one does. */
  private static final int FOREIGN_RUN = 4;

  /** The text up to the first byte that does not belong, and whether that was all of it. */
  private record Decoded(String text, boolean whole) {}

  private Encodings() {}

  /** The text, without its byte-order mark. */
  static Result<String> decode(byte[] bytes) {
    Charset charset = unicodeOf(bytes);
    Decoded decoded = decode(bytes, charset);
    String text = decoded.text();
    if (text.indexOf(0) >= 0) {
      return Result.failure(
          Diagnostic.error(Place.WHOLE, "it is not text. Save the file as plain text, in UTF-8."));
    }
    // A tool that takes the mark for text adds a second one.
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    text = text.substring(start);
    if (decoded.whole()) {
      return Result.of(text);
    }
    Place place = TextFiles.placeAt(text, text.length());
    if (!charset.equals(UTF_8)) {
      return refuse(place, "the text here is not " + charset);
    }
    return new String(bytes, UTF_8).chars().anyMatch(c -> c > 0x7F && c != UNREADABLE)
        ? refuse(place, "the text here is not UTF-8, although other parts of the file may be")
        : western(bytes, place);
  }

  /** Text starts with a mark or an ASCII character, and where its zeros lie gives the width. */
  private static Charset unicodeOf(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
    if (start.equals("\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.equals("\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.startsWith("\376\377") || start.startsWith("\0")) {
      return UTF_16BE;
    }
    return start.startsWith("\377\376") || start.startsWith("\0", 1) ? UTF_16LE : UTF_8;
  }

  private static Result<String> western(byte[] bytes, Place firstAccent) {
    Decoded decoded = decode(bytes, Charset.forName("windows-1252"));
    return decoded.whole() && isWestern(bytes)
        ? Result.of(decoded.text())
        : refuse(firstAccent, "the text here is neither UTF-8 nor Western Windows-1252");
  }

  private static boolean isWestern(byte[] bytes) {
    int run = 0;
    for (byte each : bytes) {
      run = each < 0 ? run + 1 : 0;
      if (each == 0 || run == FOREIGN_RUN) {
        return false;
      }
    }
    return true;
  }

  private static Decoded decode(byte[] bytes, Charset charset) {
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean whole = !charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    return new Decoded(chars.flip().toString(), whole);
  }

  private static Result<String> refuse(Place place, String cause) {
    return Result.failure(Diagnostic.error(place, cause + ". Save the file as UTF-8."));
  }
}
