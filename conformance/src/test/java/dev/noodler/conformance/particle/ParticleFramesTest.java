package dev.noodler.conformance.particle;

import static dev.noodler.conformance.particle.Materials.compiled;
import static dev.noodler.conformance.particle.Materials.showing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.graph.type.Value;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;

/** Sprites and meshes are where JOML puts them. */
class ParticleFramesTest {
  private static final Vector3f CENTER = new Vector3f(1, 2, -1);
  private static final Vector3f SIZE = new Vector3f(2, 0.5f, 3);
  private static final Vector3f EYE = new Vector3f(3, 4, 8);

  private final Point point =
      new Point()
          .from(EYE)
          .with(ParticleInput.POSITION, CENTER)
          .with(ParticleInput.SIZE, SIZE)
          .with(ParticleInput.ROTATION, new Vector3f(0.3f, -1.1f, 0.7f))
          .with(Attribute.UV, Value.floats(1, 0.25));

  private final Matrix4f meshFrame =
      new Matrix4f().translation(CENTER).rotateYXZ(-1.1f, 0.3f, 0.7f).scale(SIZE);

  @Test
  void aBillboardLiesInTheViewsPlaneRolledAnticlockwise() {
    Matrix4f frame =
        new Matrix4f()
            .lookAt(EYE, new Vector3f(), new Vector3f(0, 1, 0))
            .invert()
            .setTranslation(CENTER)
            .rotateZ(0.7f);

    ParticleShape shape = ParticleShape.BILLBOARD;
    assertNear(read("position", shape), frame.transformPosition(new Vector3f(1, -0.125f, 0)));
    assertNear(read("tangent", shape), frame.getColumn(0, new Vector3f()));
    assertNear(read("bitangent", shape), frame.getColumn(1, new Vector3f()));
    assertNear(read("normal", shape), frame.getColumn(2, new Vector3f()));
  }

  @Test
  void aMirroredSpriteKeepsItsNormalAndItsTangentsFollowItsUvs() {
    Vector3f tangent = read("tangent", ParticleShape.BILLBOARD);
    Vector3f bitangent = read("bitangent", ParticleShape.BILLBOARD);
    Vector3f normal = read("normal", ParticleShape.BILLBOARD);

    point.with(ParticleInput.SIZE, new Vector3f(-2, 0.5f, 3));

    assertNear(read("tangent", ParticleShape.BILLBOARD), tangent.negate());
    assertNear(read("bitangent", ParticleShape.BILLBOARD), bitangent);
    assertNear(read("normal", ParticleShape.BILLBOARD), normal);
  }

  @Test
  void aVelocitySpriteRunsAlongItsVelocityAndTurnsRoundThatToTheCamera() {
    Vector3f along = new Vector3f(0, 0.6f, -0.8f);
    point.with(ParticleInput.VELOCITY, new Vector3f(along).mul(7));

    Vector3f toCamera = new Vector3f(EYE).sub(CENTER);
    assertNear(read("bitangent", ParticleShape.VELOCITY), along);
    assertNear(
        read("normal", ParticleShape.VELOCITY),
        toCamera.fma(-toCamera.dot(along), along).normalize());
  }

  @Test
  void aVelocitySpriteAtRestOrFlyingAtTheCameraStaysFinite() {
    for (Vector3f velocity : List.of(new Vector3f(), new Vector3f(EYE).sub(CENTER))) {
      point.with(ParticleInput.VELOCITY, velocity);

      assertThat(read("position", ParticleShape.VELOCITY).distance(CENTER)).isBetween(0.9f, 1.1f);
    }
  }

  @Test
  void aMeshIsScaledThenTurnedAndItsNormalsStaySquareToIt() {
    Vector3f vertex = new Vector3f(0.2f, -0.4f, 0.9f);
    Vector3f normal = new Vector3f(0.6f, 0.8f, 0);
    point.with(Attribute.POSITION, vertex).with(Attribute.NORMAL, normal);

    Vector3f world = meshFrame.transformPosition(new Vector3f(vertex));
    assertNear(read("position", ParticleShape.MESH), world);
    assertNear(
        read("normal", ParticleShape.MESH),
        meshFrame.normal(new Matrix4f()).transformDirection(normal).normalize());
    Vector4f clip =
        point.clipPosition(compiled("'r': {'type': 'unlitOutput'}", ParticleShape.MESH));
    assertThat(clip.distance(point.toClip(world))).isLessThan(1e-4f);
  }

  @Test
  void theObjectIsTheParticleForConversionsAndForNodesThatReadItsMatrices() {
    String converted =
        "{'type': 'objectSpace', 'inputs': {'point': 'eye'}}, 'eye': {'type': 'cameraPosition'}";
    String byMatrix =
        "{'type': 'expression', 'code': 'mul(m, float4(p, 1)).xyz', 'inputs': {'m': 'm', 'p': 'eye'}}, 'eye': {'type': 'cameraPosition'}, 'm': {'type': 'engineMatrix', 'inputs': {'which': 1}}";

    Vector3f local = new Matrix4f(meshFrame).invert().transformPosition(new Vector3f(EYE));
    assertNear(point.rgb(compiled(showing(converted, "n.point"), ParticleShape.MESH)), local);
    assertNear(point.rgb(compiled(showing(byMatrix, "n"), ParticleShape.MESH)), local);
    assertNear(read("objectScale", ParticleShape.MESH), SIZE);
  }

  private Vector3f read(String type, ParticleShape shape) {
    return point.rgb(compiled(showing("{'type': '" + type + "'}", "n"), shape));
  }

  static void assertNear(Vector3f found, Vector3f expected) {
    assertThat(found.distance(expected)).as("%s from %s", found, expected).isLessThan(1e-4f);
  }
}
