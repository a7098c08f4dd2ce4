package dev.noodler.ui.cost;

import dev.noodler.codegen.shader.Stage;
import dev.noodler.ui.command.Command;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/**
 * What the artist has chosen to see of costs.
 *
 * @param pane whether the cost pane is open
 * @param heat whether the nodes are coloured by their cost
 * @param stage that of the heat map and the machine code
 */
public record CostView(
    BooleanProperty pane,
    BooleanProperty heat,
    ObjectProperty<Stage> stage,
    ObjectProperty<Page> page) {
  /** The pages of the cost pane. */
  public enum Page {
    TABLE,
    ADVICE,
    DETAILS,
    DISASSEMBLY
  }

  /** With the two switches that are remembered. */
  public static CostView of(BooleanProperty pane, BooleanProperty heat) {
    return new CostView(
        pane,
        heat,
        new SimpleObjectProperty<>(Stage.FRAGMENT),
        new SimpleObjectProperty<>(Page.TABLE));
  }

  public Command paneCommand() {
    return Command.toggle("Cost", pane).withKeys("Shortcut+4");
  }

  public Command heatCommand() {
    return Command.toggle("Heat Map", heat).withKeys("Shift+H");
  }

  void open(Page wanted) {
    page.set(wanted);
    pane.set(true);
  }
}
