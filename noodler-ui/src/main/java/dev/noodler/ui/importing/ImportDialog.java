package dev.noodler.ui.importing;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import dev.noodler.exchange.materialx.library.Import;
import dev.noodler.exchange.materialx.library.Import.OnClash;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.ui.chrome.Prompts;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.field.TypedPaths;
import dev.noodler.ui.form.Form;
import dev.noodler.ui.layout.AutoLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/**
 * One import: it asks for a folder, asks again before it replaces a file, and tells what was lost.
 */
public final class ImportDialog {
  /** What the dialog asks of its window. */
  public interface Host {
    /** Asks for a folder, starting from one. */
    Optional<Path> chooseFolder(Path from);

    /** Works on another thread, and goes on with the result on the UI thread. */
    <T> void inBackground(Supplier<T> work, Consumer<T> next);

    /** Hears of the materials that are now in a folder; there is at least one. */
    void imported(Path folder, List<Path> materials);

    void notify(String message);
  }

  private enum Step {
    CHOOSING,
    WORKING,
    CLASHING,
    DONE
  }

  private static final String HELP =
      "Each material becomes a .noodle file here, and its images are copied to textures/.";

  private final List<Path> documents;
  private final Path suggestion;
  private final Prompts prompts;
  private final Host host;
  private final Label title = Form.label("title", "Import MaterialX");
  private final TextField folder = new TextField();
  private final Button browse = new Button("Browse…");
  private final Label note = Form.label("note", "");
  private final ProgressBar bar = new ProgressBar();
  private final FindingList findings = new FindingList();
  private final Button copy = new Button("Copy");
  private final Button go = new Button();
  private final Button replace = new Button("Replace");
  private final Button cancel = new Button("Cancel");
  private boolean dismissed;

  private ImportDialog(List<Path> documents, Path suggestion, Prompts prompts, Host host) {
    this.documents = documents;
    this.suggestion = suggestion;
    this.prompts = prompts;
    this.host = host;
  }

  /** Shows the dialog for some documents, with a folder filled in. */
  public static void show(List<Path> documents, Path suggestion, Prompts prompts, Host host) {
    prompts.offer(new ImportDialog(documents, suggestion, prompts, host).sheet());
  }

  private Prompts.Sheet sheet() {
    folder.setId("import-folder");
    folder.textProperty().subscribe((before, now) -> choose());
    fillIn(suggestion);
    browse.setOnAction(
        event ->
            host.chooseFolder(
                    typed().filter(Files::isDirectory).orElse(suggestion.resolveSibling("")))
                .ifPresent(this::fillIn));
    go.getStyleClass().add(Styles.ACCENT);
    cancel.setOnAction(event -> prompts.dismiss());
    bar.setMaxWidth(Double.MAX_VALUE);
    Stream.of(bar, findings, copy, replace, cancel)
        .forEach(part -> part.managedProperty().bind(part.visibleProperty()));
    HBox.setHgrow(folder, Priority.ALWAYS);
    HBox answers = new HBox(copy, new Spacer(), go, replace, cancel);
    answers.getStyleClass().add("answers");
    VBox box =
        new VBox(
            title,
            Prompts.row("From", Form.label("documents", namesOf(documents))),
            Prompts.row("Into", folder, browse),
            note,
            bar,
            findings,
            answers);
    box.getStyleClass().add("import-dialog");
    List<Control> stops = List.of(go, replace, cancel, folder, browse, findings, copy);
    return new Prompts.Sheet(box, stops, go, () -> dismissed = true);
  }

  /** The end of a long path says the most. */
  private void fillIn(Path path) {
    folder.setText(TypedPaths.spelt(path));
    folder.end();
  }

  private Optional<Path> typed() {
    return TypedPaths.parse(folder.getText(), suggestion);
  }

