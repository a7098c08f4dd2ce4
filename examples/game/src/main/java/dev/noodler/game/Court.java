package dev.noodler.game;

import dev.noodler.runtime.Bundle;
import dev.noodler.runtime.Engine;
import dev.noodler.runtime.Material;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;

/** The level: an arcade at sunset, with lanterns and glass balls on a wet floor. */
final class Court {
  static final Vector3fc SUN = new Vector3f(0.12f, 0.068f, -1).normalize();

  private static final float BAY = 2.6f;
  private static final float ARCADE = -5.5f;

  /** On each side of the middle one. */
  private static final int BAYS = 6;

  private static final int LAMPS = 4;

  final Prop sky;
  final Prop floor;
  final List<Prop> props = new ArrayList<>();

  Court(Bundle bundle) {
    Mesh ball = new Shapes().ball().build();
    Matrix4fc inPlace = new Matrix4f();
    sky = new Prop(ball, bundle.material("sky"), new Matrix4f().scaling(400));
    floor =
        new Prop(
            new Shapes().box(0, -0.5f, 0, 500, 1, 500).build(), bundle.material("floor"), inPlace);
    Shapes stone =
        arcade()
            .box(1.35f, 0.04f, -0.45f, 1.1f, 0.08f, 1.1f)
            .box(1.35f, 0.64f, -0.45f, 1.04f, 0.08f, 1.04f);
    props.add(new Prop(stone.build(), bundle.material("stone"), inPlace));
    props.add(
        new Prop(
            new Shapes().box(1.35f, 0.3f, -0.45f, 0.9f, 0.6f, 0.9f).build(),
            bundle.material("tiles"),
            inPlace));

    Material glass = bundle.material("glass");
    props.add(ball(ball, glass.instance().set("thickness", 0.35), 1.35f, 1.22f, -0.45f, 0.55f));
    props.add(
        ball(
            ball,
            glass.instance().set("tint", 1, 0.7, 0.3).set("thickness", 0.14),
            2.45f,
            0.33f,
            0.5f,
            0.33f));
    props.add(
        ball(
            ball,
            glass.instance().set("tint", 0.45, 0.95, 0.9).set("shell", 1).set("thickness", 0.5),
            -1.9f,
            0.5f,
            -0.5f,
            0.5f));

    for (int bay = -BAYS; bay <= BAYS; bay++) {
      props.add(
          ball(ball, bundle.material("lantern"), BAY * (bay + 0.5f), 2.02f, ARCADE + 0.85f, 0.19f));
    }
    lightUp(bundle.engine());
  }

  /** Only the lanterns in the middle give light. */
  private static void lightUp(Engine engine) {
    Matrix4f places = new Matrix4f();
    Matrix4f colors = new Matrix4f();
    for (int lamp = 0; lamp < LAMPS; lamp++) {
      places.setColumn(lamp, new Vector4f(BAY * (lamp - 0.5f), 2.02f, ARCADE + 0.85f, 9));
      colors.setColumn(lamp, new Vector4f(1.1f, 0.45f, 0.12f, 0));
    }
    engine
        .set("nd_sunDirection", SUN)
        .set("nd_sunColor", 2.6, 1.05, 0.3)
        .set("nd_pointLightCount", LAMPS)
        .set("nd_pointLightPositions", places)
        .set("nd_pointLightColors", colors)
        .set("nd_fogDensity", 0.008)
        .set("nd_fogFalloff", 0.3)
        .set("nd_fogRange", 5, 60);
  }

  private static Prop ball(Mesh mesh, Material material, float x, float y, float z, float radius) {
    return new Prop(mesh, material, new Matrix4f().translation(x, y, z).scale(radius));
  }

  private static Shapes arcade() {
    Shapes stone =
        new Shapes().box(0.5f * BAY - 1, 3.5f, ARCADE, (2 * BAYS + 1) * BAY + 0.4f, 0.2f, 0.9f);
    for (int bay = -BAYS; bay <= BAYS; bay++) {
      float pier = BAY * (bay + 0.5f);
      stone
          .arch(BAY * bay, 1.9f, ARCADE, 1, 3.4f, 0.6f)
          .box(pier, 1.7f, ARCADE, BAY - 2, 3.4f, 0.6f)
          .box(pier, 0.14f, ARCADE, 0.8f, 0.28f, 0.8f)
          .box(pier, 1.82f, ARCADE, 0.76f, 0.14f, 0.76f)
          .box(pier, 2.42f, ARCADE + 0.6f, 0.07f, 0.07f, 0.62f)
          .box(pier, 2.3f, ARCADE + 0.85f, 0.015f, 0.2f, 0.015f);
    }
    return stone;
  }
}
