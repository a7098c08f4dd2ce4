package dev.noodler.review.advice;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.program.Step;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Advises on parameters that only choose, and so could do it when compiling. */
final class StaticSwitches {
  private StaticSwitches() {}

  static List<Advice> find(Subject subject) {
    if (!Variants.hasRoom(subject)) {
      return List.of();
    }
    BitSet steering = steering(subject);
    return subject
        .uses
        .steps()
        .map(Step::value)
        .flatMap(
            value ->
                value.operator() instanceof Operator.ReadParameter read
                        && value.type() instanceof Type.Vector vector
                        && vector.width() == 1
                        && (vector.scalar() == Scalar.BOOL
                            || steering.get(value.index())
                            || isChoice(subject, read.name()))
                    ? Stream.of(read.name())
                    : Stream.empty())
        .limit(2L * subject.trials())
        .flatMap(name -> makeStatic(subject, name).stream())
        .toList();
  }

  /** A count, such as a ray's steps, is no choice: fixing it saves little. */
  private static boolean isChoice(Subject subject, String name) {
    return Switches.numeric(subject.graph, name).type().equals(Type.INT)
        && Switches.readers(subject, Set.of(name)).stream()
            .anyMatch(id -> Variants.choices(subject, id) > 0);
  }

  /** The steps that come of parameters alone, and end in nothing but conditions. */
  private static BitSet steering(Subject subject) {
    BitSet steering = new BitSet();
    List<Step> steps = subject.uses.steps().toList();
    BitSet outside = new BitSet();
    for (Step step : steps) {
      Apply value = step.value();
      outside.set(
          value.index(),
          (value.operator() instanceof Operator.Read
                  && !(value.operator() instanceof Operator.ReadParameter))
              || Uses.applies(value.operands().stream())
                  .anyMatch(each -> outside.get(each.index())));
    }
    for (int i = steps.size() - 1; i >= 0; i--) {
      Apply value = steps.get(i).value();
      List<Apply> users = subject.uses.of(value);
      boolean isTest = value.type() instanceof Type.Vector type && type.scalar() == Scalar.BOOL;
      steering.set(
          value.index(),
          !users.isEmpty()
              && !outside.get(value.index())
              && (isTest || users.stream().allMatch(user -> steering.get(user.index()))));
    }
    return steering;
  }

  private static Optional<Advice> makeStatic(Subject subject, String name) {
    Parameter.Numeric parameter = Switches.numeric(subject.graph, name);
    Set<String> selects = fixedBy(subject, name);
    UnaryOperator<Graph> change = graph -> Switches.withStatic(graph, name, selects);
    Saving.Cycles saving = subject.saving(change.apply(subject.graph)).orElse(null);
    if (saving == null) {
      return Optional.empty();
    }
    double flipped = 0;
    String other = "";
    if (parameter.type().equals(Type.BOOL)) {
      boolean on = parameter.value().isAll(1);
      Graph opposite =
          subject.graph.withParameter(name, parameter.withValue(Value.of(Type.BOOL, on ? 0 : 1)));
      flipped = subject.saving(change.apply(opposite)).map(Saving::fragment).orElse(0.0);
      other =
          String.format(
              Locale.ROOT,
              " With it %s, the saving is %,.0f.",
              on ? "off" : "on",
              Math.max(0, flipped));
    }
    if (!subject.isWorthIt(Math.max(saving.fragment(), flipped))) {
      return Optional.empty();
    }
    return Optional.of(
        new Advice(
            Advice.Kind.STATIC_SWITCH,
            Stream.concat(Switches.readers(subject, Set.of(name)).stream(), selects.stream())
                .toList(),
            Words.quoted(name) + " could be a static switch",
            "The shader holds the work for every setting of it. If it is static, only what is chosen is compiled. Each setting is then a shader of its own, and the game cannot change it while it runs."
                + other,
            saving,
            Optional.of(new Remedy.Edit("Make it static", change))));
  }

  /** The select nodes whose condition is known once a parameter is. */
  private static Set<String> fixedBy(Subject subject, String name) {
    Set<String> selects = new LinkedHashSet<>();
    Set<String> fixed = new HashSet<>();
    for (CheckedNode node : subject.used().toList()) {
      List<Wire> wires = node.node().wires();
      if (node.node().type().equals(Chooser.SELECT.type)
          && node.node().inputs().get(Chooser.SELECT.condition) instanceof Wire condition
          && fixed.contains(condition.node())) {
        selects.add(node.id());
      }
      boolean onlyWires =
          subject.isBuiltIn(node)
              && (node.signature().category().equals("Logic")
                  || node.signature().category().equals("Math"));
      if (node.node().reads(name)
          || (onlyWires
              && !wires.isEmpty()
              && wires.stream().allMatch(wire -> fixed.contains(wire.node())))) {
        fixed.add(node.id());
      }
    }
    return selects;
  }
}