  private void choose() {
    boolean amongPresets = typed().filter(Home::isPreset).isPresent();
    enter(
        Step.CHOOSING,
        amongPresets ? "The presets cannot be changed. Choose a folder of your own." : HELP);
    note.pseudoClassStateChanged(Styles.STATE_DANGER, amongPresets);
    go.setDisable(typed().isEmpty() || amongPresets);
    offer("Import", () -> typed().ifPresent(this::plan));
  }

  private void plan(Path into) {
    enter(Step.WORKING, "Reading and laying out…");
    work(
        () -> Import.plan(documents, into, AutoLayout::tidy),
        plan -> {
          if (dismissed) {
            return;
          }
          if (plan.clashes().isEmpty()) {
            write(plan, into, OnClash.REFUSE);
            return;
          }
          enter(
              Step.CLASHING,
              "The folder already has " + namesOf(plan.clashes()) + ", with other content.");
          offer("Keep Both", () -> write(plan, into, OnClash.KEEP_BOTH));
          replace.setOnAction(event -> write(plan, into, OnClash.REPLACE));
          go.requestFocus();
        });
  }

  private void write(Import plan, Path into, OnClash onClash) {
    enter(Step.WORKING, "Writing…");
    cancel.setText("Close");
    work(
        () -> plan.write(onClash),
        written -> {
          List<Path> files = written.value().orElse(List.of());
          if (!files.isEmpty()) {
            host.imported(into, files);
          }
          tell(
              files,
              Stream.concat(written.diagnostics().stream(), plan.diagnostics().stream()).toList());
        });
  }

  private void tell(List<Path> files, List<Diagnostic> problems) {
    String headline =
        switch (files.size()) {
          case 0 -> "Nothing was imported";
          case 1 -> "Imported " + namesOf(files);
          default -> "Imported " + files.size() + " materials";
        };
    if (problems.isEmpty()) {
      if (!dismissed) {
        prompts.dismiss();
      }
      host.notify(headline + ", with nothing left out.");
    } else if (dismissed) {
      prompts.report(headline, problems);
    } else if (files.isEmpty()) {
      choose();
      list(headline, problems);
    } else {
      enter(
          Step.DONE,
          Diagnostic.anyError(problems)
              ? "Some of it could not be imported:"
              : "This is how the result differs from the MaterialX:");
      offer("Close", prompts::dismiss);
      list(headline, problems);
    }
  }

  private void list(String headline, List<Diagnostic> problems) {
    title.setText(headline);
    findings.show(Finding.of(problems));
    copy.setVisible(true);
    String text = problems.stream().map(each -> each + "\n").collect(Collectors.joining());
    copy.setOnAction(
        event -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    go.requestFocus();
  }

  /** A fault must end the wait, as a failure does. */
  private <T> void work(Supplier<T> job, Consumer<T> next) {
    host.<Result<T>>inBackground(
        () -> {
          try {
            return Result.of(job.get());
          } catch (RuntimeException | OutOfMemoryError fault) {
            return Result.failure(
                Diagnostic.error(
                    documents.get(0),
                    "a fault in Noodler itself (" + fault + "). Please report it."));
          }
        },
        result ->
            result.value().ifPresentOrElse(next, () -> tell(List.of(), result.diagnostics())));
  }

  private void enter(Step step, String words) {
    title.setText("Import MaterialX");
    note.setText(words);
    Stream.of(folder, browse)
        .forEach(part -> part.setDisable(step == Step.WORKING || step == Step.DONE));
    bar.setVisible(step == Step.WORKING);
    findings.setVisible(false);
    copy.setVisible(false);
    go.setDisable(step == Step.WORKING);
    replace.setVisible(step == Step.CLASHING);
    cancel.setText("Cancel");
    cancel.setVisible(step != Step.DONE);
  }

  private void offer(String label, Runnable action) {
    go.setText(label);
    go.setOnAction(event -> action.run());
  }

  private static String namesOf(List<Path> files) {
    return Finding.some(files.stream().map(Path::getFileName).toList());
  }
}
