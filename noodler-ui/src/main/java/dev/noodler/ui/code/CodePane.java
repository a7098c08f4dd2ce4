package dev.noodler.ui.code;

import atlantafx.base.controls.Spacer;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.ui.build.Compiled;
import dev.noodler.ui.build.LatestOnly;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.field.Choices;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/**
 * The generated code of the last revision that compiled, with the selected nodes' lines marked. It
 * does nothing while it cannot be seen, and catches up when it can.
 */
public final class CodePane extends BorderPane {
  private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

  private final Document document;
  private final LiveBuild build;
  private final Consumer<String> goTo;
  private final ListingArea area = new ListingArea();
  private final LatestOnly<Listing> lister;
  private final ObjectProperty<CodeView> view = new SimpleObjectProperty<>(CodeView.FIRST);
  private final ObservableValue<Optional<Compiled>> compiled;

  /** Whether the selection is being set from the caret, which must then stay in sight. */
  private boolean followingCaret;

  /** When the caret is put on a line, its node's id is passed to {@code goTo}. */
  public CodePane(Document document, LiveBuild build, Threads threads, Consumer<String> goTo) {
    this.document = document;
    this.build = build;
    this.goTo = goTo;
    lister = new LatestOnly<>(threads, this::show);
    getStyleClass().add("code-pane");
    area.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> followCaret());
    area.addEventHandler(
        KeyEvent.KEY_RELEASED,
        event -> {
          if (event.getCode().isNavigationKey()) {
            followCaret();
          }
        });
    setTop(bar());
    setCenter(new VirtualizedScrollPane<>(area));

    ObservableValue<Boolean> seen = isSeen(this);
    compiled = build.lastGood().when(seen);
    compiled.subscribe((before, now) -> relist());
    view.subscribe((before, now) -> relist());
    seen.subscribe(
        now -> {
          if (now && area.getLength() == 0) {
            relist();
          }
        });
    document.selection().when(seen).subscribe(this::select);
  }

  private Region bar() {
    MenuButton language =
        Choices.menu(
            "",
            List.of(Target.values()),
            CodeView::label,
            target -> view.set(new CodeView(target, view.get().stage())));
    language.textProperty().bind(view.map(shown -> CodeView.label(shown.target())));
    language.getStyleClass().add("language");
    Label stale = new Label("Last good code");
    stale.getStyleClass().add("stale");
    build
        .broken()
        .subscribe(
            broken -> {
              stale.setVisible(broken && build.lastGood().getValue().isPresent());
              pseudoClassStateChanged(STALE, broken);
            });
    Button copy = new Button("Copy", new FontIcon(MaterialDesignC.CONTENT_COPY));
    copy.getStyleClass().add("copy");
    copy.setTooltip(new Tooltip("Copies the whole file."));
    copy.setFocusTraversable(false);
    copy.setOnAction(
        event ->
            Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, area.listing().source().text())));
    HBox bar =
        new HBox(language, tab(Stage.VERTEX), tab(Stage.FRAGMENT), new Spacer(), stale, copy);
    bar.getStyleClass().add("bar");
    return bar;
  }

  private ToggleButton tab(Stage stage) {
    ToggleButton tab = new ToggleButton(Labels.title(stage));
    tab.setFocusTraversable(false);
    view.subscribe(shown -> tab.setSelected(shown.stage() == stage));
    tab.setOnAction(
        event -> {
          tab.setSelected(true);
          view.set(new CodeView(view.get().target(), stage));
        });
    return tab;
  }

  private void relist() {
    CodeView wanted = view.get();
    compiled.getValue().ifPresent(latest -> lister.submit(() -> Listing.of(wanted, latest)));
  }

  private void show(Listing next) {
    boolean otherView = !area.listing().view().equals(next.view()) || area.getLength() == 0;
    area.show(next);
    if (otherView) {
      next.firstLineOf(document.selection().getValue()).stream()
          .filter(line -> line >= next.entryLine())
          .forEach(area::reveal);
    }
  }

  /** Marks some nodes and goes to their lines, in the other stage if that is where they are. */
  private void select(Set<String> nodes) {
    area.mark(nodes);
    if (followingCaret) {
      return;
    }
    Listing listing = area.listing();
    OptionalInt first = listing.firstLineOf(nodes);
    if (first.isPresent()) {
      area.reveal(first.getAsInt());
    } else if (!Collections.disjoint(listing.elsewhere(), nodes)) {
      view.set(listing.view().otherStage());
    }
  }

  private void followCaret() {
    followingCaret = true;
    area.listing().source().nodeAt(area.getCurrentParagraph() + 1).ifPresent(goTo);
    followingCaret = false;
  }

  /** Whether a node is in a scene, and neither it nor anything round it is hidden. */
  private static ObservableValue<Boolean> isSeen(Node node) {
    ObservableValue<Boolean> around =
        node.parentProperty()
            .map(Optional::of)
            .orElse(Optional.empty())
            .flatMap(
                parent ->
                    parent.map(CodePane::isSeen).orElseGet(() -> node.sceneProperty().isNotNull()));
    return node.visibleProperty().flatMap(on -> on ? around : new SimpleBooleanProperty(false));
  }
}
