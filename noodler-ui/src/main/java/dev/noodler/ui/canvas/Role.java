package dev.noodler.ui.canvas;

import dev.noodler.graph.edit.Layers;
import dev.noodler.graph.type.Type;
import dev.noodler.ui.diagram.Face;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a colour on the canvas is for. {@code NODE_BORDER} is {@code -canvas-node-border} in CSS.
 */
public enum Role {
  BACKGROUND,
  GRID,
  FRAME,
  FRAME_TEXT,
  SHADOW,
  NODE,
  NODE_BORDER,
  WELL,
  TITLE,
  TEXT,
  MUTED,
  SELECTION,
  MARQUEE,
  ERROR,
  ERROR_WELL,
  ERROR_ROW,
  WARNING,
  GAUGE,
  CONVERSION,
  PREVIEW,
  NON_FINITE,
  NON_FINITE_WELL,

  TAB,
  STAGE_VERTEX,
  STAGE_FRAGMENT,
  STAGE_SPLIT,
  STAGE_FOLDED,
  STAGE_UNUSED,
  HEAT_0,
  HEAT_1,
  HEAT_2,
  HEAT_3,
  HEAT_4,
  HEAT_5,
  HEAT_TEXT,
  HEAT_HOT_TEXT,

  HEADER_TEXT,
  HEADER_INPUT,
  HEADER_PARAMETER,
  HEADER_MATH,
  HEADER_LOGIC,
  HEADER_VECTOR,
  HEADER_UV,
  HEADER_TEXTURE,
  HEADER_COLOR,
  HEADER_PATTERN,
  HEADER_EFFECT,
  HEADER_SURFACE,
  HEADER_MOTION,
  HEADER_OUTPUT,
  HEADER_SUBGRAPH,
  HEADER_WIRING,
  HEADER_OTHER,
  HEADER_BROKEN,

  TYPE_OPEN,
  TYPE_FLOAT,
  TYPE_FLOAT2,
  TYPE_FLOAT3,
  TYPE_FLOAT4,
  TYPE_INTEGER,
  TYPE_BOOL,
  TYPE_MATRIX,
  TYPE_SAMPLER;

  /** Such as {@code node-border}. */
  public String cssName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String cssProperty() {
    return "-canvas-" + cssName();
  }

  public static Role ofCategory(String category) {
    return switch (category) {
      case "" -> HEADER_BROKEN;
      case "Input", "Particle", "Scene" -> HEADER_INPUT;
      case Face.PARAMETERS -> HEADER_PARAMETER;
      case "Math", "Trigonometry", "Wave", "Derivative" -> HEADER_MATH;
      case "Logic" -> HEADER_LOGIC;
      case "Vector", "Space", "Matrix" -> HEADER_VECTOR;
      case "UV" -> HEADER_UV;
      case "Texture", "Normal" -> HEADER_TEXTURE;
      case "Color" -> HEADER_COLOR;
      case "Noise", "Pattern", "Shape", "Distance", "Mask" -> HEADER_PATTERN;
      case "Effect" -> HEADER_EFFECT;
      case Layers.SURFACE, "Lighting" -> HEADER_SURFACE;
      case Layers.MOTION, "Wind" -> HEADER_MOTION;
      case "Output" -> HEADER_OUTPUT;
      case "Subgraph" -> HEADER_SUBGRAPH;
      case "Wiring" -> HEADER_WIRING;
      default -> HEADER_OTHER;
    };
  }

  public static Role ofType(@Nullable Type type) {
    if (type instanceof Type.Vector vector) {
      return switch (vector.scalar()) {
        case BOOL -> TYPE_BOOL;
        case INT, UINT -> TYPE_INTEGER;
        case FLOAT ->
            List.of(TYPE_FLOAT, TYPE_FLOAT2, TYPE_FLOAT3, TYPE_FLOAT4).get(vector.width() - 1);
      };
    }
    if (type instanceof Type.Matrix) {
      return TYPE_MATRIX;
    }
    return type instanceof Type.Sampler ? TYPE_SAMPLER : TYPE_OPEN;
  }
}
