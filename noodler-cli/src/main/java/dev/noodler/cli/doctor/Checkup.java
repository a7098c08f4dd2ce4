package dev.noodler.cli.doctor;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.context.GlThread;
import dev.noodler.review.measure.Driver;
import dev.noodler.review.measure.Measurer;
import java.util.Map;
import java.util.function.Consumer;

/** Looks at each thing that Noodler wants of a machine. */
public final class Checkup {
  /** The heap under which Noodler's limits are kept. */
  private static final long ENOUGH_MIB = 512;

  /**
   * What was found of one thing.
   *
   * @param remedy what cannot be done without it and how to get it, or empty if it works
   */
  public record Finding(String subject, String found, String remedy) {}

  private final Map<String, String> environment;

  private Checkup(Map<String, String> environment) {
    this.environment = environment;
  }

  /** Tells each finding as soon as it is made. */
  public static void run(Map<String, String> environment, Consumer<Finding> tell) {
    Checkup checkup = new Checkup(environment);
    tell.accept(java());
    tell.accept(checkup.openGl());
    if (needsX11()) {
      Finding gtk = checkup.gtk();
      tell.accept(gtk);
      tell.accept(checkup.x11(gtk.remedy().isEmpty()));
    } else {
      tell.accept(checkup.window("this desktop", "Start Noodler from a desktop session."));
    }
    tell.accept(checkup.cycleDriver());
  }

  /** JavaFX needs X11 everywhere but on Windows and macOS; under Wayland it has XWayland's. */
  public static boolean needsX11() {
    String system = System.getProperty("os.name");
    return !system.startsWith("Windows") && !system.startsWith("Mac");
  }

  private static Finding java() {
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    return new Finding(
        "Java",
        Runtime.version()
            + " in "
            + System.getProperty("java.home")
            + ", with a heap of up to "
            + heap
            + " MiB",
        // Java leaves a part of the heap out of its count.
        heap >= ENOUGH_MIB * 9 / 10
            ? ""
            : "Large materials need "
                + ENOUGH_MIB
                + " MiB. Give it more, as with JDK_JAVA_OPTIONS=-Xmx1g.");
  }

  private Finding openGl() {
    Result<String> result = Trial.OPENGL.run(environment);
    String advice = GlThread.advice();
    return finding(
        "OpenGL",
        result,
        advice,
        "The editor's preview, render, bake and gallery need it. " + advice);
  }

  private Finding gtk() {
    return finding(
        "GTK",
        Trial.GTK.run(environment).map(loaded -> "version 3"),
        "",
        "The editor needs it. Install libgtk-3-0 and libxtst6 on Debian or Ubuntu, gtk3 and libXtst on Fedora, or gtk3 and libxtst on Arch.");
  }

  private Finding x11(boolean hasGtk) {
    String display = environment.getOrDefault("DISPLAY", "");
    String wayOut =
        "Start Noodler from a desktop session, which under Wayland needs XWayland, or through ssh -X.";
    if (display.isEmpty()) {
      return new Finding("Display", "DISPLAY is not set", "Only the editor needs one. " + wayOut);
    }
    return hasGtk
        ? window(display, wayOut)
        : new Finding("Display", display + ", not tried", "Install GTK first.");
  }

  private Finding window(String display, String wayOut) {
    return finding(
        "Display",
        Trial.WINDOW.run(environment).map(opened -> display),
        "",
        "Only the editor needs one. " + wayOut);
  }

  private Finding cycleDriver() {
    try (Measurer measurer = Measurer.uncached(Chip.RDNA2, environment)) {
      return finding(
          "Cycle driver",
          measurer.driver(),
          Driver.WAY_OUT,
          "Without it, cost and review give estimates. " + Driver.WAY_OUT);
    }
  }

  /** A failure's message may end in {@code advice}, which the remedy has too. */
  private static Finding finding(
      String subject, Result<String> result, String advice, String remedy) {
    if (result.isOk()) {
      return new Finding(subject, result.orElseThrow(), "");
    }
    String why = result.diagnostics().get(0).message();
    return new Finding(
        subject,
        why.endsWith(advice) ? why.substring(0, why.length() - advice.length()).strip() : why,
        remedy);
  }
}
