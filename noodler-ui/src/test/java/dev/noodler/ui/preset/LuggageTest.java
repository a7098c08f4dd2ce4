package dev.noodler.ui.preset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.shader.Target;
import dev.noodler.exchange.store.Scratch;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.presets.library.Presets;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.Samples;
import dev.noodler.ui.document.TexturePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LuggageTest {
  @TempDir Path home;
  private Path shipped;
  private Path mine;

  @BeforeEach
  void makeLibraries() throws IOException {
    shipped = home.toRealPath().resolve("shipped");
    mine = home.toRealPath().resolve("mine");
    write(mine, "noodler.json", "{}");
    write(shipped, "noodler.json", "{}");
    write(shipped, "textures/rock.png", "rock");
    write(shipped, "textures/moss.png", "moss");
    write(shipped, "nodes/speed.cginc", "#define SPEED 2");
    write(shipped, "nodes/ripple.cg", "#include 'speed.cginc'\nfloat ripple() { return SPEED; }");
    write(
        shipped,
        "nodes/wave.noodle",
        """
        {'format': 1, 'nodes': {'inner': {'type': 'ripple'},
          'out': {'type': 'subgraphOutput', 'inputs': {'value': 'inner'}}}}""");
    write(
        shipped,
        "rock.noodle",
        """
        {'format': 1, 'parameters': {'map': {'type': 'sampler2D', 'default': 'textures/rock.png'}},
         'nodes': {'wave': {'type': 'wave'},
           'result': {'type': 'unlitOutput', 'inputs': {'color': 'wave'}}}}""");
    write(
        shipped,
        "mossy.noodle",
        "{'format': 1, 'parent': 'rock.noodle', 'overrides': {'map': 'textures/moss.png'}}");
  }

  private static void write(Path root, String path, String text) {
    AtomicFiles.write(root.resolve(path), text.replace('\'', '"')).orElseThrow();
  }

  private Luggage luggage(String path) {
    return new Luggage(mine.resolve(path), Map.of(), file -> file.startsWith(shipped));
  }

  private Document open(String path) {
    return Documents.load(shipped.resolve(path)).orElseThrow();
  }

  private List<String> files() {
    return Folders.find(mine, "").orElseThrow().stream()
        .map(file -> TexturePaths.relative(mine, file))
        .toList();
  }

  @Test
  void aCopyWorksOnceThePresetsAreGone() {
    assertThat(luggage("cliff/mine.noodle").save(open("mossy.noodle"))).isEmpty();
    assertThat(Scratch.remove(shipped)).isTrue();

    assertThat(files())
        .containsExactly(
            "cliff/mine.noodle",
            "nodes/ripple.cg",
            "nodes/speed.cginc",
            "nodes/wave.noodle",
            "noodler.json",
            "rock.noodle",
            "textures/moss.png",
            "textures/rock.png");
    assertThat(
            MaterialLibrary.of(mine)
                .compile(
                    mine.resolve("cliff/mine.noodle"),
                    dev.noodler.codegen.compile.CompileOptions.of(Target.GLSL330))
                .diagnostics())
        .noneMatch(Diagnostic::isError);
  }

  @Test
  void aNameThatIsTakenGetsANumberAndAnEarlierCopyIsUsedAgain() {
    write(mine, "textures/rock.png", "my own");
    assertThat(luggage("rock.noodle").save(open("mossy.noodle"))).isEmpty();
    assertThat(mine.resolve("textures/rock.png")).hasContent("my own");
    assertThat(mine.resolve("rock.noodle")).content().contains("\"rock-2.noodle\"");
    assertThat(mine.resolve("rock-2.noodle")).content().contains("\"textures/rock-2.png\"");

    Luggage again = luggage("again.noodle");
    assertThat(again.save(open("mossy.noodle"))).isEmpty();
    assertThat(again.news()).isEmpty();
  }

  @Test
  void aCopyThatFailsLeavesNothingBehind() throws IOException {
    Files.createDirectory(mine.resolve("taken.noodle"));
    Document preset = open("mossy.noodle");
    assertThat(luggage("taken.noodle").save(preset)).anyMatch(Diagnostic::isError);
    assertThat(files()).containsExactly("noodler.json");
    assertThat(preset.home().file()).isEqualTo(shipped.resolve("mossy.noodle"));
  }

  @Test
  void aFileOfOnesOwnTakesThePresetsImageThatItWasGivenAndIsSavedEvenIfItCannot() {
    Document own =
        Samples.open(
            mine,
            "'parameters': {'map': {'type': 'sampler2D', 'default': '../shipped/textures/moss.png'}}");
    write(mine, "textures", "in the way");
    Luggage blocked = luggage("sample.noodle");
    assertThat(blocked.save(own)).isEmpty();
    assertThat(blocked.news().orElseThrow()).contains("still needs the presets");

    assertThat(mine.resolve("textures").toFile().delete()).isTrue();
    assertThat(luggage("sample.noodle").save(own)).isEmpty();
    assertThat(mine.resolve("sample.noodle")).content().contains("\"textures/moss.png\"");
    assertThat(own.modified().getValue()).isFalse();
  }

  @Test
  void aCgFileTakesWhatItIncludesAndCannotBeSavedAmongThePresets() throws IOException {
    Path ripple = shipped.resolve("nodes/ripple.cg");
    String text = Files.readString(ripple);
    assertThat(luggage("nodes/mine.cg").saveCg(ripple, text)).isEmpty();
    assertThat(files()).containsExactly("nodes/mine.cg", "nodes/speed.cginc", "noodler.json");

    assertThat(luggage("../shipped/nodes/ripple.cg").saveCg(ripple, "").toString())
        .contains("among the presets");
    assertThat(ripple).hasContent(text);
  }

  @Test
  void anEffectTakesItsMaterialsAsTheirTabsShowThem() throws IOException {
    Path presets = Presets.folder().toRealPath();
    Path flame = presets.resolve("particles/flame.noodle");
    Graph edited = GraphFiles.load(flame).orElseThrow().withHelp("played with");
    EffectDocument fire = EffectDocument.load(presets.resolve("fire.effect")).orElseThrow();

    assertThat(new Luggage(mine.resolve("fire.effect"), Map.of(flame, edited)).save(fire))
        .isEmpty();

    assertThat(mine.resolve("particles/flame.noodle")).content().contains("played with");
    assertThat(mine.resolve("textures/flame-frames.png"))
        .hasSameBinaryContentAs(presets.resolve("textures/flame-frames.png"));
    assertThat(Folders.find(mine, "").orElseThrow())
        .filteredOn(file -> !Folders.hasExtension(file, ".png"))
        .allSatisfy(file -> assertThat(file).content().doesNotContain("material-presets"));
  }
}
