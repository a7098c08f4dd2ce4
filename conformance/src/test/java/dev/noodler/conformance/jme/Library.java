package dev.noodler.conformance.jme;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import dev.noodler.exchange.export.Destination;
import dev.noodler.exchange.export.Exporter;
import dev.noodler.exchange.export.Outcome;
import dev.noodler.exchange.export.Request;
import dev.noodler.exchange.export.Watcher;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.preview.scene.MeshSource;
import java.nio.file.Path;
import java.util.Map;

/** A library, and its export as the engine loads it. */
final class Library {
  final Path folder;
  private final Path home;
  private AssetManager assets;

  Library(Path folder, Path home) {
    this.folder = folder;
    this.home = home;
  }

  /** An empty one. */
  Library(Path home) {
    this(home.resolve("library"), home);
    AtomicFiles.write(folder.resolve("noodler.json"), "{}").orElseThrow();
  }

  /** Writes a material from its members, with single quotes for double ones. */
  Library with(String name, String members) {
    String text = "{'format': 1, " + members + "}";
    AtomicFiles.write(folder.resolve(name + ".noodle"), text.replace('\'', '"')).orElseThrow();
    return this;
  }

  Outcome attempt() {
    Request request = new Request(folder, Destination.JME, home.resolve("out"), Request.Mode.BUILD);
    Exporter exporter = new Exporter(request, UserFolders.in(home.resolve("user")));
    return exporter.export(Map.of(), Watcher.NONE);
  }

  Outcome.Summary export() {
    Outcome outcome = attempt();
    assertThat(outcome.diagnostics()).noneMatch(Diagnostic::isError);
    assets = Game.assets(home.resolve("out"));
    return outcome.summary().orElseThrow();
  }

  AssetManager assets() {
    if (assets == null) {
      export();
    }
    return assets;
  }

  Material load(String name) {
    return assets().loadMaterial("Materials/" + name + ".j3m");
  }

  Twin twin(String name, MeshSource.Shape shape) {
    return new Twin(folder.resolve(name + ".noodle"), load(name), shape, Vector3f.UNIT_XYZ);
  }
}
