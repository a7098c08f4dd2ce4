package dev.noodler.codegen.emit;

import dev.noodler.codegen.ir.Apply;
import dev.noodler.codegen.ir.Constant;
import dev.noodler.codegen.ir.Expr;
import dev.noodler.codegen.ir.Op;
import dev.noodler.codegen.ir.Operator;
import dev.noodler.codegen.ir.Parts;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.type.Scalar;
import dev.noodler.graph.type.Type;
import java.util.List;
import java.util.Map;

/**
 * GLSL, in all three of its targets.
 *
 * <p>Cg builds and indexes a matrix by rows and GLSL by columns, so a Cg matrix is held transposed,
 * and products are turned round. Uniforms alone hold the matrix itself, as engines expect.
 */
final class GlslDialect implements Dialect {

  private static final List<String> FLOAT_VECTORS = List.of("vec2", "vec3", "vec4");
  private static final Map<Op, String> ON_VECTORS =
      Map.of(
          Op.LESS,
          "lessThan",
          Op.LESS_EQUAL,
          "lessThanEqual",
          Op.GREATER,
          "greaterThan",
          Op.GREATER_EQUAL,
          "greaterThanEqual",
          Op.EQUAL,
          "equal",
          Op.NOT_EQUAL,
          "notEqual",
          Op.NOT,
          "not");

  /** The type of a uniform, whose matrices are not transposed. */
  String uniformTypeName(Type type) {
    return typeName(
        type instanceof Type.Matrix matrix
            ? new Type.Matrix(matrix.scalar(), matrix.columns(), matrix.rows())
            : type);
  }

  @Override
  public String typeName(Type type) {
    if (type instanceof Type.Matrix matrix) {
      String sides =
          matrix.rows() == matrix.columns()
              ? "" + matrix.rows()
              : matrix.rows() + "x" + matrix.columns();
      return Parts.isPlainMatrix(matrix)
          ? "mat" + sides
          : typeName(matrix.row()) + "[" + matrix.rows() + "]";
    }
    if (type instanceof Type.Vector vector && vector.width() > 1) {
      return vector.scalar() == Scalar.FLOAT
          ? FLOAT_VECTORS.get(vector.width() - 2)
          : vector.scalar().toString().charAt(0) + FLOAT_VECTORS.get(vector.width() - 2);
    }
    return type == Type.Sampler.SAMPLER_CUBE ? "samplerCube" : type.toString();
  }

  @Override
  public boolean write(Apply apply, Precedence context, ExpressionWriter out) {
    if (apply.is(Op.TRANSPOSE) && isUniformMatrix(apply.operand(0))) {
      out.text.add(out.globals.of((Operator.Read) ((Apply) apply.operand(0)).operator()));
    } else if (apply.operator() instanceof Operator.ReadFrontFacing) {
      out.text.add(out.globals.host.names().getOrDefault(Host.FRONT_FACING, "gl_FrontFacing"));
    } else if (isUniformMatrix(apply)) {
      out.text.add("transpose(").add(out.globals.of((Operator.Read) apply.operator())).add(")");
    } else if (apply.is(Op.MATRIX_PRODUCT)) {
      product(apply.operand(0), apply.operand(1), context, out);
    } else if (apply.is(Op.SATURATE)) {
      out.call(
          "clamp",
          List.of(apply.operand(0), Constant.of(Type.FLOAT, 0), Constant.of(Type.FLOAT, 1)));
    } else if (apply.is(Op.SELECT) && apply.operand(0).type().size() > 1) {
      out.call("mix", List.of(apply.operand(2), apply.operand(1), apply.operand(0)));
    } else if (apply.is(Op.REINTERPRET)) {
      out.call(
          reinterpreter(
              ((Type.Vector) apply.operand(0).type()).scalar(),
              ((Type.Vector) apply.type()).scalar()),
          apply.operands());
    } else if (apply.operator() instanceof Op op
        && apply.type().size() > 1
        && ON_VECTORS.containsKey(op)) {
      out.call(ON_VECTORS.get(op), apply.operands());
    } else if (apply.operator() instanceof Op op && isSampledByHost(apply, out.globals.host)) {
      out.call(
          out.globals.of((Operator.Read) ((Apply) apply.operand(0)).operator())
              + "_"
              + function(op),
          apply.operands().subList(1, apply.operands().size()));
    } else {
      return false;
    }
    return true;
  }

  private static boolean isSampledByHost(Apply apply, Host host) {
    Host.Embedding embedding = host.embedding();
    return embedding != null
        && apply.is(Op.SAMPLE_LEVEL)
        && apply.operand(0) instanceof Apply texture
        && texture.operator() instanceof Operator.ReadEngine read
        && embedding.sampled().contains(read.uniform());
  }

  private static void product(Expr left, Expr right, Precedence context, ExpressionWriter out) {
    Expr vector = left.type() instanceof Type.Vector ? left : right;
    Expr matrix = left.type() instanceof Type.Vector ? right : left;
    if (!(vector.type() instanceof Type.Vector) || !isUniformMatrix(matrix)) {
      out.infix(/* left= */ right, Infix.TIMES, /* right= */ left, context);
      return;
    }
    String uniform = out.globals.of((Operator.Read) ((Apply) matrix).operator());
    boolean onLeft = left.type() instanceof Type.Matrix;
    out.bracketed(
        context.compareTo(Precedence.PRODUCT) > 0,
        () -> {
          out.text.add(onLeft ? uniform + " * " : "");
          out.write(vector, Precedence.PREFIX);
          out.text.add(onLeft ? "" : " * " + uniform);
        });
  }

  private static boolean isUniformMatrix(Expr expr) {
    return expr.type() instanceof Type.Matrix
        && expr instanceof Apply apply
        && apply.operator() instanceof Operator.Read;
  }

  private static String reinterpreter(Scalar from, Scalar to) {
    return from + "BitsTo" + (to == Scalar.FLOAT ? "Float" : to == Scalar.INT ? "Int" : "Uint");
  }

  @Override
  public String function(Op op) {
    return switch (op) {
      case FRAC -> "fract";
      case LERP -> "mix";
      case RSQRT -> "inversesqrt";
      case ROUND -> "roundEven";
      case ATAN2 -> "atan";
      case DDX -> "dFdx";
      case DDY -> "dFdy";
      case IS_NAN -> "isnan";
      case IS_INFINITE -> "isinf";
      case SAMPLE, SAMPLE_BIAS -> "texture";
      case SAMPLE_LEVEL -> "textureLod";
      case SAMPLE_GRADIENT -> "textureGrad";
      case FETCH -> "texelFetch";
      default -> Keywords.of(op);
    };
  }

  @Override
  public boolean constructsFreely() {
    return true;
  }

  @Override
  public boolean separatesSamplers() {
    return false;
  }

  @Override
  public String constantQualifier() {
    return "const ";
  }
}
