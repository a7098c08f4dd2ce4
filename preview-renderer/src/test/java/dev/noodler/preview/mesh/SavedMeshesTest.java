package dev.noodler.preview.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.engine.Attribute;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.joml.Vector3d;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One scene as other programs save it. {@code make-meshes.py} says how, and what it holds. */
class SavedMeshesTest {
  private static final Path SAVED = Path.of("src/test/resources/saved/meshes");

  /** The scene runs from the origin to (5, 3, 1), and the L's top corner is farthest from here. */
  private static final Vector3d CENTRE = new Vector3d(2.5, 1.5, 0.5);

  @TempDir Path folder;

  private static void assertIsTheScene(Path file) {
    Mesh mesh = MeshFiles.load(file).orElseThrow();
    double radius = CENTRE.length();
    Set<String> corners = new HashSet<>();
    for (Vector3d point : MeshChecks.positions(mesh)) {
      Vector3d at = point.mul(radius).add(CENTRE).mul(100);
      corners.add(Math.round(at.x) + " " + Math.round(at.y) + " " + Math.round(at.z));
    }
    assertThat(corners).hasSize(12 + 8).contains("0 300 100", "100 100 0", "300 0 0", "500 100 50");

    double area = 0;
    double volume = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Vector3d twiceArea = mesh.faceNormal(triangle);
      area += twiceArea.length() / 2;
      volume += twiceArea.dot(mesh.vector(mesh.corner(triangle, 0), Attribute.POSITION)) / 6;
    }
    // A triangle outside a concave face would add area, and a part inside out would lose volume.
    assertThat(area * Math.pow(radius, 2)).isCloseTo(18 + 7, within(1e-3));
    assertThat(volume * Math.pow(radius, 3)).isCloseTo(4 + 1, within(1e-3));
    assertThat(MeshChecks.shareOfTrueFrames(mesh)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "binary.fbx",
        "text.fbx",
        "z-up.FBX",
        "tiny.fbx",
        "polygons.obj",
        "bare.obj",
        "two files.gltf",
        "bare.glb",
        "far.gltf"
      })
  void eachGivesTheSceneUprightAndWhole(String name) {
    assertIsTheScene(SAVED.resolve(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void anObjFromAWindowsEditorIsRead(String charset) throws IOException {
    String text = Files.readString(SAVED.resolve("bare.obj"));
    String windows = "\uFEFF" + text.substring(text.indexOf("\nv ") + 1).replace("\n", "\r\n");
    assertIsTheScene(Files.writeString(folder.resolve("a.obj"), windows, Charset.forName(charset)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary.fbx", "text.fbx", "bare.glb"})
  void aFileCutInHalfIsRefused(String name) throws IOException {
    byte[] whole = Files.readAllBytes(SAVED.resolve(name));
    Path cut = Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length / 2));
    assertThat(MeshFiles.load(cut).diagnostics().toString()).contains("damaged or incomplete");
  }
}
