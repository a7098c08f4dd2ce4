package dev.noodler.exchange.export;

import static dev.noodler.exchange.export.Studio.gradient;
import static dev.noodler.exchange.export.Studio.material;
import static dev.noodler.exchange.export.Studio.textured;
import static dev.noodler.exchange.export.Studio.tree;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The folder {@code art} lies beside the library, and {@code door} is a link into it. */
class RootsTest {
  @TempDir Path home;
  private Studio studio;

  @BeforeEach
  void makeLibrary() throws IOException {
    studio = new Studio(home);
    Files.createSymbolicLink(studio.library.resolve("near.png"), studio.paint("../art/far.png", 0));
    Files.createSymbolicLink(
        studio.library.resolve("door"), Files.createDirectory(home.resolve("art/inner")));
    studio.paint("../art/inner/deep.png", 1);
    studio.paint("../library-old/far.png", 2);
    studio.write("../art/far.cg", "#define K 1");
    studio.write("../art/far.noodle", gradient(1, 0));
    studio.write("../art/far.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    // What the same names would be if a link's ".." were dropped from the path.
    studio.paint("far.png", 3);
    studio.write("far.cg", "#define K 2");
    studio.write("noodler.json", "{'export': {'bundle': {'targets': ['glsl330']}}}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../art/far.png",
        "near.png",
        "door/deep.png",
        "door/../far.png",
        "../library-old/far.png"
      })
  void aTextureOutsideIsRefused(String path) {
    studio.write("a.noodle", textured(path));
    assertIsRefusedUntilItsFolderIsARoot("a.noodle: parameters.map");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../../art/far.cg", "../door/../far.cg"})
  void anIncludeOutsideIsRefusedAndOnceAllowedIsFollowed(String path) throws IOException {
    studio.write("nodes/k.cg", "#include '" + path + "'\nfloat k() { return K; }");
    studio.write(
        "a.noodle",
        material("'k': {'type': 'k'}, 'r': {'type': 'unlitOutput', 'inputs': {'color': 'k'}}"));
    assertIsRefusedUntilItsFolderIsARoot("a.noodle");
    Map<String, String> before = tree(studio.out);
    studio.write("../art/far.cg", "#define K 3");
    studio.export();
    assertThat(tree(studio.out)).isEqualTo(studio.fresh()).isNotEqualTo(before);
  }

  @Test
  void aParentOutsideIsRefused() {
    studio.write("a.noodle", "{'format': 1, 'parent': '../art/far.noodle'}");
    assertIsRefusedUntilItsFolderIsARoot("a.noodle");
  }

  @Test
  void aMaterialThatIsALinkToOutsideIsRefused() throws IOException {
    Files.createSymbolicLink(studio.library.resolve("a.noodle"), home.resolve("art/far.noodle"));
    assertIsRefusedUntilItsFolderIsARoot("a.noodle");
  }

  @Test
  void anEmittersMeshOutsideIsRefused() {
    studio.write("a.noodle", gradient(1, 0));
    studio.write(
        "b.effect",
        "{'format': 1, 'emitters': [{'name': 'e', 'material': 'a.noodle', 'shape': 'mesh', 'mesh': '../art/far.obj'}]}");
    assertIsRefusedUntilItsFolderIsARoot("b.effect: e.mesh");
  }

  @Test
  void aPathThatLeavesAndComesBackIsInside() {
    studio.write("a.noodle", textured("../library/far.png"));
    assertThat(studio.export().materials()).isEqualTo(1);
  }

  private void assertIsRefusedUntilItsFolderIsARoot(String place) {
    Outcome outcome = studio.attempt();
    assertThat(outcome.summary()).isEmpty();
    assertThat(outcome.diagnostics())
        .singleElement()
        .asString()
        .contains(place + ": error", "assetRoots");
    studio.write(
        "noodler.json",
        "{'assetRoots': ['../art', '../library-old'], 'export': {'bundle': {'targets': ['glsl330']}}}");
    assertThat(studio.export().materials()).isEqualTo(1);
  }
}
