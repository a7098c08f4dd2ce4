package dev.noodler.preview.bake;

import dev.noodler.codegen.node.NodeDefinitions;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import dev.noodler.preview.scene.MeshSource;
import dev.noodler.preview.scene.OrbitCamera;
import dev.noodler.preview.scene.Shot;
import java.nio.file.Path;
import java.util.List;
import org.joml.Matrix4f;

/** Bakes the outputs of one graph. It waits for the renderer, so keep it off a UI's thread. */
public final class Baker {
  /** Samples along a side of one draw. A larger image is drawn tile by tile. */
  private static final int TILE = 2048;

  private final Renderer renderer;
  private final Path file;
  private final Graph graph;
  private final NodeDefinitions nodes;

  /** A rectangle of texels, from the lower left. */
  public record Region(int x, int y, int width, int height) {}

  /** For a graph with nodes of its own, as if it were saved in {@code file}. */
  public Baker(Renderer renderer, Path file, Graph graph, NodeDefinitions nodes) {
    this.renderer = renderer;
    this.file = file;
    this.graph = graph;
    this.nodes = nodes;
  }

  /** Writes the image, and warns of what the file could not hold. */
  public Result<Path> write(Bake bake) {
    Region whole = new Region(0, 0, bake.size().width(), bake.size().height());
    return compile(bake)
        .flatMap(
            shader ->
                draw(shader, bake, whole)
                    .flatMap(image -> BakedFile.encode(image, shader.channels(), bake)))
        .in(file)
        .flatMap(bytes -> AtomicFiles.write(bake.image(), bytes));
  }

  /** Part of the image as a shader would sample it, before it is clipped and rounded for a file. */
  public Result<LinearImage> texels(Bake bake, Region region) {
    return compile(bake).flatMap(shader -> draw(shader, bake, region)).in(file);
  }

  private Result<BakeShader> compile(Bake bake) {
    List<Diagnostic> faults =
        bake.faults().stream().map(fault -> Diagnostic.error(bake.image(), fault)).toList();
    return faults.isEmpty() ? BakeShader.compile(graph, nodes, bake) : Result.failure(faults);
  }

  private Result<LinearImage> draw(BakeShader shader, Bake bake, Region region) {
    int side = Math.min(Math.max(region.width(), region.height()), TILE / bake.samples());
    float[] rgba = new float[4 * region.width() * region.height()];
    for (int y = 0; y < region.height(); y += side) {
      for (int x = 0; x < region.width(); x += side) {
        Result<LinearImage> tile =
            renderer.linear(shot(shader, bake, region.x() + x, region.y() + y, side)).join();
        if (!tile.isOk()) {
          return tile;
        }
        for (int row = 0; row < Math.min(side, region.height() - y); row++) {
          for (int column = 0; column < Math.min(side, region.width() - x); column++) {
            int at = 4 * ((y + row) * region.width() + x + column);
            average(tile.orElseThrow(), column, row, bake.samples(), rgba, at);
          }
        }
      }
    }
    if (bake.encoding().normal()) {
      packNormals(rgba);
    }
    return Result.of(new LinearImage(region.width(), region.height(), rgba));
  }

  /** The quad in the image's shape, with the camera on a square of texels. */
  private Shot shot(BakeShader shader, Bake bake, int x, int y, int side) {
    int width = bake.size().width();
    int height = bake.size().height();
    double shorter = Math.min(width, height);
    return Shot.of(shader.shader(), file.toAbsolutePath().resolveSibling(""))
        .withMesh(MeshSource.Shape.QUAD)
        .withSize(side * bake.samples(), side * bake.samples())
        .withTime(bake.time())
        .withObjectTransform(
            new Matrix4f().scaling((float) (width / shorter), (float) (height / shorter), 1))
        .withCamera(
            new OrbitCamera(
                0,
                0,
                side / shorter,
                (width - side - 2.0 * x) / (2 * shorter),
                (2.0 * y + side - height) / (2 * shorter)));
  }

  private static void average(LinearImage tile, int x, int y, int samples, float[] into, int at) {
    for (int channel = 0; channel < 4; channel++) {
      double sum = 0;
      for (int i = 0; i < samples * samples; i++) {
        sum += tile.get(x * samples + i % samples, y * samples + i / samples, channel);
      }
      into[at + channel] = (float) (sum / (samples * samples));
    }
  }

  /** A normal of no length becomes the flat one. */
  private static void packNormals(float[] rgba) {
    for (int at = 0; at < rgba.length; at += 4) {
      double length = Math.hypot(Math.hypot(rgba[at], rgba[at + 1]), rgba[at + 2]);
      for (int axis = 0; axis < 3; axis++) {
        double unit = length == 0 ? (axis == 2 ? 1 : 0) : rgba[at + axis] / length;
        rgba[at + axis] = (float) (0.5 + 0.5 * unit);
      }
    }
  }
}
