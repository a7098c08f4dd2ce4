package dev.noodler.graph.check;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.OutputPin;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Flow;
import dev.noodler.graph.type.Swizzle;
import dev.noodler.graph.type.Type;
import java.util.List;
import java.util.Optional;

/** Follows a wire back to the output that it names. */
final class WireResolver {
  /** Looking for a near id reads every id, so a file full of bad wires gets only a few hints. */
  private static final int MOST_HINTS = 20;

  private final Graph graph;
  private final Findings findings;
  private final List<Diagnostic> problems;

  WireResolver(Findings findings, List<Diagnostic> problems) {
    this.graph = findings.graph;
    this.findings = findings;
    this.problems = problems;
  }

  /**
   * Nothing if the wire is wrong, which is reported, or its source is broken, which already was.
   */
  Optional<Arrival> resolve(Wire wire, Place place) {
    int index = graph.indexOf(wire.node());
    Signature signature = index < 0 ? null : findings.signatures[index];
    if (signature == null) {
      return index < 0 ? refuse(place, noSuchNode(wire)) : Optional.empty();
    }
    int output = signature.outputIndex(wire.pin());
    if (output < 0) {
      return refuse(place, noSuchOutput(wire, signature));
    }
    CheckedNode source = findings.nodes[index];
    if (source == null) {
      return Optional.empty();
    }
    String pin = signature.outputs().get(output).name();
    Flow flow = source.outputs().get(output);
    Swizzle swizzle = null;
    if (!wire.swizzle().isEmpty()) {
      swizzle = Swizzle.parse(wire.swizzle()).orElse(null);
      if (swizzle == null) {
        return refuse(
            place,
            "\"" + wire.swizzle() + "\" is not a swizzle. Use one to four of xyzw, or of rgba.");
      }
      if (!(flow.type() instanceof Type.Vector vector) || !swizzle.fits(vector.width())) {
        return refuse(
            place,
            wire.node()
                + "."
                + pin
                + " is "
                + flow.type()
                + ", which does not have the components \""
                + wire.swizzle()
                + "\".");
      }
      flow = swizzle.keeps(vector.width()) ? flow : Flow.plain(vector.withWidth(swizzle.width()));
    }
    return Optional.of(
        new Arrival.Wired(
            new CheckedInput.FromWire(index, output, swizzle), flow, wire.node(), pin));
  }

  private String noSuchNode(Wire wire) {
    String message = "the wire comes from \"" + wire.node() + "\", but there is no such node.";
    if (!wire.node().isEmpty()
        && wire.node().chars().allMatch(c -> Character.isDigit(c) || c == '-' || c == ',')) {
      return message + " A number is written without quotes.";
    }
    if (graph.parameters().containsKey(wire.node())) {
      return message + " To read the parameter, add a node of type \"parameter\" that names it.";
    }
    return message
        + (problems.size() < MOST_HINTS ? Spelling.hint(wire.node(), graph.nodes().keySet()) : "");
  }

  private static String noSuchOutput(Wire wire, Signature signature) {
    if (signature.isMaterialOutput()) {
      return "\"" + wire.node() + "\" is the material's output, and nothing can be wired from it.";
    }
    List<String> names = signature.outputs().stream().map(OutputPin::name).toList();
    String message = "\"" + wire.node() + "\" has no output \"" + wire.pin() + "\".";
    if (wire.swizzle().isEmpty() && Swizzle.parse(wire.pin()).isPresent()) {
      return message
          + " For a swizzle, name the pin first: \""
          + new Wire(wire.node(), names.get(0), wire.pin())
          + "\".";
    }
    return message + Spelling.hintOrList(wire.pin(), names);
  }

  private Optional<Arrival> refuse(Place place, String message) {
    problems.add(Diagnostic.error(place, message));
    return Optional.empty();
  }
}
