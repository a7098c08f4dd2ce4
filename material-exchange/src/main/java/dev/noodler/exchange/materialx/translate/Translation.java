package dev.noodler.exchange.materialx.translate;

import dev.noodler.exchange.materialx.document.Element;
import dev.noodler.exchange.materialx.draft.Application;
import dev.noodler.exchange.materialx.draft.Draft;
import dev.noodler.exchange.materialx.draft.Ending;
import dev.noodler.exchange.materialx.draft.Mistake;
import dev.noodler.exchange.materialx.draft.Shapes;
import dev.noodler.exchange.materialx.draft.Signal;
import dev.noodler.exchange.materialx.draft.Signal.Numbers;
import dev.noodler.exchange.materialx.draft.Types;
import dev.noodler.exchange.materialx.rule.Rule;
import dev.noodler.exchange.materialx.rule.Rules;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.type.Type;
import dev.noodler.nodes.library.NodeLibrary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the graph of one thing that a document offers. */
final class Translation {
  private final Source source;
  private final Draft draft;
  private final Shapes shapes;
  private final Map<Cell, Signal> done = new HashMap<>();
  private final Set<Diagnostic> problems = new LinkedHashSet<>();

  /**
   * What the translations of one document share.
   *
   * @param reached gathers the elements that any of them has read
   */
  record Source(
      Definitions definitions,
      Links links,
      Values values,
      NodeLibrary library,
      Set<Element> reached) {
    static Source of(Element document, Definitions definitions, NodeLibrary library) {
      return new Source(
          definitions,
          new Links(definitions),
          new Values(document, definitions),
          library,
          new HashSet<>());
    }
  }

  Translation(Source source) {
    this.source = source;
    this.draft = new Draft(source.library());
    this.shapes = new Shapes(draft);
  }

  Result<Graph> run(Cell subject) {
    Element element = subject.element();
    try {
      source.reached().add(element);
      Cell end = element.isNode() ? source.links().within(subject, "") : subject;
      Signal signal = demand(end);
      if (!Diagnostic.anyError(problems)) {
        draft.frame("");
        Graph graph = Ending.of(site(element), signal);
        return Result.unlessErrors(List.copyOf(problems), () -> graph);
      }
    } catch (Mistake e) {
      problems.add(element.error(e.getMessage()));
    }
    return Result.failure(List.copyOf(problems));
  }

  /** Works out a cell after all that it reads. One that is wrong is reported, and gives zero. */
  private Signal demand(Cell goal) {
    Deque<Cell> pending = new ArrayDeque<>(List.of(goal));
    Set<Cell> open = new HashSet<>();
    while (!pending.isEmpty()) {
      if (done.size() > Limits.EXPANDED_NODES * 4 || draft.size() > Limits.EXPANDED_NODES) {
        throw Definitions.tooLarge();
      }
      Cell cell = pending.element();
      try {
        if (done.containsKey(cell)) {
          pending.pop();
        } else if (open.add(cell)) {
          awaited(cell, open).forEach(pending::push);
        } else {
          done.put(cell, compute(cell));
        }
      } catch (Mistake e) {
        problems.add(cell.element().error(e.getMessage()));
        done.put(cell, Types.zero(cell.element().type()));
      }
    }
    return valueOf(goal);
  }

  /** What a cell reads and is not yet done, the last first. */
  private List<Cell> awaited(Cell cell, Set<Cell> open) {
    List<Cell> needs =
        new ArrayList<>(
            cell.element().isNode() ? inputs(cell) : source.links().source(cell).stream().toList());
    needs.removeIf(done::containsKey);
    if (needs.stream().anyMatch(open::contains)) {
      throw new Mistake("the connections form a cycle here. Remove one of them.");
    }
    Collections.reverse(needs);
    return needs;
  }

