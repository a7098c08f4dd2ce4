package dev.noodler.benchmarks.editor;

import dev.noodler.benchmarks.compile.Workloads;
import dev.noodler.codegen.compile.Tunable;
import dev.noodler.codegen.lower.Room;
import dev.noodler.codegen.lower.Showing;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.check.CheckedInput;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.model.WireOrder;
import dev.noodler.graph.type.Type;
import dev.noodler.presets.library.Presets;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.build.Subject;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.Home;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;

/** Prints how fast edits show, each figure against its goal, and exits 1 if one is missed. */
public final class EditorReport {
  private static final String PRESET = "mossy-rock.noodle";
  private static final int FRAMES = 30;
  private static final int ROUNDS = 3;

  /** In milliseconds: one frame of a 60 Hz screen, and the rest before a refined picture. */
  private static final double SCREEN_FRAME = 1000 / 60.0;

  private static final double REST = 350;

  private final Document document;
  private final Graph original;
  private final Subject subject;
  private final String output;
  private final ViewportRig rig;
  private final Renderer bare;
  private int variants;
  private boolean allMet = true;

  private EditorReport(Document document, ViewportRig rig, Renderer bare) {
    this.document = document;
    this.rig = rig;
    this.bare = bare;
    original = document.graph();
    subject = subject(original);
    output = subject.output().orElseThrow();
  }

  /** The one optional argument is a lit material to use in place of the preset. */
  public static void main(String[] arguments) {
    Platform.startup(() -> {});
    Path file = arguments.length > 0 ? Path.of(arguments[0]) : Presets.folder().resolve(PRESET);
    Document document = Documents.open(file).orElseThrow();
    boolean met;
    try (ViewportRig rig = new ViewportRig(document);
        Renderer bare = Renderer.open().orElseThrow()) {
      System.out.printf(
          Locale.ROOT,
          "%s on %s%n%n| Figure | Milliseconds | Goal | Measured |%n|---|---|---|---|%n",
          file.getFileName(),
          bare.description());
      met = new EditorReport(document, rig, bare).print();
    } finally {
      Platform.exit();
    }
    System.exit(met ? 0 : 1);
  }

  private boolean print() {
    double plain = drags();
    dragIntoRefinement(plain);
    wiring();
    idle();
    largeGraph();
    return allMet;
  }

  /** Gives the time of a plain frame. */
  private double drags() {
    mean(2 * FRAMES, i -> rig.drag(dragged(i)));
    rig.letGo();
    double plain = 0;
    double drag = 0;
    double withThumbnails = 0;
    int compiles = 0;
    for (int round = 0; round < ROUNDS; round++) {
      rig.showThumbnails(false);
      plain += mean(FRAMES, i -> rig.plainFrame()) / ROUNDS;
      compiles -= rig.compiles();
      drag += mean(FRAMES, i -> rig.drag(dragged(i))) / ROUNDS;
      compiles += rig.compiles();
      rig.showThumbnails(true);
      withThumbnails += mean(FRAMES, i -> rig.drag(dragged(i))) / ROUNDS;
      rig.letGo();
    }
    ratio("A drag, to a plain frame", drag, plain, 1.2);
    ratio("A drag that the thumbnails follow, to a plain frame", withThumbnails, plain, 1.2);
    row("Compiles during the drags", "", compiles, 0);
    return plain;
  }

  private void dragIntoRefinement(double plain) {
    rig.showThumbnails(false);
    double late =
        mean(
            6,
            i -> {
              rig.plainFrame();
              ViewportRig.pause(REST + plain * (1 + i / 3.0));
              return rig.drag(dragged(i));
            });
    rig.letGo();
    ratio("A drag that begins during the refined frame, to a plain frame", late, plain, 2);
  }

  private void wiring() {
    rig.showThumbnails(true);
    firstFrame(previewed(rewired()));
    double driver = 0;
    double editor = 0;
    double shippedDriver = 0;
    double stall = 0;
    for (int round = 0; round < ROUNDS; round++) {
      driver += firstFrame(previewed(rewired())) / ROUNDS;
      shippedDriver += firstFrame(shipped(rewired())) / ROUNDS;
      editor += rig.edit(rewired()) / ROUNDS;
      stall = Math.max(stall, rig.longestStall());
      rig.awaitRest();
    }
    ratio("A wiring change, to the driver's compile and first frame", editor, driver, 1.3);
    ratio("The UI thread's longest wait meanwhile, to that compile", stall, driver, 0.1);
    ratio(
        "The driver's compile of the preview, to that of what ships",
        driver,
        shippedDriver,
        Double.NaN);
    ratio(
        "A frame of the preview, to one of what ships",
        frame(previewed(original)),
        frame(shipped(original)),
        Double.NaN);
  }

