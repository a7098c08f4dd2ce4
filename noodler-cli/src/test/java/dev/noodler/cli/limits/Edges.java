package dev.noodler.cli.limits;

import static dev.noodler.cli.limits.Case.refused;
import static dev.noodler.cli.limits.Case.works;
import static dev.noodler.cli.limits.Inputs.each;
import static dev.noodler.cli.limits.Inputs.row;

import java.util.List;
import java.util.stream.Stream;

/** The limits as the manual states them, from above and from below. */
final class Edges {
  private static final String GRAPH =
      "{'format': 1, 'nodes': {'result': {'type': 'unlitOutput'}}, ";
  private static final String MTLX = "<materialx version='1.39'>";
  private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

  /** One step past each limit, or far past it from a small file. */
  static final List<Case> PAST =
      List.of(
          refused("past/graph-bytes", "limit of 64 MiB", in -> in.check(in.oversized("m.noodle"))),
          refused("past/effect-bytes", "limit of 64 MiB", in -> in.check(in.oversized("e.effect"))),
          refused("past/cg-bytes", "limit of 64 MiB", in -> in.check(in.oversized("f.cg"))),
          refused("past/mtlx-bytes", "limit of 64 MiB", in -> in.imported(in.oversized("d.mtlx"))),
          refused(
              "past/cube-bytes",
              "limit of 64 MiB",
              in -> in.render(in.plain(), "--lut", in.oversized("l.cube"))),
          refused("past/nodes", "limit is 50,000", in -> in.check(in.chain(50_001))),
          refused(
              "past/doubling-subgraphs", "limit of 200,000", in -> in.check(in.subgraphs(40, 2))),
          refused(
              "past/doubling-macros", "limit of 1,000,000", in -> in.check(in.macros(60, "x++;"))),
          refused(
              "past/doubling-includes",
              "limit of",
              in -> in.check(in.includes(60, 2, ";".repeat(1000)))),
          refused(
              "past/doubling-calls",
              "limit of 200,000",
              in -> in.check(in.calls(60, "static inline", "return @(@(x));"))),
          refused(
              "past/doubling-definitions",
              "limit of 200,000",
              in -> in.imported(in.definitions(40, 2))),
          refused("past/subgraph-depth", "limit of 64", in -> in.check(in.subgraphs(65, 1))),
          refused("past/instance-depth", "limit of 64", in -> in.check(in.instances(65))),
          refused("past/include-depth", "limit of 64", in -> in.check(in.includes(65, 1, ""))),
          refused("past/definition-depth", "limit of 64", in -> in.imported(in.definitions(66, 1))),
          refused("past/json-depth", "limit of 200", in -> in.check(in.nestedJson(201))),
          refused(
              "past/cg-depth", "limit of 200", in -> in.check(in.cgBody(nest("{", "", "}", 200)))),
          refused("past/iterations", "limit of 65,536", in -> in.check(in.loops(256, 257))),
          refused("past/texture-side", "limit of 16,384", in -> in.render(in.emptyPng(16_385, 1))),
          refused(
              "past/triangles",
              "limit of 10,000,000",
              in -> in.render(in.plain(), "--mesh", in.instancedMesh(10_001))),
          refused(
              "past/particles",
              "limit of 1,000,000",
              in -> in.render(in.effect("'burst': 1000000, 'rate': 1000000"), "--time", 0.5)));

