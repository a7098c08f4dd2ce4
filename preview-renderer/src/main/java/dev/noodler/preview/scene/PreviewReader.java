package dev.noodler.preview.scene;

import static dev.noodler.preview.scene.Settings.HUGE;

import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.type.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lays one object of settings over a preview, key by key. */
final class PreviewReader {
  /** A little over a quarter turn, so that 1.571 is straight up. */
  private static final double STEEPEST = 1.6;

  private static final PointLight LAMP =
      new PointLight(Value.floats(0, 2, 2), Value.floats(4, 4, 4), 10);

  private final Settings settings;
  private final Path folder;

  PreviewReader(Settings settings, Path folder) {
    this.settings = settings;
    this.folder = folder;
  }

  Preview over(Preview inherited) {
    // These two come first, as they put back the camera, the sun and the lamps.
    Preview meshed = mesh().map(inherited::withMesh).orElse(inherited);
    Preview base = scene().map(meshed::withScene).orElse(meshed);
    return base.withCamera(camera(settings.group("camera"), base.camera()))
        .withSun(sun(settings.group("sun"), base.sun()))
        .withLights(lights().orElse(base.lights()))
        .withFloor(floor(base.floor()))
        .withBackdrop(settings.flag("backdrop").orElse(base.backdrop()))
        .withFog(fog(settings.group("fog"), base.fog()))
        .withWind(wind(settings.group("wind"), base.wind()))
        .withPlayer(settings.triple("player", -HUGE, base.player()))
        .withTime(settings.number("time", -HUGE, HUGE, base.time()))
        .withExposure(settings.number("exposure", -20, 20, base.exposure()))
        .withBloom(settings.number("bloom", 0, 10, base.bloom()))
        .withLut(lut().or(() -> settings.isNull("lut") ? Optional.empty() : base.lut()))
        .withOther(settings.rest());
  }

  private Optional<MeshSource> mesh() {
    return settings.name(
        "mesh",
        "an OBJ, glTF or FBX file, or one of: " + Keywords.list(MeshSource.Shape.class),
        text -> {
          MeshSource mesh = MeshSource.parse(text);
          if (mesh instanceof MeshSource.File file) {
            return Optional.<MeshSource>of(
                    new MeshSource.File(AssetPaths.resolve(folder, file.path().toString())))
                .filter(any -> file.isMesh());
          }
          return Optional.of(mesh);
        });
  }

  private Optional<SceneSource> scene() {
    return settings
        .name(
            "scene",
            "an .hdr or .exr file, or one of: " + Keywords.list(Scene.class),
            SceneSource::parse)
        .map(
            scene ->
                scene instanceof SceneSource.File file
                    ? new SceneSource.File(AssetPaths.resolve(folder, file.path().toString()))
                    : scene);
  }

  private Optional<Path> lut() {
    return settings.name(
        "lut",
        "a .cube file",
        text ->
            Optional.of(AssetPaths.resolve(folder, text))
                .filter(file -> Folders.hasExtension(file, ".cube")));
  }

  private Preview.Floor floor(Preview.Floor base) {
    return settings
        .flag("floor")
        .map(on -> on ? Preview.Floor.ON : Preview.Floor.OFF)
        .orElse(settings.isNull("floor") ? Preview.Floor.AUTO : base);
  }

  private static Camera camera(Settings group, Camera base) {
    return new Camera(
        group.number("yaw", -HUGE, HUGE, base.yaw()),
        group.number("pitch", -STEEPEST, STEEPEST, base.pitch()),
        group.number("distance", 0.001, HUGE, base.distance()),
        group.triple("target", -HUGE, base.target()));
  }

  private static Sun sun(Settings group, Sun base) {
    return new Sun(
        group.number("yaw", -HUGE, HUGE, base.yaw()),
        group.number("pitch", -STEEPEST, STEEPEST, base.pitch()),
        group.number("intensity", 0, 1000, base.intensity()));
  }

  private static Fog fog(Settings group, Fog base) {
    Fog fog =
        new Fog(
            group.number("density", 0, 1000, base.density()),
            group.number("falloff", 0, 10, base.falloff()),
            group.number("near", 0, HUGE, base.near()),
            group.number("far", 0, HUGE, base.far()));
    if (fog.far() <= fog.near()) {
      group.refuse("far", "must be more than \"near\", which is " + Json.of(fog.near()) + ".");
    }
    return fog;
  }

  private static Wind wind(Settings group, Wind base) {
    Value direction = group.triple("direction", -HUGE, base.direction());
    if (direction.get(0) == 0 && direction.get(1) == 0 && direction.get(2) == 0) {
      group.refuse(
          "direction",
          "has no length. For still air, set \"intensity\" and \"gustIntensity\" to 0.");
    }
    return new Wind(
        direction,
        group.number("intensity", 0, 1000, base.intensity()),
        group.number("speed", 0, 1000, base.speed()),
        group.number("gustIntensity", 0, 1000, base.gustIntensity()),
        group.number("gustSpeed", 0, 1000, base.gustSpeed()));
  }

  private Optional<List<PointLight>> lights() {
    return settings.typed("lights", Json.Arr.class, "a list, in [ ]").map(this::lights);
  }

  private List<PointLight> lights(Json.Arr array) {
    List<PointLight> lights = new ArrayList<>();
    if (array.items().size() > PointLight.MOST
        || !array.items().stream().allMatch(Json.Obj.class::isInstance)) {
      settings.refuse("lights", "must hold at most " + PointLight.MOST + " objects, each in { }.");
      return lights;
    }
    for (Json item : array.items()) {
      Settings lamp = settings.inner("lights[" + lights.size() + "]", Optional.of((Json.Obj) item));
      lights.add(
          new PointLight(
              lamp.triple("position", -HUGE, LAMP.position()),
              lamp.triple("color", 0, LAMP.color()),
              lamp.number("range", 0.001, HUGE, LAMP.range())));
      // A list is replaced whole, so nothing could keep a key that is not known.
      for (String key : lamp.rest().members().keySet()) {
        lamp.refuse(key, "is not known. A lamp has \"position\", \"color\" and \"range\".");
      }
    }
    return lights;
  }
}
