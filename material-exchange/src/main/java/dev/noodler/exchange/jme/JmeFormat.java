package dev.noodler.exchange.jme;

import dev.noodler.exchange.engine.OwnUniforms;
import dev.noodler.exchange.format.Asset;
import dev.noodler.exchange.format.Catalog;
import dev.noodler.exchange.format.Format;
import dev.noodler.exchange.format.Output;
import dev.noodler.exchange.format.Recipe;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.json.Json;
import java.util.Map;
import java.util.Optional;

/** The target {@code jme}. The export's folder is one of the game's asset roots. */
public final class JmeFormat implements Format {
  @Override
  public Result<Json.Obj> program(Recipe recipe, Output output) {
    return Refusals.compile(recipe)
        .map(
            shader ->
                new Definition(
                        Pass.write(shader, output),
                        Optional.ofNullable(shader.shadow()).map(pass -> Pass.write(pass, output)),
                        OwnUniforms.of(shader).stream()
                            .map(each -> Slot.of(each).orElseThrow())
                            .toList())
                    .describe());
  }

  @Override
  public Result<Json.Obj> asset(Asset asset, Output output) {
    return Textures.write(asset, output);
  }

  @Override
  public Result<Map<String, byte[]>> index(Catalog catalog) {
    return Result.of(MaterialFiles.of(catalog));
  }
}
