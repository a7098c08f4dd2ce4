package dev.noodler.game;

import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_R32F;
import static org.lwjgl.opengl.GL33C.GL_RGBA16F;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.noodler.runtime.Bundle;
import dev.noodler.runtime.Engine;
import dev.noodler.runtime.Pass;
import dev.noodler.runtime.Reload;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;

/** The passes of a frame, in the order that the materials need. */
final class Game {
  private static final int SHADOW_SIDE = 2048;

  /** The targets whose size follows the window's. */
  private record Screen(
      int width,
      int height,
      Target scene,
      Target behind,
      Target metres,
      Target mirror,
      Target behindMirror) {
    Screen(int width, int height) {
      this(
          width,
          height,
          new Target(width, height, GL_RGBA16F, true),
          new Target(width, height, GL_RGBA16F, false),
          new Target(width, height, GL_R32F, false),
          new Target((width + 1) / 2, (height + 1) / 2, GL_RGBA16F, true),
          new Target((width + 1) / 2, (height + 1) / 2, GL_RGBA16F, false));
    }

    void delete() {
      List.of(scene, behind, metres, mirror, behindMirror).forEach(Target::delete);
    }
  }

  private final Bundle bundle;
  private final Engine engine;
  private final Court court;
  private final Prints prints;
  private final Skylight skylight = new Skylight();
  private final Target shadow = new Target(SHADOW_SIDE, SHADOW_SIDE, GL_NONE, true);
  private final Filter toMetres = new Filter("metres.frag");
  private final Filter finish = new Filter("finish.frag");
  private Screen screen = new Screen(1, 1);

  Game(Bundle bundle) {
    this.bundle = bundle;
    engine = bundle.engine();
    court = new Court(bundle);
    prints = new Prints(bundle.material("prints#boots"));
    captureSky();
  }

  /** Takes what has been exported since the last frame. */
  Optional<Reload> reload() {
    Optional<Reload> reload = bundle.reload();
    if (reload.isPresent() && reload.get().changed().contains(court.sky.material().name())) {
      captureSky();
    }
    return reload;
  }

  /** Draws into the window, with {@code density} samples along the side of each pixel. */
  void draw(int width, int height, int density, double seconds, Matrix4fc view) {
    if (screen.width() != density * width || screen.height() != density * height) {
      screen.delete();
      screen = new Screen(density * width, density * height);
    }
    Matrix4f lens = new Matrix4f().perspective(0.72f, (float) width / height, 0.2f, 500);
    engine
        .camera(view, lens)
        .set("nd_time", seconds)
        .set("nd_screenSize", screen.width(), screen.height());
    drawShadows();
    drawMirror(view, lens);

    screen.scene().clear();
    drawProps(prop -> !prop.isSeenThrough() && prop.material().receivesProjections());
    court.floor.draw(engine, Pass.MAIN);
    court.sky.draw(engine, Pass.MAIN);
    measureDepth(screen.scene(), lens);
    prints.draw(seconds);
    drawProps(prop -> !prop.isSeenThrough() && !prop.material().receivesProjections());

    drawGlass(screen.scene(), screen.behind());

    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, width, height);
    finish.run(GL_TEXTURE_2D, screen.scene().mipmapped(), new Matrix4f(), 0);
  }

  private void captureSky() {
    skylight.capture(engine, () -> court.sky.draw(engine, Pass.MAIN));
  }

  private void drawShadows() {
    Matrix4f sun =
        new Matrix4f()
            .orthoSymmetric(20, 20, -30, 30)
            .lookAlong(Court.SUN.negate(new Vector3f()), new Vector3f(0, 1, 0));
    engine.shadow(sun, shadow.depth(), SHADOW_SIDE);
    shadow.clear();
    court.props.forEach(prop -> prop.draw(engine, Pass.SHADOW));
  }

  /**
   * The court from under the floor, for the puddles. The picture is flipped in x, which keeps the
   * winding of faces.
   */
  private void drawMirror(Matrix4fc view, Matrix4fc lens) {
    engine.camera(new Matrix4f().scaling(-1, 1, 1).mul(view).scale(1, -1, 1), lens);
    screen.mirror().clear();
    drawProps(prop -> !prop.isSeenThrough());
    court.sky.draw(engine, Pass.MAIN);
    measureDepth(screen.mirror(), lens);
    drawGlass(screen.mirror(), screen.behindMirror());
    engine.camera(view, lens);
    court.floor.material().set("mirror", 1).texture("mirrorMap", screen.mirror().mipmapped());
  }

  private void drawGlass(Target target, Target copy) {
    target.copyTo(copy);
    engine.texture("nd_sceneColor", copy.mipmapped());
    drawProps(Prop::isSeenThrough);
  }

  private void measureDepth(Target target, Matrix4fc lens) {
    screen.metres().bind();
    toMetres.run(GL_TEXTURE_2D, target.depth(), lens.invert(new Matrix4f()), 0);
    engine.texture("nd_sceneDepth", screen.metres().color());
    target.bind();
  }

  private void drawProps(Predicate<Prop> which) {
    court.props.stream().filter(which).forEach(prop -> prop.draw(engine, Pass.MAIN));
  }
}
