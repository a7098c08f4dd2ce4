package dev.noodler.ui.cg;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.ui.build.LatestOnly;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import dev.noodler.ui.workspace.Page;
import dev.noodler.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.Caret;

/** The tab of one Cg file. */
public final class CgPage implements Page {
  /** How long typing must rest before half-written code is called wrong. */
  private static final Duration PAUSE = Duration.millis(350);

  /** What is known of one text. */
  private record About<T>(Draft draft, List<T> found) {
    List<T> ifStill(Draft now) {
      return draft.equals(now) ? found : List.of();
    }
  }

  private final Path file;
  private final CgArea area = new CgArea();
  private final BorderPane pane =
      new BorderPane() {
        @Override
        public void requestFocus() {
          area.requestFocus();
        }
      };
  private final Commands commands = new Commands();
  private final StringProperty text = new SimpleStringProperty("");
  private final BooleanProperty modified = new SimpleBooleanProperty();
  private final PauseTransition pause = new PauseTransition(PAUSE);

  /** Colours and words must keep up with the keys, so they never queue behind a compilation. */
  private final ExecutorService lexer = Threads.newWorker("noodler-lexer");

  private final LatestOnly<About<Draft.Mark>> colourer;
  private final LatestOnly<About<Diagnostic>> checker;
  private final Completer completer;
  private final FindBar finder;
  private final Findings findings;
  private About<Draft.Mark> syntax;
  private About<Diagnostic> problems;
  private String saved = "";

  /** A page for a file whose text has been read. */
  public CgPage(Path file, String content, Workspace workspace, Threads threads) {
    this.file = file;
    Threads quick = new Threads(lexer, threads.ui());
    area.setEditable(!Sources.isBuiltIn(file));
    syntax = new About<>(draft(), List.of());
    problems = new About<>(draft(), List.of());
    colourer = new LatestOnly<>(quick, this::coloured);
    checker = new LatestOnly<>(threads, this::checked);
    completer = new Completer(area, this::draft, quick);
    finder = new FindBar(area, this::draft, this::restyle);
    findings =
        new Findings(
            area.isEditable() ? "Checking…" : "Built in. To change it, copy it into your library.",
            completer.call(),
            place -> Sources.open(place, workspace));
    layOut();
    addCommands();
    pause.setOnFinished(event -> check());
    area.textProperty().subscribe((before, now) -> changed());
    reload(content);
    area.getUndoManager().forgetHistory();
  }

  /** Puts the caret at a line and a column, which start at 1. */
  void reveal(int line, int column) {
    area.moveTo(draft().offset(line, column));
    area.showParagraphAtTop(Math.max(0, area.getCurrentParagraph() - 8));
    area.requestFocus();
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public Region node() {
    return pane;
  }

  @Override
  public ObservableValue<String> text() {
    return text;
  }

  @Override
  public ObservableValue<Boolean> modified() {
    return modified;
  }

  @Override
  public void edit(String content) {
    area.become(content);
  }

  @Override
  public void reload(String content) {
    saved = content;
    edit(content);
    changed();
  }

  @Override
  public List<Diagnostic> save() {
    if (!area.isEditable()) {
      return List.of();
    }
    String content = text.get();
    Result<Path> written = AtomicFiles.write(file, content);
    if (written.isOk()) {
      saved = content;
      modified.set(false);
    }
    return written.diagnostics();
  }

  @Override
  public Commands commands() {
    return commands;
  }

  @Override
  public void close() {
    pause.stop();
    lexer.shutdown();
    // A blinking caret would keep the toolkit awake.
    area.setShowCaret(Caret.CaretVisibility.OFF);
  }

  private void layOut() {
    area.offerKeysTo(this::takes);
    // A file that it includes may have been edited meanwhile.
    area.focusedProperty().subscribe((before, now) -> check());
    pane.getStyleClass().add("cg-page");
    pane.setTop(finder);
    pane.setCenter(new StackPane(new VirtualizedScrollPane<>(area), completer));
    pane.setBottom(findings);
  }

  private void addCommands() {
    commands.add(
        MenuName.EDIT,
        Command.of("Undo", area::undo)
            .withKeys("Shortcut+Z")
            .enabledWhen(area.undoAvailableProperty()),
        Command.of("Redo", area::redo)
            .withKeys("Shortcut+Shift+Z", "Shortcut+Y")
            .enabledWhen(area.redoAvailableProperty()));
    commands.add(
        MenuName.EDIT,
        Command.of("Find and Replace", finder::open).withKeys("Shortcut+F"),
        Command.of("Find Next", () -> finder.step(true)).withKeys("F3"),
        Command.of("Find Previous", () -> finder.step(false)).withKeys("Shift+F3"));
    commands.add(
        MenuName.EDIT,
        Command.of("Complete Word", completer::open).withKeys("Ctrl+Space"),
        Command.of("Comment Lines", () -> area.type(Typing::toggleComment))
            .withKeys("Shortcut+Slash"));
  }

  private boolean takes(KeyCode key) {
    if (completer.takes(key)) {
      return true;
    }
    if (key == KeyCode.ESCAPE) {
      finder.close();
    }
    return false;
  }

  private void changed() {
    Draft now = draft();
    boolean same = now.text().equals(CgArea.withLineFeeds(saved));
    text.set(same ? saved : saved.contains("\r\n") ? now.text().replace("\n", "\r\n") : now.text());
    modified.set(!same);
    colourer.submit(() -> new About<>(now, now.syntax()));
    pause.playFromStart();
  }

  private void check() {
    Draft now = draft();
    if (area.isEditable()) {
      checker.submit(() -> new About<>(now, now.problems()));
    }
  }

  private void coloured(About<Draft.Mark> answer) {
    syntax = answer;
    restyle();
  }

  private void checked(About<Diagnostic> answer) {
    if (answer.draft().equals(draft())) {
      problems = answer;
      findings.show(answer.draft(), answer.found());
      restyle();
    }
  }

  private void restyle() {
    Draft now = draft();
    if (syntax.draft().equals(now)) {
      List<Draft.Mark> marks = new ArrayList<>(syntax.found());
      problems.ifStill(now).forEach(problem -> now.underline(problem).ifPresent(marks::add));
      marks.addAll(finder.marks());
      area.setStyleSpans(0, now.styles(marks));
    }
  }

  private Draft draft() {
    return new Draft(file, area.getText());
  }
}
