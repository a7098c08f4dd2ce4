package dev.noodler.exchange.format;

import dev.noodler.graph.type.Type;
import java.nio.file.Path;

/** A file that a material or an effect names, and what it is used as. */
public record Asset(Path file, Kind kind) {
  /** A cube map and a volume are images too, of squares in a row. */
  public enum Kind {
    IMAGE,
    CUBE,
    VOLUME,
    MESH;

    public static Kind of(Type.Sampler type) {
      return switch (type) {
        case SAMPLER_2D -> IMAGE;
        case SAMPLER_3D -> VOLUME;
        case SAMPLER_CUBE -> CUBE;
      };
    }
  }
}
