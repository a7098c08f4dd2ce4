package dev.noodler.conformance.effect;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Target;
import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.presets.library.EffectBuild;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.EffectPicture;
import dev.noodler.preview.render.Quality;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Staging;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Makes small effects in a folder, and draws them. Its JSON may be written with single quotes. */
final class Rig {
  static final int SIDE = 64;

  /** Shared, so that the preview's own shaders compile once. */
  static final Renderer RENDERER = Renderer.open().orElseThrow();

  private final Path folder;

  Rig(Path folder) {
    this.folder = folder;
  }

  /** Writes NAME.noodle with these top-level members. */
  Rig material(String name, String members) {
    try {
      Files.writeString(folder.resolve(name + ".noodle"), json("{'format': 1, " + members + "}"));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Effect effect(String... emitters) {
    String text = "{'format': 1, 'loop': false, 'emitters': [" + String.join(",", emitters) + "]}";
    return EffectFiles.parse(json(text)).orElseThrow();
  }

  /** An emitter of one particle that stays where it is. */
  static String single(String name, String material, String members) {
    return "{'name': '%s', 'material': '%s.noodle', 'burst': 1, 'life': 99, %s}"
        .formatted(name, material, members);
  }

  Staging staging(String... emitters) {
    Path file = folder.resolve("test.effect");
    EffectBuild build =
        new Effects(MaterialLibrary.of(folder))
            .build(file, effect(emitters), CompileOptions.of(Target.GLSL330));
    Map<String, Staging.Look> looks = new HashMap<>();
    build
        .materials()
        .forEach(
            (name, material) ->
                looks.put(
                    name, new Staging.Look(material.shader().orElseThrow(), folder, Map.of())));
    return new Staging(build.result().orElseThrow(), file, looks);
  }

  static Shot shot(Staging staging, Scene scene, Eye eye) {
    return Shot.of(staging)
        .withSize(SIDE, SIDE)
        .withPreview(
            Preview.EFFECT
                .withScene(scene)
                .withCamera(eye.camera())
                .withBackdrop(false)
                .withTime(1));
  }

  /** The same shot with nothing drawn of its emitters. */
  static Shot bare(Shot shot) {
    Staging staging = shot.staging().orElseThrow();
    return shot.withStaging(new Staging(staging.effect(), staging.file(), Map.of()));
  }

  static LinearImage draw(Shot shot) {
    return RENDERER.linear(shot).join().orElseThrow();
  }

  static EffectPicture picture(Shot shot) {
    return RENDERER.effect(shot, Quality.QUICK).join().orElseThrow();
  }

  static Vector3d rgb(LinearImage image, int x, int y) {
    return new Vector3d(image.get(x, y, 0), image.get(x, y, 1), image.get(x, y, 2));
  }

  static Vector3d middle(Shot shot) {
    return rgb(draw(shot), SIDE / 2, SIDE / 2);
  }

  static String array(Vector3dc vector) {
    return List.of(vector.x(), vector.y(), vector.z()).toString();
  }

  private static String json(String text) {
    return text.replace('\'', '"');
  }
}
