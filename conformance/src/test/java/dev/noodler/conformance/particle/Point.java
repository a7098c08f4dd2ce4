package dev.noodler.conformance.particle;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.eval.Environment;
import dev.noodler.codegen.eval.Evaluator;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.Program;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector4f;

/** One point of one particle for the evaluator, seen by a camera in front of a scene. */
final class Point implements Environment {
  static final float NEAR = 0.25f;

  private final Map<Object, Value> values = new HashMap<>();
  private Matrix4f worldToView = new Matrix4f();
  private Matrix4f worldToClip = new Matrix4f();
  private float sceneDepth;

  /** With a perspective camera that looks at the origin. */
  Point from(Vector3f eye) {
    return from(eye, new Matrix4f().perspective(1, 1, NEAR, 100));
  }

  Point from(Vector3f eye, Matrix4f lens) {
    worldToView = new Matrix4f().lookAt(eye, new Vector3f(), new Vector3f(0, 1, 0));
    worldToClip = new Matrix4f(lens).mul(worldToView);
    return with(EngineUniform.VIEW_TO_WORLD, matrix(new Matrix4f(worldToView).invert()))
        .with(EngineUniform.WORLD_TO_VIEW, matrix(worldToView))
        .with(EngineUniform.WORLD_TO_CLIP, matrix(worldToClip))
        .with(EngineUniform.NEAR_PLANE, Value.floats(NEAR))
        .with(EngineUniform.CAMERA_POSITION, eye);
  }

  /** Sets an attribute, an engine uniform or a particle input. */
  Point with(Object source, Value value) {
    values.put(source, value);
    return this;
  }

  Point with(Object source, Vector3f value) {
    return with(source, Value.floats(value.x, value.y, value.z));
  }

  /** Gives the depth buffer the depth of a point in the world. */
  Point seeing(Vector3f scene) {
    sceneDepth = -worldToView.transformPosition(new Vector3f(scene)).z;
    return this;
  }

  Vector4f toClip(Vector3f world) {
    return worldToClip.transform(new Vector4f(world, 1));
  }

  Vector4f clipPosition(Compilation material) {
    Program program = material.program();
    return vector(program.evaluate(new Evaluator(this)).apply(program.clipPosition()));
  }

  /** Empty where the pixel is discarded. */
  Optional<Vector4f> color(Compilation material) {
    Evaluator evaluator = new Evaluator(this);
    Value color = material.program().evaluate(evaluator).apply(material.program().color());
    return evaluator.discarded() ? Optional.empty() : Optional.of(vector(color));
  }

  Vector3f rgb(Compilation material) {
    return color(material).orElseThrow().xyz(new Vector3f());
  }

  @Override
  public Value read(Operator.Read source, Type type) {
    Object key =
        source instanceof Operator.ReadParticle particle
            ? particle.input()
            : source instanceof Operator.ReadAttribute mesh
                ? mesh.attribute()
                : source instanceof Operator.ReadEngine engine ? engine.uniform() : source;
    return values.getOrDefault(key, Value.of(type, 0));
  }

  @Override
  public Texels texture(Operator.Read source) {
    return new Texels() {
      @Override
      public Value sample(Value coordinates) {
        return Value.of(Type.FLOAT4, sceneDepth);
      }

      @Override
      public int size(int axis) {
        return 1;
      }
    };
  }

  private static Vector4f vector(Value value) {
    return new Vector4f(
        (float) value.get(0), (float) value.get(1), (float) value.get(2), (float) value.get(3));
  }

  private static Value matrix(Matrix4f matrix) {
    return Value.generate(EngineUniform.WORLD_TO_CLIP.type(), i -> matrix.get(i % 4, i / 4));
  }
}
