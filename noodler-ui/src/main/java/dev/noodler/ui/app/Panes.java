package dev.noodler.ui.app;

import dev.noodler.ui.browser.LibraryBrowser;
import dev.noodler.ui.browser.NodePalette;
import dev.noodler.ui.chrome.Dock;
import dev.noodler.ui.chrome.Toast;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Revision;
import dev.noodler.ui.settings.Settings;
import dev.noodler.ui.tabs.Tab;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/**
 * Lays out the window: library over nodes at the left, tabs in the middle, viewport over inspector
 * at the right, code and problems below. An instance has the viewport in the middle, and so has an
 * effect, over its timeline. The cost pane takes the place of whatever is below.
 */
final class Panes {
  private final Settings settings;
  private final Desk desk;
  private final Viewports viewport;
  private final LibraryBrowser browser;
  private final NodePalette palette;
  private final List<Runnable> resets = new ArrayList<>();
  private final StackPane middle = new StackPane();
  private final StackPane corner = new StackPane();
  private final StackPane inspector = new StackPane();
  private final Dock left;
  private final Dock bottom;
  private final Dock preview;
  private final Dock timeline;
  private final Dock effectProblems;
  private final Region root;
  private final BooleanProperty costShown;
  private final ObservableValue<Boolean> bottomInSight;

  /** Arranges the panes. {@code strips} lie above the tab in front, and {@code toast} over it. */
  Panes(
      Settings settings,
      Desk desk,
      Viewports viewport,
      LibraryBrowser browser,
      CostDesk costs,
      Region strips,
      Toast toast) {
    this.settings = settings;
    this.desk = desk;
    this.viewport = viewport;
    this.browser = browser;
    costShown = costs.view().pane();
    bottomInSight = shown("bottom").and(costShown.not());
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
    timeline =
        new Dock(
            Side.BOTTOM,
            effectSlot(EffectBench::timeline),
            bottom,
            size("timeline", "bottom", 0.3, 110));
    Dock cost = new Dock(Side.BOTTOM, costs.pane(), timeline, size("cost", 0.32, 150));
    resets.add(() -> costShown.set(false));
    StackPane centre = new StackPane(cost, viewport.settings());
    StackPane.setMargin(viewport.settings(), new Insets(4));
    left = new Dock(Side.BOTTOM, palette, browser, size("nodes", 0.44, 130));
    effectProblems =
        new Dock(
            Side.BOTTOM,
            effectSlot(EffectBench::problems),
            inspector,
            size("effectProblems", 0.22, 90));
    effectProblems
        .wanted()
        .bind(
            desk.tabs()
                .front()
                .flatMap(
                    front ->
                        front instanceof EffectTab effect
                            ? effect.bench().effect().problems()
                            : null)
                .map(problems -> !problems.isEmpty())
                .orElse(false));
    preview = new Dock(Side.TOP, corner, effectProblems, size("viewport", 0.47, 140));
    root =
        new Dock(
            Side.RIGHT,
            preview,
            new Dock(Side.LEFT, left, centre, size("left", 0.22, 200)),
            size("right", 0.255, 330));
    desk.tabs().front().subscribe(now -> show());
    costShown.subscribe((before, now) -> show());
    desk.graph().subscribe((before, now) -> showInspector());
    desk.tabs().front().flatMap(Tab::kind).subscribe((before, now) -> show());
  }

  Region root() {
    return root;
  }

  BooleanProperty leftShown() {
    return shown("left");
  }

  ObservableValue<Boolean> bottomInSight() {
    return bottomInSight;
  }

  /** Where the cost pane covers it, that gives way. */
  void toggleBottom() {
    shown("bottom").set(!bottomInSight.getValue());
    costShown.set(false);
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
    boolean isEffect = kind == FileKind.EFFECT;
    boolean isPicture = isEffect || kind == FileKind.INSTANCE;
    // Before the field leaves the scene.
    middle.requestFocus();
    hold(middle, isPicture ? viewport : desk.front().node());
    if (!isPicture) {
      hold(corner, viewport);
    }
    showInspector();
    preview.wanted().set(!isPicture);
    timeline.wanted().set(isEffect && !costShown.get());
    bottom.wanted().set(kind != FileKind.CG && !isEffect && !costShown.get());
    left.wanted().set(kind != FileKind.CG && !isPicture);
    focusFront();
  }

  private void showInspector() {
    hold(
        inspector,
        desk.subject() instanceof EffectTab effect
            ? effect.bench().inspector()
            : desk.graph().getValue().bench().inspector());
  }

  /** A place in the window for one pane of the effect in front. */
  private Region effectSlot(Function<EffectBench, Region> pane) {
    StackPane slot = new StackPane();
    desk.tabs()
        .front()
        .subscribe(
            now -> {
              if (now instanceof EffectTab effect) {
                hold(slot, pane.apply(effect.bench()));
              } else {
                slot.getChildren().clear();
              }
            });
    return slot;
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
    return size(name, name, share, least);
  }

  /** The size of a pane that is shown and hidden along with another. */
  private Dock.Size size(String name, String shownWith, double share, double least) {
    Dock.Size size =
        new Dock.Size(settings.number("pane." + name + ".share", share), shown(shownWith), least);
    resets.add(
        () -> {
          size.share().set(share);
          size.shown().set(true);
        });
    return size;
  }
}
