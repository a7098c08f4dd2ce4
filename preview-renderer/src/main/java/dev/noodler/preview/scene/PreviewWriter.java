package dev.noodler.preview.scene;

import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.type.Value;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Spells a preview as JSON, with paths relative to a folder and numbers as short as floats. */
final class PreviewWriter {
  private final Path folder;

  PreviewWriter(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  /** The keys that turn one preview into another, and those that this version does not read. */
  Json.Obj changes(Preview from, Preview to) {
    Json.Obj wanted = inFull(to);
    Json.Obj chosen = differing(inFull(from), wanted);
    // A mesh brings its camera, and a scene its sun and lamps, and these then need no mention.
    Preview base = chosen.get("mesh").isPresent() ? from.withMesh(to.mesh()) : from;
    base = chosen.get("scene").isPresent() ? base.withScene(to.scene()) : base;
    Json.Obj changes = differing(inFull(base).without(named(chosen)), wanted);
    for (Map.Entry<String, Json> other : to.other().members().entrySet()) {
      changes =
          changes.with(
              other.getKey(),
              changes.get(other.getKey()).orElse(null) instanceof Json.Obj group
                      && other.getValue() instanceof Json.Obj rest
                  ? group.withAll(rest)
                  : other.getValue());
    }
    return changes;
  }

  private static String[] named(Json.Obj chosen) {
    return chosen.members().keySet().stream()
        .filter(key -> key.equals("mesh") || key.equals("scene"))
        .toArray(String[]::new);
  }

  private static Json.Obj differing(Json.Obj usual, Json.Obj wanted) {
    Map<String, Json> changed = new LinkedHashMap<>();
    wanted
        .members()
        .forEach(
            (key, value) -> {
              Json before = usual.members().get(key);
              if (!value.equals(before)) {
                changed.put(
                    key,
                    before instanceof Json.Obj old && value instanceof Json.Obj group
                        ? differing(old, group)
                        : value);
              }
            });
    return new Json.Obj(changed);
  }

  private Json.Obj inFull(Preview preview) {
    return Json.object()
        .with(
            "mesh",
            preview.mesh() instanceof MeshSource.File file
                ? path(file.path())
                : Json.of(Keywords.of((MeshSource.Shape) preview.mesh())))
        .with(
            "scene",
            preview.scene() instanceof SceneSource.File file
                ? path(file.path())
                : Json.of(Keywords.of((Scene) preview.scene())))
        .with(
            "floor",
            preview.floor() == Preview.Floor.AUTO
                ? new Json.Null()
                : Json.of(preview.floor() == Preview.Floor.ON))
        .with("backdrop", Json.of(preview.backdrop()))
        .with("time", number(preview.time()))
        .with("camera", camera(preview.camera()))
        .with("sun", sun(preview.sun()))
        .with("lights", Json.array(preview.lights().stream().map(PreviewWriter::light)))
        .with("player", Json.of(preview.player()))
        .with("wind", wind(preview.wind()))
        .with("fog", fog(preview.fog()))
        .with("lut", preview.lut().map(this::path).orElse(new Json.Null()))
        .with("exposure", number(preview.exposure()))
        .with("bloom", number(preview.bloom()));
  }

  private static Json camera(Camera camera) {
    return Json.object()
        .with("yaw", number(camera.yaw()))
        .with("pitch", number(camera.pitch()))
        .with("distance", number(camera.distance()))
        .with("target", Json.of(camera.target()));
  }

  private static Json sun(Sun sun) {
    return Json.object()
        .with("yaw", number(sun.yaw()))
        .with("pitch", number(sun.pitch()))
        .with("intensity", number(sun.intensity()));
  }

  private static Json light(PointLight light) {
    return Json.object()
        .with("position", Json.of(light.position()))
        .with("color", Json.of(light.color()))
        .with("range", number(light.range()));
  }

  private static Json wind(Wind wind) {
    return Json.object()
        .with("direction", Json.of(wind.direction()))
        .with("intensity", number(wind.intensity()))
        .with("speed", number(wind.speed()))
        .with("gustIntensity", number(wind.gustIntensity()))
        .with("gustSpeed", number(wind.gustSpeed()));
  }

  private static Json fog(Fog fog) {
    return Json.object()
        .with("density", number(fog.density()))
        .with("falloff", number(fog.falloff()))
        .with("near", number(fog.near()))
        .with("far", number(fog.far()));
  }

  private static Json number(double value) {
    return Json.of(Value.floats(value));
  }

  /** A file on another drive has no relative path. */
  private Json path(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    Path spelt =
        Objects.equals(whole.getRoot(), folder.getRoot()) ? folder.relativize(whole) : whole;
    return Json.of(spelt.toString().replace(File.separatorChar, '/'));
  }
}
