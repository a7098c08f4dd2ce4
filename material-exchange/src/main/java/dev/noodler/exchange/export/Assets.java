package dev.noodler.exchange.export;

import static java.util.Objects.requireNonNull;

import dev.noodler.exchange.format.Asset;
import dev.noodler.exchange.format.Format;
import dev.noodler.exchange.source.ExportSettings;
import dev.noodler.exchange.store.Contents;
import dev.noodler.exchange.store.Digests;
import dev.noodler.exchange.store.Memo;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.mesh.GltfBuffers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The images and meshes of one run. Files with the same content are exported once. */
final class Assets {
  private final Memo memo;
  private final Format format;
  private final ExportSettings settings;
  private final Workshop workshop;

  Assets(Memo memo, Format format, ExportSettings settings, Workshop workshop) {
    this.memo = memo;
    this.format = format;
    this.settings = settings;
    this.workshop = workshop;
  }

  Map<Asset, Result<Product>> export(Set<Asset> assets, Workers workers, Watcher watcher) {
    Map<List<Object>, SortedMap<String, List<Asset>>> alike = new LinkedHashMap<>();
    workers.each(
        assets,
        this::digest,
        (asset, digest) ->
            alike
                .computeIfAbsent(
                    List.of(digest.equals(Contents.NONE) ? asset.file() : digest, asset.kind()),
                    any -> new TreeMap<>())
                .computeIfAbsent(settings.roots().nameOf(asset.file()), any -> new ArrayList<>())
                .add(asset));
    Map<Asset, Result<Product>> products = new HashMap<>();
    try (Watcher.Task task = watcher.start("assets", alike.size())) {
      workers.each(
          alike.values(),
          copies -> export(requireNonNull(copies.get(copies.firstKey())).get(0)),
          (copies, product) -> {
            copies
                .values()
                .forEach(spellings -> spellings.forEach(asset -> products.put(asset, product)));
            task.step();
          });
    }
    return products;
  }

  /** Of all that an asset is made from, which for a glTF file includes its buffers. */
  private String digest(Asset asset) {
    String own = workshop.contents().digest(asset.file());
    List<Path> buffers = asset.kind() == Asset.Kind.MESH ? GltfBuffers.of(asset.file()) : List.of();
    return buffers.isEmpty()
        ? own
        : Digests.of(
            pen ->
                pen.text(own)
                    .list(buffers, (out, file) -> out.text(workshop.contents().digest(file))));
  }

  private Result<Product> export(Asset asset) {
    String digest = digest(asset);
    if (digest.equals(Contents.NONE)) {
      return Result.failure(
          Diagnostic.error(
              asset.file(),
              Files.exists(asset.file()) ? "cannot be read." : "there is no such file."));
    }
    String key =
        "asset "
            + Digests.of(
                pen ->
                    pen.text(digest)
                        .word(asset.kind())
                        .path(asset.file())
                        .text(settings.fingerprint()));
    return memo.get(key, Product::read)
        .filter(workshop::has)
        .map(Result::of)
        .orElseGet(
            () -> {
              Result<Product> made =
                  workshop.make(asset.file(), output -> format.asset(asset, output));
              made.value().ifPresent(product -> memo.put(key, product::write));
              return made;
            });
  }
}
