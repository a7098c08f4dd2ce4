package dev.noodler.exchange.jme;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.RenderState;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A program, as a {@code .j3md} file needs it.
 *
 * @param depth the pass that only moves and clips, if it casts a shadow
 */
record Definition(Pass main, Optional<Pass> depth, List<Slot> slots) {
  private static final String MESH_DEFINES =
      """
      INSTANCING : UseInstancing
      VERTEX_COLOR : UseVertexColor
      NUM_BONES : NumberOfBones
      NUM_MORPH_TARGETS : NumberOfMorphTargets
      NUM_TARGETS_BUFFERS : NumberOfTargetsBuffers
      """;

  private static final String RECEIVER_DEFINES =
      """
      nd_RECEIVE
      HARDWARE_SHADOWS : HardwareShadows
      FILTER_MODE : FilterMode
      PCFEDGE : PCFEdge
      SHADOWMAP_SIZE : ShadowMapSize
      FADE : FadeInfo
      PSSM : Splits
      POINTLIGHT : LightViewProjectionMatrix5
      BACKFACE_SHADOWS : BackfaceShadows
      """;

  /** The offset is that of the engine's own casters, so that one setting suits a whole scene. */
  private static final String CASTER_STATE = "FaceCull Off\nColorWrite Off\nPolyOffset 5 3\n";

  private static final String RECEIVER_STATE =
      "Blend Modulate\nDepthWrite Off\nPolyOffset -0.1 0\n";

  static Definition read(Json.Obj json) {
    return new Definition(
        Pass.read((Json.Obj) json.get("main").orElseThrow()),
        json.get("depth").map(pass -> Pass.read((Json.Obj) pass)),
        ((Json.Arr) json.get("slots").orElseThrow())
            .items().stream().map(slot -> Slot.read((Json.Obj) slot)).toList());
  }

  Json.Obj describe() {
    Json.Obj json =
        Json.object()
            .with("main", main.describe())
            .with("slots", Json.array(slots.stream().map(Slot::describe)));
    return depth.map(pass -> json.with("depth", pass.describe())).orElse(json);
  }

  /**
   * The file. The engine takes from it which textures are linear, and the cull of the pass that
   * receives shadows.
   */
  String text(Set<String> linear, RenderState.Cull cull) {
    return block(
        "MaterialDef Noodler", block("MaterialParameters", parameters(linear)) + techniques(cull));
  }

  static String block(String head, String body) {
    return head + " {\n" + body.indent(4) + "}\n";
  }

  private String parameters(Set<String> linear) {
    StringBuilder text = new StringBuilder();
    for (Slot slot : slots) {
      String name = slot.name() + (linear.contains(slot.name()) ? " -LINEAR" : "");
      text.append(parameter(slot.type(), name, slot.initial()));
    }
    Stream.concat(
            Supplied.WORLD.entrySet().stream()
                .filter(entry -> main.reads().contains(entry.getKey()))
                .map(Map.Entry::getValue),
            Supplied.ENGINE.stream())
        .forEach(entry -> text.append(parameter(entry.type(), entry.name(), entry.initial())));
    return text.toString();
  }

  private static String parameter(String type, String name, String initial) {
    return type + " " + name + (initial.isEmpty() ? "" : " : " + initial) + "\n";
  }

  private String techniques(RenderState.Cull cull) {
    // The engine takes the first unless the game prefers the other's mode. Only the first always
    // gets every light in one pass, and only the other gets probes.
    String drawn =
        main.isLit()
            ? technique("", main, "", "LightMode StaticPass\n")
                + technique("", main, "", "LightMode SinglePassAndImageBased\n")
            : technique("", main, "", "");
    String caster =
        depth
            .map(
                pass -> technique(" PreShadow", pass, "", block("ForcedRenderState", CASTER_STATE)))
            .orElseGet(() -> absent(" PreShadow"));
    String state = block("ForcedRenderState", States.cull(cull) + RECEIVER_STATE);
    String receiver =
        depth
            .filter(pass -> main.reads().contains(EngineUniform.SHADOW_MAP))
            .map(pass -> technique(" PostShadow", pass, RECEIVER_DEFINES, state))
            .orElseGet(() -> absent(" PostShadow"));
    return drawn + caster + receiver;
  }

  /** With no technique of the name at all, the engine would draw the mesh with a plain one. */
  private String absent(String name) {
    return block("Technique" + name, stages(main) + "NoRender\n");
  }

  private static String technique(String name, Pass pass, String defines, String more) {
    return block(
        "Technique" + name,
        stages(pass)
            + block("WorldParameters", worldParameters(pass, !defines.isEmpty()))
            + block("Defines", MESH_DEFINES + defines)
            + more);
  }

  private static String stages(Pass pass) {
    return "VertexShader GLSL330 : "
        + pass.vertex()
        + "\nFragmentShader GLSL330 : "
        + pass.fragment()
        + "\n";
  }

  /** The engine works out each one for every draw, so only those in use are asked for. */
  private static String worldParameters(Pass pass, boolean receives) {
    Set<String> names = new TreeSet<>(List.of("WorldMatrix", "ViewProjectionMatrix"));
    if (receives || pass.isLit()) {
      names.addAll(List.of("ProjectionMatrixInverse", "ViewMatrixInverse"));
    }
    if (receives) {
      names.add("WorldMatrixInverse");
    }
    for (EngineUniform uniform : pass.reads()) {
      switch (uniform) {
        case TIME -> names.add("Time");
        case WORLD_TO_OBJECT -> names.add("WorldMatrixInverse");
        case WORLD_TO_VIEW -> names.add("ViewMatrix");
        case VIEW_TO_WORLD -> names.add("ViewMatrixInverse");
        case CAMERA_POSITION -> names.add("CameraPosition");
        case SCREEN_SIZE -> names.add("Resolution");
        case NEAR_PLANE -> names.add("FrustumNearFar");
        default -> {}
      }
    }
    return String.join("\n", names);
  }
}
