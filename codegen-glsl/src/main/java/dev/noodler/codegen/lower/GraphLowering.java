package dev.noodler.codegen.lower;

import static java.util.Objects.requireNonNull;

import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.engine.Projection;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.node.NodeDefinition;
import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.codegen.node.StaticSwitch;
import dev.noodler.codegen.node.Subgraph;
import dev.noodler.codegen.node.SubgraphPin;
import dev.noodler.codegen.program.Motion;
import dev.noodler.codegen.program.NodePath;
import dev.noodler.codegen.program.Particles;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.program.ProgramBuilder;
import dev.noodler.codegen.program.SpaceConversion;
import dev.noodler.codegen.program.Surface;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.check.CheckedInput;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a graph, with a stack of its own in place of the call stack. What feeds the vertex offset
 * comes first and sees the mesh at rest; each node is lowered once, so it has one value wherever it
 * is used. Every other node sees the displaced mesh.
 */
public final class GraphLowering {

  /** Bounds memory where many nodes each write out a long function. */
  private static final int MOST_STEPS = 1_000_000;

  private final Graph graph;
  private final ProgramBuilder builder;
  private final List<Diagnostic> problems = new ArrayList<>();
  private final StageRules stages;
  private final Tap tap;
  private final @Nullable ParticleShape shape;
  private final boolean hasScene;
  private final List<Program.Trace> traces = new ArrayList<>();

  /** What was lowered for the vertex offset. */
  private final List<Site> atRest = new ArrayList<>();

  private NodeDefinition.Context context;
  private Projection projection = Projection.COLOR;
  private boolean movingVertices = true;

  GraphLowering(
      Graph graph,
      ProgramBuilder builder,
      Tap tap,
      @Nullable ParticleShape shape,
      boolean hasScene) {
    this.shape = shape;
    this.hasScene = hasScene;
    this.graph = graph;
    this.builder = builder;
    this.tap = tap;
    this.stages = new StageRules(builder, problems);
    this.context = movedBy(Motion.NONE);
  }

  /** Lowers a material; {@code simplify} is off only to check that simplifying changes nothing. */
  public static Result<Program> lower(
      CheckedGraph graph,
      NodeDefinitions definitions,
      boolean simplify,
      @Nullable ParticleShape particles) {
    return lower(graph, definitions, new ProgramBuilder(simplify), Tap.NONE, particles);
  }

  static Result<Program> lower(
      CheckedGraph graph,
      NodeDefinitions definitions,
      ProgramBuilder builder,
      Tap tap,
      @Nullable ParticleShape particles) {
    if (Subgraph.expandedSize(graph.graph(), definitions) > Limits.EXPANDED_NODES) {
      return Result.failure(Subgraph.tooLarge());
    }
    GraphLowering lowering =
        new GraphLowering(
            graph.graph(), builder, tap, ProjectedOutput.shapeOf(graph, particles), true);
    return lowering.attempt(() -> lowering.material(new Scope(graph, definitions, null).end(0)));
  }

  /** The program that some lowering gives, or the problems that it met. */
  Result<Program> attempt(Supplier<Program> work) {
    try {
      Program lowered = work.get();
      Program program =
          lowered.drawnOn(
              shape == null
                  ? null
                  : new Particles(shape, shape == ParticleShape.BOX ? projection : null));
      return Result.unlessErrors(problems.stream().distinct().toList(), () -> program);
    } catch (Refusal e) {
      problems.add(e.diagnostic());
      return Result.failure(problems);
    }
  }

  Program material(Site output) {
    Expr clipPosition = settle(motion(output, UnaryOperator.identity())).clipPosition();
    Expr color = color(output);
    if (ProjectedOutput.is(output.node)) {
      Expr choice = input(output, output.node.signature().inputIndex(ProjectedOutput.WRITES));
      if (!(choice instanceof Constant)) {
        tap.steered(choice);
      }
      projection = ProjectedOutput.projection(output.path, choice, shape, problems);
    }
    return builder.finish(clipPosition, color, output.path, traces);
  }