  /** Long chains and deep nests that would overflow a stack, and other ways to multiply. */
  static final List<Case> DEEP =
      List.of(
          works("deep/sum", in -> in.compile(in.cgBody("x = x" + " + x".repeat(20_000) + ";"))),
          works(
              "deep/expression-sum",
              in -> in.compile(in.expression("x" + " * sin(x)".repeat(10_000)))),
          works("deep/swizzles", in -> in.compile(in.cgBody("x = x" + ".x".repeat(20_000) + ";"))),
          works(
              "deep/and",
              in -> in.compile(in.cgBody("x = x > 0" + " && sin(x) > 0".repeat(10_000) + ";"))),
          works("deep/commas", in -> in.compile(in.cgBody("x++" + ", x++".repeat(20_000) + ";"))),
          works("deep/statements", in -> in.compile(in.cgBody("x = sin(x);".repeat(40_000)))),
          works("deep/ifs", in -> in.compile(in.cgBody("if (x > 1) x = sin(x);".repeat(10_000)))),
          works(
              "deep/returns",
              in ->
                  in.compile(
                      in.cgBody(each(10_000, i -> "if (x == " + i + ") return " + i + ";")))),
          refused(
              "deep/locals",
              "limit of 10,000,000",
              in ->
                  in.compile(
                      in.cgBody(
                          each(
                              10_000,
                              i -> "float v" + i + " = sin(x); if (x > 0) x = v" + i + ";")))),
          refused(
              "deep/else-ifs",
              "limit of 200",
              in -> in.check(in.cgBody("if (x > 1) x = 1; else ".repeat(20_000) + ";"))),
          refused(
              "deep/bare-ifs",
              "limit of 200",
              in -> in.check(in.cgBody("if (x > 1) ".repeat(20_000) + ";"))),
          refused(
              "deep/signs",
              "limit of 200",
              in -> in.check(in.cgBody("x = " + "- ".repeat(50_000) + "x;"))),
          refused(
              "deep/casts",
              "limit of 200",
              in -> in.check(in.cgBody("x = " + "(float)".repeat(50_000) + "x;"))),
          refused(
              "deep/choices",
              "limit of 200",
              in -> in.check(in.cgBody("x = " + "x > 0 ? 1 : ".repeat(20_000) + "x;"))),
          refused(
              "deep/middle-choices",
              "limit of 200",
              in -> in.check(in.cgBody("x = " + nest("x ? ", "1", " : 0", 20_000) + ";"))),
          refused(
              "deep/assignments",
              "limit of 200",
              in -> in.check(in.cgBody("x = ".repeat(50_000) + "1;"))),
          refused(
              "deep/dimensions",
              "arrays of arrays",
              in -> in.check(in.cgBody("float a" + "[1]".repeat(50_000) + "; a = a;"))),
          refused(
              "deep/structs",
              "limit of",
              in ->
                  in.check(
                      in.cg(
                          "struct S0 { float a; };"
                              + each(20_000, i -> "struct S" + (i + 1) + " { S" + i + " a; };")
                              + "float f(float x) { S20000 s = (S20000) x; if (x > 0) s = s; return x; }"))),
          refused(
              "deep/macro-arguments",
              "limit of",
              in -> in.check(in.cg("#define A(x) x\n" + nest("A(", "1", ")", 200_000)))),
          refused(
              "deep/pasted-name",
              "limit of",
              in ->
                  in.check(
                      in.cg("#define P(x) x##x\n#define D(x) P(x)\n" + nest("D(", "a", ")", 60)))),
          refused(
              "deep/repeated-long-name",
              "limit of",
              in -> in.check(in.macros(60, "a".repeat(1_000_000)))),
          refused(
              "deep/repeated-long-comment",
              "limit of",
              in -> in.check(in.includes(60, 2, "//" + "a".repeat(1_000_000)))),
          refused("deep/open-comments", "comment", in -> in.check(in.cg("/* ".repeat(300_000)))),
          refused(
              "deep/doubling-branches",
              "limit of 10,000,000",
              in ->
                  in.check(
                      in.calls(
                          12,
                          "static",
                          "if (sin(x) > 0) return @(x); else if (cos(x) > 0) return @(-x); else for (int i = 0; i < 60000; i++) x++; return x;"))),
          refused(
              "deep/unknown-names",
              "is not declared",
              in ->
                  in.check(in.cgBody(each(20_000, i -> "float value" + i + " = other" + i + ";")))),
          works(
              "deep/overloads",
              in ->
                  in.check(
                      in.cg(
                          each(4000, i -> "static float g(float a[" + (i + 1) + "]) { return 1; }")
                              + "float f(float x) { float a[1] = {x};"
                              + "x += g(a);".repeat(4000)
                              + "return x; }"))),
          refused(
              "deep/script-errors",
              "is not declared",
              in ->
                  in.check(
                      in.effect(
                          "'update': [" + each(10_000, i -> "'position.x = v" + i + ";',") + "]"))),
          refused(
              "deep/call-chain",
              "limit of 64",
              in -> in.check(in.calls(5000, "static", "return @(x);"))),
          works(
              "deep/many-functions",
              in ->
                  in.compile(
                      in.cg(
                          each(20_000, i -> "float g" + i + "(float x) { return x; }")
                              + "float f(float x) { return x; }"))),
          refused(
              "deep/many-parameters",
              "limit of 256",
              in ->
                  in.compile(
                      in.cg(
                          "float f(float x"
                              + each(20_000, i -> ", float p" + i + " = 1")
                              + ") { return x; }"))),
          refused(
              "deep/many-loops",
              "limit of 10,000,000",
              in ->
                  in.check(
                      in.cgBody(
                          "for (int i = 0; i < 60000; i++) {"
                              + "x = sin(x);".repeat(10_000)
                              + "}"))),
          works(
              "deep/arrays",
              in ->
                  in.compile(
                      in.cgBody(
                          "float a[4096];"
                              + each(4096, i -> "a[" + i + "] = sin(x + " + i + ");")
                              + "x = a[(int) x];"))),
          refused("deep/long-functions", "limit of 1,000,000", in -> longFunctions(in)),
          refused(
              "deep/unknown-wires",
              "no such node",
              in -> in.check(in.material(each(49_000, i -> Inputs.node("n" + i, "sin", "m" + i))))),
          refused(
              "deep/unknown-types", "sine", in -> in.check(in.material(row(49_000, "sine", "uv")))),
          refused("deep/cycle", "cycle", in -> in.check(in.material(row(49_000, "sin", "last")))),
          refused(
              "deep/wide-script",
              "limit",
              in ->
                  in.check(
                      in.effect(
                          "'update': '" + "position.x = sin(position.y);".repeat(20_000) + "'"))),
          works("deep/mtlx-chain", in -> in.imported(in.definitions(1, 20_000))));

