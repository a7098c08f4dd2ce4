package dev.noodler.codegen.node;

import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Type;
import java.util.List;
import java.util.regex.Pattern;

/** Reads one of the attributes that the artist gave an emitter's particles, by its name. */
public final class ParticleAttribute implements NodeDefinition.Computed {
  /** The node type. */
  public static final String TYPE = "particleAttribute";

  /** The setting that names the attribute. {@link Node#PIN_TYPE} gives its type. */
  public static final String NAME = "name";

  /** The types that an attribute can have, by their width. */
  public static final List<String> TYPES = List.of("float", "float2", "float3", "float4");

  private static final Pattern WORD = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  ParticleAttribute() {}

  /** The name that a node reads. */
  public static String nameOf(Node node) {
    return node.settings().text(NAME).orElse("custom");
  }

  /** The type that a node reads, as it is written. */
  public static String typeOf(Node node) {
    return node.settings().text(Node.PIN_TYPE).orElse(TYPES.get(0));
  }

  @Override
  public List<String> settingKeys() {
    return List.of(NAME, Node.PIN_TYPE);
  }

  @Override
  public Signature signature() {
    return signature(Type.FLOAT);
  }

  @Override
  public Result<Signature> signature(Node node, Graph graph) {
    ParticleInput input = input(node);
    if (input.width() == 0) {
      return refuse(
          Node.PIN_TYPE,
          "an attribute cannot be a \""
              + typeOf(node)
              + "\". Use float, float2, float3 or float4.");
    }
    if (!WORD.matcher(input.name()).matches()) {
      return refuse(
          NAME,
          "\""
              + input.name()
              + "\" cannot name an attribute. Use letters, digits and _, with no digit first.");
    }
    ParticleInput standard = ParticleInput.standard(input.name()).orElse(input);
    return standard.equals(input)
        ? Result.of(signature(input.type()))
        : refuse(
            Node.PIN_TYPE,
            "every particle has a \""
                + input.name()
                + "\", which is a "
                + standard.type()
                + ". Use that type, or another name.");
  }

  @Override
  public Result<List<Flow>> outputs(Node node, Signature signature, List<Flow> inputs) {
    return Result.of(List.of(Flow.plain(input(node).type())));
  }

  @Override
  public List<Expr> lower(CheckedNode node, List<Expr> inputs, Context context) {
    return List.of(context.surface().particle(input(node.node())));
  }

  private static ParticleInput input(Node node) {
    return new ParticleInput(nameOf(node), TYPES.indexOf(typeOf(node)) + 1);
  }

  private static Signature signature(Type type) {
    return new Signature(
        TYPE,
        ParticleNodes.CATEGORY,
        "One of the attributes that you gave the emitter's particles, by its \"name\" and its \"pinType\", from float to float4. On a plain mesh it is 1.",
        List.of(),
        List.of(OutputPin.main(new PinType.Fixed(type))));
  }

  private static Result<Signature> refuse(String setting, String why) {
    return Result.failure(Diagnostic.error(Place.pin("", setting), why));
  }
}