  /** A node's inputs, and those that a definition in the document gives defaults to. */
  private List<Cell> inputs(Cell node) {
    Map<String, Element> inputs = new LinkedHashMap<>();
    Stream.concat(
            source.definitions().of(node.element()).stream()
                .flatMap(each -> source.definitions().members(each, "input").stream()),
            node.element().children("input").stream())
        .filter(Links::isSet)
        .forEach(input -> inputs.put(input.name(), input));
    return inputs.values().stream().map(node::beside).toList();
  }

  private Signal valueOf(Cell cell) {
    return Objects.requireNonNull(done.get(cell));
  }

  private Signal compute(Cell cell) {
    Element element = cell.element();
    source.reached().add(element);
    Optional.ofNullable(cell.scope().use).ifPresent(use -> source.reached().add(use.node()));
    draft.frame(cell.scope().frameOf(element));
    Signal signal = element.isNode() ? node(cell) : port(cell);
    Optional<Type> type = Types.numeric(element.type());
    return type.isEmpty()
        ? signal
        : shapes
            .resized(
                new Draft.Label(shortName(element), element.isNode()), signal.numbers(), type.get())
            .settled();
  }

  private Signal node(Cell cell) {
    Element node = cell.element();
    Map<String, Signal> inputs = new LinkedHashMap<>();
    inputs(cell).forEach(input -> inputs.put(input.element().name(), valueOf(input)));
    Optional<Rule> rule =
        Rules.find(node.tag(), node.type()).filter(found -> !found.name().startsWith("_"));
    if (rule.isPresent()) {
      return Application.ofNode(site(node), rule.get(), inputs);
    }
    boolean passes =
        node.child("in")
            .filter(Links::isSet)
            .filter(input -> input.type().equals(node.type()))
            .isPresent();
    boolean defined = source.definitions().of(node).isPresent();
    problems.add(
        node.warning(
            "\""
                + node.tag()
                + (defined
                    ? "\" has no node graph, only source code"
                    : "\" is no node that Noodler knows")
                + (passes ? ", so its input passes through." : ", so it is dropped.")
                + (defined ? "" : Spelling.hint(node.tag(), Rules.nodes()))));
    return passes ? Objects.requireNonNull(inputs.get("in")) : Types.zero(node.type());
  }

  private Signal port(Cell cell) {
    Element port = cell.element();
    Optional<Cell> from = source.links().source(cell);
    if (from.isEmpty()) {
      return source.values().of(cell, site(port));
    }
    Signal signal = valueOf(from.get());
    if (from.get().element().type().equals("multioutput")) {
      signal = outputOf(signal, port);
    }
    if (port.has("channels")) {
      return shapes.channels(
          new Draft.Label(port.name(), false), signal.numbers(), port.get("channels"));
    }
    if (signal instanceof Numbers numbers
        && numbers.type().size() > 1
        && Types.numeric(port.type()).filter(type -> !type.equals(numbers.type())).isPresent()) {
      problems.add(
          port.warning(
              "is a "
                  + port.type()
                  + ", but is given a "
                  + numbers.type()
                  + ", which is cut or padded to fit."));
    }
    return signal;
  }

  private static Signal outputOf(Signal outputs, Element port) {
    if (!(outputs instanceof Signal.Fields fields) || fields.all().isEmpty()) {
      return Types.zero(port.type());
    }
    String name = port.get("output");
    return name.isEmpty()
        ? fields.all().values().iterator().next()
        : fields
            .find(name)
            .orElseThrow(
                () ->
                    new Mistake(
                        port.get("nodename")
                            + " has no output \""
                            + name
                            + "\"."
                            + Spelling.hint(name, fields.all().keySet())));
  }

  private Application.Site site(Element element) {
    return new Application.Site(
        draft,
        shortName(element),
        element.type(),
        message -> problems.add(element.warning(message)));
  }

  /** Some programs start every name with "node_", and a small node shows only a name's start. */
  private static String shortName(Element element) {
    return element.name().replaceFirst("^node_(?=\\p{L})", "");
  }
}
