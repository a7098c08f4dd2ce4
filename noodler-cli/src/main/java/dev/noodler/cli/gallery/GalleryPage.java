package dev.noodler.cli.gallery;

import static java.util.stream.Collectors.joining;

import dev.noodler.presets.library.Effects;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The gallery's Markdown, with tables as GitHub and GitLab read them. */
final class GalleryPage {
  private static final int COLUMNS = 3;

  /** What can mean something inside a line, with what starts a bare link or an emoji. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]{}<>|&#~!$@]|:(?=\\S)|(?<=(?i:www))\\.");

  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Z}]+");

  private final Path folder;
  private final StringBuilder page = new StringBuilder();

  /** For a page that will lie in this folder. */
  GalleryPage(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  String text(List<Exhibit> exhibits, List<Path> failed) {
    page.append("# Gallery\n\n`noodler gallery` wrote this page, and drew each material with its")
        .append(" own preview settings.\n");
    if (exhibits.stream().anyMatch(exhibit -> exhibit.off().isPresent())) {
      page.append("\n## Off and on\n");
      exhibits.forEach(exhibit -> exhibit.off().ifPresent(off -> pair(exhibit, off)));
    }
    section("Effects", exhibits.stream().filter(it -> Effects.isEffect(it.file())).toList());
    section("Materials", exhibits.stream().filter(it -> !Effects.isEffect(it.file())).toList());
    if (!failed.isEmpty()) {
      page.append("\n## Not drawn\n\nThese have errors, which `noodler gallery` prints.\n\n");
      failed.forEach(file -> page.append("- " + link(file.getFileName().toString(), file) + "\n"));
    }
    return page.toString();
  }

  private void section(String title, List<Exhibit> exhibits) {
    page.append(exhibits.isEmpty() ? "" : "\n## " + title + "\n");
    for (int first = 0; first < exhibits.size(); first += COLUMNS) {
      List<Exhibit> row = exhibits.subList(first, Math.min(exhibits.size(), first + COLUMNS));
      header(row.stream().map(exhibit -> link(exhibit.title(), exhibit.file())).toList());
      row(row.stream().map(exhibit -> "!" + link(exhibit.title(), exhibit.image())));
      row(row.stream().map(exhibit -> plain(exhibit.help())));
    }
  }

  private void pair(Exhibit exhibit, Exhibit.Off off) {
    page.append(
        "\n### " + plain(off.title()) + "\n\nIn " + link(exhibit.title(), exhibit.file()) + ".\n");
    header(List.of("Off", "On"));
    row(
        Stream.of(
            "!" + link(off.title() + " off", off.image()),
            "!" + link(off.title() + " on", exhibit.image())));
  }

  private void header(List<String> cells) {
    page.append('\n');
    row(cells.stream());
    page.append(String.join("---", Collections.nCopies(cells.size() + 1, "|"))).append('\n');
  }

  private void row(Stream<String> cells) {
    page.append(cells.collect(joining(" | ", "| ", " |\n")));
  }

  private String link(String label, Path file) {
    Path target = file.toAbsolutePath().normalize();
    // No relative path leads to another drive.
    String address =
        Objects.equals(target.getRoot(), folder.getRoot())
            ? StreamSupport.stream(folder.relativize(target).spliterator(), false)
                .map(name -> URLEncoder.encode(name.toString(), StandardCharsets.UTF_8))
                .collect(joining("/"))
                .replace("+", "%20")
            : "";
    return "[" + plain(label) + "](" + address + ")";
  }

  private static String plain(String text) {
    return MARKUP.matcher(BREAKS.matcher(text).replaceAll(" ").strip()).replaceAll("\\\\$0");
  }
}