  private void idle() {
    Idling idle = Idling.measure();
    ratio(
        "The process's CPU while idle, to the time passed",
        idle.process(),
        Idling.MILLISECONDS,
        0.01);
    ratio("That of Noodler's own threads", idle.workers(), Idling.MILLISECONDS, 0);
    row("JavaFX's pulses meanwhile", "", idle.pulses(), 0);
  }

  private void largeGraph() {
    Document large = new Document(document.home(), Workloads.ladder(2000));
    // The worker's share is left out, as it is none of the UI thread's.
    new LiveBuild(large, new Threads(job -> {}, Runnable::run));
    IntToDoubleFunction rewire =
        i -> {
          long start = System.nanoTime();
          Wire wire = Wire.parse(i % 2 == 0 ? "uv" : "n0");
          large.edit(
              "Wire", Edits.change(large.graph(), "n1000", node -> node.withInput("a", wire)));
          return (System.nanoTime() - start) / 1e6;
        };
    mean(FRAMES, rewire);
    ratio(
        "Editing and checking 2,000 nodes, to a 60 Hz frame",
        mean(FRAMES, rewire),
        SCREEN_FRAME,
        0.5);
  }

  /** One number of each node a little larger, which leaves few thumbnails as they were. */
  private Graph dragged(int step) {
    Map<String, Node> nodes = new HashMap<>();
    original.nodes().forEach((id, node) -> nodes.put(id, nudged(id, node, 1 + (step + 1) * 1e-3)));
    // Moving the mesh has its shadow and the floor drawn again too, which no plain frame does.
    Node end = original.node(output).orElseThrow();
    List<String> movers =
        Stream.of("vertexOffset", "movedPosition", "movedNormal")
            .flatMap(
                pin ->
                    end.inputs().get(pin) instanceof Wire wire
                        ? Stream.of(wire.node())
                        : Stream.empty())
            .toList();
    WireOrder.upstreamOf(original, movers)
        .ids()
        .forEach(id -> nodes.put(id, original.node(id).orElseThrow()));
    return original.withNodes(nodes);
  }

  private Node nudged(String id, Node node, double factor) {
    CheckedNode checked = subject.checked().node(id);
    for (int pin = 0; pin < checked.inputs().size(); pin++) {
      if (checked.inputs().get(pin).source() instanceof CheckedInput.FromValue from
          && from.value().type().equals(Type.FLOAT)) {
        return node.withInput(
            checked.signature().inputs().get(pin).name(), Literal.of(from.value().get(0) * factor));
      }
    }
    return node;
  }

  /** The graph with a node wired in whose code no cache has seen. */
  private Graph rewired() {
    return Edits.change(
        original.withNode("glow", Node.expression("x + " + ++variants * 1e-3)),
        output,
        node -> node.withInput("emissive", Wire.parse("glow")));
  }

  private Subject subject(Graph graph) {
    return Subject.load(document.home(), graph).orElseThrow();
  }

  private Shader previewed(Graph graph) {
    Subject of = subject(graph);
    return Tunable.of(of.checked(), of.nodes(), new Showing.Material(), Room.LEAST)
        .orElseThrow()
        .shader();
  }

  private Shader shipped(Graph graph) {
    Home home = document.home();
    return home.library().build(home.file(), graph, Target.GLSL330).shader().orElseThrow();
  }

  private double firstFrame(Shader shader) {
    Shot shot = rig.shotOf(shader);
    long start = System.nanoTime();
    bare.picture(shot).join().orElseThrow();
    return (System.nanoTime() - start) / 1e6;
  }

  private double frame(Shader shader) {
    firstFrame(shader);
    return mean(FRAMES / 2, i -> firstFrame(shader));
  }

  private static double mean(int count, IntToDoubleFunction measure) {
    return IntStream.range(0, count).mapToDouble(measure).average().orElseThrow();
  }

  /** A goal of NaN is none. */
  private void ratio(String figure, double time, double base, double goal) {
    row(figure, String.format(Locale.ROOT, "%.1f to %.1f", time, base), time / base, goal);
  }

  private void row(String figure, String times, double measured, double goal) {
    boolean missed = measured > goal;
    allMet &= !missed;
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %.3f%s |%n",
        figure,
        times,
        Double.isNaN(goal) ? "None" : "At most " + goal,
        measured,
        missed ? ", missed" : "");
  }
}
