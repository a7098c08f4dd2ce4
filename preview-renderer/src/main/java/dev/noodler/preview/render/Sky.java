package dev.noodler.preview.render;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.SceneSource;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Sun;
import dev.noodler.preview.scene.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;

/**
 * All that is infinitely far away.
 *
 * @param file the resource with its functions {@code radiance} and {@code backdrop}
 * @param turn radians about +y by which the image is turned
 */
record Sky(
    String file,
    Value sunDirection,
    Value sunColor,
    Optional<SkyImage> image,
    double turn,
    Air air) {
  /** What {@code open-sky.glsl} needs to know of its place. */
  record Air(Value groundLight, double dust) {
    static final Air CLEAR = new Air(Value.floats(0.42, 0.37, 0.3), 0);
    static final Air SANDY = new Air(Value.floats(0.52, 0.32, 0.17), 0.6);
    static final Air SNOWY = new Air(Value.floats(0.66, 0.7, 0.78), 0);
  }

  static Result<Sky> of(Shot shot, Assets assets) {
    Sun sun = shot.preview().sun();
    if (shot.preview().scene() instanceof SceneSource.File file) {
      return assets
          .sky(file.path())
          .map(
              image ->
                  new Sky(
                      "panorama.glsl",
                      Values.of(image.sunDirection().rotateY(sun.yaw(), new Vector3d())),
                      Values.of(image.sunColor().mul(sun.intensity(), new Vector3d())),
                      Optional.of(image),
                      sun.yaw(),
                      Air.CLEAR));
    }
    Scene scene = (Scene) shot.preview().scene();
    String file =
        switch (scene) {
          case STUDIO -> "studio.glsl";
          case DAYLIGHT, SUNSET -> "daylight.glsl";
          case NIGHT -> "night.glsl";
          case FURNACE -> "furnace.glsl";
          case DUNES, SNOW, STAIRS -> "open-sky.glsl";
        };
    Value color = shot.engineValue(EngineUniform.SUN_COLOR).orElseThrow();
    Air air = scene == Scene.DUNES ? Air.SANDY : scene == Scene.SNOW ? Air.SNOWY : Air.CLEAR;
    return Result.of(new Sky(file, sun.direction(), color, Optional.empty(), 0, air));
  }

  /** The fragment shader of these resources, which may call the sky's functions. */
  BoundProgram program(
      ScreenShaders screen, String vertex, List<String> defined, List<String> files) {
    List<String> all = new ArrayList<>(List.of("sky-common.glsl", file));
    all.addAll(files);
    BoundProgram program =
        screen
            .program(vertex, defined, all)
            .with("sunDirection", sunDirection)
            .with("groundLight", air.groundLight())
            .with("dust", air.dust());
    return image
        .map(found -> program.with("panorama", found.texture()).with("turn", turn))
        .orElse(program);
  }
}
