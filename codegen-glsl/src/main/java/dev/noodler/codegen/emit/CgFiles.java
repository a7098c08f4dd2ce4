package dev.noodler.codegen.emit;

import static java.util.stream.Collectors.joining;

import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.shader.Bindings;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.codegen.split.SplitProgram;
import dev.noodler.codegen.split.Varyings;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out the one file of a Cg or HLSL shader. */
final class CgFiles {
  private static final String CLIP_POSITION = "nd_clipPosition";

  private final SplitProgram program;
  private final boolean hlsl;
  private final Globals globals;
  private final CgDialect dialect;
  private final CodeWriter writer;
  private final Text text;

  CgFiles(SplitProgram program, Target target, Globals globals) {
    this.program = program;
    this.hlsl = target == Target.HLSL;
    this.globals = globals;
    this.dialect = new CgDialect(hlsl);
    this.writer = new CodeWriter(dialect, globals);
    this.text = writer.text;
  }

  ShaderText write(Uses uses) {
    if (hlsl) {
      registers();
      uses.sized.forEach(this::sizeFunction);
    } else {
      globals.uniforms.forEach(
          uniform ->
              text.from(globals.nodeOf(uniform)).line("uniform " + declaration(uniform) + ";"));
    }
    uses.wrapped.forEach(this::wrapper);
    writer.definitions(uses);

    List<String> vertex = new ArrayList<>();
    globals.attributes.forEach(
        attribute ->
            vertex.add(
                attribute.type() + " " + globals.of(attribute) + " : " + attribute.semantic()));
    globals.slots.forEach(
        slot ->
            vertex.add(
                slot.type()
                    + " "
                    + globals.of(new Operator.ReadSlot(slot))
                    + " : "
                    + slot.semantic()));
    vertex.addAll(varyings("out "));
    // Last, so that the fragment stage's inputs are the start of these, as Direct3D requires.
    vertex.add(
        (hlsl && globals.host.invariant() ? "out precise float4 " : "out float4 ")
            + CLIP_POSITION
            + " : "
            + (hlsl ? "SV_Position" : "POSITION"));
    header("void main_vertex(", vertex, ") {");
    writer.entry(program.vertex(), CLIP_POSITION + " = ");

    List<String> fragment = varyings("");
    if (uses.reads.containsKey(new Operator.ReadFrontFacing())) {
      fragment.add(
          hlsl
              ? "bool " + Globals.FRONT_FACING + " : SV_IsFrontFace"
              : "float " + Globals.FRONT_FACING + " : VFACE");
    }
    header("float4 main_fragment(", fragment, hlsl ? ") : SV_Target {" : ") : COLOR {");
    writer.entry(program.fragment(), "return ");
    return text.finish(hlsl ? "hlsl" : "cg");
  }

  private void registers() {
    Bindings bindings = Bindings.of(globals.uniforms);
    for (int i = 0; i < Globals.BLOCKS.size(); i++) {
      List<Uniform> block = bindings.blocks().get(i);
      List<Integer> offsets = Bindings.offsets(block);
      if (!block.isEmpty()) {
        text.open("cbuffer " + Globals.BLOCKS.get(i) + " : register(b" + i + ") {");
        // The offsets are spelt out, so that one buffer serves both this and Vulkan.
        for (int k = 0; k < block.size(); k++) {
          int word = offsets.get(k) / 4;
          text.from(globals.nodeOf(block.get(k)))
              .line(
                  declaration(block.get(k))
                      + " : packoffset(c"
                      + word / 4
                      + (word % 4 == 0 ? "" : "." + Swizzle.range(word % 4, 1))
                      + ");");
        }
        text.from("").close().line("};");
      }
    }
    for (int i = 0; i < bindings.textures().size(); i++) {
      Uniform texture = bindings.textures().get(i);
      text.from(globals.nodeOf(texture)).line(declaration(texture) + " : register(t" + i + ");");
      text.line(
          "SamplerState " + globals.samplerOf(globals.of(texture)) + " : register(s" + i + ");");
    }
  }

  /** HLSL gives a texture's size only through a statement. */
  private void sizeFunction(Type.Sampler type) {
    boolean deep = type == Type.Sampler.SAMPLER_3D;
    text.gap()
        .open(
            "int3 "
                + CgDialect.sizeFunction(type)
                + "("
                + dialect.typeName(type)
                + " image, SamplerState unused, int level) {");
    text.line("uint width, height, depth = 1, levels;");
    text.line(
        "image.GetDimensions(uint(level), width, height, " + (deep ? "depth, " : "") + "levels);");
    text.line("return int3(width, height, depth);").close().line("}");
  }

  private void wrapper(Type.Matrix type) {
    String name = dialect.typeName(type);
    text.gap().line("struct " + name + " { " + type.row() + " rows[" + type.rows() + "]; };");
    String rows =
        IntStream.range(0, type.rows())
            .mapToObj(i -> type.row() + " row" + i)
            .collect(joining(", "));
    text.gap()
        .open(name + " " + dialect.constructor(type) + "(" + rows + ") {")
        .line(name + " made;");
    for (int i = 0; i < type.rows(); i++) {
      text.line("made.rows[" + i + "] = row" + i + ";");
    }
    text.line("return made;").close().line("}");
  }

  private String declaration(Uniform uniform) {
    return dialect.typeName(uniform.type()) + " " + globals.of(uniform);
  }

  private List<String> varyings(String direction) {
    List<String> parameters = new ArrayList<>();
    for (Varyings.Slot slot : program.varyings().slots()) {
      int index = parameters.size();
      parameters.add(
          (slot.flat() ? "nointerpolation " : "")
              + direction
              + slot.type()
              + " "
              + globals.of(new Operator.ReadVarying(index))
              + " : TEXCOORD"
              + index);
    }
    return parameters;
  }

  private void header(String start, List<String> parameters, String end) {
    text.gap().add(start);
    for (int i = 0; i < parameters.size(); i++) {
      text.line(i == 0 ? "" : ",").add("    " + parameters.get(i));
    }
    text.open(end);
  }
}
