package dev.noodler.ui.browser;

import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;

/** A picture for each category of nodes. */
final class CategoryIcons {
  private CategoryIcons() {}

  static Ikon of(String category) {
    return switch (category) {
      case "Color" -> MaterialDesignP.PALETTE_OUTLINE;
      case "Derivative" -> MaterialDesignD.DELTA;
      case "Distance" -> MaterialDesignR.RULER;
      case "Effect" -> MaterialDesignF.FIRE;
      case "Input" -> MaterialDesignI.IMPORT;
      case "Lighting" -> MaterialDesignL.LIGHTBULB_OUTLINE;
      case "Logic" -> MaterialDesignC.CALL_SPLIT;
      case "Mask" -> MaterialDesignC.CIRCLE_HALF_FULL;
      case "Math" -> MaterialDesignS.SIGMA;
      case "Matrix" -> MaterialDesignM.MATRIX;
      case "Motion" -> MaterialDesignM.MOTION_OUTLINE;
      case "Noise" -> MaterialDesignG.GRAIN;
      case "Normal" -> MaterialDesignA.ARROW_EXPAND_UP;
      case "Output" -> MaterialDesignE.EXPORT;

      case "Particle" -> MaterialDesignS.SCATTER_PLOT;
      case "Pattern" -> MaterialDesignC.CHECKERBOARD;
      case "Scene" -> MaterialDesignI.IMAGE_FILTER_HDR;
      case "Shape" -> MaterialDesignS.SHAPE_OUTLINE;
      case "Space" -> MaterialDesignA.AXIS_ARROW;
      case "Subgraph" -> MaterialDesignG.GRAPH_OUTLINE;
      case "Surface" -> MaterialDesignL.LAYERS_OUTLINE;
      case "Texture" -> MaterialDesignI.IMAGE_OUTLINE;
      case "Trigonometry" -> MaterialDesignA.ANGLE_ACUTE;
      case "UV" -> MaterialDesignG.GRID;
      case "Vector" -> MaterialDesignV.VECTOR_LINE;
      case "Wave" -> MaterialDesignS.SINE_WAVE;
      case "Wind" -> MaterialDesignW.WEATHER_WINDY;
      default -> MaterialDesignP.PUZZLE_OUTLINE;
    };
  }
}
