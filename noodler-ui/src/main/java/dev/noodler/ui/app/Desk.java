package dev.noodler.ui.app;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.noodler.exchange.materialx.MaterialX;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.ui.cg.Sources;
import dev.noodler.ui.chrome.Prompts;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.OpenFile;
import dev.noodler.ui.document.Revision;
import dev.noodler.ui.document.TexturePaths;
import dev.noodler.ui.recovery.Autosave;
import dev.noodler.ui.recovery.DraftStore;
import dev.noodler.ui.settings.Settings;
import dev.noodler.ui.tabs.Tab;
import dev.noodler.ui.tabs.Tabs;
import dev.noodler.ui.workspace.Page;
import dev.noodler.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Subscription;

/** Everything that is open in a window. There is always a graph or an effect, for the viewport. */
final class Desk implements Workspace {
  /** Where messages go. */
  record Voice(Consumer<String> toast, Prompts prompts) {}

  private final Workers workers;
  private final Settings settings;
  private final Memory memory;
  private final Autosave autosave;
  private final Choosers choosers;
  private final Voice voice;
  private final ObservableList<EffectDocument> effects = FXCollections.observableArrayList();
  private final ObservableList<Document> documents = FXCollections.observableArrayList();
  private final ObservableList<Page> pages = FXCollections.observableArrayList();
  private final Map<Tab, Subscription> drafts = new HashMap<>();
  private final List<Runnable> diskListeners = new ArrayList<>();
  private final Tabs tabs;
  private final ObjectProperty<GraphTab> graph;
  private Consumer<Path> importer = document -> {};

  Desk(Document first, Profile profile, Choosers choosers, Voice voice) {
    workers = profile.workers();
    settings = profile.settings();
    memory = profile.memory();
    this.choosers = choosers;
    this.voice = voice;
    autosave = new Autosave(new DraftStore(profile.folders().recovery()), workers.writer());
    graph = new SimpleObjectProperty<>(tabOf(first));
    tabs = new Tabs(graph.get());
    tabs.all().subscribe(this::takeStock);
    tabs.front().subscribe((before, now) -> follow());
    takeStock();
    noteUse(graph.get());
  }

  Tabs tabs() {
    return tabs;
  }

  Autosave autosave() {
    return autosave;
  }

  Tab front() {
    return tabs.front().getValue();
  }

  /** The graph or effect in front, or the last one seen while a page is. */
  Tab subject() {
    return tabs.latestFirst().stream()
        .filter(FileTab.class::isInstance)
        .findFirst()
        .orElse(graph.get());
  }

  /** The graph that was seen last. While none is open, it is a blank one that has no tab. */
  ObservableValue<GraphTab> graph() {
    return graph;
  }

  @Override
  public void open(Path file) {
    if (MaterialX.isDocument(file)) {
      importer.accept(file);
    } else {
      fetch(file, tabs::keepOpen, this::present);
    }
  }

  /** The same, and then goes on with its tab, which is in front. */
  void open(Path file, Consumer<Tab> next) {
    Consumer<Tab> kept = tabs::keepOpen;
    Consumer<Tab> presented = this::present;
    fetch(file, kept.andThen(tabs::show).andThen(next), presented.andThen(next));
  }

  @Override
  public void enter(Path subgraph, String label) {
    Tab from = front();
    Consumer<Tab> enter = tab -> tabs.enter(from, tab, label);
    fetch(subgraph, enter, enter);
  }

  void glanceAt(Path file) {
    fetch(
        file,
        tab -> {},
        tab -> {
          // A page leaves a graph where it is, for the viewport to show.
          Optional<Tab> replaced =
              tabs.glance()
                  .getValue()
                  .filter(last -> tab instanceof FileTab || last instanceof PageTab);
          present(tab);
          replaced.ifPresent(this::close);
          tabs.markGlance(tab);
        });
  }

  /** Opens a new material in a folder. */
  void create(Path folder) {
    workers.read(() -> Documents.untitled(folder), document -> tabs.show(add(tabOf(document))));
  }

  void show(EffectDocument effect) {
    Tab tab = add(tabOf(new Opened.Animated(effect)).orElseThrow());
    present(tab);
    noteUse(tab);
  }