  /** Files of nearly 64 MiB, in the shapes that cost their readers most. */
  static final List<Case> FULL =
      List.of(
          refused(
              "full/json-zeros",
              "limit of 2,000,000",
              in -> in.check(in.full("m.noodle", GRAPH + "'x': [", "0,", "0]}"))),
          refused(
              "full/json-objects",
              "limit of 2,000,000",
              in -> in.check(in.full("m.noodle", GRAPH + "'x': [", "{'a':{}},", "0]}"))),
          refused(
              "full/json-keys",
              "limit of 2,000,000",
              in ->
                  in.check(
                      in.full(
                          "m.noodle", GRAPH, i -> "'a-rather-long-key" + i + "':'v',", "'x': 0}"))),
          refused(
              "full/json-brackets",
              "limit of 200",
              in -> in.check(in.full("m.noodle", "", "[", ""))),
          refused(
              "full/json-number",
              "limit of",
              in -> in.check(in.full("m.noodle", GRAPH + "'x': ", "1", "}"))),
          refused(
              "full/json-string",
              "limit of 4,000,000",
              in -> in.check(in.full("m.noodle", GRAPH + "'help': '\u4e16", "a", "'}"))),
          works(
              "full/json-comment",
              in -> in.check(in.full("m.noodle", GRAPH + "/*\u4e16", "a", "*/}"))),
          refused(
              "full/json-type",
              "limit of 4,000,000",
              in ->
                  in.check(
                      in.full(
                          "m.noodle",
                          "{'format': 1, 'nodes': {'n': {'type': '\u4e16",
                          "a",
                          "'}}}"))),
          refused(
              "full/json-nodes",
              "limit of",
              in ->
                  in.check(
                      in.full(
                          "m.noodle",
                          "{'format': 1, 'nodes': {",
                          i -> "'n" + i + "':{'type':'uv'},",
                          "}}"))),
          refused(
              "full/json-parameters",
              "limit of",
              in ->
                  in.check(
                      in.full(
                          "m.noodle",
                          GRAPH + "'parameters': {",
                          i -> "'p" + i + "':{'type':'nothing'}," + " ".repeat(45),
                          "}}"))),
          refused(
              "full/json-expression",
              "limit of",
              in ->
                  in.check(
                      in.full(
                          "m.noodle",
                          "{'format': 1, 'nodes': {"
                              + Inputs.OUTPUT
                              + ", 'last': {'type': 'expression', 'code': '",
                          "1+",
                          "1'}}}"))),
          refused(
              "full/effect-lines",
              "limit of",
              in ->
                  in.check(
                      in.full(
                          "e.effect",
                          "{'format': 1, 'emitters': [{'name': 'e', 'material': 'm.noodle', 'update': '",
                          "\\n",
                          "'}]}"))),
          refused(
              "full/cg-tokens", "limit of", in -> in.check(in.full("f.cg", "//\u4e16\n", ";", ""))),
          refused(
              "full/cg-comment",
              "limit of 16,000,000",
              in -> in.check(in.full("f.cg", "/*\u4e16", "a", "*/"))),
          refused("full/cg-name", "limit of", in -> in.check(in.full("f.cg", "\u4e16", "a", ""))),
          refused(
              "full/cg-number",
              "limit of",
              in -> in.check(in.full("f.cg", "float f() { return ", "1", "; }"))),
          refused(
              "full/mtlx-elements",
              "limit of 400,000",
              in -> in.imported(in.full("d.mtlx", MTLX + "<!--\u4e16-->", "<a/>", "</materialx>"))),
          refused(
              "full/mtlx-depth",
              "limit of 200",
              in -> in.imported(in.full("d.mtlx", MTLX, "<a>", ""))),
          refused(
              "full/mtlx-attributes",
              "limit of",
              in ->
                  in.imported(
                      in.full(
                          "d.mtlx",
                          MTLX,
                          "<a" + each(26, i -> " " + (char) ('a' + i) + "='12'") + "/>",
                          "</materialx>"))),
          refused(
              "full/mtlx-value",
              "limit of",
              in ->
                  in.imported(
                      in.full(
                          "d.mtlx",
                          MTLX
                              + "<constant name='c' type='float'><input name='value' type='float' value='\u4e16",
                          "1,",
                          "'/></constant><output name='o' type='float' nodename='c'/></materialx>"))),
          refused(
              "full/cube-entries",
              "a table of side 2",
              in ->
                  in.render(
                      in.plain(), "--lut", in.full("l.cube", "LUT_3D_SIZE 2\n", "0 0 0\n", ""))),
          refused(
              "full/cube-line",
              "expected 3 numbers",
              in ->
                  in.render(
                      in.plain(), "--lut", in.full("l.cube", "LUT_3D_SIZE 2\n\u4e16", "0 ", ""))),
          refused(
              "full/obj-polygons",
              "limit of 10,000,000",
              in ->
                  in.render(
                      in.plain(),
                      "--mesh",
                      in.full("m.obj", TRIANGLE, "f 1 2 3 1 2 3 1 2 3\n", ""))));

