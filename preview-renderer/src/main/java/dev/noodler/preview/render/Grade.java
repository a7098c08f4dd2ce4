package dev.noodler.preview.render;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.gl.FloatTextures;
import dev.noodler.preview.gl.Resource;
import dev.noodler.preview.gl.Texture;
import dev.noodler.preview.image.Lut;
import java.nio.file.Path;

/** A {@link Lut} on the GPU. */
record Grade(Texture table, Value least, Value most) implements Resource {
  static Result<Grade> load(Path file) {
    return Lut.load(file)
        .flatMap(
            lut ->
                FloatTextures.table(lut).map(table -> new Grade(table, lut.least(), lut.most())));
  }

  @Override
  public long bytes() {
    return table.bytes();
  }

  @Override
  public void delete() {
    table.delete();
  }
}
