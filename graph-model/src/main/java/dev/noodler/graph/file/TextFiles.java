package dev.noodler.graph.file;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** The one place where users' text files become strings. */
public final class TextFiles {
  private static final Pattern LONE_CR = Pattern.compile("\r(?!\n)");

  private TextFiles() {}

  /** Reads a file as {@link #decode} does. */
  public static Result<String> read(Path file) {
    if (Files.isDirectory(file)) {
      return Result.failure(Diagnostic.error(file, "this is a folder, and a file is needed."));
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(Limits.TEXT_FILE_BYTES + 1);
    } catch (IOException e) {
      return Result.failure(Diagnostic.error(file, "cannot be read: " + reason(e) + "."));
    }
    if (bytes.length > Limits.TEXT_FILE_BYTES) {
      return Result.failure(
          Diagnostic.error(file, "it is larger than the limit of 64 MiB for a text file."));
    }
    return decode(bytes).in(file);
  }

  /**
   * Reads UTF-8, UTF-16 or Windows-1252. A line of the text ends in LF or CRLF, as it did; a lone
   * CR becomes LF.
   */
  public static Result<String> decode(byte[] bytes) {
    return Encodings.decode(bytes)
        .map(text -> text.indexOf('\r') < 0 ? text : LONE_CR.matcher(text).replaceAll("\n"))
        .flatMap(TextFiles::withoutConflicts);
  }

  /** Why a file operation failed, in a user's words. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException missing) {
      return Optional.ofNullable(missing.getFile())
          .flatMap(name -> AssetPaths.beside(Path.of(""), name))
          .flatMap(AssetPaths::fault)
          .orElse("there is no such file or folder");
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return "the file " + exists.getFile() + " is in the way";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return reason == null || reason.isEmpty()
        ? "the system gave no reason"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }

  private static Result<String> withoutConflicts(String text) {
    int marker = ("\n" + text).indexOf("\n<<<<<<< ");
    return marker < 0
        ? Result.of(text)
        : Result.failure(
            Diagnostic.error(
                placeAt(text, marker),
                "the file has git conflict markers. Resolve the merge first."));
  }

  static Place placeAt(String text, int index) {
    int line = 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
    return new Place.InText("", line, index - text.lastIndexOf('\n', index - 1));
  }
}
