package dev.noodler.ui.chrome;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import dev.noodler.graph.diagnostic.Diagnostic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Questions and bad news, shown over the window's content, one at a time, until answered. */
public final class Prompts extends StackPane {
  private static final int MOST_LINES = 6;

  /** A button of a prompt. */
  public record Answer(String label, Runnable action) {
    public static final Answer CANCEL = new Answer("Cancel", () -> {});
  }

  /** The words of a prompt for a name. {@code verb} is on the button that accepts it. */
  public record Question(String title, String text, String verb) {}

  /**
   * A prompt's box.
   *
   * @param stops what takes the keys in it, in the order of the Tab key
   * @param usual the button that Enter presses while a field has the keys
   */
  public record Sheet(VBox box, List<Control> stops, Button usual, Runnable onDismiss) {
    public Sheet {
      box.getStyleClass().add("prompt");
      box.setMaxHeight(USE_PREF_SIZE);
    }

    private List<Control> usable() {
      return stops.stream().filter(stop -> !stop.isDisabled() && isInSight(stop)).toList();
    }

    private static boolean isInSight(javafx.scene.Node node) {
      return node.isVisible() && (node.getParent() == null || isInSight(node.getParent()));
    }
  }

  private final StackPane veil = new StackPane();
  private final Deque<Sheet> waiting = new ArrayDeque<>();
  private javafx.scene.@Nullable Node focusedBefore;

  public Prompts(Region content) {
    super(content);
    veil.getStyleClass().add("veil");
    addEventFilter(KeyEvent.ANY, this::guard);
    // No shortcut may reach the menus from under a prompt.
    veil.addEventHandler(KeyEvent.KEY_PRESSED, Event::consume);
  }

  /** A line of a {@link Sheet}: a name, and the controls that it stands for. */
  public static HBox row(String name, Region... parts) {
    Label label = new Label(name);
    label.getStyleClass().add("name");
    HBox row = new HBox(label);
    row.getChildren().addAll(parts);
    row.getStyleClass().add("row");
    return row;
  }

  public boolean isAsking() {
    return !waiting.isEmpty();
  }

  /** Asks a question. The first answer is the one that Enter gives, and Escape gives none. */
  public void ask(String title, String text, Answer... answers) {
    offer(prompt(title, List.of(words(text)), answers));
  }

  /** Shows something to read. */
  public void show(String title, Region body) {
    Sheet prompt = prompt(title, List.of(body), new Answer("Close", () -> {}));
    prompt.box().getStyleClass().add("wide");
    offer(prompt);
  }

  /** Says why something could not be done, with any ways out after OK. */
  public void report(String title, List<Diagnostic> why, Answer... waysOut) {
    String lines = why.stream().limit(MOST_LINES).map(Diagnostic::toString).collect(joining("\n"));
    String more = why.size() > MOST_LINES ? "\n… and " + (why.size() - MOST_LINES) + " more." : "";
    ask(
        title,
        lines + more,
        Stream.concat(Stream.of(new Answer("OK", () -> {})), Arrays.stream(waysOut))
            .toArray(Answer[]::new));
  }

  /** Asks for a name, and accepts none that {@code refusal} has something to say about. */
  public void askName(
      Question question,
      String suggestion,
      Function<String, Optional<String>> refusal,
      Consumer<String> next) {
    TextField name = new TextField(suggestion);
    String text = question.text();
    Label note = words(text);
    Sheet prompt =
        prompt(
            question.title(),
            List.of(name, note),
            new Answer(question.verb(), () -> next.accept(name.getText().strip())),
            Answer.CANCEL);
    Control create = prompt.stops().get(0);
    name.textProperty()
        .subscribe(
            typed -> {
              Optional<String> why = refusal.apply(typed.strip());
              create.setDisable(why.isPresent());
              note.setText(why.orElse(text));
              note.pseudoClassStateChanged(Styles.STATE_DANGER, why.isPresent());
            });
    prompt.stops().add(0, name);
    offer(prompt);
    name.selectAll();
  }

  private Sheet prompt(String title, List<Region> body, Answer... answers) {
    List<Control> stops = new ArrayList<>();
    for (Answer answer : answers) {
      Button button = new Button(answer.label());
      button.setOnAction(
          event -> {
            dismiss();
            answer.action().run();
          });
      stops.add(button);
    }
    stops.get(0).getStyleClass().add(Styles.ACCENT);
    HBox buttons = new HBox(stops.toArray(Control[]::new));
    buttons.getStyleClass().add("answers");
    Label heading = words(title);
    heading.getStyleClass().add("title");
    VBox box = new VBox(heading);
    box.getChildren().addAll(body);
    box.getChildren().add(buttons);
    return new Sheet(box, stops, (Button) stops.get(0), () -> {});
  }

  private static Label words(String text) {
    Label label = new Label(text);
    label.setMnemonicParsing(false);
    return label;
  }

  /** Shows a prompt that its caller has made, and that stays until it is dismissed. */
  public void offer(Sheet prompt) {
    waiting.add(prompt);
    if (waiting.size() == 1) {
      focusedBefore = getScene().getFocusOwner();
      getChildren().add(veil);
      showFirst();
    }
  }

  private void showFirst() {
    veil.getChildren().setAll(waiting.getFirst().box());
    waiting.getFirst().usable().get(0).requestFocus();
  }

  private void guard(KeyEvent event) {
    if (!isAsking()) {
      return;
    }
    List<Control> stops = waiting.getFirst().usable();
    int focused = stops.indexOf(getScene().getFocusOwner());
    if (focused < 0) {
      // Something under the veil has taken the focus, and must not have the key.
      stops.get(0).requestFocus();
      event.consume();
    }
    if (event.getEventType() == KeyEvent.KEY_PRESSED) {
      press(event, stops, Math.max(0, focused));
    }
  }

  private void press(KeyEvent event, List<Control> stops, int focused) {
    Control stop = stops.get(focused);
    KeyCode key = event.getCode();
    if (key == KeyCode.ESCAPE) {
      dismiss();
    } else if (key == KeyCode.ENTER && !(stop instanceof ListView)) {
      (stop instanceof Button own ? own : waiting.getFirst().usual()).fire();
    } else if (key == KeyCode.TAB || (key.isArrowKey() && stop instanceof ButtonBase)) {
      int step = key == KeyCode.LEFT || event.isShiftDown() ? -1 : 1;
      stops.get(Math.floorMod(focused + step, stops.size())).requestFocus();
    } else {
      return;
    }
    event.consume();
  }

  /** Takes away the prompt that is showing, as Escape does. */
  public void dismiss() {
    waiting.removeFirst().onDismiss().run();
    if (isAsking()) {
      showFirst();
      return;
    }
    getChildren().remove(veil);
    if (focusedBefore != null) {
      focusedBefore.requestFocus();
    }
  }
}
