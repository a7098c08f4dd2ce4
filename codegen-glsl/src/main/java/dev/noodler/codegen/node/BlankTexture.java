package dev.noodler.codegen.node;

import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Type;
import java.util.List;

/** The default of a texture pin that may be left unwired. */
final class BlankTexture implements NodeDefinition.Computed {
  private static final Type.Sampler TYPE = Type.Sampler.SAMPLER_2D;
  private static final Signature SIGNATURE =
      new Signature(
          "blankTexture",
          "Texture",
          "A white texture, for a pin that has no image yet.",
          List.of(),
          List.of(new OutputPin(OutputPin.MAIN, new PinType.Fixed(TYPE), "", null)));

  @Override
  public Signature signature() {
    return SIGNATURE;
  }

  @Override
  public Result<List<Flow>> outputs(Node node, Signature signature, List<Flow> inputs) {
    return Result.of(List.of(Flow.plain(TYPE)));
  }

  @Override
  public List<Expr> lower(CheckedNode node, List<Expr> inputs, Context context) {
    return List.of(
        context
            .builder()
            .apply(
                new Operator.ReadImplied(
                    SIGNATURE.name(), Parameter.Texture.of("", Sampling.DEFAULT)),
                TYPE));
  }
}
