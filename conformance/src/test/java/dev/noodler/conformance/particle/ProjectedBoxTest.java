package dev.noodler.conformance.particle;

import static dev.noodler.conformance.particle.Materials.compiled;
import static dev.noodler.conformance.particle.Materials.showing;
import static dev.noodler.conformance.particle.ParticleFramesTest.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.engine.Projection;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.RenderState;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;

/** What one pixel of a box works out, against geometry done with JOML. */
class ProjectedBoxTest {
  private static final Vector3f SIZE = new Vector3f(2, 3, 1);
  private static final Vector3f FAR_EYE = new Vector3f(2, 5, 6);
  private static final String PLAIN = "'r': {'type': 'projectedOutput'}";

  private final Matrix4f box =
      new Matrix4f()
          .translation(0.2f, 0.1f, -0.3f)
          .rotateYXZ(0.9f, 0.2f, -0.3f)
          .rotateX((float) -Math.PI / 2)
          .scale(SIZE);

  private final Point point =
      new Point()
          .with(ParticleInput.POSITION, new Vector3f(0.2f, 0.1f, -0.3f))
          .with(ParticleInput.SIZE, SIZE)
          .with(ParticleInput.ROTATION, new Vector3f(0.2f, 0.9f, -0.3f));

  @Test
  void nodesSeeTheScenesPointInTheBoxsFrame() {
    Vector3f local = new Vector3f(0.1f, -0.3f, 0.2f);
    Vector3f scene = box.transformPosition(new Vector3f(local));
    point.from(FAR_EYE);
    aim(scene, FAR_EYE);

    assertNear(read("{'type': 'projectedParticle'}", "n.coords"), new Vector3f(0.6f, 0.2f, 0.7f));
    assertNear(read("{'type': 'uv'}", "n.out.xyy"), new Vector3f(0.6f, 0.2f, 0.2f));
    assertNear(read("{'type': 'position'}", "n"), scene);
    assertNear(read("{'type': 'objectPosition'}", "n"), local);
    assertNear(read("{'type': 'tangent'}", "n"), axis(0));
    assertNear(read("{'type': 'bitangent'}", "n"), axis(1));
    assertNear(read("{'type': 'normal'}", "n"), axis(2));
    Vector3f view = new Vector3f(FAR_EYE).sub(scene).normalize();
    assertNear(
        read("{'type': 'bumpOffset', 'inputs': {'height': 1, 'depth': 0.1}}", "n.out.xyx"),
        new Vector3f(0.6f, 0.2f, 0.6f)
            .fma(-0.1f, new Vector3f(view.dot(axis(0)), view.dot(axis(1)), view.dot(axis(0)))));
  }

  @Test
  void aCameraWithNoPerspectiveFindsThePointToo() {
    Vector3f scene = box.transformPosition(new Vector3f(0.4f, 0.3f, -0.1f));
    point.from(FAR_EYE, new Matrix4f().ortho(-3, 4, -3, 3, Point.NEAR, 50));
    aim(scene, new Vector3f(scene).add(FAR_EYE));

    assertNear(read("{'type': 'position'}", "n"), scene);
  }

  @Test
  void aPixelWhoseScenePointIsOutsideTheBoxIsDiscarded() {
    point.from(FAR_EYE);
    Compilation material = compiled(PLAIN, null);

    for (int axis = 0; axis < 3; axis++) {
      for (float side : new float[] {-0.51f, -0.49f, 0.49f, 0.51f}) {
        aim(box.transformPosition(new Vector3f().setComponent(axis, side)), FAR_EYE);

        assertThat(point.color(material).isPresent()).isEqualTo(Math.abs(side) < 0.5);
      }
    }
  }

  @Test
  void aBoxTurnsInsideOutAndComesToTheFrontBeforeTheNearPlaneCutsIt() {
    Compilation material = compiled(PLAIN, null);
    Vector3f vertex = new Vector3f(0.5f, -0.5f, 0.5f);
    point.with(Attribute.POSITION, vertex);

    for (float distance = 0.1f; distance < 4; distance += 0.05f) {
      point.from(new Vector3f(FAR_EYE).normalize(distance));
      float nearest = Float.MAX_VALUE;
      for (int corner = 0; corner < 8; corner++) {
        Vector3f local =
            new Vector3f(corner & 1, (corner >> 1) & 1, corner >> 2).sub(0.5f, 0.5f, 0.5f);
        nearest = Math.min(nearest, point.toClip(box.transformPosition(local)).w);
      }
      Vector4f clip = point.clipPosition(material);

      if (nearest > 1.02 * Point.NEAR) {
        assertThat(clip.distance(point.toClip(box.transformPosition(new Vector3f(vertex)))))
            .isLessThan(1e-4f);
      } else if (nearest <= Point.NEAR) {
        Vector4f opposite = point.toClip(box.transformPosition(new Vector3f(vertex).negate()));
        assertNear(
            new Vector3f(clip.x, clip.y, clip.w), new Vector3f(opposite.x, opposite.y, opposite.w));
        assertThat(clip.z / clip.w).isBetween(-1f, -0.999f);
      }
    }
  }

