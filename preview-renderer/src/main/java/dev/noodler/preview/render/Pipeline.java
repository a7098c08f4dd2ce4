package dev.noodler.preview.render;

import static org.lwjgl.opengl.GL33C.GL_DITHER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP_SEAMLESS;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;

import dev.noodler.effects.model.Effect;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.gl.Driver;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.image.Picture;
import dev.noodler.preview.scene.Shot;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/** The passes of a frame, in their order. */
final class Pipeline {
  private static final int MAX_SIDE = 8192;
  private static final int MAX_SQUARE_SIDE = 4096;

  private final Assets assets = new Assets();
  private final Bands bands = new Bands();
  private final ScreenShaders screen = new ScreenShaders(bands);
  private final Layers layers = new Layers();
  private final Environments environments = new Environments(screen);
  private final InstanceBuffers instances = new InstanceBuffers();
  private final Frames frames = new Frames(assets, layers, environments, instances);
  private final List<Pass> passes =
      List.of(
          new ShadowPass(screen, layers),
          new GroundPass(screen, layers, bands),
          new SurfacePass(screen, layers, bands),
          new OverdrawPass(screen, layers, assets),
          new OutlinePass(screen, assets, instances));
  private final ToneMapper toneMapper = new ToneMapper(screen, layers);

  private final boolean multisamples;
  private long begun;

  /** Without {@code multisamples}, a quick picture's outlines are smoothed by a filter. */
  Pipeline(boolean multisamples) {
    this.multisamples = multisamples;
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    glDisable(GL_DITHER);
  }

  Result<Picture> picture(Shot shot, Quality quality) {
    return picture(shot, quality, (frame, picture) -> picture);
  }

  Result<EffectPicture> effect(Shot shot, Quality quality) {
    Effect effect = shot.staging().orElseThrow().effect();
    return picture(
        shot,
        quality,
        (frame, picture) ->
            new EffectPicture(
                picture, frame.tally().report(effect, frame.simulation().orElseThrow())));
  }

  /** Makes a picture in bands, or none once it is not wanted. */
  <T> Result<Optional<T>> whileWanted(BooleanSupplier wanted, Supplier<Result<T>> picture) {
    try {
      return bands.whileWanted(wanted, picture).map(Optional::of);
    } catch (CancellationException givenUp) {
      return Result.of(Optional.empty());
    }
  }

  private <T> Result<T> picture(Shot shot, Quality quality, BiFunction<Frame, Picture, T> finish) {
    int density = quality.density(shot.width(), shot.height(), MAX_SIDE);
    return render(
        shot,
        density == 1 && multisamples ? Framebuffer.Kind.SMOOTH : Framebuffer.Kind.PLAIN,
        density,
        frame ->
            finish.apply(
                frame,
                new Picture(shot.width(), shot.height(), toneMapper.draw(frame).readArgb())));
  }

  Census census() {
    return new Census(begun, assets.compiles(), Driver.objectCount(), frames.simulations());
  }

  Result<LinearImage> linear(Shot shot) {
    return render(
        shot,
        Framebuffer.Kind.EXACT,
        1,
        frame -> new LinearImage(shot.width(), shot.height(), frame.target().readRgba()));
  }

  private <T> Result<T> render(
      Shot shot, Framebuffer.Kind kind, int density, Function<Frame, T> finish) {
    begun++;
    try {
      return checkSize(shot)
          .flatMap(sized -> frames.gather(sized, kind, density))
          .map(this::draw)
          .<T>map(finish)
          .flatMap(Driver::unlessRefused);
    } catch (OutOfMemoryError e) {
      return Result.failure(
          Diagnostic.error(
              Place.WHOLE, "the picture does not fit in memory. Use a smaller size or mesh."));
    } finally {
      assets.trim();
      layers.trim();
      instances.trim();
      environments.trim();
    }
  }

  private Frame draw(Frame frame) {
    passes.forEach(pass -> pass.draw(frame));
    return frame;
  }

  private static Result<Shot> checkSize(Shot shot) {
    if (Math.min(shot.width(), shot.height()) >= 1
        && Math.max(shot.width(), shot.height()) <= MAX_SIDE
        && shot.width() * shot.height() <= MAX_SQUARE_SIDE * MAX_SQUARE_SIDE) {
      return Result.of(shot);
    }
    return Result.failure(
        Diagnostic.error(
            Place.WHOLE,
            "a picture cannot be "
                + Limits.show(shot.width())
                + " by "
                + Limits.show(shot.height())
                + " pixels. The limit is 1 to "
                + Limits.show(MAX_SIDE)
                + " a side, and the area of a square of "
                + Limits.show(MAX_SQUARE_SIDE)
                + "."));
  }
}
