package dev.noodler.exchange.export;

import java.nio.file.Path;

/**
 * What to export, and where to.
 *
 * @param source a library, a folder in one, or one material or effect
 */
public record Request(Path source, Destination target, Path out, Mode mode) {
  /** How strict an export is. */
  public enum Mode {
    /** Any error leaves the last export as it is. */
    BUILD,
    /** A file with errors keeps what it last gave, and the others go on. */
    WATCH,
    /**
     * The same, and a constant that has once changed is a uniform from then on, so that dragging it
     * compiles nothing. The programs are therefore not those that ship.
     */
    TUNE
  }
}
