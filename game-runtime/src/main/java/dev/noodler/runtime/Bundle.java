package dev.noodler.runtime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * A folder that {@code noodler export --target bundle} has written.
 *
 * <pre>{@code
 * Bundle bundle = Bundle.load(Path.of("assets/materials"));
 * Material floor = bundle.material("wet-floor").set("rain", 0.8);
 * while (playing) {
 *   bundle.reload().ifPresent(System.out::println);
 *   bundle.engine().camera(view, projection).set("nd_time", seconds).object(transform);
 *   floor.draw(Pass.MAIN, mesh::draw);
 * }
 * }</pre>
 */
public final class Bundle implements AutoCloseable {
  private final Folder folder;
  private final Resources resources;
  private final Engine engine = new Engine();
  private final Map<String, Lineage> inUse = new TreeMap<>();
  private Manifest manifest;
  private boolean closed;

  private Bundle(Folder folder) {
    this.folder = folder;
    resources = new Resources(folder);
    manifest = folder.open();
    engine.declare(manifest.globals());
  }

  /**
   * Reads the manifest. Nothing goes to the GPU until a material is asked for.
   *
   * @throws BundleException if it is missing, damaged, or from a newer Noodler
   */
  public static Bundle load(Path folder) {
    return new Bundle(new Folder(folder));
  }

  /**
   * Each material's path in its library, with no extension. An emitter's is {@code EFFECT#EMITTER}.
   */
  public Set<String> names() {
    return manifest.names();
  }

  /** Where the game says what materials need to know of it. */
  public Engine engine() {
    return engine;
  }

  /**
   * A material, which is the same object each time. The first call compiles its passes and loads
   * its textures, except for those that it shares with an earlier one.
   *
   * @throws IllegalArgumentException if the bundle has none of this name
   * @throws BundleException if a file is missing or damaged, or the driver refuses one
   */
  public Material material(String name) {
    checkOpen();
    Lineage lineage = inUse.get(name);
    if (lineage == null) {
      lineage = new Lineage(name, engine);
      lineage.take(firstLook(name));
      inUse.put(name, lineage);
    }
    return lineage.material();
  }

  /**
   * Takes a new export, if there is one. Otherwise it only looks at the manifest's date, so call it
   * before every frame. It compiles only programs whose code has changed, and frees what is left
   * unused. A material that cannot be loaded stays as it was, and is reported once.
   */
  public Optional<Reload> reload() {
    checkOpen();
    if (!folder.hasChanged()) {
      return Optional.empty();
    }
    try {
      manifest = folder.open();
    } catch (BundleException e) {
      return Optional.of(new Reload(List.of(), 0, List.of(String.valueOf(e.getMessage()))));
    }
    engine.declare(manifest.globals());
    int before = resources.compiled();
    List<String> changed = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    for (Lineage lineage : inUse.values()) {
      try {
        Node json =
            manifest
                .material(lineage.name())
                .orElseThrow(() -> new BundleException("it is no longer in the bundle."));
        Look look = Look.load(manifest, json, resources);
        if (!look.drawsAs(lineage.look())) {
          lineage.take(look);
          changed.add(lineage.name());
        }
      } catch (BundleException e) {
        problems.add(lineage.name() + ": " + e.getMessage());
      }
    }
    sweep();
    return Optional.of(new Reload(changed, resources.compiled() - before, problems));
  }

  /** Frees its programs and textures. Its materials can no longer be drawn. */
  @Override
  public void close() {
    closed = true;
    inUse.values().forEach(Lineage::close);
    inUse.clear();
    sweep();
  }

  private Look firstLook(String name) {
    // A later export may have removed the files that the last reload knew.
    Manifest newest = folder.hasChanged() ? newestReadable() : manifest;
    Manifest chosen = newest.names().contains(name) ? newest : manifest;
    Node json =
        chosen
            .material(name)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The bundle has no material \""
                            + name
                            + "\". "
                            + Names.hint(name, newest.names())));
    try {
      return Look.load(chosen, json, resources);
    } catch (BundleException e) {
      sweep();
      throw new BundleException(name + ": " + e.getMessage());
    }
  }

  private Manifest newestReadable() {
    try {
      return folder.peek();
    } catch (BundleException reportedByReload) {
      return manifest;
    }
  }

  private void sweep() {
    resources.keep(inUse.values().stream().map(Lineage::look));
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("The bundle is closed.");
    }
  }
}
