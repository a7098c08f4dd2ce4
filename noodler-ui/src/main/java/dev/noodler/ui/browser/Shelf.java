package dev.noodler.ui.browser;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A library as the browser lists it. */
record Shelf(String title, Path root, List<Entry> entries) {
  /** One line of the browser. */
  sealed interface Row {}

  /**
   * The library's root or one of its folders, with the number of matching files in and below it.
   */
  record Heading(String title, Path folder, boolean isRoot, boolean folded, int count)
      implements Row {}

  record Tiles(List<Entry> entries) implements Row {}

  /** Stands in for a library that is not there, or has nothing in it. */
  record Invitation(boolean hasLibrary) implements Row {}

  /** The lines that show this library. A query looks inside folded folders too. */
  List<Row> rows(String query, Set<Path> folded, int columns) {
    List<Entry> matching = entries.stream().filter(entry -> entry.matches(query)).toList();
    Predicate<Path> isFolded = folder -> query.isBlank() && folded.contains(folder);
    if (matching.isEmpty() && !query.isBlank()) {
      return List.of();
    }
    List<Row> rows = new ArrayList<>();
    rows.add(new Heading(title, root, true, isFolded.test(root), matching.size()));
    if (isFolded.test(root)) {
      return rows;
    }
    if (entries.isEmpty()) {
      rows.add(new Invitation(true));
    }
    matching.stream()
        .collect(Collectors.groupingBy(Entry::folder, TreeMap::new, Collectors.toList()))
        .forEach(
            (name, files) -> {
              Path folder = root.resolve(name);
              if (!name.isEmpty()) {
                rows.add(new Heading(name, folder, false, isFolded.test(folder), files.size()));
              }
              for (int i = 0; i < files.size() && !isFolded.test(folder); i += columns) {
                rows.add(
                    new Tiles(List.copyOf(files.subList(i, Math.min(files.size(), i + columns)))));
              }
            });
    return rows;
  }
}
