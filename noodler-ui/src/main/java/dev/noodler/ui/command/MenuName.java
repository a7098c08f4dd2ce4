package dev.noodler.ui.command;

/** The menus of the bar, in its order. */
public enum MenuName {
  FILE("File"),
  EDIT("Edit"),
  GRAPH("Graph"),
  ARRANGE("Arrange"),
  PREVIEW("Preview"),
  VIEW("View"),
  HELP("Help");

  private final String title;

  MenuName(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
