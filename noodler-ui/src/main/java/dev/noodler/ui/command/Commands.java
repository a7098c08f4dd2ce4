package dev.noodler.ui.command;

import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The commands that a tab or the window offers, by menu. */
public final class Commands {
  /** Commands that stand together between two separators, or in a submenu of their own. */
  public record Group(MenuName menu, Optional<String> submenu, List<Command> commands) {}

  private final ObservableList<Group> groups = FXCollections.observableArrayList();
  private final ObservableList<Group> readOnly = FXCollections.unmodifiableObservableList(groups);

  /** Adds a group at the end of a menu. */
  public void add(MenuName menu, Command... commands) {
    groups.add(new Group(menu, Optional.empty(), List.of(commands)));
  }

  public void addSubmenu(MenuName menu, String title, List<Command> commands) {
    groups.add(new Group(menu, Optional.of(title), List.copyOf(commands)));
  }

  public ObservableList<Group> groups() {
    return readOnly;
  }
}
