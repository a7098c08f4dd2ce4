package dev.noodler.preview.image;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.type.Value;
import java.nio.file.Path;

/**
 * A 3D table that holds grading and tone mapping. Both its input and its output are sRGB-encoded.
 */
public final class Lut {
  private final int side;
  private final Value least;
  private final Value most;
  private final float[] rgb;

  Lut(int side, Value least, Value most, float[] rgb) {
    this.side = side;
    this.least = least;
    this.most = most;
    this.rgb = rgb;
  }

  /** Reads a .cube file. One that names no domain covers the input from 0 to 2. */
  public static Result<Lut> load(Path file) {
    return TextFiles.read(file).flatMap(CubeReader::read).in(file);
  }

  public int side() {
    return side;
  }

  /** The input of the first entry along each axis. */
  public Value least() {
    return least;
  }

  /** The input of the last entry along each axis. */
  public Value most() {
    return most;
  }

  /** A copy of the entries; red changes fastest, and then green. */
  public float[] rgb() {
    return rgb.clone();
  }
}