  /** Opens the tabs of the last run behind the one in front, but for files that have gone. */
  void restore(List<Path> files) {
    Path open = front().file();
    workers.read(
        () ->
            files.stream()
                .filter(file -> !file.equals(open))
                .flatMap(file -> Opened.load(file).value().stream())
                .toList(),
        all -> {
          all.stream()
              .flatMap(each -> tabOf(each).value().stream())
              .forEach(
                  tab ->
                      tabs.find(tab.file()).ifPresentOrElse(twin -> tab.close(), () -> add(tab)));
          tabs.sort(
              Comparator.comparingInt(
                  tab -> Math.floorMod(files.indexOf(tab.file()), files.size() + 1)));
        });
  }

  /** Opens the unsaved work of editors that were killed. */
  void recover() {
    autosave.recover(
        Opened::recover,
        found -> {
          List<Tab> recovered =
              found.orElseThrow().stream().map(each -> tabOf(each).orElseThrow()).toList();
          recovered.forEach(this::presentRecovered);
          if (!recovered.isEmpty()) {
            notify(
                "Recovered unsaved work: "
                    + recovered.stream().map(tab -> tab.title().getValue()).collect(joining(", "))
                    + ".");
          }
          if (!found.diagnostics().isEmpty()) {
            voice.prompts().report("Some unsaved work could not be recovered", found.diagnostics());
          }
        });
  }

  /** Closes a tab and discards its edits. */
  void close(Tab tab) {
    if (tab instanceof FileTab<?> own && documents.stream().allMatch(own.document()::equals)) {
      GraphTab blank =
          tabOf(new Document(own.document().home().untitledBeside(), Documents.starter()));
      if (effects.stream().allMatch(own.document()::equals)) {
        add(blank);
      } else if (tab instanceof GraphTab) {
        graph.set(blank);
      }
    }
    tabs.close(tab);
  }

  /** Takes note of a tab's own save. */
  void saved(Tab tab) {
    noteUse(tab);
    memory.remember(tabs);
    wrote(tab.file());
  }

  /**
   * Updates whatever may use a file that the editor has written, without waiting for the system.
   */
  void wrote(Path file) {
    changedOnDisk(file);
    for (Document document : documents) {
      Home home = document.home();
      if (!home.file().equals(file)
          && (home.library().isNodeFile(file) || document.graph().instance() != null)) {
        Revision revision = document.revision().getValue();
        workers.read(
            () -> revision.checkedAgainst(MaterialLibrary.of(home.file())),
            checked ->
                Optional.of(document)
                    .filter(same -> same.home().file().equals(home.file()))
                    .ifPresent(same -> same.reloadLibrary(checked)));
      }
    }
  }

  /** Says that whatever is still unsaved has been let go on purpose. */
  void discardDrafts() {
    drafts.values().forEach(Subscription::unsubscribe);
  }

  void shut() {
    autosave.close();
    tabs.all().forEach(Tab::close);
  }

  /** Has a tab follow its file. A graph is read, and laid out if need be, on another thread. */
  void lookAgain(Tab tab) {
    if (tab instanceof FileTab<?> own) {
      lookAgain(tab, own.document());
    } else {
      tab.changedOnDisk();
    }
  }

  private <T> void lookAgain(Tab tab, OpenFile<T> document) {
    workers.read(
        document.lookAtDisk(),
        stored -> {
          if (tabs.all().contains(tab) && !document.follow(stored)) {
            lookAgain(tab);
          }
        });
  }

  /** Names what takes a MaterialX document that is opened, which gets no tab of its own. */
  void onMaterialX(Consumer<Path> newImporter) {
    importer = newImporter;
  }

  void onDiskChange(Runnable listener) {
    diskListeners.add(listener);
  }

  @Override
  public void changedOnDisk(Path file) {
    Path real = TexturePaths.withRealFolder(file);
    tabs.all().stream().filter(tab -> tab.file().startsWith(real)).forEach(this::lookAgain);
    diskListeners.forEach(Runnable::run);
  }

  @Override
  public void notify(String message) {
    voice.toast().accept(message);
  }

  @Override
  public ObservableList<Document> documents() {
    return documents;
  }

