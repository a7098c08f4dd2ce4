package dev.noodler.ui.document;

import dev.noodler.effects.edit.EffectEdits;
import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Quantity;
import dev.noodler.effects.model.Volume;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;

/** What new effects are made of. Each has values that show at once what it is for. */
public final class Starters {
  private static final String EMITTER =
      """
      {
        "format": 1,
        "emitters": [
          {
            "name": "sparks",
            "rate": 80,
            "life": {"value": 1.4, "variance": 0.3},
            "speed": {"value": 2.6, "variance": 0.6},
            "spread": 0.3,
            "size": {"value": 0.12, "overLife": [[0, 1], [1, 0.3]]},
            "color": {"overLife": [[0, [6, 3, 0.8]], [0.5, [3, 0.6, 0.1]], [1, [0.6, 0.05, 0, 0]]]},
            "fields": [{"type": "gravity", "strength": 2}]
          }
        ]
      }
      """;

  private static final String MATERIAL =
      """
      {
        "format": 1,
        "help": "A soft dot in the colour of its particle.",
        "state": {"blend": "alpha", "cull": "none"},
        "parameters": {"softness": {"type": "float", "default": 0.3, "range": [0.01, 0.5]}},
        "nodes": {
          "disc": {"type": "circle", "inputs": {"radius": 0.5}},
          "edge": {"type": "expression", "code": "smoothstep(0, softness, -gap)", "inputs": {"gap": "disc.distance", "softness": "softness"}},
          "opacity": {"type": "multiply", "inputs": {"a": "particle.a", "b": "edge"}},
          "output": {"type": "unlitOutput", "inputs": {"alpha": "opacity", "color": "particle.rgb"}},
          "particle": {"type": "particleColor"},
          "softness": {"type": "parameter", "name": "softness"}
        }
      }
      """;

  private Starters() {}

  /** A fountain of sparks, drawn with the material at a path, which may be empty. */
  public static Effect effect(String material) {

    return EffectEdits.add(Effect.EMPTY, emitter("sparks").with(Emitter.MATERIAL, material));
  }

  public static Emitter emitter(String name) {
    return EffectFiles.parse(EMITTER).orElseThrow().emitters().get(0).withName(name);
  }

  /** A kill field gets a volume, or it would kill every particle at once. */
  public static Field field(Field.Kind kind) {
    return kind == Field.Kind.KILL
        ? Field.of(kind)
            .with(Field.VOLUME, Volume.SPHERE)
            .with(Field.POSITION, Quantity.of(0, 1.5, 0))
        : Field.of(kind);
  }

  public static Graph particleMaterial() {
    return GraphFiles.parse(MATERIAL).orElseThrow();
  }
}
