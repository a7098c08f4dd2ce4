package dev.noodler.ui.browser;

import dev.noodler.ui.document.FileKind;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists a library again and again, and reads only the files that have changed in between. */
final class Entries {
  private Map<Path, Entry> known = Map.of();
  private @Nullable Path knownRoot;

  /** Every graph, Cg file and image in and below a root, by folder and name, with images last. */
  synchronized List<Entry> allIn(Path root) {
    Map<Path, Entry> before = root.equals(knownRoot) ? known : Map.of();
    List<Entry> all =
        Stream.of(Entry.filesIn(root), Entry.imagesIn(root))
            .flatMap(List::stream)
            .map(
                file ->
                    Optional.ofNullable(before.get(file))
                        .filter(Entry::isCurrent)
                        .orElseGet(() -> Entry.of(root, file)))
            .sorted(
                Comparator.comparing(Entry::folder)
                    .thenComparing(entry -> entry.kind() == FileKind.IMAGE)
                    .thenComparing(Entry::name, String.CASE_INSENSITIVE_ORDER))
            .toList();
    known = all.stream().collect(Collectors.toMap(Entry::file, entry -> entry));
    knownRoot = root;
    return all;
  }
}
