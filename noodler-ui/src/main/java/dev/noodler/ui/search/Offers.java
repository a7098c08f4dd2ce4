package dev.noodler.ui.search;

import dev.noodler.graph.edit.Fit;
import dev.noodler.graph.edit.Portals;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.ui.diagram.Face;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.ParameterKind;
import dev.noodler.ui.document.Revision;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the search for a new node lists. */
public final class Offers {
  private static final String PORTALS = "Portals";

  private static final Pattern NUMBER = Pattern.compile("-?(\\d{1,9}([.,]\\d{0,9})?|[.,]\\d{1,9})");

  private final Revision revision;
  private final Predicate<Signature> wanted;
  private final List<Offer> all;

  private Offers(Revision revision, Predicate<Signature> wanted, List<Offer> all) {
    this.revision = revision;
    this.wanted = wanted;
    this.all = all;
  }

  /** What can be added to an empty graph. */
  public static Offers of(Home home) {
    return of(new Revision(home, Graph.EMPTY, home.library().check(home.file(), Graph.EMPTY)));
  }

  /** The graph's parameters and portals, every type that can stand in it, and new parameters. */
  public static Offers of(Revision revision) {
    Graph graph = revision.graph();
    Home home = revision.home();
    boolean subgraph = home.library().isNodeFile(home.file());
    List<Offer> offers = new ArrayList<>();
    graph
        .parameters()
        .forEach(
            (name, parameter) ->
                offers.add(
                    new Offer(
                        name,
                        Face.PARAMETERS,
                        "Reads this material's " + parameter.type() + " parameter.",
                        List.of(),
                        Node.parameter(name),
                        null)));
    for (String name : Portals.names(graph)) {
      offers.add(
          new Offer(
              name,
              PORTALS,
              "Reads this portal.",
              List.of("Portal Out"),
              Portals.reader(name),
              null));
    }
    home.catalog().signatures().stream()
        .filter(type -> subgraph ? suitsSubgraph(type, home) : suitsMaterial(type))
        .filter(type -> !List.of(Node.PARAMETER, Node.PORTAL_OUT).contains(type.name()))
        .map(Offer::of)
        .sorted(Comparator.comparingInt(Offer::rarity).thenComparing(Offer::category))
        .forEach(offers::add);
    for (ParameterKind kind :
        subgraph ? List.<ParameterKind>of() : List.of(ParameterKind.values())) {
      offers.add(
          new Offer(
              "New " + kind.label() + " Parameter",
              Face.PARAMETERS,
              "Adds a value that can be changed without compiling the material again.",
              List.of(),
              Node.parameter(kind.freshName(graph)),
              kind));
    }
    return new Offers(revision, type -> true, offers);
  }

  private static boolean suitsMaterial(Signature type) {
    return !List.of(Node.SUBGRAPH_INPUT, Node.SUBGRAPH_OUTPUT).contains(type.name());
  }

  private static boolean suitsSubgraph(Signature type, Home home) {
    return !type.isMaterialOutput() && !type.name().equals(Folders.stem(home.file()));
  }

  /** Only the nodes with an input in sight that takes such a value. */
  public Offers taking(PinType value) {
    return narrowed(
        type ->
            type.inputs().stream()
                .anyMatch(
                    pin ->
                        pin.visibility() == InputPin.Visibility.SHOWN
                            && Fit.of(value, pin.type()).connects()));
  }

  /** Only the nodes with an output that suits some input. */
  public Offers giving(Function<PinType, Fit> input) {
    // A new pin takes on any type; any other open output gives floats until it is wired.
    return narrowed(
        type ->
            type.name().equals(Node.SUBGRAPH_INPUT)
                || type.outputs().stream()
                    .map(pin -> pin.type() == PinType.Open.ANY ? PinType.Open.FLOAT_N : pin.type())
                    .anyMatch(given -> input.apply(given).connects()));
  }

  /** The offers for what has been typed, the best first. One to four numbers offer a constant. */
  public List<Offer> matching(String typed) {
    return Stream.concat(
            constant(typed.strip()).filter(offer -> suits(offer, wanted)).stream(),
            Ranking.rank(all, typed).stream())
        .toList();
  }

  private Offers narrowed(Predicate<Signature> test) {
    return new Offers(
        revision, wanted.and(test), all.stream().filter(offer -> suits(offer, test)).toList());
  }

  private boolean suits(Offer offer, Predicate<Signature> test) {
    Graph parameters = Graph.EMPTY.withParameters(revision.graph().parameters());
    ParameterKind created = offer.creates();
    return revision
        .home()
        .catalog()
        .find(offer.node().type())
        .flatMap(
            type ->
                type.signature(
                        offer.node(), created == null ? parameters : created.addTo(parameters))
                    .value())
        .map(type -> offer.node().portal().map(name -> carrying(type, name)).orElse(type))
        .filter(test)
        .isPresent();
  }

  private Signature carrying(Signature reader, String portal) {
    PinType carried = Fit.carriedBy(new Wire(portal, "", ""), revision.report());
    return reader.withPins(
        reader.inputs(), List.of(new OutputPin(OutputPin.MAIN, carried, "", null)));
  }

  private static Optional<Offer> constant(String typed) {
    List<String> parts = List.of(typed.split(",?\\s+", -1));
    if (parts.size() > 4 || !parts.stream().allMatch(part -> NUMBER.matcher(part).matches())) {
      return Optional.empty();
    }
    Literal value =
        Literal.of(
            parts.stream()
                .mapToDouble(part -> Double.parseDouble(part.replace(',', '.')))
                .toArray());
    return Optional.of(
        new Offer(
            "Constant " + value,
            "Math",
            "A constant with this value.",
            List.of(),
            Node.of("constant").withInput("value", value),
            null));
  }
}
