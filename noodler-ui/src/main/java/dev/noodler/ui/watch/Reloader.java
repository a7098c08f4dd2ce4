package dev.noodler.ui.watch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.noodler.exchange.live.FolderWatcher;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.ImageFormat;
import dev.noodler.graph.model.Instance;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.EffectPaths;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.OpenFile;
import dev.noodler.ui.document.Revision;
import dev.noodler.ui.document.Stored;
import dev.noodler.ui.workspace.Page;
import dev.noodler.ui.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.util.Subscription;

/** Reloads the open files, and the nodes, parents and textures that they use, when those change. */
public final class Reloader implements AutoCloseable {
  /** Other files in a library, such as logs and backups, are no news to the window. */
  private static final Pattern LISTED = Pattern.compile("(?i)[^.]*|.*\\.(noodle|effect|cg|json)");

  private record Open(PinFollower pins, Subscription edits) {}

  private final Workspace workspace;
  private final Threads threads;
  private final Runnable redraw;
  private final Map<Document, Open> open = new HashMap<>();
  private final Map<EffectDocument, Subscription> effects = new HashMap<>();
  private final InvalidationListener tabs = unused -> followTabs();
  private final Optional<FolderWatcher> watcher;
  private boolean closed;

  /** {@code redraw} runs when a file that an open material uses has changed. */
  public Reloader(Workspace workspace, Threads threads, Runnable redraw) {
    this.workspace = workspace;
    this.threads = threads;
    this.redraw = redraw;
    watcher = start();
    workspace.documents().addListener(tabs);
    workspace.pages().addListener(tabs);
    workspace.effects().addListener(tabs);
    followTabs();
  }

  @Override
  public void close() {
    closed = true;
    workspace.documents().removeListener(tabs);
    workspace.pages().removeListener(tabs);
    workspace.effects().removeListener(tabs);
    effects.values().forEach(Subscription::unsubscribe);
    open.values().forEach(each -> each.edits().unsubscribe());
    open.clear();
    watcher.ifPresent(FolderWatcher::close);
  }

  private Optional<FolderWatcher> start() {
    try {
      return Optional.of(FolderWatcher.start(paths -> threads.ui().execute(() -> changed(paths))));
    } catch (IOException e) {
      workspace.notify("Files that change on disk will not reload: " + TextFiles.reason(e) + ".");
      return Optional.empty();
    }
  }

  private void followTabs() {
    for (Document document : List.copyOf(open.keySet())) {
      if (!workspace.documents().contains(document)) {
        requireNonNull(open.remove(document)).edits().unsubscribe();
      }
    }
    for (Document document : workspace.documents()) {
      open.computeIfAbsent(
          document,
          key ->
              new Open(
                  new PinFollower(document.home().library().nodes()),
                  document.revision().subscribe((before, now) -> revised(document, before, now))));
    }
    for (EffectDocument effect : List.copyOf(effects.keySet())) {
      if (!workspace.effects().contains(effect)) {
        requireNonNull(effects.remove(effect)).unsubscribe();
      }
    }
    for (EffectDocument effect : workspace.effects()) {
      effects.computeIfAbsent(
          effect,
          key ->
              effect
                  .revision()
                  .map(now -> List.of(now.home().file(), EffectPaths.all(now.effect())))
                  .subscribe((before, now) -> look(Set.of(), Set.of())));
    }
    look(Set.of(), Set.of());
  }

  private void revised(Document document, Revision before, Revision now) {
    if (!names(before).equals(names(now))) {
      look(Set.of(), Set.of());
    }
    if (!before.home().file().equals(now.home().file())) {
      // It was saved elsewhere, where a node of the same name need not be the same node.
      open.computeIfPresent(
          document,
          (key, tab) -> new Open(new PinFollower(now.home().library().nodes()), tab.edits()));
    } else if (!before.home().equals(now.home())) {
      // Whoever read the library again, the other listeners must hear of that before this edit.
      threads.ui().execute(() -> followPins(document));
    }
  }

  /** All in a revision that decides what is watched. */
  private static List<?> names(Revision revision) {
    return List.of(
        revision.home().file(),
        Needs.named(revision.graph()),
        Optional.ofNullable(revision.graph().instance()).map(Instance::parent));
  }

  /** Reads the open graphs among the changes, which may need laying out, off the UI thread. */
  private void changed(Set<Path> paths) {
    if (closed) {
      return;
    }
    Map<Document, Supplier<Stored<Graph>>> looks = new HashMap<>();
    open.keySet().stream()
        .filter(document -> paths.stream().anyMatch(document.home().file()::startsWith))
        .forEach(document -> looks.put(document, document.lookAtDisk()));
    threads
        .worker()
        .execute(
            () -> {
              Map<Document, Stored<Graph>> read = new HashMap<>();
              looks.forEach((document, look) -> read.put(document, look.get()));
              threads.ui().execute(() -> announce(paths, read));
            });
  }

