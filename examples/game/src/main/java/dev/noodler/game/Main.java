package dev.noodler.game;

import static org.lwjgl.glfw.GLFW.glfwGetTime;
import static org.lwjgl.glfw.GLFW.glfwSetTime;

import dev.noodler.runtime.Bundle;
import dev.noodler.runtime.BundleException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/** Runs the game: {@code Main BUNDLE [SCREENSHOT.jpg]}. */
public final class Main {
  /** The game's clock at the first frame. */
  static final double START = 16.5;

  private Main() {}

  public static void main(String[] args) {
    if (args.length < 1 || args.length > 2) {
      System.err.println("Usage: Main BUNDLE [SCREENSHOT.jpg]");
      System.exit(2);
    }
    try (Window window = new Window(1280, 720);
        Bundle bundle = Bundle.load(Path.of(args[0]))) {
      Game game = new Game(bundle);
      if (args.length == 2) {
        window.draw(game, 2, START);
        window.saveJpeg(args[1]);
      } else {
        glfwSetTime(START);
        play(window, game, () -> glfwGetTime(), window::isOpen);
      }
    } catch (BundleException | IllegalStateException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  /** The main loop. {@code goOn} is asked once each frame is drawn. */
  static void play(Window window, Game game, DoubleSupplier clock, BooleanSupplier goOn) {
    int density = window.isFast() ? 2 : 1;
    double last = clock.getAsDouble();
    while (true) {
      double now = clock.getAsDouble();
      window.steer((float) (now - last));
      last = now;
      game.reload().ifPresent(System.out::println);
      window.draw(game, density, now);
      if (!goOn.getAsBoolean()) {
        return;
      }
      window.show();
    }
  }
}
