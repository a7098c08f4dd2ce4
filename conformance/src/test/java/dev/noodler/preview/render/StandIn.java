package dev.noodler.preview.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_CLAMP;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP_SEAMLESS;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glGetError;

import dev.noodler.codegen.engine.EngineUniform;
import dev.noodler.codegen.shader.Uniform;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.SunView;
import dev.noodler.runtime.Bundle;
import dev.noodler.runtime.Pass;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;

/**
 * Draws a preview's frame with game-runtime in place of the preview's materials. The preview is the
 * game here: it gives the meshes, the background and the engine's values, and so this lies in its
 * package.
 */
public final class StandIn {
  private final Assets assets = new Assets();
  private final Bands bands = new Bands();
  private final ScreenShaders screen = new ScreenShaders(bands);
  private final Layers layers = new Layers();
  private final Frames frames =
      new Frames(assets, layers, new Environments(screen), new InstanceBuffers());
  private final ShadowPass shadows = new ShadowPass(screen, layers);
  private final GroundPass ground = new GroundPass(screen, layers, bands);
  private final SurfacePass surfaces = new SurfacePass(screen, layers, bands);

  /** Linear RGBA: without the material, as the preview draws it, and as game-runtime does. */
  public static final class Pictures {
    public final String material;
    public final float[] background;
    public final float[] preview;
    public final float[] runtime;

    private Pictures(String material, float[] background, float[] preview, float[] runtime) {
      this.material = material;
      this.background = background;
      this.preview = preview;
      this.runtime = runtime;
    }
  }

  public StandIn() {
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
  }

  /** One for the mesh, or one for each emitter that has particles, alone on the ground. */
  public List<Pictures> draw(Shot shot, Bundle bundle, String name) {
    Frame frame = frames.gather(shot, Framebuffer.Kind.EXACT, 1).orElseThrow();
    shadows.draw(frame);
    List<Pictures> pictures = new ArrayList<>();
    for (Batch batch : frame.batches()) {
      ground.draw(frame);
      float[] background = frame.target().readRgba();
      if (shot.showsMesh()) {
        surfaces.draw(frame);
      } else {
        Draw draw = new Draw(frame.engine().bind(batch.material()), batch.state(), batch.body());
        frame.target().bind();
        draw.run();
      }
      float[] preview = frame.target().readRgba();
      ground.draw(frame);
      var material = bundle.material(shot.showsMesh() ? name : name + "#" + batch.name());
      supply(frame, batch, bundle);
      if (shot.showsMesh() && batch.shadowCaster().isPresent()) {
        castShadow(frame, bundle, () -> material.draw(Pass.SHADOW, batch.body()::draw));
      }
      frame.target().bind();
      material.draw(Pass.MAIN, batch.body()::draw);
      pictures.add(new Pictures(material.name(), background, preview, frame.target().readRgba()));
    }
    assertThat(glGetError()).isZero();
    return pictures;
  }

  private static void supply(Frame frame, Batch batch, Bundle bundle) {
    // A shared program may read what the preview's has folded away.
    for (EngineUniform uniform : EngineUniform.values()) {
      frame
          .shot()
          .engineValue(uniform)
          .ifPresent(value -> bundle.engine().set(uniform.identifier(), value.toArray()));
    }
    for (BoundProgram.Binding binding : frame.engine().bind(batch.material()).bindings()) {
      if (batch.shader().uniforms().stream()
          .anyMatch(
              each ->
                  each instanceof Uniform.OfEngine
                      && each.identifier().equals(binding.uniform()))) {
        if (binding instanceof BoundProgram.Sampled sampled) {
          bundle.engine().texture(sampled.uniform(), sampled.texture().id());
        } else if (binding instanceof BoundProgram.Numbers numbers) {
          bundle.engine().set(numbers.uniform(), numbers.value().toArray());
        }
      }
    }
  }

  private void castShadow(Frame frame, Bundle bundle, Runnable draw) {
    Courtyard yard = frame.courtyard();
    SunView view =
        new SunView(
            frame.sky().sunDirection(),
            yard.center(),
            yard.halfSize().length(),
            frame.shot().width());
    Framebuffer map =
        layers.get("the game's shadow", Framebuffer.Kind.DEPTH, view.side(), view.side()).buffer();
    bundle.engine().shadow(new Matrix4f(view.matrix()), map.texture(0).id(), view.side());
    map.bindAndClearDepth();
    glEnable(GL_DEPTH_CLAMP);
    draw.run();
    glDisable(GL_DEPTH_CLAMP);
  }
}