  @Test
  void colourGoesOutAsItIsWithTheMaterialsBlend() {
    point.from(FAR_EYE);
    aim(box.transformPosition(new Vector3f()), FAR_EYE);

    Compilation material =
        compiled(
            "'r': {'type': 'projectedOutput', 'inputs': {'color': [3, 0.5, 0], 'alpha': 0.25}}",
            null);

    assertThat(point.color(material)).contains(new Vector4f(3, 0.5f, 0, 0.25f));
    assertThat(material.shader().projection()).isEqualTo(Projection.COLOR);
    assertThat(material.shader().state())
        .isEqualTo(RenderState.DEFAULT.withDepth(RenderState.DepthTest.LESS_EQUAL, false));
  }

  @Test
  void aNormalBendsTheScenesByHowFarItLeansOrReplacesItWhenFlattening() {
    point.from(FAR_EYE);
    aim(box.transformPosition(new Vector3f()), FAR_EYE);
    Vector3f ground = new Vector3f(0, 0.8f, 0.6f);
    Vector3f leaning = axis(0).mul(0.6f).fma(0.8f, axis(2));

    assertNear(
        blended("'alpha': 0.5", ground), new Vector3f(leaning).sub(axis(2)).mul(0.5f).add(ground));
    assertNear(blended("'flatten': 1", ground), leaning);
    assertNear(blended("'flatten': 1, 'alpha': 0", ground), ground);
  }

  @Test
  void onlyABoxBendsNormalsAndTheChoiceMustBeKnown() {
    assertThat(
            Materials.compile(
                    "'r': {'type': 'projectedOutput', 'inputs': {'writes': 1}}",
                    Target.GLSL330,
                    ParticleShape.BILLBOARD)
                .diagnostics())
        .singleElement()
        .asString()
        .contains("r.writes", "only a box");
    assertThat(
            Materials.compile(
                    "'t': {'type': 'expression', 'code': '(int)x', 'inputs': {'x': 'age'}}, 'age': {'type': 'particleAge'}, 'r': {'type': 'projectedOutput', 'inputs': {'writes': 't'}}",
                    Target.GLSL330,
                    null)
                .diagnostics())
        .singleElement()
        .asString()
        .contains("r.writes", "known when compiling");
  }

  @Test
  void whatOnlyAPixelKnowsOrABoxCannotDoIsSaid() {
    String forced =
        showing(
            "{'type': 'sin', 'stage': 'vertex', 'inputs': {'x': 'p'}}, 'p': {'type': 'position'}",
            "n");
    String moved =
        "'n': {'type': 'normal'}, 'r': {'type': 'unlitOutput', 'inputs': {'vertexOffset': 'n'}}";

    assertThat(Materials.compile(forced, Target.GLSL330, ParticleShape.BOX).diagnostics())
        .singleElement()
        .asString()
        .contains("n.stage", "the point that is projected on");
    assertThat(Materials.compile(moved, Target.GLSL330, ParticleShape.BOX).diagnostics())
        .singleElement()
        .asString()
        .contains("r.vertexOffset", "warning", "no effect");
  }

  /** What the normal buffer holds after the pixel is blended in by the shader's own state. */
  private Vector3f blended(String inputs, Vector3f buffer) {
    Compilation material =
        compiled(
            "'r': {'type': 'projectedOutput', 'inputs': {'writes': 1, 'normal': [0.6, 0, 0.8], "
                + inputs
                + "}}",
            null);
    assertThat(material.shader().projection()).isEqualTo(Projection.NORMALS);
    assertThat(material.shader().state().blend().color())
        .isEqualTo(Blend.Preset.PREMULTIPLIED.blend().color());
    Vector4f source = point.color(material).orElseThrow();
    return source.xyz(new Vector3f()).fma(1 - source.w, buffer);
  }

  /** Makes the pixel one that shows a point of the scene, by drawing some point on its ray. */
  private void aim(Vector3f scene, Vector3f onRay) {
    Vector3f drawn = new Vector3f(scene).lerp(onRay, 0.15f);
    point
        .seeing(scene)
        .with(Attribute.POSITION, new Matrix4f(box).invert().transformPosition(drawn));
  }

  private Vector3f axis(int index) {
    return box.getColumn(index, new Vector3f()).normalize();
  }

  private Vector3f read(String node, String wire) {
    return point.rgb(compiled(showing(node, wire), ParticleShape.BOX));
  }
}
