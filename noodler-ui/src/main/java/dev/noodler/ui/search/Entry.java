package dev.noodler.ui.search;

import java.util.List;

/** A row of a search. */
public interface Entry {
  String title();

  String category();

  String help();

  /** Other names that it is found by. */
  List<String> aliases();

  /** Among equal matches, the lowest comes first. */
  default int rarity() {
    return 0;
  }
}
