package dev.noodler.effects.simulation;

import dev.noodler.effects.ground.Contact;
import dev.noodler.effects.ground.Ground;
import dev.noodler.effects.model.Child;
import dev.noodler.effects.model.Emitter;
import org.joml.Vector3f;

/** Stops, bounces and slides an emitter's particles at the ground. */
final class Collisions {
  /** Metres. A particle is left this far out, so that rounding cannot put it inside. */
  private static final float CLEARANCE = 1e-4f;

  private final Particles particles;
  private final Ground ground;
  private final Offspring offspring;
  private final boolean deadly;
  private final float bounce;
  private final float friction;

  /** The positions and then the velocities of a batch, before it moved. */
  private final float[][] before = new float[6][Batch.MOST];

  private final Contact contact = new Contact();
  private final Vector3f position = new Vector3f();
  private final Vector3f velocity = new Vector3f();
  private final Vector3f gained = new Vector3f();
  private final Vector3f start = new Vector3f();

  Collisions(Emitter emitter, Particles particles, Ground ground, Offspring offspring) {
    this.particles = particles;
    this.ground = ground;
    this.offspring = offspring;
    deadly = emitter.get(Emitter.COLLISION) == Emitter.Collision.DIE;
    bounce = emitter.get(Emitter.BOUNCE).floatValue();
    friction = emitter.get(Emitter.FRICTION).floatValue();
  }

  void remember(int from, int to) {
    for (int axis = 0; axis < 3; axis++) {
      System.arraycopy(
          particles.columns[Particles.POSITION + axis], from, before[axis], 0, to - from);
      System.arraycopy(
          particles.columns[Particles.VELOCITY + axis], from, before[3 + axis], 0, to - from);
    }
  }

  /** Mends the paths of the particles that have moved since they were remembered. */
  void resolve(int from, int to, float clock) {
    for (int i = from; i < to; i++) {
      int at = i - from;
      start.set(before[0][at], before[1][at], before[2][at]);
      particles.get(Particles.POSITION, i, position);
      if (meetsGround()) {
        velocity.set(before[3][at], before[4][at], before[5][at]);
        particles.get(Particles.VELOCITY, i, gained).sub(velocity);
        collide(i, clock);
      }
    }
  }

  private void collide(int i, float clock) {
    Vector3f normal = contact.normal();
    float rest = 1 - contact.fraction();
    // A particle that lies on the ground falls into it by this much in every step.
    float weight = Math.abs(gained.dot(normal));
    velocity.fma(contact.fraction(), gained);
    boolean strikes = -velocity.dot(normal) > 1.5f * weight;
    start.set(contact.point()).fma(CLEARANCE, normal);
    if (strikes && !deadly) {
      push(normal, bounce);
    }
    particles.set(Particles.POSITION, i, start);
    particles.set(Particles.VELOCITY, i, velocity);
    if (strikes || deadly) {
      offspring.raise(Child.Event.COLLISION, i, normal, clock);
    }
    if (deadly) {
      particles.doom(i, Particles.DYING);
      return;
    }
    if (!strikes) {
      push(normal, 0);
    }
    float seconds = rest * particles.columns[Particles.SPAN][i];
    position.set(start).fma(seconds / 2, velocity);
    velocity.fma(rest, gained);
    push(normal, 0);
    position.fma(seconds / 2, velocity);
    // What is left of the step may run into a wall, or into ground that curves up.
    if (meetsGround()) {
      position.set(contact.point()).fma(CLEARANCE, normal);
      push(normal, bounce);
    }
    particles.set(Particles.POSITION, i, position);
    particles.set(Particles.VELOCITY, i, velocity);
  }

  private boolean meetsGround() {
    return ground.collide(start.x, start.y, start.z, position.x, position.y, position.z, contact);
  }

  /** Turns back any velocity into the ground, and takes Coulomb's friction from the rest. */
  private void push(Vector3f normal, float restitution) {
    float impact = -velocity.dot(normal);
    if (impact > 0) {
      float sliding = velocity.fma(impact, normal).length();
      float lost = friction * impact * (1 + restitution);
      velocity.mul(sliding > lost ? 1 - lost / sliding : 0).fma(impact * restitution, normal);
    }
  }
}
