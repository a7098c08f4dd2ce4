package dev.noodler.ui.subgraph;

import dev.noodler.codegen.node.Subgraph;
import dev.noodler.graph.check.Renames;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.edit.Collapse;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.document.Definitions;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.Revision;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One document's dealings with the subgraphs of its library. */
public final class Subgraphs {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,63}");

  private final Document document;
  private final Threads threads;
  private final Consumer<String> tell;
  private final RandomGenerator random = new Random();

  /** {@code tell} is given the messages for the artist that come after a call has returned. */
  public Subgraphs(Document document, Threads threads, Consumer<String> tell) {
    this.document = document;
    this.threads = threads;
    this.tell = tell;
    // Later, since this is told in the middle of the document's own change.
    document
        .revision()
        .map(Revision::home)
        .subscribe(home -> threads.ui().execute(this::followPins));
  }

  /** The file that defines a node, if it is one of the library's own. */
  public Optional<Path> fileOf(String id) {
    return document
        .graph()
        .node(id)
        .flatMap(node -> Definitions.fileOf(document.home().library(), node.type()));
  }

  /** Why some nodes cannot be collapsed under any name, if that is so. */
  public Optional<String> obstacle(Set<String> ids) {
    return switch (document.home().kind()) {
      case UNTITLED ->
          Optional.of(
              "Save the material first: a subgraph goes in the nodes folder of its library.");
      case PRESET ->
          Optional.of(
              "The presets stay as they are. Save a copy elsewhere first, and the subgraph goes in its library.");
      case FILE -> refusal(Collapse.contents(document.graph(), document.report(), ids));
    };
  }

  /**
   * Starts to collapse nodes into a new file, named as typed: {@code wet mask} is {@code wetMask}.
   *
   * @return why not, if it is refused at once; a failure to write is told later
   */
  public Optional<String> collapse(Set<String> ids, String typed) {
    String name = camelCase(typed);
    if (!NAME.matcher(name).matches()) {
      return Optional.of(
          "Use up to 64 letters from A to Z, digits and underscores, starting with a letter.");
    }
    // Some file systems do not tell cases apart.
    if (document.home().catalog().names().stream().anyMatch(name::equalsIgnoreCase)) {
      return Optional.of("There is a node called " + name + " already. Choose another name.");
    }
    Revision before = document.revision().getValue();
    String id = Edits.freshId(before.graph(), name, random);
    Result<Collapse.Collapsed> collapsed =
        Collapse.of(before.graph(), before.report(), ids, name, id);
    Optional<String> refused = obstacle(ids).or(() -> refusal(collapsed));
    if (refused.isEmpty()) {
      threads.worker().execute(() -> store(before, collapsed.orElseThrow(), name, id));
    }
    return refused;
  }

  private void store(Revision before, Collapse.Collapsed collapsed, String name, String id) {
    Home home = before.home();
    Path file = home.library().nodeFile(name + GraphFiles.EXTENSION);
    Result<MaterialLibrary> library =
        Subgraph.of(name, file, collapsed.subgraph(), home.library().nodes())
            .flatMap(sound -> AtomicFiles.create(file, GraphFiles.format(collapsed.subgraph())))
            .map(written -> MaterialLibrary.of(home.file()));
    threads
        .ui()
        .execute(
            () ->
                library
                    .value()
                    .ifPresentOrElse(
                        loaded -> replace(before.graph(), collapsed.graph(), loaded, id, file),
                        () ->
                            tell.accept(
                                "Nothing was collapsed. " + refusal(library).orElseThrow())));
  }

  private void replace(Graph before, Graph after, MaterialLibrary library, String id, Path file) {
    document.reloadLibrary(library);
    String made = "Made " + library.root().relativize(file);
    if (document.graph().equals(before)) {
      document.edit("Collapse", after);
      document.select(List.of(id));
      tell.accept(made + ". Double-click its node to go in.");
    } else {
      tell.accept(made + ", but left the nodes, since the graph changed meanwhile.");
    }
  }

  private void followPins() {
    Result<Graph> followed = Renames.follow(document.graph(), document.home().catalog());
    if (!followed.orElseThrow().equals(document.graph())) {
      document.edit("Follow Changed Pins", followed.orElseThrow());
      followed.diagnostics().stream().findFirst().ifPresent(loss -> tell.accept(describe(loss)));
    }
  }

  private static String camelCase(String typed) {
    return Pattern.compile("\\s+(\\S)")
        .matcher(typed.strip())
        .replaceAll(word -> Matcher.quoteReplacement(word.group(1).toUpperCase(Locale.ROOT)));
  }

  private static Optional<String> refusal(Result<?> result) {
    return result.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .map(Subgraphs::describe);
  }

  private static String describe(Diagnostic problem) {
    String message = problem.message();
    return problem.place().equals(Place.WHOLE)
        ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
        : problem.place() + " " + message;
  }
}
