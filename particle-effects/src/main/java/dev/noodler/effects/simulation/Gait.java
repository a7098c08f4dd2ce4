package dev.noodler.effects.simulation;

import dev.noodler.effects.model.Settings;
import dev.noodler.effects.model.Walker;
import org.joml.Vector3f;

/**
 * The walker's movement, as a function of time. Footfalls are numbered from 0, which is the left
 * foot's at time 0, and each lands half a stride ahead of the hips.
 */
final class Gait {
  private static final float HIP_HEIGHT = 0.86f;
  private static final float HIP_BOB = 0.02f;
  private static final float FOOT_LIFT = 0.12f;

  /** The strides for which a foot stays down, of the two from one of its falls to the next. */
  private static final double PLANTED = 1.1;

  private final Floor ground;
  private final Vector3f start;
  private final double heading;
  private final double turn;
  private final double speed;
  private final double stride;
  private final float stance;
  private final float splay;
  private final Vector3f normal = new Vector3f();

  Gait(Settings walker, Floor ground) {
    this.ground = ground;
    start = new Sampler(walker, Walker.POSITION).at(0, new Vector3f());
    heading = walker.get(Walker.HEADING);
    turn = walker.get(Walker.TURN);
    speed = walker.get(Walker.SPEED);
    stride = walker.get(Walker.STRIDE);
    stance = walker.get(Walker.STANCE).floatValue();
    splay = walker.get(Walker.SPLAY).floatValue();
  }

  static boolean isLeft(long footfall) {
    return (footfall & 1) == 0;
  }

  long footfallsBy(double seconds) {
    return seconds < -Clock.SLACK ? 0 : 1 + (long) (seconds * speed / stride + Clock.SLACK);
  }

  double timeOfFootfall(long footfall) {
    return footfall == 0 ? 0 : footfall * stride / speed;
  }

  float heading(double seconds) {
    return headingAfter(seconds * speed);
  }

  Vector3f velocity(double seconds, Vector3f into) {
    return into.set(0, 0, speed).rotateY(heading(seconds));
  }

  /** Puts a cradle on the ground under the hips, upright. */
  void stand(double seconds, Cradle cradle) {
    onPath(seconds * speed, 0, cradle.origin);
    cradle.frame.rotationY(heading(seconds) + (float) Math.PI);
  }

  /** Puts a cradle where a foot falls, flat on the ground. */
  void plant(long footfall, Cradle cradle) {
    double distance = (footfall + 0.5) * stride;
    cradle.foot = isLeft(footfall) ? -1 : 1;
    onPath(distance, cradle.foot * stance / 2, cradle.origin);
    ground.normal(cradle.origin.x, cradle.origin.z, normal);
    float toes = headingAfter(distance) - cradle.foot * splay;
    // Pitch and then roll, so that from above the toes point as they would on level ground.
    normal.rotateY(-toes - (float) Math.PI);
    cradle.frame.rotationYXZ(
        toes + (float) Math.PI,
        (float) Math.atan2(normal.z, normal.y),
        (float) Math.asin(Math.max(-1, Math.min(1, -normal.x))));
  }

  WalkerPose pose(double seconds) {
    double strides = seconds * speed / stride;
    long last = footfallsBy(seconds) - 1;
    WalkerPose.Foot leading = foot(last, strides - last);
    WalkerPose.Foot trailing = foot(last - 1, strides - last + 1);
    Vector3f hips = onPath(seconds * speed, 0, new Vector3f());
    // The hips ride on the footfalls and not on the ground, which may have steps in it.
    double middle = Math.floor(strides - 0.5);
    float behind = foot((long) middle, 0).sole().y();
    float ahead = foot((long) middle + 1, 0).sole().y();
    float bob = HIP_BOB * (float) -Math.cos(2 * Math.PI * strides);
    hips.mul(ground.scale()).y =
        behind
            + (ahead - behind) * (float) (strides - 0.5 - middle)
            + (HIP_HEIGHT + bob) * ground.scale();
    return new WalkerPose(
        hips,
        heading(seconds),
        ground.scale(),
        isLeft(last) ? leading : trailing,
        isLeft(last) ? trailing : leading);
  }

  /** A foot, some strides after one of its falls. */
  private WalkerPose.Foot foot(long footfall, double strides) {
    Cradle from = new Cradle();
    Cradle to = new Cradle();
    plant(footfall, from);
    plant(footfall + 2, to);
    float swing = (float) Math.max(0, (strides - PLANTED) / (2 - PLANTED));
    float eased = swing * swing * (3 - 2 * swing);
    float lift = FOOT_LIFT + Math.abs(to.origin.y - from.origin.y) / 2;
    // It follows its own track, since a straight line would cross the other foot's on a bend.
    Vector3f sole =
        onPath((footfall + 0.5 + 2 * eased) * stride, from.foot * stance / 2, new Vector3f());
    sole.y = from.origin.lerp(to.origin, eased).y + lift * (float) Math.sin(Math.PI * swing);
    return new WalkerPose.Foot(sole.mul(ground.scale()), from.frame.slerp(to.frame, eased));
  }

  private float headingAfter(double distance) {
    return (float) ((heading + turn * distance) % (2 * Math.PI));
  }

  /** The point of the ground that is so far along the path, and so far to its right. */
  private Vector3f onPath(double distance, float right, Vector3f into) {
    double half = turn * distance / 2;
    double chord = half == 0 ? distance : distance * Math.sin(half) / half;
    double facing = heading + 2 * half;
    float x = (float) (start.x + chord * Math.sin(heading + half) - right * Math.cos(facing));
    float z = (float) (start.z + chord * Math.cos(heading + half) + right * Math.sin(facing));
    return into.set(x, ground.height(x, z), z);
  }
}
