package dev.noodler.graph.diagnostic;

import java.nio.file.Path;
import java.util.Collection;

/** One problem. Its {@code toString} is the line that the command line prints. */
public record Diagnostic(Severity severity, Place place, String message) {
  /** An error stops the work; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Diagnostic error(Place place, String message) {
    return new Diagnostic(Severity.ERROR, place, message);
  }

  public static Diagnostic warning(Place place, String message) {
    return new Diagnostic(Severity.WARNING, place, message);
  }

  /** An error about a file as a whole. */
  public static Diagnostic error(Path file, String message) {
    return error(new Place.InFile(file.toString()), message);
  }

  /** Whether any of these is an error. */
  public static boolean anyError(Collection<Diagnostic> diagnostics) {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Names the file, unless the place already has one. */
  public Diagnostic in(String file) {
    return place.file().isEmpty() ? new Diagnostic(severity, place.in(file), message) : this;
  }

  /** As it is seen from inside a file, which it then need not name. */
  public Diagnostic within(Path file) {
    return place.file().equals(file.toString())
        ? new Diagnostic(severity, place.in(""), message)
        : this;
  }

  @Override
  public String toString() {
    String where = place.toString();
    String line =
        (where.isEmpty() ? "" : where + ": ") + (isError() ? "error: " : "warning: ") + message;
    // Names come from users' files, and must neither break the line nor steer a terminal.
    StringBuilder printable = new StringBuilder();
    line.chars().forEach(c -> printable.append(Character.isISOControl(c) ? ' ' : (char) c));
    return printable.toString();
  }
}
