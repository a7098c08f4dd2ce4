package dev.noodler.preview.render;

import dev.noodler.codegen.engine.ParticleInput;
import dev.noodler.codegen.engine.ParticleLayout;
import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.simulation.Outline;
import dev.noodler.effects.simulation.Simulation;
import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.RenderState;
import dev.noodler.preview.gl.FixedFunction;
import dev.noodler.preview.gl.InstanceBuffer;
import dev.noodler.preview.gl.MeshBuffers;
import dev.noodler.preview.mesh.Scenery;
import dev.noodler.preview.scene.Staging;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Outlines projected boxes, and the volumes of emitters and fields. What is hidden is faint. */
final class OutlinePass implements Pass {
  private static final Vector3fc BOX_COLOR = new Vector3f(0.05f, 0.75f, 0.9f);
  private static final Vector3fc EMITTER_COLOR = new Vector3f(0.95f, 0.8f, 0.05f);
  private static final Vector3fc FIELD_COLOR = new Vector3f(0.9f, 0.12f, 0.75f);

  /** For each emitter. More would only hide the picture. */
  private static final int MOST_BOXES = 2000;

  /** In the picture's pixels. */
  private static final double WIDTH = 1.3;

  private static final double HIDDEN_OPACITY = 0.25;

  private static final RenderState STATE =
      RenderState.DEFAULT.withBlend(Blend.Preset.ALPHA.blend()).withCull(RenderState.Cull.NONE);

  private static final ParticleLayout PLACEMENT =
      layoutOf(List.of(ParticleInput.POSITION, ParticleInput.ROTATION, ParticleInput.SIZE));

  private final ScreenShaders screen;
  private final Assets assets;
  private final InstanceBuffers buffers;

  OutlinePass(ScreenShaders screen, Assets assets, InstanceBuffers buffers) {
    this.screen = screen;
    this.assets = assets;
    this.buffers = buffers;
  }

  @Override
  public void draw(Frame frame) {
    frame
        .shot()
        .staging()
        .filter(Staging::outlines)
        .ifPresent(staging -> draw(frame, lines(staging, frame.simulation().orElseThrow())));
  }

  private Lines lines(Staging staging, Simulation simulation) {
    Lines lines = new Lines();
    List<Emitter> emitters = staging.effect().emitters();
    for (int index = 0; index < emitters.size(); index++) {
      Staging.Look look = staging.looks().get(emitters.get(index).name());
      if (look != null && look.shader().projection() != null) {
        addBoxes(lines, simulation, index);
      }
    }
    for (Outline outline : simulation.outlines()) {
      lines.add(outline, outline.field() < 0 ? EMITTER_COLOR : FIELD_COLOR);
    }
    return lines;
  }

  private void addBoxes(Lines lines, Simulation simulation, int emitter) {
    int count = simulation.count(emitter);
    FloatBuffer records = buffers.scratch(count * PLACEMENT.stride());
    simulation.write(emitter, PLACEMENT, new Vector3f(), records);
    records.rewind();
    for (int i = 0; i < Math.min(count, MOST_BOXES); i++) {
      Matrix4f placed = new Matrix4f().translation(next(records)).rotateYXZ(next(records));
      lines.box(placed.rotateX((float) -Math.PI / 2).scale(next(records)), BOX_COLOR);
    }
  }

  private static Vector3f next(FloatBuffer records) {
    return new Vector3f(records.get(), records.get(), records.get());
  }

  private void draw(Frame frame, Lines lines) {
    InstanceBuffer buffer = buffers.filled("lines", lines.count() * Lines.STRIDE, lines::write);
    MeshBuffers square = assets.scenery(Scenery.SPRITE);
    BoundProgram program =
        frame
            .engine()
            .bind(screen.program("line.vert", List.of(), List.of("line.frag")))
            .with("width", WIDTH * frame.density())
            .with("exposure", frame.exposure());
    frame.target().bind();
    for (RenderState.DepthTest test :
        List.of(RenderState.DepthTest.GREATER, RenderState.DepthTest.LESS_EQUAL)) {
      program.with("opacity", test == RenderState.DepthTest.GREATER ? HIDDEN_OPACITY : 1).use();
      FixedFunction.apply(STATE.withDepth(test, false), false);
      buffer.draw(square, Lines.SLOTS, Lines.STRIDE, lines.count());
    }
  }

  private static ParticleLayout layoutOf(List<ParticleInput> inputs) {
    List<ParticleLayout.Field> fields = new ArrayList<>();
    for (ParticleInput input : inputs) {
      for (int component = 0; component < input.width(); component++) {
        fields.add(new ParticleLayout.Field(input, component, fields.size()));
      }
    }
    return new ParticleLayout(ParticleShape.BOX, fields, List.of());
  }
}
