package dev.noodler.codegen.split;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.simplify.Builder;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out the components of the particle's inputs that a program reads, and no others. */
public final class ParticleLayouts {
  private static final int SLOT_WIDTH = 4;

  /** Every implementation of every target has this many vertex attributes. */
  private static final int LOCATIONS = 16;

  /** Past the mesh's own locations, those of its further sets serve where it does not read them. */
  private static final List<Attribute> SPARE =
      List.of(Attribute.COLOR2, Attribute.COLOR1, Attribute.UV3, Attribute.UV2, Attribute.UV1);

  /** The first that no {@link Attribute} has. */
  private static final int FIRST_TEXCOORD = 5;

  private static final Comparator<ParticleInput> ORDER =
      Comparator.<ParticleInput>comparingInt(
              input ->
                  ParticleInput.STANDARD.contains(input)
                      ? ParticleInput.STANDARD.indexOf(input)
                      : ParticleInput.STANDARD.size())
          .thenComparing(ParticleInput::name)
          .thenComparingInt(ParticleInput::width);

  private final Map<ParticleInput, Integer> components = new TreeMap<>(ORDER);
  private final Set<Attribute> attributes = EnumSet.noneOf(Attribute.class);
  private final int[] masks;

  /** The steps that are written, if only for components that nothing reads. */
  private final BitSet written = new BitSet();

  private ParticleLayouts(Program program) {
    masks = new int[program.steps().size()];
    program.roots().forEach(root -> use(root, Usage.all(root.type())));
    for (int i = written.length() - 1; i >= 0; i = written.previousSetBit(i - 1)) {
      Apply value = program.steps().get(i).value();
      boolean read = masks[i] != 0;
      Usage.spread(value, masks[i], (operand, mask) -> use(operand, read ? mask : 0));
      if (value.operator() instanceof Operator.ReadParticle particle) {
        components.put(particle.input(), masks[i]);
      } else if (value.operator() instanceof Operator.ReadAttribute mesh) {
        attributes.add(mesh.attribute());
      }
    }
  }

  /** The layout, which is the same for every target and split, unless it is too long for them. */
  public static Result<ParticleLayout> of(Program program, ParticleShape shape) {
    ParticleLayouts reads = new ParticleLayouts(program);
    List<ParticleLayout.Field> fields = reads.fields();
    List<Integer> locations = reads.freeLocations();
    if (fields.size() > locations.size() * SLOT_WIDTH) {
      return Result.failure(
          Diagnostic.error(
              NodePath.place(program.outputNode(), ""),
              "the material reads "
                  + fields.size()
                  + " numbers of each particle, and the limit of "
                  + LOCATIONS
                  + " vertex attributes leaves room for "
                  + locations.size() * SLOT_WIDTH
                  + ". Read fewer of the particle's attributes, or combine some in the emitter's script."));
    }
    List<ParticleLayout.Slot> slots = new ArrayList<>();
    for (int offset = 0; offset < fields.size(); offset += SLOT_WIDTH) {
      int index = slots.size();
      slots.add(
          new ParticleLayout.Slot(
              "a_particle" + index,
              locations.get(index),
              "TEXCOORD" + (FIRST_TEXCOORD + index),
              offset,
              Math.min(SLOT_WIDTH, fields.size() - offset)));
    }
    return Result.of(new ParticleLayout(shape, fields, slots));
  }

  /** An input as the vertex stage gets it, with zero in the components that nothing reads. */
  static Expr read(ParticleLayout layout, ParticleInput input) {
    return Builder.TREES.assemble(
        input.type(),
        component ->
            layout.fields().stream()
                .filter(field -> field.input().equals(input) && field.component() == component)
                .findFirst()
                .map(field -> lane(layout.slots().get(field.offset() / SLOT_WIDTH), field))
                .orElse(Constant.of(Type.FLOAT, 0)));
  }

  private static Expr lane(ParticleLayout.Slot slot, ParticleLayout.Field field) {
    return Builder.TREES.part(
        new Apply(new Operator.ReadSlot(slot), slot.type(), List.of()),
        field.offset() - slot.offset());
  }

  private void use(Expr value, int mask) {
    if (value instanceof Apply apply) {
      masks[apply.index()] |= mask;
      written.set(apply.index());
    }
  }

  private List<ParticleLayout.Field> fields() {
    List<ParticleLayout.Field> fields = new ArrayList<>();
    components.forEach(
        (input, mask) -> {
          for (int component = 0; component < input.width(); component++) {
            if (((mask >> component) & 1) != 0) {
              fields.add(new ParticleLayout.Field(input, component, fields.size()));
            }
          }
        });
    return fields;
  }

  private List<Integer> freeLocations() {
    return Stream.concat(
            IntStream.range(Attribute.values().length, LOCATIONS).boxed(),
            SPARE.stream().filter(set -> !attributes.contains(set)).map(Attribute::location))
        .toList();
  }
}
