package dev.noodler.runtime;

import org.jspecify.annotations.Nullable;

/** What a material shares with its instances, and keeps from one export to the next. */
final class Lineage {
  private final String name;
  private final Engine engine;
  private final Declarations declared;
  private final Material material;
  private @Nullable Look look;

  Lineage(String name, Engine engine) {
    this.name = name;
    this.engine = engine;
    declared = new Declarations("The material \"" + name + "\"", "parameter");
    material = new Material(this, null);
  }

  String name() {
    return name;
  }

  Engine engine() {
    return engine;
  }

  Declarations declared() {
    return declared;
  }

  Material material() {
    return material;
  }

  Look look() {
    if (look == null) {
      throw new IllegalStateException("The bundle of the material \"" + name + "\" is closed.");
    }
    return look;
  }

  void take(Look newLook) {
    look = newLook;
    newLook.parameters().forEach(declared::add);
  }

  void close() {
    look = null;
  }
}
