package dev.noodler.ui.texture;

import dev.noodler.graph.file.AssetPaths;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.OpenFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Tooltip;

/** A button with a texture's picture and name, which opens the library's images. */
public final class TextureField extends Button {
  private final ImageTile tile = new ImageTile(34);
  private final Tooltip tip = new Tooltip();

  /** What the picture was last asked for. The home is new whenever files have been read again. */
  private List<?> shown = List.of();

  private Optional<Path> image = Optional.empty();

  /** Asks the artist for a file anywhere. */
  public interface Browser {
    Optional<Path> pickImage(Path folder);
  }

  /** {@code onChoice} gets a path as the document writes it, or an empty one for no image. */
  public TextureField(OpenFile<?> document, Browser browser, Consumer<String> onChoice) {
    getStyleClass().add("image-file");
    setGraphic(tile);
    setTooltip(tip);
    setMnemonicParsing(false);
    setFocusTraversable(false);
    setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
    setOnAction(event -> new TexturePicker(document.home(), browser, onChoice).show(this, image));
  }

  /** Shows a path that is relative to a document's folder. */
  public void show(Home home, String path) {
    List<?> now = List.of(home, path);
    if (!now.equals(shown)) {
      shown = now;
      setText(
          path.isEmpty()
              ? "Choose…"
              : path.substring(AssetPaths.withSlashes(path).lastIndexOf('/') + 1));
      tip.setText(path.isEmpty() ? "With no image, it is white." : path);
      image = resolve(home.folder(), path);
      tile.show(image);
    }
  }

  private static Optional<Path> resolve(Path folder, String path) {
    try {
      return path.isEmpty() ? Optional.empty() : Optional.of(AssetPaths.resolve(folder, path));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
