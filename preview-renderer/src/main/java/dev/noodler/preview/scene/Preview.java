package dev.noodler.preview.scene;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.type.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * How a material is shown: what its {@code "preview"} key holds. {@link PreviewFormat} reads and
 * writes it, and {@link Shot#withPreview} applies it.
 *
 * @param backdrop whether the floor comes with its wall
 * @param player in world space
 * @param time in seconds
 * @param exposure in stops, applied before tone mapping
 * @param bloom a factor on the glow of very bright things; 0 for none
 * @param lut a .cube file that takes the place of the tone curve
 * @param other keys that this version does not read
 */
public record Preview(
    MeshSource mesh,
    Camera camera,
    SceneSource scene,
    Sun sun,
    List<PointLight> lights,
    Floor floor,
    boolean backdrop,
    Fog fog,
    Wind wind,
    Value player,
    double time,
    double exposure,
    double bloom,
    Optional<Path> lut,
    Json.Obj other) {
  /** The sphere in the studio at time 0. */
  public static final Preview DEFAULT =
      new Preview(
          MeshSource.Shape.SPHERE,
          Camera.of(MeshSource.Shape.SPHERE),
          Scene.STUDIO,
          Scene.STUDIO.sun(),
          List.of(),
          Floor.AUTO,
          true,
          Fog.NONE,
          Wind.BREEZE,
          Value.floats(0, -1, 0),
          0,
          0,
          1,
          Optional.empty(),
          Json.object());

  /** How an effect is shown: in daylight, from a little above, with a walker's height in view. */
  public static final Preview EFFECT =
      DEFAULT
          .withScene(Scene.DAYLIGHT)
          .withCamera(new Camera(0.35, 0.3, 7, Value.floats(0, 0.8, 0)));

  /** Whether the mesh stands on a floor. */
  public enum Floor {
    /** As {@link Shot#hasFloor} decides. */
    AUTO,
    ON,
    OFF
  }

  public Preview {
    if (lights.size() > PointLight.MOST) {
      throw new IllegalArgumentException(lights.size() + " point lights");
    }
    lights = List.copyOf(lights);
  }

  /** Changes the mesh, and goes to the camera that suits it. */
  public Preview withMesh(MeshSource newMesh) {
    return with(draft -> draft.mesh = newMesh).withCamera(Camera.of(newMesh));
  }

  /** Changes the scene, and goes to its sun and its lamps. */
  public Preview withScene(SceneSource newScene) {
    return with(draft -> draft.scene = newScene)
        .withSun(newScene.sun())
        .withLights(newScene instanceof Scene builtIn ? builtIn.lights() : List.of());
  }

  public Preview withCamera(Camera newCamera) {
    return with(draft -> draft.camera = newCamera);
  }

  public Preview withSun(Sun newSun) {
    return with(draft -> draft.sun = newSun);
  }

  public Preview withLights(List<PointLight> newLights) {
    return with(draft -> draft.lights = newLights);
  }

  public Preview withFloor(Floor newFloor) {
    return with(draft -> draft.floor = newFloor);
  }

  public Preview withBackdrop(boolean newBackdrop) {
    return with(draft -> draft.backdrop = newBackdrop);
  }

  public Preview withFog(Fog newFog) {
    return with(draft -> draft.fog = newFog);
  }

  public Preview withWind(Wind newWind) {
    return with(draft -> draft.wind = newWind);
  }

  public Preview withPlayer(Value newPlayer) {
    return with(draft -> draft.player = newPlayer);
  }

  public Preview withTime(double newTime) {
    return with(draft -> draft.time = newTime);
  }

  public Preview withExposure(double newExposure) {
    return with(draft -> draft.exposure = newExposure);
  }

  public Preview withBloom(double newBloom) {
    return with(draft -> draft.bloom = newBloom);
  }

  public Preview withLut(Optional<Path> newLut) {
    return with(draft -> draft.lut = newLut);
  }

  Preview withOther(Json.Obj newOther) {
    return with(draft -> draft.other = newOther);
  }

  private Preview with(Consumer<Draft> change) {
    Draft draft = new Draft();
    change.accept(draft);
    return draft.finish();
  }

  /** A copy that can be changed. */
  private final class Draft {
    MeshSource mesh = mesh();
    Camera camera = camera();
    SceneSource scene = scene();
    Sun sun = sun();
    List<PointLight> lights = lights();
    Floor floor = floor();
    boolean backdrop = backdrop();
    Fog fog = fog();
    Wind wind = wind();
    Value player = player();
    double time = time();
    double exposure = exposure();
    double bloom = bloom();
    Optional<Path> lut = lut();
    Json.Obj other = other();

    Preview finish() {
      return new Preview(
          mesh, camera, scene, sun, lights, floor, backdrop, fog, wind, player, time, exposure,
          bloom, lut, other);
    }
  }
}
