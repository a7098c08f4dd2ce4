package dev.noodler.ui.cg;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.ui.build.LatestOnly;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.field.Changes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.Caret;
import org.fxmisc.richtext.util.UndoUtils;

/** Edits Cg statements that are part of another file, which has their undo history. */
public final class ScriptEditor extends BorderPane {
  /** How long typing must rest to end an undo step. */
  private static final Duration PAUSE = Duration.millis(600);

  private static final Path NAME = Path.of("script");

  /**
   * What is shown.
   *
   * @param prelude declares the names that the code is given
   * @param problems each at a line and column of the code, in any file
   */
  public record Script(String code, String prelude, List<Diagnostic> problems) {}

  private record Coloured(Draft draft, List<Draft.Mark> marks) {}

  private final CgArea area = new CgArea();
  private final PauseTransition pause = new PauseTransition(PAUSE);
  private final LatestOnly<Coloured> colourer;
  private final Findings findings;
  private final Label hint = new Label();
  private Script script = new Script("", "", List.of());

  /** Whether the text is being set from outside, which is then no news. */
  private boolean showing;

  /** The {@code lexer} should be a thread that compiles nothing, to keep up with the keys. */
  public ScriptEditor(Changes<String> changes, Threads lexer) {
    colourer = new LatestOnly<>(lexer, this::restyle);
    Completer completer = new Completer(area, this::draft, lexer);
    findings = new Findings("", completer.call(), place -> reveal(place.line(), place.column()));
    findings.managedProperty().bind(findings.visibleProperty());
    area.offerKeysTo(completer::takes);
    area.setUndoManager(UndoUtils.noOpUndoManager());
    hint.setMouseTransparent(true);
    hint.visibleProperty().bind(area.textProperty().map(String::isEmpty));
    hint.getStyleClass().add("script-hint");
    area.addEventFilter(KeyEvent.KEY_PRESSED, event -> key(event, completer));
    pause.setOnFinished(event -> changes.settle().run());
    area.textProperty()
        .subscribe(
            (before, now) -> {
              if (!showing) {
                changes.adjust().accept(now);
                pause.playFromStart();
              }
            });
    area.focusedProperty()
        .subscribe(
            (before, now) -> {
              if (pause.getStatus() == Animation.Status.RUNNING) {
                pause.stop();
                changes.settle().run();
              }
            });
    getStyleClass().addAll("cg-page", "script-editor");
    setCenter(new StackPane(new VirtualizedScrollPane<>(area), hint, completer));
    setBottom(findings);
    setMinSize(0, 0);
  }

  /** Shows a script, or {@code whenEmpty} in its place. */
  public void show(Script now, String whenEmpty) {
    hint.setText(whenEmpty);
    script = now;
    showing = true;
    area.become(now.code());
    showing = false;
    Draft draft = draft();
    findings.setVisible(!now.problems().isEmpty());
    findings.show(draft, problems());
    colourer.submit(() -> new Coloured(draft, draft.syntax()));
  }

  /** Puts the caret at a line and a column, which start at 1. */
  public void reveal(int line, int column) {
    area.moveTo(draft().offset(line, Math.max(1, column)));
    area.requestFollowCaret();
    area.requestFocus();
  }

  public void close() {
    pause.stop();
    // A blinking caret would keep the toolkit awake.
    area.setShowCaret(Caret.CaretVisibility.OFF);
  }

  private void key(KeyEvent event, Completer completer) {
    KeyCode key = event.getCode();
    if (!event.isShortcutDown()) {
      return;
    }
    if (key == KeyCode.Z || key == KeyCode.Y) {
      // Undo and redo are the window's.
      event.consume();
      fireEvent(event.copyFor(this, this));
    } else if (key == KeyCode.SPACE) {
      completer.open();
    } else if (key == KeyCode.SLASH) {
      area.type(Typing::toggleComment);
    }
  }

  private List<Diagnostic> problems() {
    return script.problems().stream()
        .map(
            each ->
                new Diagnostic(each.severity(), each.place().in(NAME.toString()), each.message()))
        .toList();
  }

  private void restyle(Coloured answer) {
    Draft now = draft();
    if (answer.draft().equals(now)) {
      List<Draft.Mark> marks = new ArrayList<>(answer.marks());
      problems().forEach(problem -> now.underline(problem).ifPresent(marks::add));
      area.setStyleSpans(0, now.styles(marks));
    }
  }

  private Draft draft() {
    return new Draft(NAME, area.getText(), script.prelude());
  }
}
