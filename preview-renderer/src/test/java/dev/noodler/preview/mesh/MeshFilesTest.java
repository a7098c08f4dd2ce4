package dev.noodler.preview.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.noodler.codegen.engine.Attribute;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshFilesTest {
  @TempDir Path folder;

  private Path obj(String lines) throws IOException {
    return Files.writeString(folder.resolve("théière ronde.OBJ"), lines.replace("; ", "\n") + "\n");
  }

  /** A right triangle facing +z, with the image upright on it as glTF counts v, downwards. */
  private Path gltf(String nodes, int roots, boolean tangents, int copies) throws IOException {
    float[] floats = {
      0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 1, 1, 0, 0, 1, 0, 0, 1, 1, 0, 0,
      1, 1, 0, 0, 1
    };
    ByteBuffer data = ByteBuffer.allocate(144 + 3 * copies).order(ByteOrder.LITTLE_ENDIAN);
    data.asFloatBuffer().put(floats);
    IntStream.range(0, 3 * copies).forEach(i -> data.put(144 + i, (byte) (i % 3)));
    Files.write(folder.resolve("data.bin"), data.array());
    String text =
        """
        {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": %s}], "nodes": [%s],
         "meshes": [{"primitives": [
           {"indices": 4, "attributes": {"POSITION": 0, "NORMAL": 1, "TEXCOORD_0": 2%s}}]}],
         "buffers": [{"uri": "data.bin", "byteLength": %s}],
         "bufferViews": [{"buffer": 0, "byteLength": %4$s}],
         "accessors": [
           {"bufferView": 0, "byteOffset": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
           {"bufferView": 0, "byteOffset": 36, "componentType": 5126, "count": 3, "type": "VEC3"},
           {"bufferView": 0, "byteOffset": 72, "componentType": 5126, "count": 3, "type": "VEC2"},
           {"bufferView": 0, "byteOffset": 96, "componentType": 5126, "count": 3, "type": "VEC4"},
           {"bufferView": 0, "byteOffset": 144, "componentType": 5121, "count": %s,
            "type": "SCALAR"}]}
        """
            .formatted(
                IntStream.range(0, roots).boxed().toList(),
                nodes,
                tangents ? ", \"TANGENT\": 3" : "",
                data.capacity(),
                3 * copies);
    return Files.writeString(folder.resolve("a.gltf"), text);
  }

  private static Mesh load(Path file) {
    return MeshFiles.load(file).orElseThrow();
  }

  private static String error(Path file) {
    return MeshFiles.load(file).diagnostics().get(0).toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "0.0000001", "1000000000"})
  void aBareMeshInAnyUnitIsCompletedCentredAndFitted(String size) throws IOException {
    Mesh mesh =
        load(
            obj(
                ("v 0 0 0; v S 0 0; v S S 0; v 0 S 0; v 0 0 S; v S 0 S; v S S S; v 0 S S; "
                        + "f 4 3 2 1; f 5 6 7 8; f 1 2 6 5; f 2 3 7 6; f 3 4 8 7; f 4 1 5 8")
                    .replace("S", size)));
    assertThat(mesh.triangleCount()).isEqualTo(12);
    assertThat(MeshChecks.positions(mesh))
        .allMatch(corner -> corner.absolute().equals(new Vector3d(Math.sqrt(1 / 3.0)), 1e-6));
    assertThat(MeshChecks.shareOfTrueFrames(mesh)).isEqualTo(1);
    assertThat(mesh.vector(0, Attribute.COLOR)).isEqualTo(new Vector3d(1));
  }

  @Test
  void aShallowEdgeWithoutNormalsIsSmooth() throws IOException {
    Mesh roof =
        load(obj("v 0 1 0; v 0 1 9; v 4 0 0; v 4 0 9; v -4 0 0; v -4 0 9; f 1 2 4 3; f 2 1 5 6"));
    assertThat(IntStream.range(0, roof.vertexCount()))
        .filteredOn(vertex -> roof.get(vertex, Attribute.POSITION, 1) > 0)
        .isNotEmpty()
        .allMatch(
            vertex -> roof.vector(vertex, Attribute.NORMAL).equals(new Vector3d(0, 1, 0), 1e-6));
  }

  @Test
  void mirroredUvsGetTheOtherSignOnEachSideOfTheirSeam() throws IOException {
    Mesh mesh =
        load(
            obj(
                "v 0 0 0; v 0 1 0; v 1 0 0; v -1 0 0; vt 0 0; vt 0 1; vt 1 0; f 1/1 3/3 2/2; f 1/1 2/2 4/3"));
    assertThat(MeshChecks.shareOfTrueFrames(mesh)).isEqualTo(1);
    assertThat(
            Arrays.stream(mesh.indices())
                .mapToObj(vertex -> mesh.get(vertex, Attribute.TANGENT, 3)))
        .containsExactly(1f, 1f, 1f, -1f, -1f, -1f);
  }

  @Test
  void uselessNormalsAndUvsStillGiveFiniteAttributes() throws IOException {
    Mesh mesh =
        load(
            obj(
                "v 0 0 0; v 1 0 0; v 0 1 0; v 90 90 90; vt 0 0; vn 0 0 0; f 1/1/1 2/1/1 3/1/1; f 1/1/1 1/1/1 2/1/1; l 1/1 4/1"));
    float[] vertices = mesh.vertices();
    assertThat(IntStream.range(0, vertices.length)).allMatch(i -> Float.isFinite(vertices[i]));
    assertThat(mesh.vector(0, Attribute.NORMAL)).isEqualTo(new Vector3d(0, 0, 1));
    assertThat(MeshChecks.positions(mesh)).allMatch(corner -> corner.length() > 0.99);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void gltfsImageStandsUpright(boolean tangents) throws IOException {
    Mesh mesh = load(gltf("{\"mesh\": 0}", 1, tangents, 1));
    for (int vertex = 0; vertex < 3; vertex++) {
      assertThat(mesh.get(vertex, Attribute.UV, 1))
          .isEqualTo(mesh.get(vertex, Attribute.POSITION, 1) > 0 ? 1 : 0);
      assertThat(mesh.get(vertex, Attribute.TANGENT, 3)).isEqualTo(1);
    }
    assertThat(MeshChecks.shareOfTrueFrames(mesh)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nestedAndMirroringNodesPlaceEachPart(boolean tangents) throws IOException {
    String nodes =
        """
        {"mesh": 0}, {"translation": [-2, 0, 0], "children": [2]},
        {"mesh": 0, "scale": [-1, 3, 1]}""";
    Mesh mesh = load(gltf(nodes, 2, tangents, 1));
    // The box runs from (-3, 0) to (1, 3), so its centre is (-1, 1.5) and the radius 2.5.
    assertThat(
            MeshChecks.positions(mesh).stream()
                .map(p -> Math.round(2.5 * p.x - 1) + " " + Math.round(2.5 * p.y + 1.5)))
        .containsExactlyInAnyOrder("0 0", "1 0", "0 1", "-2 0", "-3 0", "-2 3");
    assertThat(MeshChecks.shareOfTrueFrames(mesh)).isEqualTo(1);
  }

  @Test
  void instancesCountTowardsTheLimit() throws IOException {
    Path file =
        gltf(String.join(",", Collections.nCopies(1001, "{\"mesh\": 0}")), 1001, false, 10_000);
    assertThat(error(file)).contains("10,010,000 triangles", "limit of 10,000,000");
  }

  @Test
  void eachUnusableFileSaysWhy() throws IOException {
    assertThat(error(Path.of("spere")))
        .startsWith("spere: error: ")
        .contains("sphere, cube, quad", ".glb");
    assertThat(error(folder.resolve("gone.obj"))).contains("no such file");
    assertThat(error(obj("v 0 0 0; v 1 0 0; v 1 1 0; l 1 2 3"))).contains("no triangles");
    assertThat(error(obj("v 0 0 0; v 1 0 0; v 1 1 0; f 1 2 9"))).contains("damaged");
    assertThat(error(obj("v 1 1 1; v 1 1 1; v 1 1 1; f 1 2 3"))).contains("all in one place");
    assertThat(error(obj("v nan 0 0; v 1 0 0; v 1 1 0; f 1 2 3"))).contains("not all numbers");
    assertThat(error(Files.writeString(folder.resolve("a.glb"), "glTF, but no more")))
        .contains("damaged");
    Path withoutData = gltf("{\"mesh\": 0}", 1, false, 1);
    Files.delete(folder.resolve("data.bin"));
    assertThat(error(withoutData)).contains("data.bin");
  }

  @ParameterizedTest
  @ValueSource(strings = {"teapot.obj", "shaderball.glb", "boombox.glb"})
  void materialXsMeshesHaveTrueTangentFrames(String name) {
    String root = System.getenv("NOODLER_MATERIALX");
    assumeTrue(root != null, "Skipped: NOODLER_MATERIALX does not name a MaterialX folder");
    assertThat(MeshChecks.shareOfTrueFrames(load(Path.of(root, "resources", "Geometry", name))))
        .isGreaterThan(0.9);
  }
}
