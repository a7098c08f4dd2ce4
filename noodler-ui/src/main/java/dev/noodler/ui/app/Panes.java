package dev.noodler.ui.app;

import dev.noodler.ui.browser.LibraryBrowser;
import dev.noodler.ui.browser.NodePalette;
import dev.noodler.ui.chrome.Dock;
import dev.noodler.ui.chrome.Toast;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Revision;
import dev.noodler.ui.settings.Settings;
import dev.noodler.ui.tabs.Tab;
import dev.noodler.ui.viewport.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/**
 * Lays out the window: library over nodes at the left, tabs in the middle, viewport over inspector
 * at the right, code and problems below. An instance has the viewport in the middle.
 */
final class Panes {
  private final Settings settings;
  private final Desk desk;
  private final Viewport viewport;
  private final LibraryBrowser browser;
  private final NodePalette palette;
  private final List<Runnable> resets = new ArrayList<>();
  private final StackPane middle = new StackPane();
  private final StackPane corner = new StackPane();
  private final Dock left;
  private final Dock bottom;
  private final Dock preview;
  private final Region root;

  /** Arranges the panes. {@code strips} lie above the tab in front, and {@code toast} over it. */
  Panes(
      Settings settings,
      Desk desk,
      Viewport viewport,
      LibraryBrowser browser,
      Region strips,
      Toast toast) {
    this.settings = settings;
    this.desk = desk;
    this.viewport = viewport;
    this.browser = browser;
    palette =
        new NodePalette(
            desk.graph().flatMap(tab -> tab.document().revision()).map(Revision::home),
            new FrontCanvas(desk, this::focusFront));

    StackPane stage = new StackPane(middle, toast);
    stage.setMinSize(0, 0);
    StackPane.setAlignment(toast, Pos.BOTTOM_CENTER);
    StackPane.setMargin(toast, new Insets(0, 16, 36, 16));
    VBox tab = new VBox(strips, stage);
    VBox.setVgrow(stage, Priority.ALWAYS);
    Dock below =
        new Dock(
            Side.RIGHT,
            slot(Workbench::problems),
            slot(Workbench::code),
            size("problems", 0.32, 160));
    bottom = new Dock(Side.BOTTOM, below, tab, size("bottom", 0.24, 90));
    StackPane centre = new StackPane(bottom, viewport.settings());
    StackPane.setAlignment(viewport.settings(), Pos.TOP_RIGHT);
    StackPane.setMargin(viewport.settings(), new Insets(4));
    left = new Dock(Side.BOTTOM, palette, browser, size("nodes", 0.44, 130));
    preview = new Dock(Side.TOP, corner, slot(Workbench::inspector), size("viewport", 0.47, 140));
    root =
        new Dock(
            Side.RIGHT,
            preview,
            new Dock(Side.LEFT, left, centre, size("left", 0.22, 200)),
            size("right", 0.255, 330));
    desk.tabs().front().subscribe(now -> show());
    desk.tabs().front().flatMap(Tab::kind).subscribe((before, now) -> show());
  }

  Region root() {
    return root;
  }

  BooleanProperty leftShown() {
    return shown("left");
  }

  BooleanProperty bottomShown() {
    return shown("bottom");
  }

  BooleanProperty rightShown() {
    return shown("right");
  }

  void reset() {
    resets.forEach(Runnable::run);
  }

  void filterLibrary() {
    leftShown().set(true);
    browser.focusFilter();
  }

  void filterNodes() {
    leftShown().set(true);
    shown("nodes").set(true);
    palette.focusFilter();
  }

  /** Gives the keys to the tab in front. A field that had them hands over what was typed in it. */
  void focusFront() {
    middle.getChildren().get(0).requestFocus();
  }

  private void show() {
    FileKind kind = desk.front().kind().getValue();
    boolean isInstance = kind == FileKind.INSTANCE;
    // Before the field leaves the scene.
    middle.requestFocus();
    hold(middle, isInstance ? viewport : desk.front().node());
    if (!isInstance) {
      hold(corner, viewport);
    }
    preview.wanted().set(!isInstance);
    bottom.wanted().set(kind != FileKind.CG);
    left.wanted().set(kind != FileKind.CG && !isInstance);
    focusFront();
  }

  /** A place in the window for one pane of whichever graph was seen last. */
  private Region slot(Function<Workbench, Region> pane) {
    StackPane slot = new StackPane();
    desk.graph().subscribe(now -> hold(slot, pane.apply(now.bench())));
    return slot;
  }

  private static void hold(StackPane slot, Region pane) {
    slot.setMinSize(0, 0);
    pane.setMinSize(0, 0);
    if (!slot.getChildren().contains(pane)) {
      slot.getChildren().setAll(pane);
    }
  }

  private BooleanProperty shown(String name) {
    return settings.flag("pane." + name + ".shown", true);
  }

  private Dock.Size size(String name, double share, double least) {
    Dock.Size size =
        new Dock.Size(settings.number("pane." + name + ".share", share), shown(name), least);
    resets.add(
        () -> {
          size.share().set(share);
          size.shown().set(true);
        });
    return size;
  }
}
