package dev.noodler.effects.model;

import dev.noodler.codegen.node.Stops;
import java.util.List;

/** A curve or ramp made ready to be looked up often, with no allocation. */
public final class Spline {
  private static final int TERMS = 4;

  private final int width;
  private final float[] starts;
  private final float[] inverseWidths;

  /** For each stop and channel, a cubic in the fraction of the way to the next stop. */
  private final float[] terms;

  public Spline(Stops curve) {
    List<Stops.Stop> stops = curve.stops();
    width = stops.get(0).value().size();
    starts = new float[stops.size()];
    inverseWidths = new float[stops.size()];
    terms = new float[stops.size() * width * TERMS];
    for (int i = 0; i < stops.size(); i++) {
      Stops.Stop from = stops.get(i);
      Stops.Stop to = stops.get(Math.min(i + 1, stops.size() - 1));
      float span = to.at() - from.at();
      starts[i] = from.at();
      inverseWidths[i] = span < Float.MIN_NORMAL ? 0 : 1 / span;
      for (int channel = 0; channel < width; channel++) {
        int at = (i * width + channel) * TERMS;
        double rise = to.value().get(channel) - from.value().get(channel);
        terms[at] = (float) from.value().get(channel);
        if (curve.interpolation() == Stops.Interpolation.LINEAR) {
          terms[at + 1] = (float) rise;
        } else if (curve.interpolation() == Stops.Interpolation.SMOOTH && span > 0) {
          double start = curve.slope(i, channel) * span;
          double end = curve.slope(i + 1, channel) * span;
          terms[at + 1] = (float) start;
          terms[at + 2] = (float) (3 * rise - 2 * start - end);
          terms[at + 3] = (float) (start + end - 2 * rise);
        }
      }
    }
  }

  /** The number of channels. */
  public int width() {
    return width;
  }

  /** One channel at a place. A curve of single numbers gives the same for every channel. */
  public float at(float place, int channel) {
    int low = 0;
    int high = starts.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (starts[middle] <= place) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    float held = Math.max(starts[0], Math.min(starts[starts.length - 1], place));
    float u = (held - starts[low]) * inverseWidths[low];
    int at = (low * width + Math.min(channel, width - 1)) * TERMS;
    return terms[at] + u * (terms[at + 1] + u * (terms[at + 2] + u * terms[at + 3]));
  }
}
