package dev.noodler.graph.edit;

import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.check.CheckedInput;
import dev.noodler.graph.check.CheckedNode;
import dev.noodler.graph.model.Input;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;

/**
 * How well a value suits a pin, the best first. It is judged from types alone, and so is quick
 * enough for every pin in sight; {@link Wiring#connect} has the last word.
 */
public enum Fit {
  EXACT,
  /** The pin is generic, and takes the value as it is. */
  GENERIC,
  /** A scalar fills a vector. */
  WIDENED,
  /** It needs a swizzle. */
  SWIZZLED,
  NONE;

  /** Whether a plain wire will do. */
  public boolean connects() {
    return compareTo(SWIZZLED) < 0;
  }

  /** The fit of what an output gives, which may still be open, in an input. */
  public static Fit of(PinType given, PinType wanted) {
    if (given == PinType.Open.ANY || wanted == PinType.Open.ANY) {
      return GENERIC;
    }
    if (given instanceof PinType.Fixed from && wanted instanceof PinType.Fixed to) {
      return of(from.type(), to.type());
    }
    return holdsFloats(given) && holdsFloats(wanted) ? GENERIC : NONE;
  }

  /** The fit in one input of a node, whose other generic inputs may have settled the width. */
  public static Fit of(PinType given, CheckReport report, String id, String pin) {
    Signature signature = report.signature(id).orElse(null);
    int index = signature == null ? -1 : signature.inputIndex(pin);
    if (signature == null || index < 0) {
      return NONE;
    }
    PinType wanted = signature.inputs().get(index).type();
    int width = report.node(id).map(node -> widthWithout(node, index)).orElse(1);
    return wanted == PinType.Open.FLOAT_N && width > 1 && given instanceof PinType.Fixed from
        ? of(from.type(), Type.FLOAT.withWidth(width))
        : of(given, wanted);
  }

  /** What a wire carries: its type if the check found one, and else what its output declares. */
  public static PinType carriedBy(Wire wire, CheckReport report) {
    Signature signature = report.signature(wire.node()).orElse(null);
    int index = signature == null ? -1 : signature.outputIndex(wire.pin());
    if (signature == null || index < 0) {
      return PinType.Open.ANY;
    }
    PinType type =
        report
            .node(wire.node())
            .<PinType>map(node -> new PinType.Fixed(node.outputs().get(index).type()))
            .orElse(signature.outputs().get(index).type());
    return !wire.swizzle().isEmpty()
            && type instanceof PinType.Fixed fixed
            && fixed.type() instanceof Type.Vector vector
        ? new PinType.Fixed(vector.withWidth(wire.swizzle().length()))
        : type;
  }

  private static Fit of(Type given, Type wanted) {
    if (Type.widens(given, wanted)) {
      return given.equals(wanted) ? EXACT : WIDENED;
    }
    return given instanceof Type.Vector from
            && wanted instanceof Type.Vector to
            && from.scalar() == to.scalar()
        ? SWIZZLED
        : NONE;
  }

  private static boolean holdsFloats(PinType type) {
    return !(type instanceof PinType.Fixed fixed)
        || (fixed.type() instanceof Type.Vector vector && vector.scalar() == Scalar.FLOAT);
  }

  private static int widthWithout(CheckedNode node, int skipped) {
    int width = 1;
    for (int i = 0; i < node.inputs().size(); i++) {
      InputPin pin = node.signature().inputs().get(i);
      CheckedInput input = node.inputs().get(i);
      if (i != skipped && pin.type() == PinType.Open.FLOAT_N) {
        // A literal has been widened to the pin by now, and only its text has its own width.
        Input written = node.node().inputs().get(pin.name());
        if (written == null && pin.fallback() instanceof Fallback.Constant usual) {
          written = usual.literal();
        }
        if (written instanceof Literal literal) {
          width = Math.max(width, literal.ownType().map(Type::size).orElse(1));
        } else if (written != null || !(pin.fallback() instanceof Fallback.SameAs)) {
          width = Math.max(width, input.arriving().type().size());
        }
      }
    }
    return width;
  }
}
