package dev.noodler.exchange.materialx.draft;

import dev.noodler.exchange.materialx.draft.Draft.Label;
import dev.noodler.exchange.materialx.draft.Signal.Numbers;
import dev.noodler.exchange.materialx.rule.Formula;
import dev.noodler.exchange.materialx.rule.Rule;
import dev.noodler.exchange.materialx.rule.Rules;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.InputPin;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One use of a rule, which adds its nodes to a draft. */
public final class Application {
  private final Site site;
  private final Rule rule;
  private final Map<String, Signal> given;
  private final Map<String, Signal> worked = new HashMap<>();
  private final Shapes shapes;
  private final Operators operators;

  /**
   * The MaterialX node that rules are applied for.
   *
   * @param type what it gives, which formulas read as {@code TYPE}
   */
  public record Site(Draft draft, String name, String type, Consumer<String> warnings) {}

  private Application(Site site, Rule rule, Map<String, Signal> given) {
    this.site = site;
    this.rule = rule;
    this.given = given;
    this.shapes = new Shapes(site.draft());
    this.operators = new Operators(shapes);
  }

  /** Applies a node's rule, and warns of each input that it has no use for. */
  public static Signal ofNode(Site site, Rule rule, Map<String, Signal> inputs) {
    Application application = new Application(site, rule, inputs);
    for (String input : inputs.keySet()) {
      if (!rule.inputs().containsKey(input)) {
        site.warnings()
            .accept(
                rule.name()
                    + " has no input \""
                    + input
                    + "\", so that is dropped."
                    + Spelling.hint(input, rule.inputs().keySet()));
      } else if (!rule.heeded().contains(input) && application.changed(input)) {
        site.warnings().accept("\"" + input + "\" is dropped, as Noodler has nothing like it.");
      }
    }
    Signal result = application.run(new Label(site.name(), true));
    if (result instanceof Numbers || result instanceof Signal.Outputs) {
      site.draft().christen(result.numbers(), site.name());
    }
    return result;
  }

  /** Applies a rule that is a step on the way, to its inputs in order. */
  public static Signal ofStep(Site site, String name, Signal... inputs) {
    return apply(site, new Label(site.name(), false), name, List.of(inputs), Map.of());
  }

  private static Signal apply(
      Site site, Label label, String name, List<Signal> leading, Map<String, Signal> named) {
    Rule rule =
        Rules.find(name, site.type())
            .orElseThrow(() -> new IllegalStateException("No rule " + name));
    Map<String, Signal> inputs = byName(List.copyOf(rule.inputs().keySet()), leading, named);
    return new Application(site, rule, inputs).run(label);
  }

  private static Map<String, Signal> byName(
      List<String> names, List<Signal> leading, Map<String, Signal> named) {
    if (!names.containsAll(named.keySet())) {
      throw new IllegalStateException(named.keySet() + " are not all among " + names);
    }
    Map<String, Signal> inputs = new LinkedHashMap<>(named);
    IntStream.range(0, leading.size()).forEach(i -> inputs.put(names.get(i), leading.get(i)));
    return inputs;
  }

  private Signal run(Label label) {
    Signal result = evaluate(rule.result(), label);
    for (Rule.Caveat caveat : rule.caveats()) {
      if (!evaluate(caveat.condition(), label.step()).numbers().is(0)) {
        site.warnings().accept(caveat.message());
      }
    }
    return result;
  }

  /** Whether an input is given anything but its default. */
  private boolean changed(String input) {
    Signal value = given.get(input);
    if (value == null) {
      return false;
    }
    Label label = new Label(site.name(), false);
    Signal usual = evaluate(Objects.requireNonNull(rule.inputs().get(input)), label);
    if (!(value instanceof Numbers numbers)) {
      return !value.equals(usual);
    }
    return !(usual instanceof Numbers || usual instanceof Signal.Outputs)
        || !(numbers.input().equals(usual.numbers().input())
            || operators.binary(label, "==", numbers, usual).numbers().is(1));
  }