  @Override
  public ObservableList<Page> pages() {
    return pages;
  }

  @Override
  public BooleanProperty flag(String name, boolean initially) {
    return settings.flag("view." + name, initially);
  }

  @Override
  public ObservableList<EffectDocument> effects() {
    return effects;
  }

  private void fetch(Path file, Consumer<Tab> ifOpen, Consumer<Tab> ifNew) {
    Path real = TexturePaths.withRealFolder(file);
    BooleanSupplier wasOpen =
        () -> {
          Optional<Tab> open = tabs.find(real);
          open.ifPresent(ifOpen.andThen(tabs::show));
          return open.isPresent();
        };
    if (!wasOpen.getAsBoolean()) {
      workers.read(
          () -> Opened.load(real),
          loaded -> {
            // A double click asks twice.
            if (!wasOpen.getAsBoolean()) {
              arrive(real, loaded.flatMap(this::tabOf), ifNew);
            }
          });
    }
  }

  private void arrive(Path file, Result<Tab> tab, Consumer<Tab> next) {
    if (tab.isOk()) {
      next.accept(add(tab.orElseThrow()));
      noteUse(tab.orElseThrow());
    } else {
      memory.forget(file);
      voice.prompts().report(file.getFileName() + " could not be opened", tab.diagnostics());
    }
  }

  /** Shows a tab, which takes the place of a blank graph in front. */
  private void present(Tab tab) {
    Tab before = front();
    tabs.show(tab);
    if (tab instanceof FileTab && before instanceof GraphTab blank && blank.isBlank()) {
      close(blank);
    }
  }

  private void presentRecovered(Tab tab) {
    Optional<Tab> twin =
        tabs.find(tab.file()).filter(other -> tab.isTitled() && !other.unsaved().getValue());
    present(add(tab));
    twin.ifPresent(tabs::close);
  }

  private Tab add(Tab tab) {
    tabs.add(tab);
    return tab;
  }

  private Result<Tab> tabOf(Opened opened) {
    if (opened instanceof Opened.Textual text) {
      return Pages.open(text.file(), text.text(), this, workers.compiler())
          .map(page -> new PageTab(page, text));
    }
    if (opened instanceof Opened.Animated effect) {
      return Result.of(
          new EffectTab(
              effect.document(),
              same -> EffectBench.of(same, this, workers, choosers, voice.prompts())));
    }
    return Result.of(tabOf(((Opened.Graphical) opened).document()));
  }

  private GraphTab tabOf(Document document) {
    return new GraphTab(document, same -> Workbench.of(same, workers.compiler(), choosers, this));
  }

  private void noteUse(Tab tab) {
    if (tab.isTitled() && !Home.isPreset(tab.file()) && !Sources.isBuiltIn(tab.file())) {
      memory.used(tab.file());
    }
    if (tab instanceof FileTab<?> own) {
      memory.openLibrary(own.document().home().library().root());
    }
  }

  private void follow() {
    tabs.latestFirst().stream()
        .filter(GraphTab.class::isInstance)
        .findFirst()
        .map(GraphTab.class::cast)
        .ifPresent(graph::set);
    memory.remember(tabs);
  }

  private void takeStock() {
    List<Tab> all = tabs.all();
    all.forEach(tab -> drafts.computeIfAbsent(tab, autosave::follow));
    drafts.keySet().stream()
        .filter(tab -> !all.contains(tab))
        .toList()
        .forEach(gone -> requireNonNull(drafts.remove(gone)).unsubscribe());
    match(documents, allOf(GraphTab.class).map(GraphTab::document).toList());
    match(effects, allOf(EffectTab.class).map(EffectTab::document).toList());
    match(pages, allOf(PageTab.class).map(PageTab::page).toList());
    follow();
  }

  private <T> Stream<T> allOf(Class<T> kind) {
    return tabs.all().stream().filter(kind::isInstance).map(kind::cast);
  }

  /** Changes a list as little as makes it hold these, so that its listeners hear only of news. */
  private static <T> void match(ObservableList<T> list, List<T> wanted) {
    list.retainAll(wanted);
    list.addAll(wanted.stream().filter(each -> !list.contains(each)).toList());
  }
}
