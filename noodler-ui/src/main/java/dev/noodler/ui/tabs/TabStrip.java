package dev.noodler.ui.tabs;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import dev.noodler.ui.command.Command;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;

/** A row of tabs. They narrow as they crowd, then scroll, and a menu lists them all. */
public final class TabStrip extends HBox {
  private static final PseudoClass FRONT = PseudoClass.getPseudoClass("front");
  private static final PseudoClass GLANCE = PseudoClass.getPseudoClass("glance");
  private static final PseudoClass UNSAVED = PseudoClass.getPseudoClass("unsaved");

  private final Tabs tabs;
  private final Consumer<Tab> close;
  private final HBox row = new HBox();
  private final Pane window = new Pane(row);
  private final MenuButton list = new MenuButton("", new FontIcon(MaterialDesignC.CHEVRON_DOWN));
  private final Map<Tab, Region> handles = new HashMap<>();

  /** Shows tabs. {@code close} is asked to close one, and may think better of it. */
  public TabStrip(Tabs tabs, Consumer<Tab> close) {
    this.tabs = tabs;
    this.close = close;
    getStyleClass().add("tab-strip");
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(window.widthProperty());
    clip.heightProperty().bind(window.heightProperty());
    window.setClip(clip);
    window.setMinWidth(0);
    row.setManaged(false);
    HBox.setHgrow(window, Priority.ALWAYS);
    list.getStyleClass().addAll("tool", Styles.FLAT, Tweaks.NO_ARROW);
    list.setAccessibleText("All tabs");
    list.setFocusTraversable(false);
    list.setOnShowing(event -> listTabs());
    getChildren().addAll(window, list);
    tabs.all().subscribe(this::refresh);
    tabs.front().subscribe(now -> refresh());
    tabs.glance().subscribe(now -> refresh());
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    double room = window.getWidth();
    row.resize(Math.max(row.minWidth(-1), Math.min(room, row.prefWidth(-1))), window.getHeight());
    row.layout();
    list.setVisible(row.prefWidth(-1) > room);
    Region front = handles.get(tabs.front().getValue());
    if (front != null) {
      // As little as keeps the front tab in sight.
      double least = front.getLayoutX() + front.getWidth() - room;
      double most = Math.min(front.getLayoutX(), row.getWidth() - room);
      row.setTranslateX(-Math.max(0, Math.min(most, Math.max(least, -row.getTranslateX()))));
    }
  }

  private void refresh() {
    handles.keySet().retainAll(tabs.all());
    List<Region> wanted =
        tabs.all().stream().map(tab -> handles.computeIfAbsent(tab, this::handle)).toList();
    if (!wanted.equals(row.getChildren())) {
      // A handle that is being dragged must stay in the scene.
      row.getChildren().retainAll(wanted);
      wanted.stream().filter(each -> each.getParent() == null).forEach(row.getChildren()::add);
      wanted.forEach(Region::toFront);
    }
    handles.forEach(
        (tab, handle) -> {
          handle.pseudoClassStateChanged(FRONT, tab.equals(tabs.front().getValue()));
          handle.pseudoClassStateChanged(GLANCE, tabs.glance().getValue().equals(Optional.of(tab)));
        });
    listTabs();
    requestLayout();
  }

  private void listTabs() {
    list.getItems()
        .setAll(
            tabs.all().stream()
                .map(
                    tab ->
                        Command.of(tab.title().getValue(), () -> tabs.show(tab))
                            .withIcon(tab.kind().getValue().icon())
                            .menuItem())
                .toList());
  }

  private Region handle(Tab tab) {
    FontIcon kind = new FontIcon();
    tab.kind().subscribe(now -> kind.setIconCode(now.icon()));
    Label title = new Label("", kind);
    title.setMnemonicParsing(false);
    Tooltip path = new Tooltip();
    title.setTooltip(path);
    tab.title()
        .subscribe(
            now -> {
              title.setText(now);
              path.setText(tab.isTitled() ? tab.file().toString() : "Not saved yet");
              requestLayout();
            });
    Region dot = new Region();
    dot.getStyleClass().add("dot");
    Button cross = new Button("", new StackPane(dot, new FontIcon(MaterialDesignC.CLOSE)));
    cross.getStyleClass().setAll("close");
    cross.setAccessibleText("Close");
    cross.setFocusTraversable(false);
    cross.setOnAction(event -> close.accept(tab));
    FontIcon lock = new FontIcon(MaterialDesignL.LOCK_OUTLINE);
    lock.getStyleClass().add("lock");
    lock.managedProperty().bind(lock.visibleProperty());
    tab.preset().subscribe(lock::setVisible);
    HBox handle = new HBox(title, lock, cross);
    handle.getStyleClass().add("file-tab");
    HBox.setHgrow(title, Priority.ALWAYS);
    title.setMaxWidth(Double.MAX_VALUE);
    tab.unsaved().subscribe(now -> handle.pseudoClassStateChanged(UNSAVED, now));
    handle.setOnMousePressed(event -> press(tab, event));
    handle.setOnMouseDragged(event -> drag(tab, handle, event));
    return handle;
  }

  private void press(Tab tab, MouseEvent event) {
    if (event.getButton() == MouseButton.MIDDLE) {
      close.accept(tab);
      return;
    }
    tabs.show(tab);
    if (event.getClickCount() > 1) {
      tabs.keepOpen(tab);
    }
  }

  private void drag(Tab tab, Region handle, MouseEvent event) {
    double x = row.sceneToLocal(event.getSceneX(), 0).getX();
    long before =
        row.getChildren().stream()
            .filter(other -> !other.equals(handle) && other.getBoundsInParent().getCenterX() < x)
            .count();
    if (event.isPrimaryButtonDown()
        && tabs.all().contains(tab)
        && before != tabs.all().indexOf(tab)) {
      tabs.move(tab, (int) before);
    }
  }
}
