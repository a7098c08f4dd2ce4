package dev.noodler.ui.editing;

import dev.noodler.graph.edit.Clips;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.edit.FrameEdits;
import dev.noodler.graph.edit.Layers;
import dev.noodler.graph.edit.ParameterEdits;
import dev.noodler.graph.edit.Portals;
import dev.noodler.graph.edit.Splices;
import dev.noodler.graph.edit.Wiring;
import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.NodeCatalog;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.clipboard.Clip;
import dev.noodler.ui.clipboard.Transfers;
import dev.noodler.ui.diagram.Diagram;
import dev.noodler.ui.diagram.Link;
import dev.noodler.ui.diagram.Pin;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.ParameterKind;
import dev.noodler.ui.layout.Alignment;
import dev.noodler.ui.layout.AutoLayout;
import dev.noodler.ui.layout.Insertion;
import dev.noodler.ui.search.Offers;
import dev.noodler.ui.subgraph.Subgraphs;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes edits of every kind to a document, as the editor's commands and gestures do. */
final class RandomEdits {
  private static final List<String> NAMES =
      List.of("mask", "größe", "a b", "\"q\"", "x\\y", "float", "0", "a.b", "", "😀");

  private final Document document;
  private final Random random;
  private final Transfers transfers;
  private final Subgraphs subgraphs;
  private final Map<String, Supplier<Optional<Graph>>> kinds = new LinkedHashMap<>();
  private String clipboard = "";
  private int subgraphCount;

  RandomEdits(Document document, Random random) {
    this.document = document;
    this.random = random;
    transfers = new Transfers(document, random);
    subgraphs = new Subgraphs(document, new Threads(Runnable::run, Runnable::run), message -> {});
    addNodeEdits();
    addWireEdits();
    addClipboardEdits();
    addFrameEdits();
    addParameterEdits();
    RandomSettings settings = new RandomSettings(document, random);
    kinds.put("blend", () -> Optional.of(settings.blend()));
    kinds.put("render state", () -> Optional.of(settings.state()));
    kinds.put("add ramp", () -> Optional.of(Edits.add(graph(), fresh(), settings.ramp(), place())));
    kinds.put("stops", settings::stops);
    kinds.put("drag stop", settings::dragStop);
  }

  int kinds() {
    return kinds.size();
  }

  /** Tries an edit, which may be refused, and gives its kind. Every kind gets its turn. */
  String make(int turn) {
    List<String> all = List.copyOf(kinds.keySet());
    String kind = turn % 2 == 0 ? all.get(turn / 2 % all.size()) : pick(all).orElseThrow();
    kinds.get(kind).get().ifPresent(next -> document.edit(kind, next));
    return kind;
  }

  private void addNodeEdits() {
    kinds.put(
        "add",
        () ->
            pick(Offers.of(document.revision().getValue()).matching(""))
                .map(offer -> offer.addTo(graph(), offer.freshId(graph(), random), place())));
    kinds.put(
        "layer",
        () -> {
          String id = fresh();
          return pick(List.of("moss", "wetness", "windSway"))
              .map(
                  type ->
                      Insertion.settle(
                          Layers.splice(
                              Edits.add(graph(), id, Node.of(type), place()), catalog(), id),
                          id));
        });
    kinds.put("delete", () -> node().map(id -> Edits.remove(graph(), Set.of(id))));
    kinds.put("heal", () -> Optional.of(Splices.removeAndHeal(graph(), catalog(), some())));
    kinds.put("rename", () -> node().flatMap(id -> Edits.rename(graph(), id, name()).value()));
    kinds.put(
        "value",
        () ->
            input()
                .map(
                    pin ->
                        Edits.change(
                            graph(),
                            pin.node(),
                            node ->
                                node.withInput(pin.name(), Literal.of(random.nextGaussian())))));
    kinds.put(
        "code",
        () -> {
          String id = fresh();
          return Optional.of(
              Edits.setCode(
                  Edits.add(graph(), id, Node.expression("a"), place()), catalog(), id, name()));
        });
    kinds.put("drag", this::drag);
    kinds.put(
        "align",
        () ->
            pick(List.of(Alignment.values()))
                .map(
                    way ->
                        Edits.move(
                            graph(),
                            way.of(
                                some().stream()
                                    .flatMap(id -> diagram().box(id).stream())
                                    .toList()))));
    kinds.put("tidy", () -> Optional.of(AutoLayout.tidy(graph(), document.report(), some())));
    kinds.put("help", () -> Optional.of(graph().withHelp(name())));
    kinds.put(
        "collapse",
        () -> {
          subgraphs.collapse(some(), "part " + subgraphCount++);
          return Optional.empty();
        });
  }

