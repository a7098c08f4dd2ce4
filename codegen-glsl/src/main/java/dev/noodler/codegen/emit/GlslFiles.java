package dev.noodler.codegen.emit;

import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.shader.Bindings;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.codegen.split.SplitProgram;
import dev.noodler.codegen.split.Varyings;
import dev.noodler.graph.type.Type;
import java.util.List;
import java.util.stream.Stream;

/** Lays out the two files of a GLSL shader. */
final class GlslFiles {
  private static final GlslDialect DIALECT = new GlslDialect();
  private static final String COLOR = "nd_color";

  private final SplitProgram program;
  private final Target target;
  private final Globals globals;

  GlslFiles(SplitProgram program, Target target, Globals globals) {
    this.program = program;
    this.target = target;
    this.globals = globals;
  }

  ShaderText write(Stage stage, Uses uses) {
    CodeWriter writer = new CodeWriter(DIALECT, globals);
    Text text = writer.text;
    if (isWhole()) {
      version(text);
    }
    text.gap();
    if (target == Target.VULKAN) {
      blocks(text, uses);
    } else {
      globals.uniforms.forEach(uniform -> uniform(text, "uniform ", uniform, uses));
    }
    text.gap();
    inputsAndOutputs(text, stage);
    writer.definitions(uses);
    text.gap().open("void " + (isWhole() ? "main" : Host.Embedding.ENTRY) + "() {");
    writer.entry(program.code(stage), stage == Stage.VERTEX ? "gl_Position = " : COLOR + " = ");
    return text.finish(stage == Stage.VERTEX ? "vert" : "frag");
  }

  private boolean isWhole() {
    return globals.host.embedding() == null;
  }

  private void version(Text text) {
    text.line(
        target == Target.VULKAN
            ? "#version 450"
            : target == Target.ESSL300 ? "#version 300 es" : "#version 330 core");
    if (target == Target.ESSL300) {
      Stream.concat(
              Stream.of("float", "int"),
              globals.uniforms.stream()
                  .map(Uniform::type)
                  .filter(Type.Sampler.class::isInstance)
                  .map(DIALECT::typeName)
                  .distinct())
          .forEach(type -> text.line("precision highp " + type + ";"));
    }
  }

  private void uniform(Text text, String lead, Uniform uniform, Uses uses) {
    if (uses.reads.containsKey(Globals.readOf(uniform))
        && (isWhole() || uniform instanceof Uniform.OfParameter)) {
      text.from(globals.nodeOf(uniform)).line(lead + declaration(uniform));
    }
  }

  private String declaration(Uniform uniform) {
    return DIALECT.uniformTypeName(uniform.type()) + " " + globals.of(uniform) + ";";
  }

  /** A block is the same in both stages, so a stage that reads any of it declares all of it. */
  private void blocks(Text text, Uses uses) {
    Bindings bindings = Bindings.of(globals.uniforms);
    for (int i = 0; i < Globals.BLOCKS.size(); i++) {
      List<Uniform> block = bindings.blocks().get(i);
      if (block.stream().map(Globals::readOf).anyMatch(uses.reads::containsKey)) {
        text.open(
            "layout(std140, set = 0, binding = " + i + ") uniform " + Globals.BLOCKS.get(i) + " {");
        block.forEach(uniform -> text.from(globals.nodeOf(uniform)).line(declaration(uniform)));
        text.from("").close().line("};");
      }
    }
    for (int i = 0; i < bindings.textures().size(); i++) {
      uniform(
          text,
          "layout(set = 0, binding = " + (Bindings.FIRST_VULKAN_TEXTURE + i) + ") uniform ",
          bindings.textures().get(i),
          uses);
    }
  }

  private void inputsAndOutputs(Text text, Stage stage) {
    if (stage == Stage.VERTEX && isWhole()) {
      globals.attributes.forEach(
          each -> input(text, each.location(), each.type(), globals.of(each)));
      globals.slots.forEach(
          each ->
              input(text, each.location(), each.type(), globals.of(new Operator.ReadSlot(each))));
    }
    List<Varyings.Slot> slots = program.varyings().slots();
    for (int i = 0; i < slots.size(); i++) {
      text.add(target == Target.VULKAN ? location(i) : "")
          .add(slots.get(i).flat() ? "flat " : "")
          .add(stage == Stage.VERTEX ? "out " : "in ");
      text.line(
          DIALECT.typeName(slots.get(i).type())
              + " "
              + globals.of(new Operator.ReadVarying(i))
              + ";");
    }
    if (stage == Stage.VERTEX && isWhole() && globals.host.invariant()) {
      text.line("invariant gl_Position;");
    }
    if (stage == Stage.FRAGMENT && isWhole()) {
      text.line(location(0) + "out vec4 " + COLOR + ";");
    }
  }

  private static void input(Text text, int location, Type type, String identifier) {
    text.line(location(location) + "in " + DIALECT.typeName(type) + " " + identifier + ";");
  }

  private static String location(int index) {
    return "layout(location = " + index + ") ";
  }
}