  /** Lowers what moves the mesh. Its places and offsets pass through {@code guard}. */
  Motion motion(Site output, UnaryOperator<Expr> guard) {
    Expr position = perVertex(output, "movedPosition");
    Expr offset = perVertex(output, "vertexOffset");
    Expr normal = perVertex(output, "movedNormal");
    return new Motion(
        position != null ? guard.apply(position) : null,
        offset != null ? guard.apply(offset) : Motion.NONE.offset(),
        normal);
  }

  /** Moves the mesh, and gives it as every node sees it from now on. */
  Surface settle(Motion motion) {
    context = movedBy(motion);
    movingVertices = false;
    atRest.stream().filter(Site::onlyRelays).forEach(Site::forget);
    context.surface().discardOutside();
    return context.surface();
  }

  /** Lowers the output node, and its alpha clip. */
  Expr color(Site output) {
    Expr color = value(new Site.Output(output, 0));
    Value clip = Knob.alphaClip(graph.state());
    if (graph.state().alphaClip() > 0) {
      Expr least = tap.alphaClip(builder, clip);
      builder.discardIf(builder.apply(Op.LESS, Type.BOOL, alpha(output, color), least));
    } else {
      tap.unclipped(clip);
    }
    return color;
  }

  /** What the alpha clip tests. A bent normal has another use for its fourth component. */
  private Expr alpha(Site output, Expr color) {
    return ProjectedOutput.is(output.node)
        ? input(output, output.node.signature().inputIndex("alpha"))
        : builder.part(color, 3);
  }

  Expr value(Site.Output output) {
    if (output.value() == null) {
      demand(output);
    }
    return requireNonNull(output.value());
  }

  /** Lowers a pin of the output node that moves the mesh, unless it leaves the mesh as it is. */
  private @Nullable Expr perVertex(Site output, String name) {
    int pin = output.node.signature().inputIndex(name);
    tap.used(output);
    CheckedInput input = pin < 0 ? null : output.node.inputs().get(pin);
    if (input == null
        || !input.flow().type().equals(Type.FLOAT3)
        || input.source() instanceof CheckedInput.FromDefault) {
      return null;
    }
    if (shape == ParticleShape.BOX) {
      if (input.source() instanceof CheckedInput.FromWire) {
        problems.add(
            Diagnostic.warning(
                Place.pin(output.path, name),
                "has no effect on a projected box, which has no vertices of its own to show. Remove the wire."));
      }
      return null;
    }
    demand(output.awaited(pin));
    Expr value = input(output, pin);
    stages.allowedPerVertex(
        value,
        output.path,
        Place.pin(output.path, name),
        "must be computed per vertex, and cannot be");
    return value;
  }

  private NodeDefinition.Context movedBy(Motion motion) {
    return new NodeDefinition.Context(
        builder, Surface.of(builder, graph.state(), motion, shape), graph.parameters(), hasScene);
  }

  private void demand(Site.@Nullable Output root) {
    Deque<Site.Output> stack = new ArrayDeque<>();
    for (Site.Output next = root; next != null; next = stack.poll()) {
      Site.Output first = advance(next.site(), next.index());
      if (first != null) {
        stack.push(next);
        stack.push(first);
      }
      if (builder.size() > MOST_STEPS) {
        throw new Refusal(
            Place.WHOLE,
            "with its nodes written out, the material passes the limit of "
                + Limits.show(MOST_STEPS)
                + " operations.");
      }
    }
  }

  /** Lowers an output, or gives what must be lowered first. */
  private Site.@Nullable Output advance(Site site, int output) {
    Site caller = site.scope.caller;
    if (caller != null
        && site.definition == SubgraphPin.INPUT
        && Subgraph.inputIndex(site.node) >= 0) {
      return relay(site, caller, Subgraph.inputIndex(site.node));
    }
    if (site.definition instanceof Subgraph subgraph) {
      Site.Output end = site.end(subgraph, output);
      Expr value = end.value();
      return value == null ? end : finish(site, output, List.of(value));
    }
    if (site.definition instanceof StaticSwitch) {
      Site.Output condition = site.awaited(StaticSwitch.CONDITION);
      return condition != null ? condition : relay(site, site, chosenSide(site));
    }
    Site.Output first = site.nextAwaited();
    return first != null ? first : finish(site, 0, compute(site));
  }

