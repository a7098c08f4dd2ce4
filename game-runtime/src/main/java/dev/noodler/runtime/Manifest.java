package dev.noodler.runtime;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The manifest's programs by id, and its materials by name. Keys that it does not know are passed
 * over.
 */
final class Manifest {
  private static final int FORMAT = 1;

  private final Map<String, Node> programs = new HashMap<>();
  private final Map<String, Node> materials = new TreeMap<>();
  private final Map<String, Type> globals = new HashMap<>();

  Manifest(Node root) {
    int format = root.get("format").integer();
    if (format > FORMAT) {
      throw new BundleException(
          root.file()
              + ": is from a newer Noodler. It has format "
              + format
              + ", and this game-runtime reads up to "
              + FORMAT
              + ". Update game-runtime.");
    }
    for (Node program : root.get("programs").items()) {
      programs.put(program.get("id").text(), program);
      program.get("passes").members().values().forEach(this::findGlobals);
    }
    root.get("materials").items().forEach(this::add);
    for (Node effect : root.get("effects").items()) {
      effect.get("materials").members().values().forEach(this::add);
    }
  }

  private void add(Node material) {
    materials.put(material.get("name").text(), material);
  }

  private void findGlobals(Node pass) {
    for (Node uniform : pass.get("uniforms").items()) {
      uniform
          .find("global")
          .ifPresent(name -> globals.put(name.text(), uniform.get("type").among(Type.BY_NAME)));
    }
  }

  Set<String> names() {
    return Collections.unmodifiableSet(materials.keySet());
  }

  Optional<Node> material(String name) {
    return Optional.ofNullable(materials.get(name));
  }

  Node programOf(Node material) {
    Node id = material.get("program");
    return Optional.ofNullable(programs.get(id.text()))
        .orElseThrow(() -> id.isNot("one of the programs"));
  }

  Map<String, Type> globals() {
    return globals;
  }
}
