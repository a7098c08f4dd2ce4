package dev.noodler.ui.app;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** The style sheets of the window, later ones over earlier ones. */
final class StyleSheets {
  /** Resources below {@code dev/noodler/ui}. */
  private static final List<String> SHEETS =
      List.of(
          // The colours come first.
          "app/theme.css",
          "app/light.css",
          "app/editor.css",
          "chrome/chrome.css",
          "canvas/canvas.css",
          "code/code.css",
          "viewport/viewport.css",
          "app/editing.css",
          "inspector/inspector.css",
          "cg/cg.css",
          "cost/cost.css",
          "export/export.css",
          "importing/import.css",
          "timeline/effect.css");

  private StyleSheets() {}

  static List<String> all() {
    return SHEETS.stream()
        .map(name -> requireNonNull(StyleSheets.class.getResource("/dev/noodler/ui/" + name), name))
        .map(url -> url.toExternalForm())
        .toList();
  }
}
