package dev.noodler.ui.export;

import atlantafx.base.theme.Styles;
import dev.noodler.exchange.export.Destination;
import dev.noodler.ui.chrome.Prompts;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.field.TypedPaths;
import dev.noodler.ui.form.Form;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The upper half of the dialog: the library, the target and the folder. */
final class RouteRows extends VBox {
  private record Words(String name, String help) {}

  private final Label libraryName = Form.label("library", "");
  private final Map<Destination, ToggleButton> targets = new EnumMap<>(Destination.class);
  private final Label help = Form.label("note", "");
  private final TextField folder = new TextField();
  private final Button browse = new Button("Browse…");
  private final Runnable onChange;
  private Path library = Path.of("");
  private Destination target = Destination.BUNDLE;

  /** {@code chooser} asks for a folder, starting from one. */
  RouteRows(Function<Path, Optional<Path>> chooser, Runnable onChange) {
    this.onChange = onChange;
    getStyleClass().add("route");
    libraryName.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    HBox buttons = new HBox();
    buttons.getStyleClass().add("targets");
    for (Destination each : Destination.values()) {
      ToggleButton button = new ToggleButton(words(each).name());
      button.setOnAction(event -> choose(each));
      targets.put(each, button);
      buttons.getChildren().add(button);
    }
    folder.setId("export-folder");
    folder.setPromptText("Where the game loads its materials from");
    folder.textProperty().subscribe((before, now) -> describe());
    HBox.setHgrow(folder, Priority.ALWAYS);
    browse.setOnAction(
        event ->
            chooser
                .apply(route().map(Route::folder).orElse(library))
                .ifPresent(chosen -> folder.setText(TypedPaths.spelt(chosen))));
    getChildren()
        .addAll(
            Prompts.row("Library", libraryName),
            Prompts.row("Target", buttons),
            Prompts.row("", help),
            Prompts.row("Folder", folder, browse));
  }

  /** Shows a library, and how it was last exported. */
  void show(Path shown, Optional<Route> last) {
    library = shown;
    libraryName.setText(Home.isPreset(shown) ? "The presets" : TypedPaths.spelt(shown));
    folder.setText(last.map(route -> TypedPaths.spelt(route.folder())).orElse(""));
    choose(last.map(Route::target).orElse(Destination.BUNDLE));
  }

  Path library() {
    return library;
  }

  /** Empty until a folder is named that is not among the presets. */
  Optional<Route> route() {
    return typed()
        .filter(path -> !Home.isPreset(path))
        .map(path -> new Route(library, target, path));
  }

  /** A relative folder is taken from the library. */
  private Optional<Path> typed() {
    return TypedPaths.parse(folder.getText(), library);
  }

  private void describe() {
    boolean amongPresets = typed().filter(Home::isPreset).isPresent();
    help.setText(
        amongPresets
            ? "That folder is among the presets. Give the whole path of one of your own."
            : words(target).help());
    help.pseudoClassStateChanged(Styles.STATE_DANGER, amongPresets);
    onChange.run();
  }

  List<Control> stops() {
    return Stream.<Control>concat(targets.values().stream(), Stream.of(folder, browse)).toList();
  }

  void focusFolder() {
    folder.requestFocus();
  }

  void lock(boolean locked) {
    stops().forEach(control -> control.setDisable(locked));
  }

  private void choose(Destination chosen) {
    target = chosen;
    targets.forEach((each, button) -> button.setSelected(each == chosen));
    describe();
  }

  private static Words words(Destination target) {
    return switch (target) {
      case BUNDLE ->
          new Words(
              "Bundle",
              "A manifest with shaders and textures, for game-runtime or your own engine.");
      case JME ->
          new Words(
              "jMonkeyEngine", "Material definitions and materials, as .j3md and .j3m files.");
      case THREE -> new Words("three.js", "An ES module of materials, with their textures.");
    };
  }
}
