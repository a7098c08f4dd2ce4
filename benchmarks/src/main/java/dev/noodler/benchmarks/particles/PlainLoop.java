package dev.noodler.benchmarks.particles;

import java.util.SplittableRandom;

/** The benchmark's effect as a programmer would write it, with nothing general about it. */
final class PlainLoop {
  static final int COUNT = 100_000;
  private static final float DT = 1f / 60;

  private final SplittableRandom random = new SplittableRandom(1);
  private final float[] x = new float[COUNT];
  private final float[] y = new float[COUNT];
  private final float[] z = new float[COUNT];
  private final float[] vx = new float[COUNT];
  private final float[] vy = new float[COUNT];
  private final float[] vz = new float[COUNT];
  private final float[] age = new float[COUNT];
  private final float[] life = new float[COUNT];
  private final float[] heat = new float[COUNT];
  private final float[] alpha = new float[COUNT];
  private final float[] size = new float[COUNT];

  PlainLoop() {
    for (int i = 0; i < COUNT; i++) {
      bear(i);
      age[i] = life[i] * random.nextFloat();
    }
  }

  void step() {
    for (int i = 0; i < COUNT; i++) {
      float swirl = 3 / (float) Math.sqrt(x[i] * x[i] + z[i] * z[i] + 1e-8f);
      vx[i] += (swirl * z[i] - 0.5f * vx[i]) * DT;
      vy[i] += (-9.81f - 0.5f * vy[i]) * DT;
      vz[i] += (-swirl * x[i] - 0.5f * vz[i]) * DT;
      x[i] += vx[i] * DT;
      y[i] += vy[i] * DT;
      z[i] += vz[i] * DT;
      age[i] += DT;
      float speed = (float) Math.sqrt(vx[i] * vx[i] + vy[i] * vy[i] + vz[i] * vz[i]);
      heat[i] -= heat[i] * speed * 0.1f * DT;
      alpha[i] = Math.max(0, Math.min(1, heat[i] * (1 - age[i] / life[i])));
      size[i] = 0.02f + 0.1f * heat[i];
      if (age[i] >= life[i]) {
        bear(i);
      }
    }
  }

  /** The mean of each particle's height, speed around the axis, alpha and width. */
  double[] means() {
    double[] means = new double[4];
    for (int i = 0; i < COUNT; i++) {
      means[0] += y[i] / COUNT;
      means[1] += (z[i] * vx[i] - x[i] * vz[i]) / Math.hypot(x[i], z[i]) / COUNT;
      means[2] += alpha[i] / COUNT;
      means[3] += size[i] / COUNT;
    }
    return means;
  }

  private void bear(int i) {
    x[i] = random.nextFloat(-1, 1);
    y[i] = random.nextFloat(-1, 1);
    z[i] = random.nextFloat(-1, 1);
    double up = random.nextDouble(Math.cos(0.5), 1);
    double out = Math.sqrt(1 - up * up);
    double around = random.nextDouble(2 * Math.PI);
    vx[i] = (float) (8 * out * Math.cos(around));
    vy[i] = (float) (8 * up);
    vz[i] = (float) (8 * out * Math.sin(around));
    age[i] = 0;
    life[i] = random.nextFloat(1.5f, 2.5f);
    heat[i] = 1;
    alpha[i] = 1;
    size[i] = 0.1f;
  }
}
