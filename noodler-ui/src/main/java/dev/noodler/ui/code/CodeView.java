package dev.noodler.ui.code;

import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;

/** One of the texts that the code pane offers. Cg and HLSL have both stages in one. */
record CodeView(Target target, Stage stage) {
  static final CodeView FIRST = new CodeView(Target.GLSL330, Stage.FRAGMENT);

  static String label(Target target) {
    return switch (target) {
      case GLSL330 -> "GLSL 3.30";
      case ESSL300 -> "GLSL ES 3.00";
      case VULKAN -> "Vulkan GLSL";
      case CG -> "Cg";
      case HLSL -> "HLSL";
    };
  }

  CodeView otherStage() {
    return new CodeView(target, stage == Stage.VERTEX ? Stage.FRAGMENT : Stage.VERTEX);
  }
}