  private void announce(Set<Path> paths, Map<Document, Stored<Graph>> read) {
    if (closed) {
      return;
    }
    Map<Document, Graph> before = new HashMap<>();
    open.keySet().forEach(document -> before.put(document, document.graph()));
    read.forEach(Document::follow);
    Stream.concat(
            openFiles().stream().filter(file -> paths.stream().anyMatch(file::startsWith)),
            paths.stream()
                .filter(
                    path ->
                        LISTED.matcher(String.valueOf(path.getFileName())).matches()
                            || ImageFormat.ofName(path.toString()).isPresent()))
        .distinct()
        .forEach(workspace::changedOnDisk);
    before.entrySet().removeIf(each -> each.getKey().graph().equals(each.getValue()));
    look(paths, before.keySet());
  }

  /**
   * Works out what to watch, and what the changes touch.
   *
   * @param replaced documents that came from the disk along with the changes, and so fit them
   */
  private void look(Set<Path> changes, Set<Document> replaced) {
    Map<Document, Revision> revisions = new HashMap<>();
    open.keySet().forEach(document -> revisions.put(document, document.revision().getValue()));
    Map<EffectDocument, EffectDocument.State> states = new HashMap<>();
    effects.keySet().forEach(effect -> states.put(effect, effect.revision().getValue()));
    Set<Path> files = new HashSet<>(openFiles());
    threads
        .worker()
        .execute(
            () -> {
              Map<Document, Needs> needs = new HashMap<>();
              revisions.forEach(
                  (document, at) -> needs.put(document, Needs.of(at.home().file(), at.graph())));
              List<Needs> all = new ArrayList<>(needs.values());
              states.forEach((effect, state) -> all.add(lookAt(effect, state, changes)));
              all.forEach(its -> files.addAll(its.files()));
              Set<Path> trees = all.stream().flatMap(Needs::trees).collect(toSet());
              watcher.ifPresent(folders -> folders.watch(trees, files));
              Map<Path, MaterialLibrary> read = new HashMap<>();
              needs.forEach(
                  (document, its) -> {
                    Revision revision = requireNonNull(revisions.get(document));
                    Home home = revision.home();
                    if (changes.stream().anyMatch(its::includes)) {
                      MaterialLibrary library =
                          read.computeIfAbsent(
                              MaterialLibrary.rootOf(home.file()),
                              root -> MaterialLibrary.of(home.file()));
                      boolean fits = replaced.contains(document);
                      Revision checked = revision.checkedAgainst(library);
                      threads.ui().execute(() -> take(document, checked, fits));
                    }
                  });
            });
  }

  /** Gives what an effect needs, and has it reload if a change touches that. For the worker. */
  private Needs lookAt(EffectDocument effect, EffectDocument.State state, Set<Path> changes) {
    Path file = state.home().file();
    Needs needs = Needs.of(file, state.effect());
    if (changes.stream().anyMatch(needs::includes)) {
      MaterialLibrary library = MaterialLibrary.of(file);
      threads
          .ui()
          .execute(
              () -> {
                if (effects.containsKey(effect) && effect.home().file().equals(file)) {
                  effect.reloadLibrary(library);
                  redraw.run();
                }
              });
    }
    return needs;
  }

  private void take(Document document, Revision checked, boolean fits) {
    MaterialLibrary library = checked.home().library();
    if (open.containsKey(document) && document.home().file().equals(checked.home().file())) {
      if (fits) {
        open.computeIfPresent(
            document, (key, tab) -> new Open(new PinFollower(library.nodes()), tab.edits()));
      }
      document.reloadLibrary(checked);
      followPins(document);
      redraw.run();
    }
  }

  private void followPins(Document document) {
    Open tab = open.get(document);
    Graph graph = document.graph();
    Graph followed =
        tab == null ? graph : tab.pins().follow(graph, document.home().library().nodes());
    if (!followed.equals(graph)) {
      document.edit("Follow Changed Pins", followed);
      workspace.notify(document.home().name() + " was changed to keep its wires on their pins.");
    }
  }

  private List<Path> openFiles() {
    return Stream.concat(
            Stream.<OpenFile<?>>concat(open.keySet().stream(), effects.keySet().stream())
                .map(document -> document.home().file()),
            workspace.pages().stream().map(Page::file))
        .toList();
  }
}
