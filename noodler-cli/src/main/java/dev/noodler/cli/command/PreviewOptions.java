package dev.noodler.cli.command;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.PreviewFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that override a material's {@code "preview"}, each named as its key is. */
final class PreviewOptions {
  /** A comma that starts the next key, and is not part of a vector. */
  private static final String NEXT_KEY = ",(?=\\s*[A-Za-z]\\w*=)";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--mesh",
      paramLabel = "NAME|FILE",
      converter = MeshConverter.class,
      description =
          "sphere, cube, quad or another built-in mesh, or an OBJ, glTF or FBX file. It drops the material's camera, so the quad fills the frame.")
  private @Nullable MeshSource mesh;

  @Option(
      names = "--scene",
      paramLabel = "NAME|FILE",
      description =
          "studio, daylight, sunset, night, furnace, dunes, snow, stairs, or an equirectangular .hdr or .exr file. It drops the material's sun and lamps.")
  private @Nullable String scene;

  @Option(names = "--floor", negatable = true, description = "Stands the mesh on a floor.")
  private @Nullable Boolean floor;

  @Option(names = "--backdrop", negatable = true, description = "Gives the floor its wall.")
  private @Nullable Boolean backdrop;

  @Option(names = "--time", paramLabel = "S", description = "In seconds.")
  private @Nullable String time;

  @Option(
      names = "--camera",
      paramLabel = "KEY=VALUE",
      split = NEXT_KEY,
      splitSynopsisLabel = ",",
      description =
          "yaw and pitch in radians, distance and target in metres, as in pitch=0.3,target=0,-0.5,0.")
  private Map<String, String> camera = new LinkedHashMap<>();

  @Option(
      names = "--sun",
      paramLabel = "KEY=VALUE",
      split = NEXT_KEY,
      splitSynopsisLabel = ",",
      description = "yaw and pitch in radians, and intensity.")
  private Map<String, String> sun = new LinkedHashMap<>();

  @Option(
      names = "--fog",
      paramLabel = "KEY=VALUE",
      split = NEXT_KEY,
      splitSynopsisLabel = ",",
      description = "density, falloff, near and far, as in density=0.1.")
  private Map<String, String> fog = new LinkedHashMap<>();

  @Option(
      names = "--wind",
      paramLabel = "KEY=VALUE",
      split = NEXT_KEY,
      splitSynopsisLabel = ",",
      description = "direction, intensity, speed, gustIntensity and gustSpeed.")
  private Map<String, String> wind = new LinkedHashMap<>();

  @Option(names = "--player", paramLabel = "X,Y,Z", description = "Where the player stands.")
  private @Nullable String player;

  @Option(names = "--exposure", paramLabel = "STOPS", description = "Each stop doubles the light.")
  private @Nullable String exposure;

  @Option(
      names = "--bloom",
      paramLabel = "FACTOR",
      description = "How much very bright things glow; 0 for none.")
  private @Nullable String bloom;

  @Option(
      names = "--lut",
      paramLabel = "FILE",
      description = "A .cube file that takes the place of the tone curve, or none.")
  private @Nullable String lut;

  /** Reads {@code --mesh}. */
  static final class MeshConverter implements CommandLine.ITypeConverter<MeshSource> {
    @Override
    public MeshSource convert(String text) {
      return MeshSource.parse(text);
    }
  }

  /** Lays the options over a preview. A wrong one is wrong usage. */
  Preview over(Preview preview) {
    Result<Preview> changed =
        PreviewFormat.override(mesh == null ? preview : preview.withMesh(mesh), json());
    if (!changed.isOk()) {
      throw new ParameterException(
          spec.commandLine(),
          changed.diagnostics().stream().map(Diagnostic::message).collect(Collectors.joining(" ")));
    }
    return changed.orElseThrow();
  }

  private Json.Obj json() {
    Map<String, Json> json = new LinkedHashMap<>();
    Map.of("camera", camera, "sun", sun, "fog", fog, "wind", wind)
        .forEach((key, group) -> json.put(key, group(group)));
    put(json, "scene", scene, Json::of);
    put(json, "floor", floor, Json::of);
    put(json, "backdrop", backdrop, Json::of);
    put(json, "time", time, Arguments::value);
    put(json, "player", player, Arguments::value);
    put(json, "exposure", exposure, Arguments::value);
    put(json, "bloom", bloom, Arguments::value);
    put(json, "lut", lut, text -> text.equals("none") ? new Json.Null() : Json.of(text));
    return new Json.Obj(json);
  }

  private static <T> void put(
      Map<String, Json> json, String key, @Nullable T given, Function<T, Json> spell) {
    if (given != null) {
      json.put(key, spell.apply(given));
    }
  }

  private static Json group(Map<String, String> options) {
    Map<String, Json> members = new LinkedHashMap<>();
    options.forEach((key, text) -> members.put(key.strip(), Arguments.value(text)));
    return new Json.Obj(members);
  }
}
