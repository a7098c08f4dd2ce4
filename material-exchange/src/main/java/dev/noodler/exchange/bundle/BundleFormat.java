package dev.noodler.exchange.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.emit.Host;
import dev.noodler.codegen.shader.Target;
import dev.noodler.exchange.format.Asset;
import dev.noodler.exchange.format.Catalog;
import dev.noodler.exchange.format.Format;
import dev.noodler.exchange.format.Output;
import dev.noodler.exchange.format.Recipe;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Fields;
import dev.noodler.graph.file.FormatVersions;
import dev.noodler.graph.json.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The target {@code bundle}. */
public final class BundleFormat implements Format {
  private volatile BundleSettings settings = BundleSettings.DEFAULT;

  @Override
  public String configure(Fields fields) {
    settings = BundleSettings.read(fields);
    return settings.toString();
  }

  @Override
  public boolean takesEffects() {
    return true;
  }

  @Override
  public Result<Json.Obj> program(Recipe recipe, Output output) {
    Host host = settings.host();
    List<Diagnostic> problems = new ArrayList<>();
    List<Compilation> compiled = new ArrayList<>();
    for (Target target : settings.targets()) {
      Result<Compilation> one = recipe.compile(CompileOptions.of(target).withHost(host));
      problems.addAll(one.diagnostics());
      one.value().ifPresent(compiled::add);
    }
    return Result.unlessErrors(problems, () -> compiled.stream().map(Compilation::shader).toList())
        .flatMap(shaders -> new Passes(host, output).describe(shaders))
        .map(passes -> Json.object().with("cost", Costs.of(compiled)).with("passes", passes));
  }

  @Override
  public Result<Json.Obj> asset(Asset asset, Output output) {
    return asset.kind() == Asset.Kind.MESH
        ? ParticleMeshes.export(asset.file(), output)
        : Textures.export(asset, output);
  }

  @Override
  public Result<Map<String, byte[]>> index(Catalog catalog) {
    ParticleMeshes meshes = new ParticleMeshes();
    String manifest = Manifest.of(catalog, settings.targets(), meshes);
    Map<String, byte[]> files = new LinkedHashMap<>(meshes.files());
    files.put(Manifest.FILE, manifest.getBytes(UTF_8));
    return Result.of(files);
  }

  @Override
  public Optional<Diagnostic> refusalToReplace(Path out) {
    return FormatVersions.refusalToReplace(out.resolve(Manifest.FILE), Manifest.FORMAT);
  }
}
