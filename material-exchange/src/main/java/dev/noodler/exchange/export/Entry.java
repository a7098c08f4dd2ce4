package dev.noodler.exchange.export;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.exchange.format.Asset;
import dev.noodler.exchange.format.Catalog;
import dev.noodler.exchange.source.Outline;
import dev.noodler.exchange.source.Sheet;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** One file's part in an export: a material or an effect, with its programs and assets. */
record Entry(
    Optional<Catalog.Material> material, Optional<Catalog.Played> effect, List<Product> products) {
  /** The images that a sheet's programs read, and its meshes. */
  static List<Asset> assets(Sheet sheet, Function<Outline, Built> programs) {
    List<Asset> assets = new ArrayList<>();
    sheet
        .outlines()
        .forEach(outline -> assets.addAll(images(outline, programs.apply(outline)).values()));
    sheet.meshes().values().forEach(file -> assets.add(new Asset(file, Asset.Kind.MESH)));
    return assets;
  }

  /** Puts a sheet together with what was made for it; {@code file} is its path from the root. */
  static Entry of(
      Sheet sheet,
      String file,
      Function<Outline, Built> programs,
      Function<Asset, Product> assets) {
    String name =
        file.substring(
            0,
            file.lastIndexOf('.') > file.lastIndexOf('/') ? file.lastIndexOf('.') : file.length());
    List<Product> products = new ArrayList<>(assets(sheet, programs).stream().map(assets).toList());
    Map<String, Catalog.Material> materials = new LinkedHashMap<>();
    for (Outline outline : sheet.outlines()) {
      Built built = programs.apply(outline);
      products.add(built.product());
      materials.put(
          outline.emitter(),
          material(
              outline.emitter().isEmpty() ? name : name + "#" + outline.emitter(),
              outline,
              built,
              assets));
    }
    if (sheet.effect().isEmpty()) {
      return new Entry(materials.values().stream().findFirst(), Optional.empty(), products);
    }
    Map<String, Json.Obj> meshes = new LinkedHashMap<>();
    sheet
        .meshes()
        .forEach(
            (emitter, mesh) ->
                meshes.put(emitter, assets.apply(new Asset(mesh, Asset.Kind.MESH)).description()));
    Effect effect = EffectFiles.parse(sheet.effect()).orElseThrow();
    return new Entry(
        Optional.empty(),
        Optional.of(new Catalog.Played(name, effect, materials, meshes)),
        products);
  }

  static Catalog catalog(Collection<Entry> entries) {
    List<Catalog.Material> materials =
        entries.stream()
            .flatMap(entry -> entry.material.stream())
            .sorted(Comparator.comparing(Catalog.Material::name))
            .toList();
    List<Catalog.Played> effects =
        entries.stream()
            .flatMap(entry -> entry.effect.stream())
            .sorted(Comparator.comparing(Catalog.Played::name))
            .toList();
    SortedMap<String, Catalog.Program> programs = new TreeMap<>();
    Stream.concat(
            materials.stream(),
            effects.stream().flatMap(effect -> effect.materials().values().stream()))
        .forEach(material -> programs.put(material.program().id(), material.program()));
    return new Catalog(List.copyOf(programs.values()), materials, effects);
  }

  private static Catalog.Material material(
      String name, Outline outline, Built built, Function<Asset, Product> assets) {
    Map<String, Parameter> parameters = new LinkedHashMap<>(outline.parameters());
    parameters.keySet().retainAll(built.parameters());
    parameters.replaceAll(
        (key, each) -> each instanceof Parameter.Texture texture ? texture.withPath("") : each);
    Map<String, Json.Obj> images = new LinkedHashMap<>();
    images(outline, built)
        .forEach((key, image) -> images.put(key, assets.apply(image).description()));
    return new Catalog.Material(
        name,
        outline.title(),
        outline.tags(),
        new Catalog.Program(built.id(), built.product().description()),
        built.state().withAlphaClip(outline.alphaClip()),
        parameters,
        built.constantsOf(outline),
        images);
  }

  private static Map<String, Asset> images(Outline outline, Built built) {
    Map<String, Asset> images = new LinkedHashMap<>();
    outline
        .images()
        .forEach(
            (name, file) -> {
              if (built.parameters().contains(name)
                  && outline.parameters().get(name) instanceof Parameter.Texture texture) {
                images.put(name, new Asset(file, Asset.Kind.of(texture.type())));
              }
            });
    return images;
  }
}
