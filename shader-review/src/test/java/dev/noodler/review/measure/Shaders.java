package dev.noodler.review.measure;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.model.RenderState;
import java.util.List;

/** Small shaders for Vulkan, written without the compiler. */
final class Shaders {
  private Shaders() {}

  /** One that takes the sine of a varying so many times over. */
  static Shader sines(int count) {
    return of("", "vec4(" + "sin(".repeat(count) + "x" + ")".repeat(count) + ")");
  }

  /** One that reads a texture which its pipeline does not have. The driver does not survive it. */
  static Shader fatal() {
    return of("layout(set = 3, binding = 40) uniform sampler2D map;", "texture(map, vec2(x))");
  }

  static Shader of(String declarations, String color) {
    String vertex =
        """
        #version 450
        layout(location = 0) in vec3 position;
        layout(location = 0) out float x;
        void main() { gl_Position = vec4(position, 1); x = position.x; }
        """;
    String fragment =
        "#version 450\nlayout(location = 0) in float x; layout(location = 0) out vec4 color;"
            + declarations
            + "void main() { color = "
            + color
            + "; }";
    return new Shader(
        Target.VULKAN,
        List.of(
            new ShaderText("vert", vertex, List.of()), new ShaderText("frag", fragment, List.of())),
        List.of(Attribute.POSITION),
        List.of(),
        RenderState.DEFAULT);
  }
}
