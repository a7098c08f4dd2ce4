package dev.noodler.preview.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.engine.Attribute;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Further UV and colour sets in glTF files. */
class BakedDataTest {
  /** The corners of a right triangle whose long side, 10 long, has its middle at (13, 4, 0). */
  private static final float[] CORNERS = {10, 0, 0, 16, 0, 0, 10, 8, 0};

  @TempDir Path folder;

  /** That triangle, once for each of the values that an attribute has for all three corners. */
  private Mesh load(String node, Map<String, List<float[]>> sets) throws IOException {
    int copies = sets.values().iterator().next().size();
    ByteBuffer data = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
    String accessor =
        """
        {"bufferView": 0, "byteOffset": %s, "componentType": 5126, "count": %s, "type": "VEC%s"}""";
    List<String> accessors = new ArrayList<>(List.of(accessor.formatted(0, 3 * copies, 3)));
    List<String> attributes = new ArrayList<>(List.of("\"POSITION\": 0"));
    IntStream.range(0, 9 * copies).forEach(i -> data.putFloat(CORNERS[i % 9]));
    new TreeMap<>(sets)
        .forEach(
            (name, values) -> {
              int width = values.get(0).length;
              attributes.add("\"" + name + "\": " + accessors.size());
              accessors.add(accessor.formatted(data.position(), 3 * copies, width));
              IntStream.range(0, 3 * width * copies)
                  .forEach(i -> data.putFloat(values.get(i / (3 * width))[i % width]));
            });
    Files.write(folder.resolve("data.bin"), data.array());
    String text =
        """
        {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [%s],
         "meshes": [{"primitives": [{"attributes": {%s}}]}],
         "buffers": [{"uri": "data.bin", "byteLength": 4096}],
         "bufferViews": [{"buffer": 0, "byteLength": 4096}], "accessors": %s}
        """
            .formatted(node, String.join(", ", attributes), accessors);
    return MeshFiles.load(Files.writeString(folder.resolve("a.gltf"), text)).orElseThrow();
  }

  private static List<float[]> one(float... value) {
    return List.of(value);
  }

  private static float[] first(Mesh mesh, Attribute attribute) {
    int start = Mesh.offset(attribute);
    return Arrays.copyOfRange(mesh.vertices(), start, start + attribute.type().width());
  }

  @Test
  void everySetArrivesSignedAndUnclampedWithGltfsVTurnedUp() throws IOException {
    Mesh mesh =
        load(
            "{\"mesh\": 0}",
            Map.of(
                "TEXCOORD_0", one(0, 0),
                "TEXCOORD_1", one(-3, 5),
                "TEXCOORD_2", one(7, -1),
                "TEXCOORD_3", one(40, 1),
                "COLOR_0", one(-1, 2, 3, 4),
                "COLOR_1", one(10, -20, 30, -2),
                "COLOR_2", one(-0.5f, 100, 0, 0.5f)));
    assertThat(first(mesh, Attribute.UV1)).containsExactly(-3, -4);
    assertThat(first(mesh, Attribute.UV2)).containsExactly(7, 2);
    assertThat(first(mesh, Attribute.UV3)).containsExactly(40, 0);
    assertThat(first(mesh, Attribute.COLOR)).containsExactly(-1, 2, 3, 4);
    assertThat(first(mesh, Attribute.COLOR1)).containsExactly(10, -20, 30, -2);
    assertThat(first(mesh, Attribute.COLOR2)).containsExactly(-0.5f, 100, 0, 0.5f);
  }

  @Test
  void aColourWithNoAlphaHasAlphaOneAndAMissingSetIsZero() throws IOException {
    Mesh mesh = load("{\"mesh\": 0}", Map.of("COLOR_0", one(1, 0, 0), "COLOR_1", one(5, 6, 7)));
    assertThat(first(mesh, Attribute.COLOR)).containsExactly(1, 0, 0, 1);
    assertThat(first(mesh, Attribute.COLOR1)).containsExactly(5, 6, 7, 1);
    assertThat(first(mesh, Attribute.COLOR2)).containsOnly(0);
  }

  @Test
  void partsThatTouchKeepTheirOwnPivots() throws IOException {
    Mesh mesh =
        load(
            "{\"mesh\": 0}",
            Map.of(
                "COLOR_0", List.of(new float[] {1, 1, 1, 1}, new float[] {1, 1, 1, 1}),
                "COLOR_1", List.of(new float[] {10, 0, 0, 1}, new float[] {16, 0, 0, 1})));
    assertThat(Arrays.stream(mesh.indices()).mapToObj(i -> mesh.get(i, Attribute.COLOR1, 0)))
        .containsExactly(10f, 10f, 10f, 16f, 16f, 16f);
  }

  @Test
  void aBakedPivotStaysOnItsVertexAndThePlacementDoesTheFitting() throws IOException {
    Mesh mesh =
        load(
            "{\"mesh\": 0, \"translation\": [5, 5, 5], \"scale\": [-2, 2, 2]}",
            Map.of("COLOR_0", one(10, 0, 0, 1)));
    assertThat(MeshChecks.positions(mesh)).contains(mesh.vector(0, Attribute.COLOR));
    // It is 3 left of and 4 below the middle, of radius 5, and the node mirrors it.
    assertThat(mesh.placement().transformPosition(new Vector3f(10, 0, 0)).distance(0.6f, -0.8f, 0))
        .isLessThan(1e-6f);
  }

  @Test
  void aMeshThatIsMerelyPaintedIsFittedItself() throws IOException {
    Mesh mesh = load("{\"mesh\": 0}", Map.of("COLOR_0", one(1, 0.5f, 0, 1)));
    assertThat(MeshChecks.positions(mesh))
        .anyMatch(corner -> corner.equals(new Vector3d(-0.6, -0.8, 0), 1e-6));
    assertThat(mesh.placement().transformPosition(new Vector3f(1, 2, 3)))
        .isEqualTo(new Vector3f(1, 2, 3));
  }
}
