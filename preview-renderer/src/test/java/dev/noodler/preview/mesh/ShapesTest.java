package dev.noodler.preview.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.preview.scene.MeshSource;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShapesTest {
  @ParameterizedTest
  @EnumSource(names = {"SPHERE", "CUBE", "QUAD", "GROUND", "PANE", "CARDS"})
  void normalsAndTangentsFollowTheSurfaceAndItsUvs(MeshSource.Shape shape) {
    assertThat(MeshChecks.shareOfTrueFrames(Shapes.of(shape))).isEqualTo(1);
  }

  /** A smooth normal cannot follow both sides of a crease, such as the edge of a bird's tail. */
  @ParameterizedTest
  @EnumSource(MeshSource.Shape.class)
  void everyShapeIsFiniteLightAndAboutRadiusOneWithTrueFramesButAtCreases(MeshSource.Shape shape) {
    Mesh mesh = Shapes.of(shape);
    float[] vertices = mesh.vertices();
    assertThat(IntStream.range(0, vertices.length).allMatch(i -> Float.isFinite(vertices[i])))
        .isTrue();
    assertThat(mesh.triangleCount()).isLessThan(25_000);
    assertThat(MeshChecks.positions(mesh).stream().mapToDouble(Vector3d::length).max().orElse(0))
        .isBetween(0.8, 1.42);
    assertThat(MeshChecks.shareOfTrueFrames(mesh)).isGreaterThan(0.85);
  }

  @Test
  void theRocksUvsAreEvenWhereTheDefaultCameraSeesIt() {
    Mesh rock = Shapes.of(MeshSource.Shape.ROCK);
    MeshSource.Viewpoint view = MeshSource.Shape.ROCK.viewpoint();
    Vector3d camera = new Vector3d(0, 0, view.distance()).rotateX(-view.pitch());
    DoubleSummaryStatistics metresAnImage = new DoubleSummaryStatistics();
    for (int triangle = 0; triangle < rock.triangleCount(); triangle++) {
      Vector3d toCamera =
          rock.vector(rock.corner(triangle, 0), Attribute.POSITION).sub(camera).negate();
      if (rock.faceNormal(triangle).angleCos(toCamera) > 0.2) {
        metresAnImage.accept(
            rock.edge(triangle, 1).length() / MeshChecks.uvEdge(rock, triangle, 1).length());
      }
    }
    assertThat(metresAnImage.getAverage()).isBetween(1.8, 2.4);
    assertThat(metresAnImage.getMax() / metresAnImage.getMin()).isLessThan(3);
  }

  @Test
  void theTumblerIsSolidInItsBaseAndAShellAbove() {
    Mesh tumbler = Shapes.of(MeshSource.Shape.TUMBLER);
    for (int vertex = 0; vertex < tumbler.vertexCount(); vertex++) {
      double height = tumbler.get(vertex, Attribute.POSITION, 1);
      if (Math.abs(height + 0.4) > 0.1) {
        assertThat(tumbler.get(vertex, Attribute.COLOR1, 0)).isEqualTo(height < -0.4 ? 0 : 1);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PLANT", "GRASS", "HAIR"})
  void eachPartsPivotIsTheMiddleOfItsLowerEdge(MeshSource.Shape shape) {
    Mesh mesh = Shapes.of(shape);
    Map<Vector3d, Vector3d> sums = new HashMap<>();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      if (mesh.get(vertex, Attribute.COLOR1, 3) == 1
          && mesh.get(vertex, Attribute.UV, 1) == 0
          && mesh.get(vertex, Attribute.UV, 0) != 0.5) {
        Vector3d pivot = mesh.vector(vertex, Attribute.COLOR1);
        sums.computeIfAbsent(pivot, first -> new Vector3d())
            .add(mesh.vector(vertex, Attribute.POSITION))
            .sub(pivot);
      }
    }
    // A leaf's two corners are folded down, by up to 3 cm each.
    assertThat(sums).hasSizeGreaterThan(200);
    assertThat(sums.values().stream().mapToDouble(Vector3d::length).max().orElse(0))
        .isLessThan(shape == MeshSource.Shape.PLANT ? 0.06 : 1e-5);
  }

  @ParameterizedTest
  @EnumSource(names = {"SPHERE", "CUBE", "ROCK", "TUMBLER", "BLOB"})
  void aSolidStaysClosedWhenOffsetAlongItsNormals(MeshSource.Shape shape) {
    Mesh mesh = Shapes.of(shape);
    IntFunction<Vector3d> offset =
        vertex ->
            mesh.vector(vertex, Attribute.POSITION)
                .add(mesh.vector(vertex, Attribute.NORMAL))
                .add(0, 0, 0);
    Set<List<Vector3d>> edges = new HashSet<>();
    for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
      edges.add(
          List.of(
              offset.apply(mesh.corner(i / 3, i % 3)),
              offset.apply(mesh.corner(i / 3, (i + 1) % 3))));
    }
    assertThat(
            edges.stream()
                .filter(edge -> !edges.contains(List.of(edge.get(1), edge.get(0))))
                .count())
        .isZero();
  }

  @Test
  void theSphereHasRadiusOne() {
    assertThat(MeshChecks.positions(Shapes.of(MeshSource.Shape.SPHERE)))
        .allMatch(position -> Math.abs(position.length() - 1) < 1e-6);
  }
}
