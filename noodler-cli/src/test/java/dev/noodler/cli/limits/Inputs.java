package dev.noodler.cli.limits;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Writes large and deep files into one folder, with ' for ", and gives commands that read them. */
record Inputs(Path folder) {
  static final int TEXT_BYTES = 64 << 20;
  static final String OUTPUT =
      "'result': {'type': 'unlitOutput', 'inputs': {'color': 'last.out.x'}}";
  private static final String UV = "'uv': {'type': 'uv'}";

  static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(joining());
  }

  Path write(String name, String text) {
    return write(name, text, i -> "", 0, "");
  }

  /** A file a few bytes under the limit for text: a head, as many pieces as fit, and a tail. */
  Path full(String name, String head, IntFunction<String> piece, String tail) {
    return write(name, head, piece, TEXT_BYTES - 1000 - head.length() - tail.length(), tail);
  }

  Path full(String name, String head, String piece, String tail) {
    String block = piece.repeat(100 / piece.length() + 1);
    return full(name, head, i -> block, tail);
  }

  private Path write(String name, String head, IntFunction<String> piece, int bytes, String tail) {
    Path file = folder.resolve(name);
    try {
      Files.createDirectories(file.getParent());
      try (Writer out = Files.newBufferedWriter(file)) {
        out.write(head.replace('\'', '"'));
        for (int i = 0, written = 0; written < bytes; i++) {
          String text = piece.apply(i);
          out.write(text.replace('\'', '"'));
          written += text.length();
        }
        out.write(tail.replace('\'', '"'));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  /** One byte over the limit for text. It is a hole, so it takes no time to write. */
  Path oversized(String name) {
    Path file = write(name, "");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(TEXT_BYTES + 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  List<Object> check(Path file) {
    return List.of("check", file);
  }

  List<Object> compile(Path file) {
    return List.of("compile", file, "--target", "glsl330", "--out", folder.resolve("out"));
  }

  List<Object> imported(Path file) {
    return List.of("import", file, "--out", folder.resolve("out"));
  }

  List<Object> render(Path file, Object... options) {
    return Stream.concat(
            Stream.of("render", file, "--size", 16, "--out", folder.resolve("out.png")),
            Stream.of(options))
        .toList();
  }

  /** A material that shows the node {@code last}, which is among {@code nodes}. */
  Path material(String nodes) {
    return write("m.noodle", "{'format': 1, 'nodes': {" + UV + "," + nodes + OUTPUT + "}}");
  }

  Path plain() {
    return material(node("last", "sin", "uv"));
  }

  static String node(String id, String type, String x) {
    return "'" + id + "': {'type': '" + type + "', 'inputs': {'x': '" + x + "'}},\n";
  }

  /** Nodes of one type in a row, from the node {@code first} to {@code last}. */
  static String row(int count, String type, String first) {
    return each(
        count, i -> node(i == count - 1 ? "last" : "n" + i, type, i == 0 ? first : "n" + (i - 1)));
  }

  /** A material of this many nodes, each wired to the one before. */
  Path chain(int nodes) {
    return material(row(nodes - 2, "sin", "uv"));
  }

  /** Subgraphs inside each other, of which each uses the next {@code uses} times. */
  Path subgraphs(int depth, int uses) {
    for (int i = 1; i <= depth; i++) {
      subgraph("s" + i, row(uses, i == depth ? "sin" : "s" + (i + 1), "x"));
    }
    return material(node("last", "s1", "uv"));
  }

  void subgraph(String name, String nodes) {
    write(
        "nodes/" + name + ".noodle",
        "{'format': 1, 'nodes': {'x': {'type': 'subgraphInput'},"
            + nodes
            + "'out': {'type': 'subgraphOutput', 'inputs': {'value': 'last'}}}}");
  }

  Path instances(int depth) {
    Path file = plain();
    for (int i = 0; i < depth; i++) {
      file = write("i" + i + ".noodle", "{'format': 1, 'parent': '" + file.getFileName() + "'}");
    }
    return file;
  }

  Path nestedJson(int depth) {
    String nest = "[".repeat(depth - 1) + "]".repeat(depth - 1);
    return write(
        "m.noodle",
        "{'format': 1, 'nodes': {'result': {'type': 'unlitOutput'}}, 'x': " + nest + "}");
  }

  /** A material that uses the function {@code f(x)} of this source. */
  Path cg(String source) {
    write("nodes/f.cg", source);
    return material(node("last", "f", "uv.out.x"));
  }

  Path cgBody(String statements) {
    return cg("float f(float x) {" + statements + " return x; }");
  }

  Path expression(String code) {
    return material(
        "'last': {'type': 'expression', 'code': '" + code + "', 'inputs': {'x': 'uv.out.x'}},");
  }

  /** Files of which each includes the next {@code uses} times. */
  Path includes(int depth, int uses, String innermost) {
    for (int i = 1; i <= depth; i++) {
      write(
          "nodes/" + i + ".cginc",
          i == depth ? innermost : ("#include '" + (i + 1) + ".cginc'\n").repeat(uses));
    }
    return cg("#include '1.cginc'\nfloat f(float x) { return x; }");
  }

  /** Functions of which each has this body, where {@code @} stands for the one before. */
  Path calls(int depth, String qualifiers, String body) {
    return cg(
        "static float g0(float x) { return sin(x); }\n"
            + each(
                depth - 1,
                i ->
                    qualifiers
                        + " float g"
                        + (i + 1)
                        + "(float x) {"
                        + body.replace("@", "g" + i)
                        + "}\n")
            + "float f(float x) { return g"
            + (depth - 1)
            + "(x); }");
  }

  /** Macros of which each uses the one before twice. */
  Path macros(int depth, String innermost) {
    return cg(
        "#define M0 "
            + innermost
            + "\n"
            + each(depth, i -> "#define M" + (i + 1) + " M" + i + " M" + i + "\n")
            + "float f(float x) { M"
            + depth
            + " return x; }");
  }

  Path loops(int outer, int inner) {
    return cgBody(
        "for (int i = 0; i < "
            + outer
            + "; i++) for (int j = 0; j < "
            + inner
            + "; j++) x = sin(x);");
  }

  /** MaterialX definitions of which each uses the one before {@code uses} times. */
  Path definitions(int depth, int uses) {
    String definition =
        "<nodedef name='ND_d@' node='d@'><input name='in' type='float' value='0'/><output name='out' type='float'/></nodedef>"
            + "<nodegraph name='NG_d@' nodedef='ND_d@'>"
            + each(
                uses,
                i ->
                    "<# name='n"
                        + i
                        + "' type='float'><input name='in' type='float' "
                        + (i == 0 ? "interfacename='in'" : "nodename='n" + (i - 1) + "'")
                        + "/></#>")
            + "<output name='out' type='float' nodename='n"
            + (uses - 1)
            + "'/></nodegraph>\n";
    return write(
        "d.mtlx",
        "<materialx version='1.39'>"
            + each(
                depth,
                i -> definition.replace("@", "" + i).replace("#", i == 0 ? "sin" : "d" + (i - 1)))
            + "<time name='t' type='float'/><d"
            + (depth - 1)
            + " name='n' type='float'><input name='in' type='float' nodename='t'/></d"
            + (depth - 1)
            + "><output name='out' type='float' nodename='n'/></materialx>");
  }

  Path effect(String emitter) {
    plain();
    return write(
        "e.effect",
        "{'format': 1, 'emitters': [{'name': 'e', 'material': 'm.noodle', " + emitter + "}]}");
  }

  /** A material whose texture is a PNG that has a header and no pixels. */
  Path emptyPng(int width, int height) {
    ByteBuffer png =
        ByteBuffer.allocate(33).putLong(0x89504E470D0A1A0AL).putInt(13).putInt(0x49484452);
    png.putInt(width).putInt(height).put(new byte[] {8, 6, 0, 0, 0});
    CRC32 sum = new CRC32();
    sum.update(png.array(), 12, 17);
    try {
      Files.write(write("t.png", ""), png.putInt((int) sum.getValue()).array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return textured("t.png");
  }

  Path textured(String image) {
    return write(
        "m.noodle",
        "{'format': 1, 'parameters': {'t': {'type': 'sampler2D', 'default': '"
            + image
            + "'}}, 'nodes': {'t': {'type': 'parameter', 'name': 't'}, 's': {'type': 'texture', 'inputs': {'texture': 't'}},"
            + node("last", "sin", "s.r")
            + OUTPUT
            + "}}");
  }

  /** A small glTF file that places a mesh of 1,000 triangles many times. */
  Path instancedMesh(int copies) {
    ByteBuffer points = ByteBuffer.allocate(36_000).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < 3000; i++) {
      points.putFloat(i % 3 == 1 ? 1 : 0).putFloat(i % 3 == 2 ? 1 : 0).putFloat(i / 3 / 1000f);
    }
    return write(
        "mesh.gltf",
        "{'asset': {'version': '2.0'}, 'scene': 0, 'scenes': [{'nodes': [0"
            + each(copies - 1, i -> "," + (i + 1))
            + "]}], 'nodes': [{'mesh': 0}"
            + ",{'mesh': 0}".repeat(copies - 1)
            + "], 'meshes': [{'primitives': [{'attributes': {'POSITION': 0}}]}],"
            + "'accessors': [{'bufferView': 0, 'componentType': 5126, 'count': 3000, 'type': 'VEC3', 'min': [0, 0, 0], 'max': [1, 1, 1]}],"
            + "'bufferViews': [{'buffer': 0, 'byteLength': 36000}], 'buffers': [{'byteLength': 36000, 'uri': 'data:application/octet-stream;base64,"
            + Base64.getEncoder().encodeToString(points.array())
            + "'}]}");
  }
}
