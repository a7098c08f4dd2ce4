package dev.noodler.ui.cost;

import static java.util.Objects.requireNonNull;

import atlantafx.base.controls.Spacer;
import dev.noodler.graph.file.Folders;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.field.Icons;
import dev.noodler.ui.form.Form;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The table, the advice, the details and the machine code. It does nothing while it is shut. */
public final class CostPane extends BorderPane {
  /** From this many pixels across, the advice stands beside the other pages. */
  private static final double WIDE = 860;

  private static final double ADVICE_SHARE = 0.3;

  private final CostView view;
  private final Map<CostView.Page, Region> pages = new EnumMap<>(CostView.Page.class);
  private final Map<CostView.Page, ToggleButton> tabs = new EnumMap<>(CostView.Page.class);
  private final BorderPane main = new BorderPane();
  private final BorderPane aside = new BorderPane();
  private final ObjectProperty<CostView.Page> shown =
      new SimpleObjectProperty<>(CostView.Page.TABLE);

  public CostPane(LiveCost cost, CostView view, Remedies remedies) {
    this.view = view;
    getStyleClass().add("cost-pane");
    ObservableValue<Optional<Bill>> bill = cost.bill().when(view.pane());
    ObservableValue<String> adviceTitle =
        cost.counsel()
            .map(
                now ->
                    now.map(found -> found.tips().size())
                        .filter(n -> n > 0)
                        .map(n -> "Advice: " + n)
                        .orElse("Advice"));
    // Not and(), whose binding its sources hold only weakly.
    ObservableValue<Boolean> codeSeen =
        view.pane().flatMap(open -> shown.map(page -> open && page == CostView.Page.DISASSEMBLY));
    pages.put(CostView.Page.TABLE, new CostTable(cost, view.pane()));
    pages.put(CostView.Page.ADVICE, Parts.scrolled(new AdviceList(cost, remedies, view.pane())));
    pages.put(CostView.Page.DETAILS, Parts.scrolled(new Details(cost, view.pane())));
    pages.put(CostView.Page.DISASSEMBLY, new Disassembly(cost, view.stage(), codeSeen));
    HBox bar = new HBox();
    bar.getStyleClass().add("bar");
    for (CostView.Page page : CostView.Page.values()) {
      ToggleButton tab = Parts.choice(Labels.title(page), shown, page);
      tab.addEventHandler(ActionEvent.ACTION, event -> view.page().set(page));
      tab.managedProperty().bind(tab.visibleProperty());
      tabs.put(page, tab);
      bar.getChildren().add(tab);
    }
    requireNonNull(tabs.get(CostView.Page.ADVICE)).textProperty().bind(adviceTitle);
    Label source = Form.label("source", "");
    source.textProperty().bind(bill.map(now -> now.map(CostPane::caption).orElse("")));
    source.visibleProperty().bind(shown.isEqualTo(CostView.Page.TABLE));
    bar.getChildren()
        .addAll(
            new Spacer(),
            source,
            Icons.button("cross", "Close, and show what was here", () -> view.pane().set(false)));
    main.setTop(bar);
    main.setMinSize(0, 0);
    setCenter(main);
    Label heading = new Label();
    heading.textProperty().bind(adviceTitle);
    HBox asideBar = new HBox(heading);
    asideBar.getStyleClass().add("bar");
    aside.setTop(asideBar);
    aside.getStyleClass().add("aside");
    aside.prefWidthProperty().bind(widthProperty().multiply(ADVICE_SHARE));
    cost.errors().subscribe(errors -> pseudoClassStateChanged(Parts.STALE, !errors.isEmpty()));
    widthProperty().map(width -> width.doubleValue() >= WIDE).subscribe(wide -> arrange());
    view.page().subscribe((before, now) -> arrange());
  }

  /** Where the table's figures come from. */
  static String caption(Bill bill) {
    String label = bill.items().get(0).now().figures().estimateLabel();
    return bill.order() instanceof Order.OfGraph graph && graph.inside().isPresent()
        ? label + " in " + Folders.stem(graph.home().file())
        : label;
  }

  private void arrange() {
    boolean wide = getWidth() >= WIDE;
    CostView.Page page = view.page().get();
    shown.set(wide && page == CostView.Page.ADVICE ? CostView.Page.TABLE : page);
    requireNonNull(tabs.get(CostView.Page.ADVICE)).setVisible(!wide);
    aside.setCenter(null);
    main.setCenter(pages.get(shown.get()));
    aside.setCenter(wide ? pages.get(CostView.Page.ADVICE) : null);
    setRight(wide ? aside : null);
  }
}
