package dev.noodler.codegen.node;

import dev.noodler.codegen.engine.Attribute;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.program.ProgramBuilder;
import dev.noodler.codegen.program.Surface;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Geometry;
import dev.noodler.graph.type.Space;
import dev.noodler.graph.type.Type;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The nodes that read the mesh that is being drawn, and the state that it is drawn with. */
final class MeshNodes {
  private static final String CATEGORY = "Input";
  private static final Geometry OBJECT_POINT = Geometry.WORLD_POINT.in(Space.OBJECT);
  private static final Geometry OBJECT_NORMAL = Geometry.WORLD_NORMAL.in(Space.OBJECT);

  private MeshNodes() {}

  static List<NodeDefinition> all() {
    return List.of(
        value(
            "uv",
            "The mesh's texture coordinates. (0, 0) is the lower left of an image.",
            Flow.plain(Type.FLOAT2),
            surface -> surface.attribute(Attribute.UV)),
        value(
            "position",
            "The point on the surface, in world space.",
            vector(Geometry.WORLD_POINT),
            Surface::worldPosition),
        value(
            "objectPosition",
            "The point on the surface in the object's own space, so that patterns move with it.",
            vector(OBJECT_POINT),
            Surface::objectPosition),
        value(
            "normal",
            "The mesh's normal in world space, at unit length.",
            vector(Geometry.WORLD_NORMAL),
            Surface::worldNormal),
        value(
            "objectNormal",
            "The mesh's normal in the object's own space, at unit length.",
            vector(OBJECT_NORMAL),
            Surface::objectNormal),
        value(
            "tangent",
            "The direction of growing u along the surface, in world space.",
            vector(Geometry.WORLD_VECTOR),
            Surface::worldTangent),
        value(
            "bitangent",
            "The direction of growing v along the surface, in world space.",
            vector(Geometry.WORLD_VECTOR),
            Surface::worldBitangent),
        value(
            "vertexColor",
            "The mesh's vertex colour and alpha; white where it has none.",
            Flow.plain(Type.FLOAT4),
            surface -> surface.attribute(Attribute.COLOR)),
        value(
            "screenPosition",
            "Where the point is in the view, from (0, 0) at the lower left to (1, 1).",
            Flow.plain(Type.FLOAT2),
            Surface::screenPosition),
        value(
            "frontFacing",
            "True on the front of a triangle, and false on its back.",
            Flow.plain(Type.BOOL),
            Surface::frontFacing),
        value(
            "isBlended",
            "True unless the material's blend is opaque. It is known when compiling.",
            Flow.plain(Type.BOOL),
            surface -> Constant.of(!surface.state().blend().isOpaque())),
        value(
            "isAlphaBlended",
            "True if the material's blend multiplies its colour by its alpha, as a premultiplied one does not. It is known when compiling.",
            Flow.plain(Type.BOOL),
            surface ->
                Constant.of(surface.state().blend().color().source() == Blend.Factor.SRC_ALPHA)),
        new AttributeSet(
            "uvSet",
            "One of the mesh's sets of texture coordinates, signed and unclamped. Set 0 is the uv node's.",
            List.of(Attribute.UV, Attribute.UV1, Attribute.UV2, Attribute.UV3)),
        new AttributeSet(
            "colorSet",
            "One of the mesh's sets of vertex colours, signed and unclamped, so that they can hold pivots. Set 0 is vertexColor's.",
            List.of(Attribute.COLOR, Attribute.COLOR1, Attribute.COLOR2)));
  }

  private static SourceNode value(
      String name, String help, Flow flow, Function<Surface, Expr> value) {
    return SourceNode.of(name, CATEGORY, help, flow, context -> value.apply(context.surface()));
  }

  private static Flow vector(Geometry geometry) {
    return new Flow(Type.FLOAT3, geometry);
  }

  /** One of several attributes of one type. With a constant for its pin, it reads only that one. */
  private record AttributeSet(Signature signature, List<Attribute> sets)
      implements NodeDefinition.Computed {
    AttributeSet(String name, String help, List<Attribute> sets) {
      this(
          new Signature(
              name,
              CATEGORY,
              help,
              List.of(pin(sets.size())),
              List.of(OutputPin.main(Flow.plain(sets.get(0).type())))),
          sets);
    }

    private static InputPin pin(int count) {
      return new InputPin(
          "set",
          new PinType.Fixed(Type.INT),
          new Fallback.Constant(new Literal(Json.of(1))),
          "A set that the mesh lacks reads as 0.",
          null,
          null,
          null,
          false,
          IntStream.range(0, count).mapToObj(String::valueOf).toList(),
          InputPin.Visibility.SHOWN);
    }

    @Override
    public Result<List<Flow>> outputs(Node node, Signature pins, List<Flow> inputs) {
      return Result.of(List.of(Flow.plain(sets.get(0).type())));
    }

    @Override
    public List<Expr> lower(CheckedNode node, List<Expr> inputs, Context context) {
      ProgramBuilder builder = context.builder();
      Expr value = context.surface().attribute(sets.get(0));
      for (int set = 1; set < sets.size(); set++) {
        Expr chosen = builder.apply(Op.EQUAL, Type.BOOL, inputs.get(0), Constant.of(Type.INT, set));
        value =
            builder.apply(
                Op.SELECT,
                value.type(),
                builder.widen(chosen, value.type().size()),
                context.surface().attribute(sets.get(set)),
                value);
      }
      return List.of(value);
    }
  }
}
