package dev.noodler.preview.render;

import dev.noodler.graph.model.RenderState;
import dev.noodler.preview.gl.Framebuffer;
import dev.noodler.preview.gl.Texture;
import dev.noodler.preview.scene.Values;
import java.util.List;
import org.joml.Matrix4d;

/**
 * How much of the sky the mesh hides from the floor. Its underside is drawn from below, and what is
 * higher up is blurred more widely.
 */
final class Contact {
  private static final int SIDE = 128;

  /** In metres, how far past the mesh the map reaches, and how high above the floor it sees. */
  private static final double REACH = 1.5;

  /** What is drawn but casts no shadow lets most of the light through. */
  private static final double STRENGTH_OF_GLASS = 0.5;

  private final ScreenShaders screen;
  private final Layers layers;

  Contact(ScreenShaders screen, Layers layers) {
    this.screen = screen;
    this.layers = layers;
  }

  /** Sets the uniforms of {@code light.glsl} that hold it. */
  BoundProgram bind(BoundProgram program, Frame frame, Batch mesh) {
    Courtyard yard = frame.courtyard();
    double extent = Math.max(yard.halfSize().x(), yard.halfSize().z()) + REACH;
    // Looking up, with x to the right and z towards the top.
    Matrix4d worldToClip =
        new Matrix4d()
            .setOrtho(-extent, extent, -extent, extent, 0, REACH)
            .rotateX(-Math.PI / 2)
            .translate(-yard.center().x(), -yard.floorHeight(), -yard.center().z());
    Layer depth = layers.get("underside", Framebuffer.Kind.DEPTH, SIDE, SIDE);
    Texture underside =
        DepthMaps.show(
            depth,
            List.of(DepthMaps.of(frame, mesh, RenderState.Cull.NONE, Values.of(worldToClip))));
    Texture rows = blur("contact rows", List.of("ROWS"), underside, extent);
    return program
        .with("contactMap", blur("contact", List.of(), rows, extent))
        .with("contactExtent", extent)
        .with("contactStrength", mesh.shadowCaster().isEmpty() ? STRENGTH_OF_GLASS : 1);
  }

  private Texture blur(String purpose, List<String> defined, Texture source, double extent) {
    BoundProgram program =
        screen
            .program(defined, List.of("contact-blur.frag"))
            .with("source", source)
            .with("texel", 2 * extent / SIDE)
            .with("ceiling", REACH);
    return screen
        .show(layers.get(purpose, Framebuffer.Kind.FILTERED, SIDE, SIDE), program)
        .texture();
  }
}
