package dev.noodler.exchange.three;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.emit.Host;
import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Target;
import dev.noodler.exchange.engine.Bundled;
import dev.noodler.exchange.format.Asset;
import dev.noodler.exchange.format.Catalog;
import dev.noodler.exchange.format.Format;
import dev.noodler.exchange.format.Output;
import dev.noodler.exchange.format.Recipe;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The target {@code three}. */
public final class ThreeFormat implements Format {
  /** Each after those that it imports. */
  private static final List<String> RUNTIME =
      List.of(
          "values", "textures", "globals", "state", "geometry", "lights", "shaders", "material");

  private static final String ENTRY = "materials.js";

  private final CompileOptions options =
      CompileOptions.of(Target.ESSL300)
          .withHost(
              new Host(
                  Map.of(Host.FRONT_FACING, Host.FRONT_FACING),
                  new Host.Embedding(
                      "u_",
                      Bundled.reservedWords(ThreeFormat.class).collect(toSet()),
                      Set.of(
                          EngineUniform.ENVIRONMENT,
                          EngineUniform.IRRADIANCE,
                          EngineUniform.SHADOW_MAP))));

  @Override
  public Result<Json.Obj> program(Recipe recipe, Output output) {
    return Refusals.compile(recipe, options).map(compiled -> ProgramModule.write(compiled, output));
  }

  @Override
  public Result<Json.Obj> asset(Asset asset, Output output) {
    return WebImages.export(asset, output);
  }

  @Override
  public Result<Map<String, byte[]>> index(Catalog catalog) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String module : RUNTIME) {
      String path = "runtime/" + module + ".js";
      files.put(path, resource(path));
    }
    files.put(LibraryModule.FILE, LibraryModule.of(catalog).getBytes(UTF_8));
    files.put(ENTRY, resource(ENTRY));
    return Result.of(files);
  }

  private static byte[] resource(String path) {
    return Bundled.text(ThreeFormat.class, path).getBytes(UTF_8);
  }
}
