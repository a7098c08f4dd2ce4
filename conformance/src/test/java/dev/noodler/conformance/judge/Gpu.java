package dev.noodler.conformance.judge;

import dev.noodler.codegen.shader.Uniform;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Shot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.joml.Matrix4f;

/** The renderers that these tests draw with, one for each thread that asks. */
public final class Gpu {
  private static final ThreadLocal<Renderer> RENDERER = ThreadLocal.withInitial(Gpu::open);
  private static final int JITTERS = 48;

  private Gpu() {}

  public static LinearImage draw(Shot shot) {
    return RENDERER.get().linear(shot).join().orElseThrow();
  }

  /** A pixel's colour and alpha; all 0 where nothing was drawn. */
  public static Value pixel(LinearImage image, int x, int y) {
    return Value.generate(
        Type.FLOAT4, channel -> image.get(x, y, 3) == 0 ? 0 : image.get(x, y, channel));
  }

  /** The same shot many times, with each number that it sets off by its last few bits. */
  static List<LinearImage> jittered(Shot shot) {
    SplittableRandom random = new SplittableRandom(0);
    List<LinearImage> images = new ArrayList<>();
    for (int i = 0; i < JITTERS; i++) {
      Map<String, Parameter> parameters = new HashMap<>();
      for (Uniform uniform : shot.shader().uniforms()) {
        if (uniform instanceof Uniform.OfParameter own) {
          parameters.put(own.name(), jittered(shot.parameter(own), random));
        }
      }
      Matrix4f transform =
          new Matrix4f(shot.objectTransform())
              .translate(tiny(random), tiny(random), tiny(random))
              .rotateXYZ(tiny(random), tiny(random), tiny(random));
      images.add(
          draw(
              shot.withParameters(parameters)
                  .withTime(shot.time() + tiny(random))
                  .withObjectTransform(transform)));
    }
    return images;
  }

  private static Parameter jittered(Parameter parameter, SplittableRandom random) {
    return parameter instanceof Parameter.Numeric numeric
            && ((Type.Numeric) numeric.type()).scalar() == Scalar.FLOAT
        ? numeric.withValue(
            Value.generate(numeric.type(), i -> numeric.value().get(i) * (1 + tiny(random))))
        : parameter;
  }

  private static synchronized Renderer open() {
    return Renderer.open().orElseThrow();
  }

  private static float tiny(SplittableRandom random) {
    return (float) random.nextDouble(-2e-6, 2e-6);
  }
}
