package dev.noodler.exchange.bundle;

import static dev.noodler.exchange.bundle.Bundle.items;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A shader's inputs as lines of text, by SPIRV-Cross's account and by the manifest's. */
final class Reflection {
  private static final Map<String, String> CG_TYPES =
      Map.of(
          "vec2",
          "float2",
          "vec3",
          "float3",
          "vec4",
          "float4",
          "ivec3",
          "int3",
          "mat2",
          "float2x2",
          "mat3",
          "float3x3",
          "mat4",
          "float4x4",
          "mat3x2",
          "float2x3",
          "samplerCube",
          "samplerCUBE");

  private Reflection() {}

  static Set<String> of(JsonNode module, boolean vertex) {
    Set<String> lines = new TreeSet<>();
    for (JsonNode block : module.path("ubos")) {
      int rows = (block.get("block_size").asInt() + 15) / 16;
      lines.add(block.get("name").asText() + at(block) + " of " + 16 * rows);
      for (JsonNode member : module.get("types").get(block.get("type").asText()).get("members")) {
        assertThat(member.path("row_major").asBoolean()).isFalse();
        assertThat(member.path("matrix_stride").asInt(16)).isEqualTo(16);
        lines.add(declaration(member) + at(block) + " + " + member.get("offset"));
      }
    }
    module.path("textures").forEach(texture -> lines.add(declaration(texture) + at(texture)));
    if (vertex) {
      module.path("inputs").forEach(input -> lines.add(input(input)));
    }
    return lines;
  }

  static Set<String> promised(JsonNode pass) {
    Set<String> lines = new TreeSet<>();
    for (JsonNode block : pass.get("blocks")) {
      lines.add(block.get("name").asText() + at(block) + " of " + block.get("size"));
    }
    for (JsonNode uniform : pass.get("uniforms")) {
      lines.add(
          declaration(uniform)
              + at(uniform)
              + (uniform.has("offset") ? " + " + uniform.get("offset") : ""));
    }
    Stream.concat(items(pass.get("attributes")), items(pass.at("/particles/attributes")))
        .forEach(input -> lines.add(input(input)));
    return lines;
  }

  private static String input(JsonNode input) {
    return declaration(input) + " in " + input.get("location");
  }

  /** SPIR-V keeps a block's booleans as unsigned integers. */
  private static String declaration(JsonNode variable) {
    String type = variable.get("type").asText();
    return (type.equals("bool") ? "uint" : CG_TYPES.getOrDefault(type, type))
        + " "
        + variable.get("name").asText();
  }

  private static String at(JsonNode resource) {
    return " at " + resource.get("set") + "." + resource.get("binding");
  }
}
