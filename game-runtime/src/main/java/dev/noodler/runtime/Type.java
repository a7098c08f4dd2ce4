package dev.noodler.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A uniform's type, under its name in Cg. A vector is one row. */
record Type(String name, Kind kind, int rows, int columns) {
  /** What it is made of. */
  enum Kind {
    FLOAT(0),
    INT(0),
    UINT(0),
    BOOL(0),
    SAMPLER_2D(GL_TEXTURE_2D),
    SAMPLER_3D(GL_TEXTURE_3D),
    SAMPLER_CUBE(GL_TEXTURE_CUBE_MAP);

    /** OpenGL's word for the texture, or 0. */
    final int target;

    Kind(int target) {
      this.target = target;
    }
  }

  static final Map<String, Type> BY_NAME = all();

  static Type named(String name) {
    return requireNonNull(BY_NAME.get(name));
  }

  private static Map<String, Type> all() {
    List<Type> types = new ArrayList<>();
    types.add(new Type("sampler2D", Kind.SAMPLER_2D, 0, 0));
    types.add(new Type("sampler3D", Kind.SAMPLER_3D, 0, 0));
    types.add(new Type("samplerCUBE", Kind.SAMPLER_CUBE, 0, 0));
    for (Kind kind : List.of(Kind.FLOAT, Kind.INT, Kind.UINT, Kind.BOOL)) {
      String scalar = kind.name().toLowerCase(Locale.ROOT);
      for (int width = 1; width <= 4; width++) {
        types.add(new Type(width == 1 ? scalar : scalar + width, kind, 1, width));
      }
    }
    for (int rows = 2; rows <= 4; rows++) {
      for (int columns = 2; columns <= 4; columns++) {
        types.add(new Type("float" + rows + "x" + columns, Kind.FLOAT, rows, columns));
      }
    }
    return types.stream().collect(Collectors.toUnmodifiableMap(Type::name, type -> type));
  }

  boolean isTexture() {
    return kind.target != 0;
  }

  int size() {
    return rows * columns;
  }

  /** Whether these are the components of one of its values. */
  boolean holds(double[] numbers) {
    if (isTexture() || numbers.length != size()) {
      return false;
    }
    for (double number : numbers) {
      boolean fits =
          switch (kind) {
            case INT -> number == (int) number;
            case UINT -> number == ((long) number & 0xFFFF_FFFFL);
            case BOOL -> number == 0 || number == 1;
            default -> true;
          };
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return name;
  }
}
