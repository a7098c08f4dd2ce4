package dev.noodler.ui.export;

import dev.noodler.ui.chrome.Prompts;
import dev.noodler.ui.form.Form;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Holds a window open while its link ends, so that edits which stay in the folder are told of. */
public final class Farewell {
  private Farewell() {}

  /** Ends the link, if it is on, and then runs {@code quit}, perhaps more than once. */
  public static void bid(Exports exports, Prompts prompts, Runnable quit) {
    exports.linked().ifPresentOrElse(route -> hold(exports, route, prompts, quit), quit);
  }

  private static void hold(Exports exports, Route route, Prompts prompts, Runnable quit) {
    Label title = Form.label("title", "Ending the live link…");
    Label text = Form.label("text", "The saved files are going back into " + route.folder() + ".");
    Button button = new Button("Quit");
    button.setOnAction(event -> prompts.dismiss());
    HBox answers = new HBox(button);
    answers.getStyleClass().add("answers");
    prompts.offer(new Prompts.Sheet(new VBox(title, text, answers), List.of(button), button, quit));
    exports.unlink(
        whole -> {
          if (whole) {
            quit.run();
          } else {
            title.setText("The game's folder may still hold unsaved edits");
            text.setText(
                "The saved files could not all be exported to "
                    + route.folder()
                    + ". Export again to see why, and to put them back.");
          }
        });
  }
}
