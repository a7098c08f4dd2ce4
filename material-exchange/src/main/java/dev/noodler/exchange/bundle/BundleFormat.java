package dev.noodler.exchange.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Target;
import dev.noodler.exchange.format.Asset;
import dev.noodler.exchange.format.Catalog;
import dev.noodler.exchange.format.Format;
import dev.noodler.exchange.format.Output;
import dev.noodler.exchange.format.Recipe;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Fields;
import dev.noodler.graph.json.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The target {@code bundle}. */
public final class BundleFormat implements Format {
  private final List<Target> targets = List.of(Target.GLSL330, Target.VULKAN);

  @Override
  public String configure(Fields settings) {
    return targets.toString();
  }

  @Override
  public boolean takesEffects() {
    return true;
  }

  @Override
  public Result<Json.Obj> program(Recipe recipe, Output output) {
    List<Result<Compilation>> compiled =
        targets.stream().map(target -> recipe.compile(CompileOptions.of(target))).toList();
    return Result.unlessErrors(
        compiled.stream().flatMap(each -> each.diagnostics().stream()).toList(),
        () -> {
          List<Shader> main = compiled.stream().map(each -> each.orElseThrow().shader()).toList();
          List<Shader> shadow =
              main.stream().flatMap(shader -> Stream.ofNullable(shader.shadow())).toList();
          Json.Obj passes = Json.object().with("main", Passes.describe(main, output));
          if (!shadow.isEmpty()) {
            Json.Obj depth = Passes.describe(shadow, output);
            passes = passes.with("depth", depth).with(Shader.SHADOW_PASS, depth);
          }
          return Json.object().with("passes", passes);
        });
  }

  @Override
  public Result<Json.Obj> asset(Asset asset, Output output) {
    return Result.of(
        Json.object()
            .with(
                "file",
                output.copy(asset.kind() == Asset.Kind.MESH ? "meshes" : "textures", asset)));
  }

  @Override
  public Result<Map<String, byte[]>> index(Catalog catalog) {
    return Result.of(Map.of(Manifest.FILE, Manifest.of(catalog).getBytes(UTF_8)));
  }
}
