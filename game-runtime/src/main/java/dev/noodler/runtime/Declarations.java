package dev.noodler.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The names that a game may set, with every type that each has had. None is ever forgotten, so that
 * an artist who removes a parameter does not crash the running game which sets it.
 */
final class Declarations {
  private final String owner;
  private final String noun;

  /** The newest type comes first. */
  private final Map<String, List<Type>> types = new HashMap<>();

  Declarations(String owner, String noun) {
    this.owner = owner;
    this.noun = noun;
  }

  void add(String name, Type type) {
    List<Type> known = types.computeIfAbsent(name, any -> new ArrayList<>());
    known.remove(type);
    known.add(0, type);
  }

  Value numbers(String name, double[] numbers) {
    for (Type type : typesOf(name)) {
      if (type.holds(numbers)) {
        return new Value.Numbers(type, numbers);
      }
    }
    throw mismatch(name, Arrays.toString(numbers));
  }

  Value texture(String name, int id) {
    for (Type type : typesOf(name)) {
      if (type.isTexture()) {
        return new Value.Texture(type, id);
      }
    }
    throw mismatch(name, "a texture");
  }

  List<Type> typesOf(String name) {
    List<Type> known = types.get(name);
    if (known == null) {
      throw new IllegalArgumentException(
          owner + " has no " + noun + " \"" + name + "\". " + Names.hint(name, types.keySet()));
    }
    return known;
  }

  private IllegalArgumentException mismatch(String name, String given) {
    Type type = typesOf(name).get(0);
    String each =
        switch (type.kind()) {
          case INT -> "whole number";
          case UINT -> "whole number of 0 or more";
          case BOOL -> "0 or 1";
          default -> "number";
        };
    String way =
        type.isTexture()
            ? "Use texture()."
            : "Give set() "
                + (type.size() == 1 ? "one " + each : type.size() + " values, each a " + each)
                + ".";
    return new IllegalArgumentException(
        owner
            + ": the "
            + noun
            + " \""
            + name
            + "\" has the type "
            + type
            + ", and cannot be "
            + given
            + ". "
            + way);
  }
}
