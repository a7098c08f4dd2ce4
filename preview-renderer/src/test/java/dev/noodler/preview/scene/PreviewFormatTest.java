package dev.noodler.preview.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.type.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreviewFormatTest {
  private static final String EVERYTHING =
      """
      {'mesh': 'parts/pot.obj', 'scene': 'night', 'floor': false, 'backdrop': false, 'time': 1.5,
       'camera': {'yaw': 0.5, 'pitch': 0.25, 'distance': 3, 'target': [0, 1, 0], 'lens': 35},
       'sun': {'yaw': 1, 'pitch': 0.5, 'intensity': 2},
       'lights': [{'position': [1, 2, 3], 'color': [4, 5, 6], 'range': 7}], 'player': [1, 0, 2],
       'wind': {'direction': [0, 0, 2], 'intensity': 2, 'speed': 3, 'gustIntensity': 4, 'gustSpeed': 5},
       'fog': {'density': 0.5, 'falloff': 0.25, 'near': 1, 'far': 9},
       'lut': 'a.cube', 'exposure': -1, 'bloom': 0, 'weather': {'rain': true}}""";

  @TempDir Path folder;

  private static Json json(String text) {
    return JsonDocument.parse(text.replace('\'', '"')).orElseThrow().root();
  }

  private Path save(String name, String members) {
    String text = "{'format': 1, " + members + "}";
    return AtomicFiles.write(folder.resolve(name), text.replace('\'', '"')).orElseThrow();
  }

  private static Result<Preview> read(Path file) {
    return PreviewFormat.read(file, GraphFiles.load(file).orElseThrow());
  }

  private Result<Preview> read(String preview) {
    return read(save("a.noodle", "'nodes': {}, 'preview': " + preview));
  }

  private Optional<Json> written(Preview preview) {
    return PreviewFormat.write(folder.resolve("a.noodle"), Graph.EMPTY, preview)
        .other()
        .get("preview");
  }

  @Test
  void everyKeyIsReadAndWrittenBackWithTheUnknownOnes() {
    Result<Preview> read = read(EVERYTHING);
    assertThat(read.diagnostics()).isEmpty();
    assertThat(read.orElseThrow())
        .isEqualTo(
            new Preview(
                new MeshSource.File(folder.resolve("parts/pot.obj")),
                new Camera(0.5, 0.25, 3, Value.floats(0, 1, 0)),
                Scene.NIGHT,
                new Sun(1, 0.5, 2),
                List.of(new PointLight(Value.floats(1, 2, 3), Value.floats(4, 5, 6), 7)),
                Preview.Floor.OFF,
                false,
                new Fog(0.5, 0.25, 1, 9),
                new Wind(Value.floats(0, 0, 2), 2, 3, 4, 5),
                Value.floats(1, 0, 2),
                1.5,
                -1,
                0,
                Optional.of(folder.resolve("a.cube")),
                (Json.Obj) json("{'camera': {'lens': 35}, 'weather': {'rain': true}}")));
    assertThat(written(read.orElseThrow())).contains(json(EVERYTHING));
  }

  @Test
  void onlyWhatDiffersIsWritten() {
    assertThat(read("{}").orElseThrow()).isEqualTo(Preview.DEFAULT);
    assertThat(written(Preview.DEFAULT)).isEmpty();
    for (String preview :
        List.of(
            "{'mesh': 'cube', 'scene': 'night'}",
            "{'mesh': 'cube', 'camera': {'yaw': 0}}",
            "{'scene': 'sky.exr', 'sun': {'yaw': 0.1}}")) {
      assertThat(written(read(preview).orElseThrow())).contains(json(preview));
    }
  }

  @Test
  void anInstanceLaysItsKeysOverItsParentsWhosePathsStayItsOwn() {
    save(
        "base/a.noodle",
        "'nodes': {}, 'preview': {'scene': 'sky.hdr', 'floor': true, 'lut': 'a.cube', 'fog': {'density': 1, 'far': 9}}");
    String own = "{'floor': null, 'fog': {'density': 0}, 'lut': null}";
    Path file = save("b.noodle", "'parent': 'base/a.noodle', 'preview': " + own);
    Preview preview = read(file).orElseThrow();
    assertThat(preview)
        .isEqualTo(
            Preview.DEFAULT
                .withScene(new SceneSource.File(folder.resolve("base/sky.hdr")))
                .withFog(new Fog(0, 0, 0, 9)));
    assertThat(
            PreviewFormat.write(file, GraphFiles.load(file).orElseThrow(), preview)
                .other()
                .get("preview"))
        .contains(json(own));
  }

  @Test
  void aParentsFaultIsNamedInItsFileAndACycleEnds() {
    Path parent = save("a.noodle", "'nodes': {}, 'preview': {'time': 'noon'}");
    assertThat(read(save("b.noodle", "'parent': 'a.noodle'")).diagnostics())
        .singleElement()
        .asString()
        .startsWith(parent + ": error");
    assertThat(
            read(save("c.noodle", "'parent': 'c.noodle', 'preview': {'time': 2}"))
                .orElseThrow()
                .time())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          []                                 | error: "preview" must be an object
          {'mesh': 'teapot'}                 | error: "preview.mesh" cannot be "teapot". It must be an OBJ, glTF or FBX file, or one of: sphere,
          {'scene': 'noon'}                  | error: "preview.scene" cannot be "noon". It must be an .hdr or .exr file, or one of: studio,
          {'lut': 'a\\u0000.cube'}           | error: "preview.lut" cannot be
          {'floor': 1}                       | error: "preview.floor" cannot be 1. It must be true or false.
          {'fog': 0.1}                       | error: "preview.fog" cannot be 0.1. It must be an object
          {'fog': {'near': 50}}              | error: "preview.fog.far" must be more than "near", which is 50.
          {'camera': {'pitch': 30}}          | error: "preview.camera.pitch" cannot be 30. It must be a number from -1.6 to 1.6.
          {'camera': {'distance': 1e400}}    | error: "preview.camera.distance" cannot be
          {'player': [1, 2]}                 | error: "preview.player" cannot be [1, 2]. It must be three numbers
          {'wind': {'direction': [0, 0, 0]}} | error: "preview.wind.direction" has no length
          {'lights': [{}, {}, {}, {}, {}]}   | error: "preview.lights" must hold at most 4
          {'lights': [{}, {'range': -1}]}    | error: "preview.lights[1].range" cannot be -1
          {'sun': {'pich': 1}}               | warning: the key "preview.sun.pich" is not known and has no effect. Did you mean "pitch"?
          """)
  void aWrongValueIsNamedByItsKey(String preview, String message) {
    assertThat(read(preview).diagnostics())
        .singleElement()
        .asString()
        .startsWith(folder.resolve("a.noodle") + ": " + message);
  }

  @Test
  void optionsOverrideKeyByKeyAndAMeshOrSceneDropsWhatWasSetForTheOldOne() {
    Preview saved = read(EVERYTHING).orElseThrow();
    Preview changed =
        PreviewFormat.override(
                saved, (Json.Obj) json("{'mesh': 'quad', 'scene': 'daylight', 'fog': {'far': 20}}"))
            .orElseThrow();
    assertThat(changed.camera()).isEqualTo(new Camera(0, 0, 4, Value.floats(0, 0, 0)));
    assertThat(changed.sun()).isEqualTo(Scene.DAYLIGHT.sun());
    assertThat(changed.lights()).isEmpty();
    assertThat(changed.fog()).isEqualTo(new Fog(0.5, 0.25, 1, 20));
    assertThat(PreviewFormat.override(saved, (Json.Obj) json("{'sun': {'size': 1}}")).diagnostics())
        .map(Diagnostic::message)
        .containsExactly("\"--sun size\" is not known. Use one of: yaw, pitch, intensity.");
  }
}
