package dev.noodler.effects.simulation;

import org.joml.Vector3f;

/**
 * Random numbers with no state. Each use has a channel of its own, so a change to one setting
 * leaves a particle's other numbers as they were.
 */
final class Dice {
  private Dice() {}

  /** A well-mixed key from another and a number. The mixer is Wellons's lowbias32. */
  static int key(int key, int number) {
    int bits = key + (number + 1) * 0x9E3779B9;
    bits = (bits ^ (bits >>> 16)) * 0x7FEB352D;
    bits = (bits ^ (bits >>> 15)) * 0x846CA68B;
    return bits ^ (bits >>> 16);
  }

  /** From 0 up to 1. */
  static float unit(int key, int channel) {
    return (key(key, channel) >>> 8) * 0x1p-24f;
  }

  /** From -1 up to 1. */
  static float signed(int key, int channel) {
    return 2 * unit(key, channel) - 1;
  }

  /** Sets {@code into} to a direction within an angle of +y, all of which are as likely. */
  static Vector3f direction(int key, int channel, float angle, Vector3f into) {
    double y = 1 - unit(key, channel) * (1 - Math.cos(Math.min(angle, Math.PI)));
    double radius = Math.sqrt(Math.max(0, 1 - y * y));
    double around = 2 * Math.PI * unit(key, channel + 1);
    return into.set(radius * Math.cos(around), y, radius * Math.sin(around));
  }
}
