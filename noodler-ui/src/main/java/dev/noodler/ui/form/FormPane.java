package dev.noodler.ui.form;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.BorderPane;

/** A scrolling pane that holds one form at a time, under the reason for the last refusal. */
public class FormPane<T, F extends Form<T>> extends BorderPane {
  /**
   * A form that could be built.
   *
   * @param subject what it is about
   * @param shape all else that decides which controls it has
   */
  public record Plan<F>(String subject, List<?> shape, Consumer<F> fill) {}

  private final ScrollPane scroller = new ScrollPane();
  private final Label refusal = Form.label("refusal", "");
  private final Function<Consumer<String>, F> blank;
  private F form;
  private Plan<F> plan = new Plan<>("", List.of(), empty -> {});

  /** {@code blank} makes an empty form that tells its refusals to a listener. */
  protected FormPane(Function<Consumer<String>, F> blank) {
    this.blank = blank;
    form = blank.apply(refusal::setText);
    getStyleClass().add("inspector");
    scroller.setFitToWidth(true);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    setCenter(scroller);
    refusal.textProperty().subscribe(text -> setTop(text.isEmpty() ? null : refusal));
  }

  /** Shows the present values, in the form that is there if that still serves. */
  protected final void show(Plan<F> next) {
    refusal.setText("");
    boolean sameSubject = next.subject().equals(plan.subject());
    if (!sameSubject || !next.shape().equals(plan.shape())) {
      double offset = sameSubject ? scroller.getVvalue() * slack() : 0;
      plan = next;
      F built = blank.apply(refusal::setText);
      next.fill().accept(built);
      form = built;
      built.refresh();
      scroller.setContent(built.view());
      scrollTo(offset);
    } else {
      form.refresh();
    }
  }

  /** In pixels, so that the rows above a change stay where they are. */
  private void scrollTo(double offset) {
    if (offset > 0) {
      scroller.applyCss();
      scroller.layout();
    }
    scroller.setVvalue(offset / Math.max(1, slack()));
  }

  private double slack() {
    return Math.max(0, form.view().getHeight() - scroller.getViewportBounds().getHeight());
  }

  /** Puts the cursor in a text control, if the form has one with this id. */
  protected final void startTyping(String id) {
    if (form.view().lookup("#" + id) instanceof TextInputControl field) {
      applyCss();
      field.requestFocus();
      field.selectAll();
    }
  }
}