  private void addWireEdits() {
    kinds.put(
        "connect",
        () ->
            input()
                .flatMap(
                    pin ->
                        node()
                            .flatMap(
                                source ->
                                    Wiring.connect(
                                            graph(),
                                            catalog(),
                                            new Wire(source, "", ""),
                                            pin.node(),
                                            pin.name())
                                        .value())));
    kinds.put(
        "disconnect",
        () ->
            link()
                .map(
                    link ->
                        Wiring.disconnect(graph(), link.to().id().node(), link.to().id().name())));
    kinds.put(
        "reroute",
        () ->
            link()
                .map(
                    link ->
                        Splices.reroute(
                            graph(),
                            link.to().id().node(),
                            link.to().id().name(),
                            fresh(),
                            place())));
    kinds.put(
        "insert",
        () -> {
          String id = fresh();
          Graph added = Edits.add(graph(), id, Node.of("multiply"), place());
          return link()
              .flatMap(
                  link ->
                      Splices.insert(
                          added, catalog(), id, link.to().id().node(), link.to().id().name()))
              .map(inserted -> Insertion.makeRoom(inserted, id));
        });
    kinds.put(
        "portal",
        () ->
            link()
                .map(
                    link -> {
                      Wire source = new Wire(link.from().id().node(), link.from().id().name(), "");
                      Portals.Reader reader =
                          new Portals.Reader(link.to().id().node(), link.to().id().name(), place());
                      return Portals.open(
                          graph(),
                          Portals.freshName(graph(), source),
                          source,
                          place(),
                          List.of(reader),
                          random);
                    }));
  }

  private void addClipboardEdits() {
    kinds.put(
        "cut",
        () -> {
          Set<String> ids = some();
          clipboard = transfers.copy(ids);
          return Optional.of(Edits.remove(graph(), ids));
        });
    kinds.put(
        "paste",
        () ->
            Clip.parse(clipboard)
                .flatMap(clip -> transfers.paste(clip, place()))
                .value()
                .map(Clips.Pasted::graph));
    kinds.put(
        "duplicate", () -> transfers.duplicate(some(), place()).value().map(Clips.Pasted::graph));
    kinds.put(
        "image",
        () ->
            pick(List.of("bark.png", "bark_normal.png", "maps/bark.png"))
                .flatMap(
                    name ->
                        transfers
                            .sample(List.of(document.home().folder().resolve(name)), place())
                            .value())
                .map(Clips.Pasted::graph));
  }

  private void addFrameEdits() {
    kinds.put(
        "frame",
        () ->
            Optional.of(
                FrameEdits.add(
                    graph(), FrameEdits.freshId(graph(), random), Frame.of(name(), some()))));
    kinds.put(
        "enclose",
        () -> pick(graph().frames().keySet()).map(id -> FrameEdits.enclose(graph(), id, some())));
    kinds.put("release", () -> Optional.of(FrameEdits.release(graph(), some())));
    kinds.put(
        "comment",
        () ->
            pick(graph().frames().keySet())
                .map(id -> FrameEdits.change(graph(), id, frame -> frame.withText(name()))));
    kinds.put(
        "unframe", () -> pick(graph().frames().keySet()).map(id -> FrameEdits.remove(graph(), id)));
  }

  private void addParameterEdits() {
    kinds.put(
        "parameter", () -> pick(List.of(ParameterKind.values())).map(kind -> kind.addTo(graph())));
    kinds.put(
        "promote",
        () ->
            input()
                .flatMap(
                    pin ->
                        ParameterEdits.promote(graph(), document.report(), pin.node(), pin.name())
                            .value()));
    kinds.put(
        "demote",
        () ->
            parameter()
                .flatMap(name -> ParameterEdits.demote(graph(), document.report(), name).value()));
    kinds.put(
        "reorder",
        () ->
            parameter()
                .map(
                    name ->
                        ParameterEdits.move(
                            graph(), name, random.nextBoolean() ? "" : "Group", 0)));
    kinds.put(
        "rename parameter",
        () -> parameter().flatMap(name -> ParameterEdits.rename(graph(), name, name()).value()));
    kinds.put(
        "remove parameter", () -> parameter().map(name -> ParameterEdits.remove(graph(), name)));
  }

  /** Several stages, which are one step, or none if the drag is called off. */
  private Optional<Graph> drag() {
    node()
        .ifPresent(
            id ->
                IntStream.range(0, 3)
                    .forEach(
                        stage ->
                            document.adjust("drag", Edits.move(graph(), Map.of(id, place())))));
    if (random.nextInt(3) == 0) {
      document.cancelAdjustment();
    }
    document.settle();
    return Optional.empty();
  }

  private Graph graph() {
    return document.graph();
  }

  private NodeCatalog catalog() {
    return document.home().catalog();
  }

  private Diagram diagram() {
    return Diagram.of(graph(), document.report(), Set.of());
  }

  private <T> Optional<T> pick(Collection<T> all) {
    return all.isEmpty()
        ? Optional.empty()
        : all.stream().skip(random.nextInt(all.size())).findFirst();
  }

  private Optional<String> node() {
    return pick(graph().nodes().keySet());
  }

  private Set<String> some() {
    return IntStream.range(0, 1 + random.nextInt(4))
        .mapToObj(i -> node())
        .flatMap(Optional::stream)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private Optional<PinId> input() {
    return pick(
        diagram().boxes().stream()
            .flatMap(box -> box.face().inputs().stream())
            .map(Pin::id)
            .toList());
  }

  private Optional<Link> link() {
    Diagram diagram = diagram();
    return diagram.bounds().flatMap(all -> pick(diagram.linksIn(all)));
  }

  private Optional<String> parameter() {
    return pick(graph().parameters().keySet());
  }

  private String fresh() {
    return Edits.freshId(graph(), "n", random);
  }

  private String name() {
    return pick(NAMES).orElseThrow();
  }

  private Position place() {
    return new Position(random.nextInt(4000) - 2000, random.nextInt(2000) - 1000);
  }
}
