package dev.noodler.codegen.front;

import dev.noodler.codegen.grammar.CgParser.DeclaratorContext;
import dev.noodler.codegen.grammar.CgParser.DimensionContext;
import dev.noodler.codegen.grammar.CgParser.QualifierContext;
import dev.noodler.codegen.grammar.CgParser.TypeContext;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.codegen.syntax.CgError;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Reads types as Cg writes them. {@code half}, {@code fixed} and {@code double} are floats. */
final class TypeNames {
  static final String GENERIC = "floatN";

  /** The most scalars in one value, which keeps a few lines of code from filling the memory. */
  static final int LARGEST_VALUE = 4096;

  private TypeNames() {}

  static boolean isVoid(TypeContext type) {
    return type.getText().equals("void");
  }

  static boolean isGeneric(TypeContext type) {
    return type.getText().equals(GENERIC);
  }

  static boolean has(List<QualifierContext> qualifiers, String word) {
    for (QualifierContext qualifier : qualifiers) {
      if (qualifier.start.getText().equals(word)) {
        return true;
      }
    }
    return false;
  }

  static Type resolve(TypeContext type, Body body) {
    if (type.UserType() != null) {
      Type named = body.symbols.type(type.UserType().getText());
      if (named == null) {
        throw new CgError(
            type.stop, "the type \"" + type.stop.getText() + "\" is not defined before this use.");
      }
      return named;
    }
    if (isVoid(type)) {
      throw new CgError(type.start, "a value cannot be void.");
    }
    if (type.SamplerType() != null) {
      return Type.named(type.getText())
          .orElseThrow(
              () ->
                  new CgError(
                      type.start,
                      type.getText()
                          + " is not supported. Use sampler2D, sampler3D or samplerCUBE."));
    }
    if (isGeneric(type)) {
      if (body.width == 0) {
        throw new CgError(
            type.start,
            "floatN takes its width from a floatN input of the function, and there is none here.");
      }
      return Type.FLOAT.withWidth(body.width);
    }
    Type.Numeric numeric =
        type.NumericType() == null ? Type.UINT : numeric(type.NumericType().getText());
    return type.start.getText().equals("unsigned") ? numeric.with(Scalar.UINT) : numeric;
  }

  /** The type of a declared name; {@code items} is the length of an array that gives none. */
  static Type declared(Type base, DeclaratorContext declarator, Body body, int items) {
    if (declarator.dimension().isEmpty()) {
      return base;
    }
    DimensionContext dimension = declarator.dimension(0);
    if (declarator.dimension().size() > 1) {
      throw new CgError(
          dimension.start,
          "arrays of arrays are not supported, since GLSL 330 has none. Use one array, and index it by row * width + column.");
    }
    if (base instanceof Type.Sampler
        || (base instanceof Type.Matrix && !Parts.isPlainMatrix(base))) {
      throw new CgError(dimension.start, "arrays of " + base + " are not supported.");
    }
    double length =
        dimension.expression() == null
            ? items
            : new Expressions(body).constant(dimension.expression(), Type.INT).value().get(0);
    if (length < 1) {
      throw new CgError(
          dimension.start,
          "an array needs a length of at least 1; arrays without a size are not supported.");
    }
    checkSize(length * base.size(), dimension.start);
    return new Type.Array(base, (int) length);
  }

  static void checkSize(double scalars, Token at) {
    if (scalars > LARGEST_VALUE) {
      throw new CgError(
          at,
          "this type is larger than the limit of " + Limits.show(LARGEST_VALUE) + " components.");
    }
  }

  /** Every walk over a type follows its fields on the stack. */
  static void checkDepth(Type type, Token at) {
    if (depth(type) > Limits.FILE_NESTING) {
      throw new CgError(at, "structs nest deeper than the limit of " + Limits.FILE_NESTING + ".");
    }
  }

  private static int depth(Type type) {
    if (type instanceof Type.Array array) {
      return depth(array.element());
    }
    return type instanceof Type.Struct struct
        ? 1 + struct.fields().stream().mapToInt(field -> depth(field.type())).max().orElse(0)
        : 0;
  }

  private static Type.Numeric numeric(String name) {
    Scalar scalar =
        name.startsWith("bool")
            ? Scalar.BOOL
            : name.startsWith("int")
                ? Scalar.INT
                : name.startsWith("uint") ? Scalar.UINT : Scalar.FLOAT;
    int end = name.length() - 1;
    int last = Character.digit(name.charAt(end), 10);
    return last > 0 && name.charAt(end - 1) == 'x'
        ? new Type.Matrix(scalar, Character.digit(name.charAt(end - 2), 10), last)
        : new Type.Vector(scalar, Math.max(last, 1));
  }
}
