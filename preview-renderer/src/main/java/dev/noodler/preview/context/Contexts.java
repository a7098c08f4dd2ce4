package dev.noodler.preview.context;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.system.Natives;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Platform;

/** Tries the ways to a context that this system has, best first. */
final class Contexts {
  private record Way(String name, Supplier<Result<Context>> open) {}

  private Contexts() {}

  /** Synchronised because LWJGL's function providers are global. */
  static synchronized Result<Context> open() {
    List<String> reasons = new ArrayList<>();
    for (Way way : ways()) {
      Result<Context> context =
          Natives.call(() -> attempt(way), reason -> Diagnostic.error(Place.WHOLE, reason));
      if (context.isOk()) {
        return context;
      }
      context.diagnostics().forEach(each -> reasons.add(way.name() + ": " + each.message()));
    }
    return Context.refused(
        "the preview needs OpenGL 3.3, which is not available ("
            + String.join("; ", reasons)
            + "). "
            + advice());
  }

  private static Result<Context> attempt(Way way) {
    try {
      return way.open().get().flatMap(Contexts::withFunctions);
    } catch (IllegalStateException e) {
      // LWJGL's word for a library that loads but lacks what it should have.
      return Context.refused(String.valueOf(e.getMessage()));
    }
  }

  private static Result<Context> withFunctions(Context context) {
    if (!GL.createCapabilities(true).OpenGL33) {
      context.close();
      return Context.refused("the driver's OpenGL is older");
    }
    return Result.of(context);
  }

  private static List<Way> ways() {
    Way window = new Way("GLFW", GlfwContext::open);
    return switch (Platform.get()) {
      case LINUX, FREEBSD -> List.of(new Way("EGL", EglContext::open), window);
      case WINDOWS -> List.of(window);
      case MACOSX -> List.of(new Way("CGL", CglContext::open));
    };
  }

  static String advice() {
    return switch (Platform.get()) {
      case LINUX, FREEBSD ->
          "Install Mesa's EGL and drivers; on Debian or Ubuntu: apt install libegl1 libegl-mesa0 libgl1-mesa-dri";
      case WINDOWS -> "Install the driver from the maker of your graphics card.";
      case MACOSX -> "Update macOS, and run Noodler from a desktop session.";
    };
  }
}
