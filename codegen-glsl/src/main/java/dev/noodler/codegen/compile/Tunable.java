package dev.noodler.codegen.compile;

import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.lower.PreviewLowering;
import dev.noodler.codegen.lower.Room;
import dev.noodler.codegen.lower.Showing;
import dev.noodler.codegen.lower.Tile;
import dev.noodler.codegen.lower.Tuning;
import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.codegen.program.Program;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Split;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.check.CheckedGraph;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Value;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A shader for the editor's preview. It reads the graph's constants from uniforms, so that it goes
 * on serving while they change.
 */
public final class Tunable {
  private final Showing showing;
  private final NodeDefinitions nodes;
  private final List<String> ends;
  private final List<Tile> tiles;
  private final List<String> suspects;
  private final Tuning tuning;
  private final Shader shader;

  private Tunable(
      Showing showing,
      NodeDefinitions nodes,
      List<String> ends,
      List<Tile> tiles,
      List<String> suspects,
      Tuning tuning,
      Shader shader) {
    this.showing = showing;
    this.nodes = nodes;
    this.ends = ends;
    this.tiles = tiles;
    this.suspects = suspects;
    this.tuning = tuning;
    this.shader = tuning.applyTo(shader);
  }

  /** Compiles what is to be shown, all of which must be sound in the graph. */
  public static Result<Tunable> of(
      CheckedGraph graph, NodeDefinitions nodes, Showing showing, Room room) {
    return of(graph, nodes, showing, room, null);
  }

  /** The same for particles of a shape, or with null as the material is by itself. */
  public static Result<Tunable> of(
      CheckedGraph graph,
      NodeDefinitions nodes,
      Showing showing,
      Room room,
      @Nullable ParticleShape particles) {
    Result<Tunable> tunable = compile(graph, nodes, showing, room, particles);
    if (tunable.isOk() && !tunable.orElseThrow().losesShadow()) {
      return tunable;
    }
    // A constant may be all that keeps a derivative from the vertex stage, or the scene from being
    // read, which would take the shadow away.
    Result<Tunable> fixed = compile(graph, nodes, showing, Room.NONE, particles);
    return tunable.isOk() && fixed.value().filter(each -> each.shader.readsScene()).isPresent()
        ? tunable
        : fixed;
  }

  private boolean losesShadow() {
    return showing instanceof Showing.Material
        && shader.readsScene()
        && shader.projection() == null;
  }

  private static Result<Tunable> compile(
      CheckedGraph graph,
      NodeDefinitions nodes,
      Showing showing,
      Room room,
      @Nullable ParticleShape particles) {
    return PreviewLowering.lower(graph, nodes, showing, room, particles)
        .flatMap(
            lowered ->
                emit(lowered.program(), graph.graph(), showing)
                    .map(
                        shader ->
                            new Tunable(
                                showing,
                                nodes,
                                graph.ends(),
                                lowered.tiles(),
                                lowered.suspects(),
                                lowered.tuning(),
                                shader)));
  }

  private static Result<Shader> emit(Program program, Graph graph, Showing showing) {
    CompileOptions options = CompileOptions.of(Target.GLSL330);
    if (showing instanceof Showing.Material) {
      return Compilation.of(program, graph, options).map(Compilation::shader);
    }
    // Numbers must arrive as they are, and so are never blended.
    RenderState opaque =
        showing.isOnPlainMesh()
            ? RenderState.DEFAULT
            : RenderState.DEFAULT.withCull(graph.state().cull());
    return Compilation.pass(program, graph.withState(opaque), options.withSplit(Split.OFF))
        .map(Compilation::shader);
  }

  /** The same shader with another graph's numbers, unless that graph needs other code. */
  public Optional<Tunable> tunedTo(CheckedGraph graph, NodeDefinitions nowNodes) {
    return nowNodes.equals(nodes) && (showing.isOnPlainMesh() || graph.ends().equals(ends))
        ? tuning
            .forGraph(graph)
            .map(tuned -> new Tunable(showing, nodes, ends, tiles, suspects, tuned, shader))
        : Optional.empty();
  }

  public Showing showing() {
    return showing;
  }

  public Shader shader() {
    return shader;
  }

  /** The shader set to show one of {@link Showing.Pins}. */
  public Shader shader(int pin) {
    return shader.withValues(
        uniform ->
            uniform.implied() && uniform.name().equals(PreviewLowering.PICK)
                ? Parameter.Numeric.of(Value.floats(pin))
                : uniform.parameter());
  }

  public Tile tile(int pin) {
    return tiles.get(pin);
  }

  /** The nodes that {@link Showing.NonFinite} counts, in its order. */
  public List<String> suspects() {
    return suspects;
  }

  /** Whether some constants were compiled in for want of uniforms. */
  public boolean isCrowded() {
    return tuning.isCrowded();
  }
}
