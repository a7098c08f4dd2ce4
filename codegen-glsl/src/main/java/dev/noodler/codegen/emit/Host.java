package dev.noodler.codegen.emit;

import dev.noodler.codegen.engine.EngineUniform;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The engine that a shader is written for.
 *
 * @param names its own identifiers for {@code nd_time}, {@code a_position} and the like
 * @param embedding null where the shader is a whole file
 * @param invariant whether two passes must put a vertex at exactly the same place
 */
public record Host(Map<String, String> names, @Nullable Embedding embedding, boolean invariant) {
  /** Stands for {@code gl_FrontFacing} among the names, where mirroring confuses an engine's. */
  public static final String FRONT_FACING = Globals.FRONT_FACING;

  /** Any engine that supplies Noodler's own interface. */
  public static final Host PLAIN = new Host(Map.of(), null);

  /**
   * GLSL that the engine's own text surrounds. It has no version, precision, attributes, engine
   * uniforms or output, since that text declares them, and its entry point is {@link #ENTRY}.
   *
   * @param prefix starts the name of each uniform of the material
   * @param reserved the names that the surrounding text has taken
   * @param sampled the engine's textures that it reads for the shader: {@code
   *     textureLod(nd_irradiance, n, 0.0)} is written as {@code nd_irradiance_textureLod(n, 0.0)},
   *     and any other use of one is an error
   */
  public record Embedding(String prefix, Set<String> reserved, Set<EngineUniform> sampled) {
    public static final String ENTRY = "nd_main";

    public Embedding {
      reserved = Set.copyOf(reserved);
      sampled = Set.copyOf(sampled);
    }
  }

  public Host {
    names = Map.copyOf(names);
  }

  public Host(Map<String, String> names, @Nullable Embedding embedding) {
    this(names, embedding, false);
  }

  public Host withInvariantPosition() {
    return new Host(names, embedding, true);
  }

  /** Whether a word can name a uniform or an attribute on every target. */
  public static boolean isLegal(String identifier) {
    return new Namer(null).fresh(identifier).equals(identifier);
  }

  /** What this engine calls one of Noodler's identifiers. */
  public String name(String identifier) {
    return names.getOrDefault(identifier, identifier);
  }

  /** The name to ask for, for a uniform of the material. */
  String wish(String usualPrefix, String name) {
    if (embedding == null) {
      return usualPrefix + name;
    }
    // Of a name with no Latin letter or digit nothing is left, not even the prefix's underscore.
    String wish = embedding.prefix() + name;
    return new Namer(null).fresh(wish).startsWith(embedding.prefix())
        ? wish
        : embedding.prefix() + "value";
  }
}
