package dev.noodler.ui.browser;

import dev.noodler.ui.document.Home;
import dev.noodler.ui.search.Offer;
import dev.noodler.ui.search.Offers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** The nodes that can be added, by category. One is dragged to the canvas, or double-clicked. */
public final class NodePalette extends BorderPane {
  private sealed interface Row {}

  private record Category(String name, int count, boolean folded) implements Row {}

  private record Item(Offer offer, boolean found) implements Row {}

  private static final double ROW_HEIGHT = 23;

  private final CanvasTarget target;
  private final PaneHeader header = new PaneHeader("Nodes", this::addFirst);
  private final ListView<Row> list = Lists.of("No node matches.", this::arrange);
  private final Label help = new Label();
  private final Ghost ghost;
  private final Set<String> unfolded = new HashSet<>();
  private Function<String, List<Offer>> search = query -> List.of();
  private List<Offer> offers = List.of();

  public NodePalette(ObservableValue<Home> home, CanvasTarget target) {
    this.target = target;
    getStyleClass().addAll("side-pane", "node-palette");

    list.setFixedCellSize(ROW_HEIGHT);
    list.setCellFactory(view -> new RowCell());
    list.setOnMouseExited(event -> explain(null));
    help.getStyleClass().add("help");
    help.setMnemonicParsing(false);
    help.setMaxWidth(Double.MAX_VALUE);
    ghost = new Ghost(this, target);
    setTop(header);
    setCenter(list);
    setBottom(help);
    explain(null);
    header
        .filter()
        .textProperty()
        .subscribe(
            (before, now) -> {
              arrange();
              list.scrollTo(0);
            });
    home.subscribe(
        now -> {
          search = Offers.of(now)::matching;
          offers = search.apply("").stream().filter(offer -> offer.creates() == null).toList();
          arrange();
        });
  }

  public void focusFilter() {
    header.filter().requestFocus();
    header.filter().selectAll();
  }

  private void arrange() {
    String query = header.filter().getText();
    List<Row> rows = new ArrayList<>();
    if (query.isBlank()) {
      offers.stream()
          .collect(Collectors.groupingBy(Offer::category, TreeMap::new, Collectors.toList()))
          .forEach(
              (name, members) -> {
                rows.add(new Category(name, members.size(), !unfolded.contains(name)));
                members.stream()
                    .sorted(Comparator.comparing(Offer::title))
                    .filter(any -> unfolded.contains(name))
                    .forEach(offer -> rows.add(new Item(offer, false)));
              });
    } else {
      search.apply(query).stream()
          .filter(offers::contains)
          .forEach(offer -> rows.add(new Item(offer, true)));
    }
    if (!Lists.hasRoom(list)) {
      list.getItems().clear();
    } else if (!rows.equals(list.getItems())) {
      list.getItems().setAll(rows);
      explain(query.isBlank() || rows.isEmpty() ? null : rows.get(0));
    }
  }

  private void addFirst() {
    if (!list.getItems().isEmpty() && list.getItems().get(0) instanceof Item first) {
      target.addNode(first.offer().node().type(), Optional.empty());
    }
  }

  private void explain(@Nullable Row row) {
    help.setText(
        row instanceof Item item
            ? item.offer().help()
            : "Drag a node onto the canvas, or double-click it.");
  }

  private void click(@Nullable Row row, MouseEvent event) {
    if (row instanceof Category category) {
      if (!unfolded.remove(category.name())) {
        unfolded.add(category.name());
      }
      arrange();
    } else if (row instanceof Item item && event.getClickCount() == 2) {
      target.addNode(item.offer().node().type(), Optional.empty());
    }
  }

  private final class RowCell extends ListCell<Row> {
    RowCell() {
      // With no width of its own, a cell takes the list's.
      setPrefWidth(0);
      setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
      setOnMouseEntered(event -> explain(getItem()));
      setOnMouseClicked(
          event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
              click(getItem(), event);
            }
          });
      setOnMousePressed(
          event -> {
            if (getItem() instanceof Item item) {
              Offer offer = item.offer();
              ghost.hold(
                  offer.title(),
                  CategoryIcons.of(offer.category()),
                  at -> target.addNode(offer.node().type(), at));
            }
          });
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
      super.updateItem(row, empty);
      if (row instanceof Category category) {
        setGraphic(
            PaneHeader.heading(
                category.name(),
                CategoryIcons.of(category.name()),
                category.count(),
                category.folded()));
      } else if (row instanceof Item item) {
        Label name =
            new Label(
                item.offer().title(),
                item.found() ? new FontIcon(CategoryIcons.of(item.offer().category())) : null);
        name.setMnemonicParsing(false);
        name.getStyleClass().add(item.found() ? "found" : "member");
        setGraphic(name);
      } else {
        setGraphic(null);
      }
    }
  }
}
