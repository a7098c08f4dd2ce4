package dev.noodler.exchange.materialx.rule;

import java.util.List;
import java.util.Map;

/** An expression of a rule. */
public sealed interface Formula {
  /** {@code 0.5}. */
  record Num(double value) implements Formula {}

  /** {@code true}. */
  record Truth(boolean value) implements Formula {}

  /** {@code 'periodic'}. */
  record Text(String value) implements Formula {}

  /** An input or a local. */
  record Name(String name) implements Formula {}

  /** {@code [x, 0, 1]}; the items may be vectors themselves. */
  record Row(List<Formula> items) implements Formula {}

  /** <code>{outx: in.x}</code>. */
  record Bundle(Map<String, Formula> fields) implements Formula {}

  /** A field, an output pin or a swizzle. */
  record Member(Formula of, String name) implements Formula {}

  /** An operator with one, two or three operands; {@code ?} is the conditional. */
  record Operation(String operator, List<Formula> operands) implements Formula {}

  /** Arguments by position come first, and then those by name. */
  record Call(Callee callee, String name, List<Formula> leading, Map<String, Formula> named)
      implements Formula {}

  /** What a call's name is. */
  enum Callee {
    /** {@code lerp(...)}: one of our nodes. */
    NODE,
    /** {@code @image(...)}: another rule. */
    RULE,
    /** {@code $width(...)}: something that the importer knows. */
    BUILT_IN,
    /** Cg between backticks, for an expression node. */
    CODE
  }
}
