package dev.noodler.preview.render;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.context.GlThread;
import dev.noodler.preview.gl.Driver;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.scene.Shot;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Draws shots offscreen, one after another, on a thread of its own. Any thread may call it.
 *
 * <p>Futures complete on that thread, so a callback must not wait for another of them. Cancelling a
 * future before its turn spares the work.
 */
public final class Renderer implements AutoCloseable {
  private final GlThread thread;
  private final Pipeline pipeline;
  private final String description;
  private final int uniformLimit = Driver.uniformLimit();

  private Renderer(GlThread thread, boolean multisamples) {
    this.thread = thread;
    this.pipeline = new Pipeline(multisamples);
    this.description = Driver.description();
  }

  /** Starts OpenGL, or says what is missing and what to install. */
  public static Result<Renderer> open() {
    // On llvmpipe, multisampling makes a frame take up to twice as long.
    return open(() -> !Driver.isLlvmpipe());
  }

  /** Does some work with a renderer of its own, which is closed afterwards. */
  public static <T> Result<T> with(Function<Renderer, Result<T>> work) {
    return open()
        .flatMap(
            opened -> {
              try (Renderer renderer = opened) {
                return work.apply(renderer);
              }
            });
  }

  static Result<Renderer> open(BooleanSupplier multisamples) {
    return GlThread.start()
        .flatMap(
            thread ->
                thread
                    .submit(() -> Result.of(new Renderer(thread, multisamples.getAsBoolean())))
                    .join());
  }

  /** The shot as the editor shows it while things move. */
  public CompletableFuture<Result<Picture>> picture(Shot shot) {
    return picture(shot, Quality.QUICK);
  }

  /** The shot for the screen: anti-aliased, tone-mapped, sRGB and opaque. */
  public CompletableFuture<Result<Picture>> picture(Shot shot, Quality quality) {
    return thread.submit(() -> pipeline.picture(shot, quality));
  }

  /**
   * The same picture, or none if it stops being wanted, which the renderer's thread asks many times
   * on the way. The next shot then need not wait for the rest of it.
   */
  public CompletableFuture<Result<Optional<Picture>>> picture(
      Shot shot, Quality quality, BooleanSupplier wanted) {
    return thread.submit(() -> pipeline.whileWanted(wanted, () -> pipeline.picture(shot, quality)));
  }

  /** The picture of a shot that has a staging, with its counts and the simulation's problems. */
  public CompletableFuture<Result<EffectPicture>> effect(Shot shot, Quality quality) {
    return thread.submit(() -> pipeline.effect(shot, quality));
  }

  /** The same, or none if it stops being wanted. */
  public CompletableFuture<Result<Optional<EffectPicture>>> effect(
      Shot shot, Quality quality, BooleanSupplier wanted) {
    return thread.submit(() -> pipeline.whileWanted(wanted, () -> pipeline.effect(shot, quality)));
  }

  /**
   * The shot before exposure, bloom and tone mapping, with one sample at the centre of each pixel.
   * An opaque material's output arrives bit for bit. The sky, the floor and the wall have alpha 0.
   */
  public CompletableFuture<Result<LinearImage>> linear(Shot shot) {
    return thread.submit(() -> pipeline.linear(shot));
  }

  /** The graphics driver and its version of OpenGL. */
  public String description() {
    return description;
  }

  /** How many uniforms of four floats the driver gives each stage. */
  public int uniformLimit() {
    return uniformLimit;
  }

  /** The counts once the shots already asked for are done. */
  public CompletableFuture<Result<Census>> census() {
    return thread.submit(() -> Result.of(pipeline.census()));
  }

  GlThread thread() {
    return thread;
  }

  /** Finishes the shots already asked for, and frees everything. Later ones fail. */
  @Override
  public void close() {
    thread.close();
  }
}
