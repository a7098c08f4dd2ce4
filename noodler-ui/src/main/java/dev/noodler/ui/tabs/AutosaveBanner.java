package dev.noodler.ui.tabs;

import dev.noodler.graph.diagnostic.Diagnostic;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** Says, for as long as it is so, that unsaved work might not outlive a crash. */
public final class AutosaveBanner extends Banner {
  /** {@code trouble} is a warning while drafts go to a spare folder, and an error if nowhere. */
  public AutosaveBanner(ObservableValue<Optional<Diagnostic>> trouble, Runnable saveAll) {
    super("autosave-banner", MaterialDesignA.ALERT_OUTLINE);
    addButton("Save All", saveAll);
    trouble.subscribe(
        now -> {
          setVisible(now.isPresent());
          now.ifPresent(why -> text.setText(risk(why) + why.place() + " " + cause(why)));
        });
  }

  private static String risk(Diagnostic why) {
    return why.isError()
        ? "Unsaved work would not outlive a crash, so save it. "
        : "Unsaved work is kept among the temporary files, which restarting the computer may empty. ";
  }

  /** Without the advice that follows it, since nobody chooses this folder. */
  private static String cause(Diagnostic why) {
    int end = why.message().indexOf(". ");
    return end < 0 ? why.message() : why.message().substring(0, end + 1);
  }
}
