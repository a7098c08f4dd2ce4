package dev.noodler.cli.command;

import dev.noodler.cli.film.Gif;
import dev.noodler.graph.diagnostic.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of {@code render} that ask for more than one frame. */
final class FilmOptions {
  private static final int MOST_FRAMES = 10_000;
  private static final double LEAST_FPS = 0.01;
  private static final int MOST_FPS = 1000;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--frames",
      paramLabel = "N",
      description =
          "Draws N frames from --time on: a GIF, or files numbered as in IMAGE-0000.png. Default for a GIF: an effect's duration, or 2 seconds of a material.")
  private @Nullable Integer frames;

  @Option(names = "--fps", paramLabel = "N", description = "Frames a second. Default: 25.")
  private @Nullable Double fps;

  /** Refuses what is out of range, as wrong usage. */
  void check(boolean gif) {
    require(
        frames == null || (frames >= 1 && frames <= MOST_FRAMES),
        "--frames must be from 1 to " + Limits.show(MOST_FRAMES));
    require(fps == null || frames != null || gif, "--fps needs --frames, or a .gif for --out");
    int most = gif ? Gif.MOST_FPS : MOST_FPS;
    require(
        fps() >= LEAST_FPS && fps() <= most,
        "--fps must be from " + LEAST_FPS + " to " + Limits.show(most) + (gif ? " for a GIF" : ""));
  }

  double fps() {
    return fps == null ? 25 : fps;
  }

  /** Whether each frame's file has a number. */
  boolean isNumbered() {
    return frames != null;
  }

  int frames() {
    return frames == null ? 1 : frames;
  }

  /** How many frames a GIF of this size has, which unless it is told lasts so many seconds. */
  int gifFrames(int size, double seconds) {
    long count = frames != null ? frames : Math.max(1, Math.round(seconds * fps()));
    require(
        count <= MOST_FRAMES && (double) count * size * size <= Gif.MOST_PIXELS,
        "a GIF of "
            + Limits.show(count)
            + " frames at this size passes the limit of "
            + Limits.show(Gif.MOST_PIXELS)
            + " pixels or "
            + Limits.show(MOST_FRAMES)
            + " frames. Lower --frames or --size, or write .png files");
    return (int) count;
  }

  private void require(boolean holds, String message) {
    if (!holds) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
