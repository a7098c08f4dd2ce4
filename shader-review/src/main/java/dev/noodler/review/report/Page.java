package dev.noodler.review.report;

import static dev.noodler.review.report.Escapes.markup;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.file.Sha256;
import dev.noodler.graph.json.Json;
import dev.noodler.review.advice.Advice;
import dev.noodler.review.compare.Entry;
import dev.noodler.review.compare.Reading;
import dev.noodler.review.compare.Review;
import dev.noodler.review.compare.Tasks;
import dev.noodler.review.measure.Measurer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A review as one HTML file. Its markup, style and script are resources beside this class. */
public final class Page {
  private static final Pattern BLANK = Pattern.compile("\\{\\{(\\w+)}}");

  private final Review review;
  private final Summary summary;
  private final Artwork artwork;
  private final Listings listings;

  /** The page holds each picture once, and numbers them in this order. */
  private final Map<String, Integer> pictures = new LinkedHashMap<>();

  private final Map<Path, Optional<Integer>> drawn = new HashMap<>();
  private final List<Json> details = new ArrayList<>();

  private Page(Review review, Measurer measurer, Artwork artwork) {
    this.review = review;
    this.summary = new Summary(review);
    this.artwork = artwork;
    this.listings = new Listings(review, measurer);
  }

  /**
   * The page, which shows the {@code notes} among its findings. The baseline must still be open.
   */
  public static String of(
      Review review, Measurer measurer, Artwork artwork, List<Diagnostic> notes, Tasks tasks) {
    Page page = new Page(review, measurer, artwork);
    List<Entry> entries = review.entries().stream().sorted(Entry.MOST_PRESSING_FIRST).toList();
    return page.fill(tasks.map("Writing the report", entries, page::add), notes);
  }

  private Data add(Entry entry) {
    List<Advice> advice = entry.after().map(now -> now.advice(review.chip())).orElse(List.of());
    Data detail = new Details(entry, summary, artwork).data(advice).put("code", listings.of(entry));
    details.add(Json.of(detail.packed()));
    boolean differs = entry.change() != Entry.Change.NONE;
    return Rows.of(review, entry)
        .put("advice", advice.size())
        .put("picture", picture(entry.after()))
        .put("pictureBefore", picture(entry.before().filter(any -> differs)));
  }

  private Optional<Integer> picture(Optional<Reading> reading) {
    return reading
        .filter(it -> !it.isBroken())
        .flatMap(it -> drawn.computeIfAbsent(it.file(), this::draw));
  }

  private Optional<Integer> draw(Path file) {
    return artwork
        .thumbnail(file)
        .map(jpeg -> "data:image/jpeg;base64," + Base64.getEncoder().encodeToString(jpeg))
        .map(address -> pictures.computeIfAbsent(address, any -> pictures.size()));
  }

  private String fill(List<Data> rows, List<Diagnostic> notes) {
    Data data =
        new Data()
            .put("basis", Summary.basis(review.driver().isPresent()))
            .put("estimated", summary.estimated())
            .put("baseline", review.baseline().isPresent())
            .put(
                "findings",
                Stream.concat(review.problems().stream(), notes.stream()).map(Page::finding))
            .put("pictures", pictures.keySet().stream())
            .put("rows", rows.stream());
    String script =
        resources("dom.js", "chart.js", "graph.js", "code.js", "material.js", "report.js");
    Map<String, String> blanks = new HashMap<>();
    blanks.put("library", markup(review.library()));
    blanks.put(
        "against",
        review.baseline().map(it -> " against <b>" + markup(it.label()) + "</b>").orElse(""));
    blanks.put("outcome", review.passes() ? "passed" : "failed");
    blanks.put("headline", markup(summary.headline()));
    blanks.put("tally", markup(summary.tally()));
    blanks.put("provenance", markup(summary.provenance()));
    blanks.put("basis", markup(summary.label()));
    blanks.put("style", resources("theme.css", "report.css"));
    blanks.put(
        "data", element("review", data.json()) + element("details", Json.array(details.stream())));
    blanks.put("script", script);
    byte[] hash = HexFormat.of().parseHex(Sha256.of(script.getBytes(UTF_8)));
    blanks.put("hash", Base64.getEncoder().encodeToString(hash));
    // In one pass, so that nothing which fills a blank is taken for one.
    return BLANK
        .matcher(resources("page.html"))
        .replaceAll(blank -> Matcher.quoteReplacement(requireNonNull(blanks.get(blank.group(1)))));
  }

  private static Data finding(Diagnostic problem) {
    String place = problem.place().toString();
    return new Data()
        .put("level", problem.isError() ? "error" : "note")
        .put("text", (place.isEmpty() ? "" : place + ": ") + problem.message());
  }

  private static String element(String id, Json data) {
    String json = Escapes.script(data.toString());
    return "<script type=\"application/json\" id=\"" + id + "\">" + json + "</script>\n";
  }

  private static String resources(String... names) {
    return Stream.of(names).map(Page::resource).collect(joining("\n"));
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