  /** At each limit, or just below it. */
  static final List<Case> WITHIN =
      List.of(
          works("within/nodes", in -> in.compile(in.chain(50_000))),
          works("within/expanded-nodes", in -> in.compile(in.subgraphs(2, 445))),
          works("within/doubling-subgraphs", in -> in.compile(in.subgraphs(15, 2))),
          works("within/doubling-macros", in -> in.compile(in.macros(15, "x++;"))),
          works(
              "within/doubling-calls",
              in -> in.compile(in.calls(15, "static inline", "return @(@(x));"))),
          works("within/doubling-definitions", in -> in.imported(in.definitions(15, 2))),
          works("within/subgraph-depth", in -> in.compile(in.subgraphs(64, 1))),
          works("within/instance-depth", in -> in.compile(in.instances(64))),
          works("within/include-depth", in -> in.compile(in.includes(64, 1, ""))),
          works("within/definition-depth", in -> in.imported(in.definitions(63, 1))),
          works(
              "within/call-depth",
              in -> in.compile(in.calls(63, "static", "if (x > 0) x = @(x); return x;"))),
          works(
              "within/json-keys",
              in ->
                  in.check(
                      in.write(
                          "m.noodle",
                          GRAPH
                              + "'x': {"
                              + each(990_000, i -> "'key" + i + "': 'value',")
                              + "}}"))),
          works("within/json-depth", in -> List.of("tidy", in.nestedJson(200))),
          works(
              "within/cg-brackets",
              in -> in.compile(in.cgBody("x = " + nest("sin(1 + ", "x", ")", 199) + ";"))),
          works(
              "within/cg-blocks",
              in -> in.compile(in.cgBody(nest("if (x > 0) { x = sin(x);", "", "}", 198)))),
          works(
              "within/cg-loops",
              in ->
                  in.compile(
                      in.cgBody(nest("for (int i = 0; i < 1; i++) { x = sin(x);", "", "}", 198)))),
          works("within/iterations", in -> in.compile(in.loops(256, 256))),
          works("within/particles", in -> in.render(in.effect("'burst': 1000000, 'size': 0.001"))),
          refused(
              "within/triangles",
              "does not fit in memory",
              in -> in.render(in.plain(), "--mesh", in.instancedMesh(10_000))));

  private Edges() {}

  static Stream<Case> all() {
    return Stream.of(PAST, DEEP, FULL, WITHIN).flatMap(List::stream);
  }

  private static String nest(String open, String middle, String close, int depth) {
    return open.repeat(depth) + middle + close.repeat(depth);
  }

  private static List<Object> longFunctions(Inputs in) {
    in.cgBody("x = sin(x);".repeat(1000));
    return in.check(in.material(row(2000, "f", "uv.out.x")));
  }
}
