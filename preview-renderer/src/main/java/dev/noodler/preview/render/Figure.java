package dev.noodler.preview.render;

import dev.noodler.effects.simulation.WalkerPose;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.gl.MeshBuffers;
import dev.noodler.preview.scene.Values;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Figures made of one ball, drawn out into limbs. The walker is a painted wooden manikin, whose
 * knees and arms follow from where its feet are. Lengths are metres at scale 1.
 */
final class Figure {
  private static final Value PAINT = Value.floats(0.035, 0.13, 0.2);
  private static final Value WOOD = Value.floats(0.42, 0.27, 0.14);
  private static final Value ORANGE = Value.floats(0.95, 0.3, 0.04);

  /** Of the thigh, and of the shin. */
  private static final double BONE = 0.425;

  private final MeshBuffers ball;
  private final double scale;
  private final List<Solid> parts = new ArrayList<>();

  /** From the body's own space, where x is its left and z ahead, to the world's. */
  private final Matrix4d body;

  private Figure(MeshBuffers ball, Vector3dc origin, double heading, double scale) {
    this.ball = ball;
    this.scale = scale;
    this.body = new Matrix4d().translation(origin).rotateY(heading).scale(scale);
  }

  /** Of knee height, and standing on a point. */
  static List<Solid> pawn(MeshBuffers ball, Value feet) {
    Figure pawn = new Figure(ball, new Vector3d(feet.toArray()), 0, 1);
    pawn.limb(pawn.at(0, 0.055, 0), 0.055, pawn.at(0, 0.24, 0), 0.055, ORANGE);
    pawn.joint(pawn.at(0, 0.345, 0), 0.047, ORANGE);
    return pawn.parts;
  }

  static List<Solid> walker(MeshBuffers ball, WalkerPose pose) {
    Figure figure = new Figure(ball, new Vector3d(pose.hips()), pose.heading(), pose.scale());
    Vector3d apart = new Vector3d(pose.left().sole()).sub(pose.right().sole());
    double stride = figure.body.invert(new Matrix4d()).transformDirection(apart).z;
    double swing = 0.45 * Math.tanh(1.3 * stride);
    figure.leg(1, pose.left());
    figure.leg(-1, pose.right());
    figure.trunk(swing);
    return figure.parts;
  }

  /** {@code swing} is in radians: how far the left arm is back, and the right one forward. */
  private void trunk(double swing) {
    block(
        new Vector3d(0, 0.03, 0),
        new Vector3d(0.15, 0.1, 0.1),
        0.03,
        new Vector3d(0.135, 0.08, 0.095));
    joint(at(0, 0.17, 0.005), 0.088, WOOD);
    // The shoulders turn against the hips, and lean a little into the walk.
    body.rotateY(0.3 * swing).rotateX(0.05);
    block(
        new Vector3d(0, 0.28, 0),
        new Vector3d(0.125, 0.09, 0.095),
        0.15,
        new Vector3d(0.175, 0.1, 0.115));
    limb(at(0, 0.52, 0), 0.04, at(0, 0.6, 0.01), 0.037, WOOD);
    block(
        new Vector3d(0, 0.675, 0.02),
        new Vector3d(0.078, 0.1, 0.088),
        0.025,
        new Vector3d(0.082, 0.09, 0.095));
    arm(1, swing);
    arm(-1, -swing);
  }

  private void arm(int side, double back) {
    Vector3d shoulder = new Vector3d(0.2 * side, 0.46, 0);
    Vector3d elbow = new Vector3d(0.04 * side, -0.28, 0).rotateX(back).add(shoulder);
    Vector3d along = new Vector3d(0, -1, 0).rotateX(1.3 * back - 0.45);
    Vector3d wrist = elbow.fma(0.25, along, new Vector3d());
    Vector3d fingers = elbow.fma(0.35, along, new Vector3d());
    List.of(shoulder, elbow, wrist, fingers).forEach(body::transformPosition);
    joint(shoulder, 0.052, WOOD);
    bone(shoulder, 0.048, elbow, 0.036);
    joint(elbow, 0.035, WOOD);
    bone(elbow, 0.039, wrist, 0.026);
    limb(wrist, 0.024, fingers, 0.034, WOOD);
  }

  private void leg(int side, WalkerPose.Foot foot) {
    Matrix4d sole =
        new Matrix4d().translation(new Vector3d(foot.sole())).rotate(foot.turn()).scale(scale);
    Vector3d hip = at(0.09 * side, -0.02, 0);
    Vector3d ankle = sole.transformPosition(new Vector3d(0, 0.085, 0.065));
    Vector3d down = ankle.sub(hip, new Vector3d());
    // A leg that cannot reach is straight, and stretches.
    double bend = Math.sqrt(Math.max(0, Math.pow(BONE * scale, 2) - down.lengthSquared() / 4));
    Vector3d ahead = down.cross(body.transformDirection(new Vector3d(1, 0, 0)), new Vector3d());
    Vector3d knee = hip.fma(0.5, down, new Vector3d()).fma(bend, ahead.normalize());
    joint(hip, 0.068, WOOD);
    bone(hip, 0.072, knee, 0.05);
    joint(knee, 0.049, WOOD);
    bone(knee, 0.054, ankle, 0.034);
    joint(ankle, 0.036, WOOD);
    // The ball's lower half is the heel, and its upper half the toes.
    add(
        new Matrix4d(sole).translate(0, 0.04, 0.08).rotateX(-Math.PI / 2).scale(0.04, 0.045, 0.04),
        new Matrix4d(sole)
            .translate(0, 0.026, -0.07)
            .rotateX(-Math.PI / 2)
            .scale(0.05, 0.06, 0.026),
        WOOD);
  }

  private Vector3d at(double x, double y, double z) {
    return body.transformPosition(new Vector3d(x, y, z));
  }

  /** An upright part of the body, from the middle of its lower end to {@code rise} above that. */
  private void block(Vector3dc from, Vector3dc lowerRadii, double rise, Vector3dc upperRadii) {
    add(
        new Matrix4d(body).translate(from).scale(lowerRadii),
        new Matrix4d(body).translate(from).translate(0, rise, 0).scale(upperRadii),
        PAINT);
  }

  private void joint(Vector3dc middle, double radius, Value tint) {
    Matrix4d placed = new Matrix4d().translation(middle).scale(radius * scale);
    add(placed, placed, tint);
  }

  /** A limb that stops short of the joints at its ends, and so lets them show. */
  private void bone(Vector3dc from, double fromRadius, Vector3dc to, double toRadius) {
    Vector3d along = to.sub(from, new Vector3d()).normalize(scale);
    limb(
        from.fma(fromRadius, along, new Vector3d()),
        fromRadius,
        to.fma(-toRadius, along, new Vector3d()),
        toRadius,
        PAINT);
  }

  private void limb(Vector3dc from, double fromRadius, Vector3dc to, double toRadius, Value tint) {
    // Most limbs hang, and a turn from straight down to straight up would have no axis.
    Quaterniond turn =
        new Quaterniond().rotationTo(new Vector3d(0, -1, 0), to.sub(from, new Vector3d()));
    add(
        new Matrix4d().translation(to).rotate(turn).scale(toRadius * scale),
        new Matrix4d().translation(from).rotate(turn).scale(fromRadius * scale),
        tint);
  }

  private void add(Matrix4dc lower, Matrix4dc upper, Value tint) {
    parts.add(new Solid(ball, Values.of(lower), Values.of(upper), tint));
  }
}
