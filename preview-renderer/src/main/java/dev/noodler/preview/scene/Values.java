package dev.noodler.preview.scene;

import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;

/** JOML's vectors and matrices as the values of uniforms. Adding zero turns -0 into 0. */
public final class Values {
  private Values() {}

  public static Value of(Matrix4dc matrix) {
    return Value.generate(Type.FLOAT4X4, i -> matrix.getRowColumn(i / 4, i % 4) + 0.0);
  }

  public static Value of(Vector3dc vector) {
    return Value.generate(Type.FLOAT3, i -> vector.get(i) + 0.0);
  }
}