  private int chosenSide(Site site) {
    Expr condition = input(site, StaticSwitch.CONDITION);
    if (condition instanceof Constant known) {
      return known.value().isAll(1) ? StaticSwitch.IF_TRUE : StaticSwitch.IF_FALSE;
    }
    tap.steered(condition);
    problems.add(
        Diagnostic.error(
            NodePath.place(site.path, "condition"),
            "must be known when compiling. Give its parameter \"static\": true, or use a select node to choose while the game runs."));
    return StaticSwitch.IF_TRUE;
  }

  /** Gives a site, as its only output, the value at an input of {@code from}. */
  private Site.@Nullable Output relay(Site site, Site from, int pin) {
    Site.Output first = from.awaited(pin);
    return first != null
        ? first
        : finish(
            site,
            0,
            List.of(builder.widen(input(from, pin), site.node.outputs().get(0).type().size())));
  }

  private List<Expr> compute(Site site) {
    List<Expr> inputs = new ArrayList<>(site.node.inputs().size());
    for (int pin = 0; pin < site.node.inputs().size(); pin++) {
      inputs.add(input(site, pin));
    }
    builder.node(site.path);
    Stage forced = stages.inherited(site);
    int discards = builder.discardCount();
    List<Expr> staged = forced == Stage.FRAGMENT ? stages.perPixel(inputs) : inputs;
    List<Expr> outputs = tap.compute(site, staged, context);
    if (builder.discardCount() > discards && (movingVertices || forced == Stage.VERTEX)) {
      stages.refuseDiscard(site.path, movingVertices);
    }
    return outputs;
  }

  /** Stores a site's outputs from {@code first} on. Gives null, as nothing more is awaited. */
  private Site.@Nullable Output finish(Site site, int first, List<Expr> values) {
    builder.node(site.path);
    Stage forced = stages.forced(site);
    for (int i = values.size() - 1; i >= 0; i--) {
      int index = first + i;
      String name =
          site.implied
              ? site.node.id()
              : index == 0
                  ? site.path
                  : site.path + "_" + site.node.signature().outputs().get(index).name();
      Expr value = builder.named(values.get(i), name);
      site.outputs[index] =
          forced == null ? value : builder.named(stages.force(site.path, value, forced), name);
    }
    tap.used(site);
    if (movingVertices) {
      atRest.add(site);
    }
    if (!site.implied) {
      traces.add(new Program.Trace(site.path, List.copyOf(values), movingVertices, forced));
    }
    return null;
  }

  private Expr unwired(Site site, int pin) {
    CheckedInput.Source source = site.node.inputs().get(pin).source();
    if (source instanceof CheckedInput.FromImplied from) {
      Parameter parameter = from.uniform().parameter();
      return builder.apply(
          new Operator.ReadImplied(from.uniform().name(), parameter), parameter.type());
    }
    return tap.constant(builder, site, pin, ((CheckedInput.FromValue) source).value());
  }

  /** The value at an input whose source is lowered, as the node wants it. */
  private Expr input(Site site, int pin) {
    builder.node(site.path);
    CheckedInput input = site.node.inputs().get(pin);
    Site.Output source = site.source(pin);
    Expr value = source == null ? unwired(site, pin) : requireNonNull(source.value());
    if (input.source() instanceof CheckedInput.FromWire wire && wire.swizzle() != null) {
      value = builder.pick(value, wire.swizzle());
    }
    if (source != null) {
      tap.carried(source.site(), value);
    }
    value = builder.widen(value, input.flow().type().size());
    if (!input.converts()) {
      return value;
    }
    Expr converted =
        new SpaceConversion(builder, context.surface())
            .convert(
                value,
                requireNonNull(input.arriving().geometry()),
                requireNonNull(input.flow().geometry()));
    return builder.named(
        converted, site.path + "_" + site.node.signature().inputs().get(pin).name());
  }
}
