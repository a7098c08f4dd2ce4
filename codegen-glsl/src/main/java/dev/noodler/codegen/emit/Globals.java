package dev.noodler.codegen.emit;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Routine;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.codegen.split.SplitProgram;
import dev.noodler.codegen.split.Varyings;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names at the top level of a shader, which are the same in both of its stages. */
final class Globals {
  static final String FRONT_FACING = "nd_frontFacing";
  static final List<String> BLOCKS = List.of("nd_Engine", "nd_Material");

  final Host host;
  final Namer namer = new Namer(null);
  final List<Attribute> attributes = new ArrayList<>();
  final List<ParticleLayout.Slot> slots = new ArrayList<>();
  final List<Uniform> uniforms = new ArrayList<>();

  private final Map<Object, String> names = new HashMap<>();
  private final Map<String, String> parameterNodes;
  private final Map<Type.Struct, List<String>> fields = new HashMap<>();

  Globals(Uses uses, Map<String, Parameter> parameters, SplitProgram program, Host host) {
    this.host = host;
    host.names().values().forEach(namer::reserve);
    if (host.embedding() != null) {
      host.embedding().reserved().forEach(namer::reserve);
    }
    Varyings varyings = program.varyings();
    this.parameterNodes = program.program().parameterNodes();
    for (Attribute attribute : Attribute.values()) {
      if (claim(uses, new Operator.ReadAttribute(attribute), host.name(attribute.identifier()))) {
        attributes.add(attribute);
      }
    }
    ParticleLayout layout = program.layout();
    for (ParticleLayout.Slot slot :
        layout == null ? List.<ParticleLayout.Slot>of() : layout.slots()) {
      if (claim(uses, new Operator.ReadSlot(slot), host.name(slot.identifier()))) {
        slots.add(slot);
      }
    }
    for (EngineUniform uniform : EngineUniform.values()) {
      if (claim(uses, new Operator.ReadEngine(uniform), host.name(uniform.identifier()))) {
        uniforms.add(new Uniform.OfEngine(uniform));
      }
    }
    // Unused parameters are named too, so that wiring one never renames another.
    parameters.forEach(
        (name, parameter) -> {
          String identifier = namer.fresh(host.wish("u_", name));
          if (claim(uses, new Operator.ReadParameter(name), identifier)) {
            uniforms.add(new Uniform.OfParameter(identifier, name, parameter));
          }
        });
    uses.reads.keySet().stream()
        .filter(Operator.ReadImplied.class::isInstance)
        .map(Operator.ReadImplied.class::cast)
        .sorted(Comparator.comparing(Operator.ReadImplied::name))
        .forEach(
            read -> {
              String prefix = Uniform.OfParameter.isConstant(read.name()) ? "k_" : "";
              String identifier = namer.fresh(host.wish(prefix, read.name()));
              names.put(read, identifier);
              uniforms.add(
                  new Uniform.OfParameter(identifier, read.name(), read.parameter(), true));
            });
    for (int slot = 0; slot < varyings.slots().size(); slot++) {
      names.put(
          new Operator.ReadVarying(slot),
          namer.fresh((varyings.slots().get(slot).flat() ? "v_flat" : "v_packed") + slot));
    }
    uniforms.stream()
        .filter(uniform -> uniform.type() instanceof Type.Sampler)
        .forEach(uniform -> names.put(of(uniform), freshSampler(uniform)));
    for (Type.Struct struct : uses.structs) {
      Namer fieldNamer = new Namer(null);
      names.put(struct, namer.fresh(struct.name()));
      fields.put(
          struct, struct.fields().stream().map(field -> fieldNamer.fresh(field.name())).toList());
    }
    uses.tables.forEach(
        table ->
            names.put(
                table,
                namer.fresh(
                    table.type() instanceof Type.Struct struct
                        ? "constant" + struct.name()
                        : "table")));
    uses.routines.keySet().forEach(routine -> names.put(routine, namer.fresh(routine.name())));
  }

  /** What reads a uniform. */
  static Operator.Read readOf(Uniform uniform) {
    if (!(uniform instanceof Uniform.OfParameter own)) {
      return new Operator.ReadEngine(((Uniform.OfEngine) uniform).source());
    }
    return own.implied()
        ? new Operator.ReadImplied(own.name(), own.parameter())
        : new Operator.ReadParameter(own.name());
  }

  /** The node that a uniform's declaration is put down to, or an empty string. */
  String nodeOf(Uniform uniform) {
    return uniform instanceof Uniform.OfParameter own
        ? parameterNodes.getOrDefault(own.name(), "")
        : "";
  }

  String of(Uniform uniform) {
    return name(readOf(uniform));
  }

  String of(Attribute attribute) {
    return name(new Operator.ReadAttribute(attribute));
  }

  String of(Operator.Read read) {
    return name(read);
  }

  String of(Routine routine) {
    return name(routine);
  }

  String of(Type.Struct struct) {
    return name(struct);
  }

  String of(Constant table) {
    return name(table);
  }

  String field(Type.Struct struct, int index) {
    return requireNonNull(fields.get(struct)).get(index);
  }

  /** The sampler state that goes with a texture uniform, where a language keeps the two apart. */
  String samplerOf(String texture) {
    return name(texture);
  }

  /** The namer gives out no name that starts with {@code nd_}, so the engine's own are free. */
  private String freshSampler(Uniform texture) {
    String wish = of(texture) + "_sampler";
    return wish.startsWith("nd_") ? wish : namer.fresh(wish);
  }

  private boolean claim(Uses uses, Operator.Read read, String identifier) {
    names.put(read, identifier);
    return uses.reads.containsKey(read);
  }

  private String name(Object thing) {
    return requireNonNull(names.get(thing));
  }
}
