package dev.noodler.cli.three;

import dev.noodler.cli.command.Noodler;
import dev.noodler.preview.image.Images;
import dev.noodler.preview.image.LinearImage;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;

/** A library of small materials, each of which shows one thing. */
final class Samples {
  /** It would end a string, a comment, a template, a script and a line of GLSL. */
  static final String ODD_NAME = "${x}`*/ <img src=x onerror=alert(1)> é#";

  private static final String MATT = "'baseColor': 1, 'specular': 0, 'roughness': 0.5";

  private Samples() {}

  static Path write(Path library) throws IOException {
    lit(library, "matt", "");
    lit(library, "unshadowed", ", 'receiveShadows': false");
    unlit(library, "shade", "", "", "'c': {'type': 'sunShadow'}");
    unlit(library, "along", "", "", "'c': {'type': 'tangent'}");
    unlit(library, "place", "", "", "'c': {'type': 'objectPosition'}");
    unlit(library, "uvs", "", "", "'uv': {'type': 'uv'}, " + expression("float3(uv, 0)", "uv"));
    unlit(
        library,
        "inside",
        "'cull': 'front'",
        "",
        "'f': {'type': 'frontFacing'}, " + expression("f ? 0.25 : 0.75", "f"));
    for (String blend : List.of("opaque", "alpha", "premultiplied", "additive", "multiply")) {
      Noodler.write(
          library.resolve(blend + ".noodle"),
          """
          {'format': 1, 'state': {'blend': '%s'}, 'nodes': {
            'out': {'type': 'unlitOutput', 'inputs': {'color': [2, 0.5, 0.125], 'alpha': 0.25}}}}"""
              .formatted(blend));
    }
    Noodler.write(
        library.resolve("caster.noodle"),
        """
        {'format': 1, 'state': {'alphaClip': 0.5, 'cull': 'none'},
         'parameters': {'shift': {'type': 'float3', 'default': [0, 0, 0]}},
         'nodes': {'uv': {'type': 'uv'}, 'shift': {'type': 'parameter', 'name': 'shift'},
          'out': {'type': 'unlitOutput', 'inputs': {'alpha': 'uv.out.y', 'vertexOffset': 'shift'}}}}""");
    names(library);
    textures(library);
    return library;
  }

  static void unlit(Path library, String name, String state, String parameters, String nodes) {
    Noodler.write(
        library.resolve(name + ".noodle"),
        """
        {'format': 1, 'state': {%s}, 'parameters': {%s}, 'nodes': {%s,
          'out': {'type': 'unlitOutput', 'inputs': {'color': 'c'}}}}"""
            .formatted(state, parameters, nodes));
  }

  /** The node {@code c}, whose inputs are the nodes of their names. */
  static String expression(String code, String... inputs) {
    return "'c': {'type': 'expression', 'code': '%s', 'inputs': {%s}}"
        .formatted(
            code,
            String.join(
                ", ", Arrays.stream(inputs).map(id -> "'" + id + "': '" + id + "'").toList()));
  }

  private static void lit(Path library, String name, String more) {
    Noodler.material(
        library.resolve(name + ".noodle"),
        "",
        "'out': {'type': 'litOutput', 'inputs': {" + MATT + more + "}}");
  }

  /** Names that mean something to JavaScript, to HTML or to three's GLSL. */
  private static void names(Path library) {
    Noodler.write(
        library.resolve("nodes/clash.cg"),
        """
        static float rand(float x) { float PI = x; for (int i = 0; i < 8; i++) if (PI > 4) PI /= 2; return PI; }
        static float pow2(float viewMatrix) { if (viewMatrix < 0) return 0; return viewMatrix; }
        float clash(float x) { return pow2(rand(x)); }""");
    Noodler.write(
        library.resolve("odd #`${é}\n#error.noodle"),
        """
        {'format': 1, 'name': '%1$s', 'parameters': {
          '__proto__': {'type': 'float', 'default': 0.25, 'range': [0, 1]},
          '%1$s': {'type': 'float', 'default': 0.5, 'range': [0, 1]},
          'on': {'type': 'bool', 'default': true},
          'turn': {'type': 'float3x3', 'default': [[0, 1, 0], [0, 0, 1], [1, 0, 0]]}},
         'nodes': {
          'a': {'type': 'parameter', 'name': '__proto__'}, 'b': {'type': 'parameter', 'name': '%1$s'},
          'on': {'type': 'parameter', 'name': 'on'}, 'turn': {'type': 'parameter', 'name': 'turn'},
          'OPAQUE': {'type': 'clash', 'inputs': {'x': 'a'}}, %2$s,
          'out': {'type': 'unlitOutput', 'inputs': {'color': 'c'}}}}"""
            .formatted(
                ODD_NAME,
                expression("mul(turn, float3(OPAQUE, b, on))", "turn", "OPAQUE", "b", "on")));
  }

  private static void textures(Path library) throws IOException {
    Random random = new Random(8);
    BufferedImage bytes = new BufferedImage(12, 2, BufferedImage.TYPE_INT_ARGB);
    BufferedImage shorts = new BufferedImage(12, 2, BufferedImage.TYPE_USHORT_GRAY);
    float[] floats = new float[4 * 24];
    for (int i = 0; i < 24; i++) {
      // A browser that premultiplied would lose the colour of the clear texels.
      bytes.setRGB(i % 12, i / 12, random.nextInt() & (i % 2 == 0 ? 0xFFFFFF : -1));
      shorts.getRaster().setSample(i % 12, i / 12, 0, random.nextInt(1 << 16));
    }
    for (int i = 0; i < floats.length; i++) {
      floats[i] = 4 * random.nextFloat();
    }
    ImageIO.write(bytes, "png", library.resolve("bytes.png").toFile());
    ImageIO.write(shorts, "png", library.resolve("shorts.png").toFile());
    Files.write(
        library.resolve("floats.exr"), Images.exr(new LinearImage(12, 2, floats)).orElseThrow());

    String flat = "tex2D(t, uv * 2 - 0.5).rgb";
    sampled(library, "srgb", "sampler2D", "bytes.png', 'wrap': 'mirror", flat);
    sampled(
        library,
        "data",
        "sampler2D",
        "bytes.png', 'colorSpace': 'linear', 'filter': 'nearest', 'wrap': 'clamp",
        flat);
    sampled(library, "sixteen", "sampler2D", "shorts.png", flat);
    sampled(
        library,
        "fine",
        "sampler2D",
        "shorts.png', 'colorSpace': 'linear', 'filter': 'nearest",
        "frac(tex2D(t, uv).rgb * 64)");
    sampled(library, "bright", "sampler2D", "floats.exr', 'filter': 'nearest", flat);
    sampled(library, "blank", "sampler2D", "", flat + " * 0.5");
    sampled(
        library,
        "volume",
        "sampler3D",
        "bytes.png', 'filter': 'nearest",
        "tex3D(t, float3(uv, uv.x * 2)).rgb");
    sampled(
        library,
        "cube",
        "samplerCUBE",
        "bytes.png', 'filter': 'nearest",
        "texCUBE(t, float3(uv * float2(4.1, 4.5) - float2(2.013, 2.21), 1)).rgb");
  }

  private static void sampled(Path library, String name, String type, String image, String code) {
    unlit(
        library,
        name,
        "",
        "'t': {'type': '" + type + "', 'default': '" + image + "'}",
        "'uv': {'type': 'uv'}, 't': {'type': 'parameter', 'name': 't'}, "
            + expression(code, "t", "uv"));
  }
}