  private Signal evaluate(Formula formula, Label label) {
    if (formula instanceof Formula.Num number) {
      return Numbers.of(number.value());
    } else if (formula instanceof Formula.Truth truth) {
      return Numbers.of(truth.value());
    } else if (formula instanceof Formula.Text text) {
      return new Signal.Text(text.value());
    } else if (formula instanceof Formula.Name name) {
      return lookUp(name.name(), label);
    } else if (formula instanceof Formula.Row row) {
      return shapes.row(label, steps(row.items(), label).stream().map(Signal::numbers).toList());
    } else if (formula instanceof Formula.Bundle bundle) {
      return new Signal.Fields(steps(bundle.fields(), label));
    } else if (formula instanceof Formula.Member member) {
      return member(evaluate(member.of(), label), member.name(), label);
    } else if (formula instanceof Formula.Operation operation) {
      return operate(operation.operator(), operation.operands(), label);
    }
    return call((Formula.Call) formula, label);
  }

  private List<Signal> steps(List<Formula> formulas, Label label) {
    return formulas.stream().map(each -> evaluate(each, label.step())).toList();
  }

  private Map<String, Signal> steps(Map<String, Formula> formulas, Label label) {
    Map<String, Signal> values = new LinkedHashMap<>();
    formulas.forEach((name, each) -> values.put(name, evaluate(each, label.step())));
    return values;
  }

  private Signal lookUp(String name, Label label) {
    if (name.equals("TYPE")) {
      return new Signal.Text(site.type());
    }
    Signal value = given.getOrDefault(name, worked.get(name));
    if (value == null) {
      Formula local = rule.locals().get(name);
      value =
          local != null
              ? evaluate(local, label)
              : evaluate(
                  Objects.requireNonNull(rule.inputs().get(name), rule.name() + " has no " + name),
                  label.step());
      worked.put(name, value);
    }
    return value;
  }

  private Signal member(Signal of, String name, Label label) {
    if (of instanceof Signal.Fields fields) {
      return fields.get(name);
    }
    Numbers pin = of instanceof Signal.Outputs outputs ? outputs.pins().get(name) : null;
    return pin != null ? pin : shapes.channels(label, of.numbers(), name);
  }

  private Signal operate(String operator, List<Formula> operands, Label label) {
    Signal first = evaluate(operands.get(0), label.step());
    if (operands.size() == 1) {
      return operators.unary(label, operator, first.numbers());
    }
    if (operands.size() == 2) {
      boolean decided =
          (operator.equals("&&") && first.numbers().is(0))
              || (operator.equals("||") && first.numbers().is(1));
      return decided
          ? first
          : operators.binary(label, operator, first, evaluate(operands.get(1), label.step()));
    }
    if (first.numbers().constant().isPresent()) {
      return evaluate(operands.get(first.numbers().is(0) ? 2 : 1), label);
    }
    List<Signal> sides = steps(operands.subList(1, 3), label);
    return operators.chosen(label, first.numbers(), sides.get(0), sides.get(1));
  }

  private Signal call(Formula.Call call, Label label) {
    if (call.callee() == Formula.Callee.BUILT_IN && call.name().equals("changed")) {
      return Numbers.of(
          call.leading().stream().anyMatch(input -> changed(((Formula.Name) input).name())));
    }
    List<Signal> leading = steps(call.leading(), label);
    Map<String, Signal> named = steps(call.named(), label);
    return switch (call.callee()) {
      case RULE -> apply(site, label, call.name(), leading, named);
      case BUILT_IN -> new BuiltIns(site.draft(), shapes).call(label, call.name(), leading);
      case NODE -> node(Node.of(call.name()), leading, named, label);
      case CODE -> node(Node.expression(call.name()), leading, named, label);
    };
  }

  private Signal node(Node node, List<Signal> leading, Map<String, Signal> named, Label label) {
    List<String> pins = site.draft().signature(node).inputs().stream().map(InputPin::name).toList();
    Map<String, Numbers> inputs = new HashMap<>();
    byName(pins, leading, named).forEach((pin, value) -> inputs.put(pin, value.numbers()));
    if (node.type().equals(Node.EXPRESSION)) {
      pins.forEach(
          pin -> inputs.computeIfAbsent(pin, free -> lookUp(free, label.step()).numbers()));
    }
    return shapes.node(label, node, inputs);
  }
}
