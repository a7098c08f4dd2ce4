package dev.noodler.runtime;

import static org.lwjgl.opengl.GL33C.GL_ALWAYS;
import static org.lwjgl.opengl.GL33C.GL_BACK;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_CCW;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_CW;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_DST_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_DST_COLOR;
import static org.lwjgl.opengl.GL33C.GL_EQUAL;
import static org.lwjgl.opengl.GL33C.GL_FRONT;
import static org.lwjgl.opengl.GL33C.GL_FUNC_ADD;
import static org.lwjgl.opengl.GL33C.GL_FUNC_REVERSE_SUBTRACT;
import static org.lwjgl.opengl.GL33C.GL_FUNC_SUBTRACT;
import static org.lwjgl.opengl.GL33C.GL_GEQUAL;
import static org.lwjgl.opengl.GL33C.GL_GREATER;
import static org.lwjgl.opengl.GL33C.GL_LEQUAL;
import static org.lwjgl.opengl.GL33C.GL_LESS;
import static org.lwjgl.opengl.GL33C.GL_MAX;
import static org.lwjgl.opengl.GL33C.GL_MIN;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_ONE;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_DST_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_DST_COLOR;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_COLOR;
import static org.lwjgl.opengl.GL33C.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_SRC_ALPHA_SATURATE;
import static org.lwjgl.opengl.GL33C.GL_SRC_COLOR;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glBlendEquationSeparate;
import static org.lwjgl.opengl.GL33C.glBlendFuncSeparate;
import static org.lwjgl.opengl.GL33C.glCullFace;
import static org.lwjgl.opengl.GL33C.glDepthFunc;
import static org.lwjgl.opengl.GL33C.glDepthMask;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFrontFace;

import java.util.Map;

/** A material's blend, cull and depth state, in OpenGL's words. */
record State(
    Blend color,
    Blend alpha,
    int cull,
    int depthTest,
    boolean depthWrite,
    boolean receivesProjections) {
  /** The blend of colour, or of alpha. */
  record Blend(int source, int destination, int equation) {}

  private static final Blend REPLACE = new Blend(GL_ONE, GL_ZERO, GL_FUNC_ADD);

  private static final Map<String, Integer> FACTORS =
      Map.ofEntries(
          Map.entry("zero", GL_ZERO),
          Map.entry("one", GL_ONE),
          Map.entry("srcColor", GL_SRC_COLOR),
          Map.entry("oneMinusSrcColor", GL_ONE_MINUS_SRC_COLOR),
          Map.entry("dstColor", GL_DST_COLOR),
          Map.entry("oneMinusDstColor", GL_ONE_MINUS_DST_COLOR),
          Map.entry("srcAlpha", GL_SRC_ALPHA),
          Map.entry("oneMinusSrcAlpha", GL_ONE_MINUS_SRC_ALPHA),
          Map.entry("dstAlpha", GL_DST_ALPHA),
          Map.entry("oneMinusDstAlpha", GL_ONE_MINUS_DST_ALPHA),
          Map.entry("srcAlphaSaturate", GL_SRC_ALPHA_SATURATE));
  private static final Map<String, Integer> EQUATIONS =
      Map.of(
          "add",
          GL_FUNC_ADD,
          "subtract",
          GL_FUNC_SUBTRACT,
          "reverseSubtract",
          GL_FUNC_REVERSE_SUBTRACT,
          "min",
          GL_MIN,
          "max",
          GL_MAX);
  private static final Map<String, Integer> CULLS =
      Map.of("back", GL_BACK, "front", GL_FRONT, "none", GL_NONE);
  private static final Map<String, Integer> TESTS =
      Map.of(
          "less",
          GL_LESS,
          "lessEqual",
          GL_LEQUAL,
          "equal",
          GL_EQUAL,
          "greaterEqual",
          GL_GEQUAL,
          "greater",
          GL_GREATER,
          "always",
          GL_ALWAYS);

  static State read(Node state) {
    Node blend = state.get("blend");
    return new State(
        blend(blend.get("source"), blend.get("destination"), blend.get("equation")),
        blend(blend.get("alphaSource"), blend.get("alphaDestination"), blend.get("alphaEquation")),
        state.get("cull").among(CULLS),
        state.get("depthTest").among(TESTS),
        state.get("depthWrite").flag(),
        state.find("receivesProjections").map(Node::flag).orElse(true));
  }

  private static Blend blend(Node source, Node destination, Node equation) {
    return new Blend(source.among(FACTORS), destination.among(FACTORS), equation.among(EQUATIONS));
  }

  /** The state for a pass that gives only depth. */
  State forDepth() {
    return new State(REPLACE, REPLACE, cull, GL_LEQUAL, true, receivesProjections);
  }

  boolean blends() {
    return !color.equals(REPLACE) || !alpha.equals(REPLACE);
  }

  /** Sets all of it, so that no draw inherits another's. */
  void apply(boolean mirrored) {
    enable(GL_BLEND, blends());
    glBlendFuncSeparate(color.source(), color.destination(), alpha.source(), alpha.destination());
    glBlendEquationSeparate(color.equation(), alpha.equation());
    cull(cull);
    glFrontFace(mirrored ? GL_CW : GL_CCW);
    enable(GL_DEPTH_TEST, depthWrite || depthTest != GL_ALWAYS);
    glDepthFunc(depthTest);
    glDepthMask(depthWrite);
  }

  static void cull(int faces) {
    enable(GL_CULL_FACE, faces != GL_NONE);
    if (faces != GL_NONE) {
      glCullFace(faces);
    }
  }

  private static void enable(int capability, boolean on) {
    if (on) {
      glEnable(capability);
    } else {
      glDisable(capability);
    }
  }
}
