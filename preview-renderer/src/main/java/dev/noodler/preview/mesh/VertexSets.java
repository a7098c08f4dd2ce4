package dev.noodler.preview.mesh;

import dev.noodler.codegen.engine.Attribute;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIVector3D;

/** The UV and colour sets of all of a file's meshes. */
final class VertexSets {
  private static final List<Attribute> UVS =
      List.of(Attribute.UV, Attribute.UV1, Attribute.UV2, Attribute.UV3);
  private static final List<Attribute> COLORS =
      List.of(Attribute.COLOR, Attribute.COLOR1, Attribute.COLOR2);

  private final List<AIMesh> meshes;

  /** Assimp gives colours of three channels an alpha of 0, and does not say that it did. */
  private final List<Boolean> hasAlpha;

  VertexSets(List<AIMesh> meshes) {
    this.meshes = meshes;
    hasAlpha =
        IntStream.range(0, COLORS.size())
            .mapToObj(set -> colors(meshes, set).anyMatch(color -> color.a() != 0))
            .toList();
  }

  /** Whether the colours look like data: there is a second set, or the first leaves 0 to 1. */
  boolean holdData() {
    return colors(meshes, 1).findAny().isPresent()
        || colors(meshes, 0)
            .flatMapToDouble(color -> DoubleStream.of(color.r(), color.g(), color.b()))
            .anyMatch(channel -> channel < 0 || channel > 1);
  }

  /** Copies one mesh's sets to vertices in the same order. */
  void copy(AIMesh source, Mesh mesh) {
    for (int set = 0; set < UVS.size(); set++) {
      AIVector3D.Buffer uvs = source.mTextureCoords(set);
      for (int i = 0; uvs != null && i < mesh.vertexCount(); i++) {
        mesh.set(i, UVS.get(set), finite(uvs.get(i).x()), finite(uvs.get(i).y()));
      }
    }
    for (int set = 0; set < COLORS.size(); set++) {
      AIColor4D.Buffer colors = source.mColors(set);
      for (int i = 0; colors != null && i < mesh.vertexCount(); i++) {
        AIColor4D color = colors.get(i);
        float alpha = hasAlpha.get(set) ? finite(color.a()) : 1;
        mesh.set(
            i, COLORS.get(set), finite(color.r()), finite(color.g()), finite(color.b()), alpha);
      }
    }
  }

  private static Stream<AIColor4D> colors(List<AIMesh> meshes, int set) {
    return meshes.stream()
        .flatMap(mesh -> Stream.ofNullable(mesh.mColors(set)))
        .flatMap(AIColor4D.Buffer::stream);
  }

  private static float finite(float value) {
    return Float.isFinite(value) ? value : 0;
  }
}
