package dev.noodler.ui.viewport;

import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.scene.Fog;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Sun;
import dev.noodler.preview.scene.Wind;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * One number of a preview, in the unit that an artist reads it in.
 *
 * @param slider where its slider ends
 * @param most the largest magnitude that may be typed, which a file can hold
 */
record Dial(
    String name,
    String help,
    Range slider,
    double most,
    ToDoubleFunction<Preview> get,
    BiFunction<Preview, Double, Preview> set) {
  private static final Range TURN = new Range(-180, 180);
  private static final Range FACTOR = new Range(0, 4);

  static final List<Dial> SUN =
      List.of(
          new Dial(
              "Direction",
              "Degrees round the mesh. Shift-drag the picture to move the sun.",
              TURN,
              360,
              view -> Math.toDegrees(view.sun().yaw()),
              (view, x) ->
                  view.withSun(
                      new Sun(Math.toRadians(x), view.sun().pitch(), view.sun().intensity()))),
          new Dial(
              "Height",
              "Degrees above the horizon.",
              new Range(-10, 90),
              90,
              view -> Math.toDegrees(view.sun().pitch()),
              (view, x) ->
                  view.withSun(
                      new Sun(view.sun().yaw(), Math.toRadians(x), view.sun().intensity()))),
          new Dial(
              "Strength",
              "A factor on the scene's sunlight.",
              FACTOR,
              1000,
              view -> view.sun().intensity(),
              (view, x) -> view.withSun(new Sun(view.sun().yaw(), view.sun().pitch(), x))));

  static final List<Dial> PICTURE =
      List.of(
          new Dial(
              "Exposure",
              "In stops.",
              new Range(-4, 4),
              20,
              Preview::exposure,
              Preview::withExposure),
          new Dial(
              "Bloom",
              "The glow of very bright things.",
              FACTOR,
              10,
              Preview::bloom,
              Preview::withBloom));

  static final List<Dial> FOG =
      List.of(
          new Dial(
              "Density",
              "Extinction a metre, at height 0.",
              new Range(0, 0.3),
              1000,
              view -> view.fog().density(),
              (view, x) ->
                  view.withFog(
                      new Fog(x, view.fog().falloff(), view.fog().near(), view.fog().far()))),
          new Dial(
              "Falloff",
              "How fast it thins with height.",
              new Range(0, 3),
              10,
              view -> view.fog().falloff(),
              (view, x) ->
                  view.withFog(
                      new Fog(view.fog().density(), x, view.fog().near(), view.fog().far()))));

  static final List<Dial> WIND =
      List.of(
          new Dial(
              "Direction",
              "Degrees; at 90 it blows along +x.",
              TURN,
              360,
              view ->
                  Math.toDegrees(
                      Math.atan2(view.wind().direction().get(0), view.wind().direction().get(2))),
              (view, x) -> view.withWind(blowing(view.wind(), Math.toRadians(x)))),
          wind("Strength", 0),
          wind("Speed", 1),
          wind("Gusts", 2),
          wind("Gust speed", 3));

  /** The preview with this number set, or as near as it may be. */
  Preview turnedTo(Preview preview, double number) {
    return set.apply(preview, Math.max(slider.min() < 0 ? -most : 0, Math.min(most, number)));
  }

  private static Dial wind(String name, int factor) {
    return new Dial(
        name,
        "1 in a usual breeze.",
        FACTOR,
        1000,
        view -> factors(view.wind())[factor],
        (view, x) -> {
          double[] factors = factors(view.wind());
          factors[factor] = x;
          return view.withWind(
              new Wind(view.wind().direction(), factors[0], factors[1], factors[2], factors[3]));
        });
  }

  private static double[] factors(Wind wind) {
    return new double[] {wind.intensity(), wind.speed(), wind.gustIntensity(), wind.gustSpeed()};
  }

  private static Wind blowing(Wind wind, double yaw) {
    return new Wind(
        Value.floats(Math.sin(yaw), 0, Math.cos(yaw)),
        wind.intensity(),
        wind.speed(),
        wind.gustIntensity(),
        wind.gustSpeed());
  }
}
