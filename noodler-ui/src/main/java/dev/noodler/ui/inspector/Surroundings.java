package dev.noodler.ui.inspector;

import dev.noodler.ui.texture.TextureField;
import dev.noodler.ui.workspace.Workspace;
import java.util.HashMap;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** What the inspector's forms share, and what outlives them: an edit may replace a form. */
final class Surroundings {
  final Workspace workspace;
  final TextureField.Browser images;
  private final Map<String, BooleanProperty> opened = new HashMap<>();

  Surroundings(Workspace workspace, TextureField.Browser images) {
    this.workspace = workspace;
    this.images = images;
  }

  /** Whether a section is open. All start closed. */
  BooleanProperty isOpen(String section) {
    return opened.computeIfAbsent(section, key -> new SimpleBooleanProperty());
  }

  /** The arrow that opens a row's details. */
  ToggleButton disclosure(String section) {
    ToggleButton toggle = new ToggleButton("", new FontIcon(MaterialDesignC.CHEVRON_DOWN));
    toggle.getStyleClass().add("disclosure");
    toggle.setTooltip(new Tooltip("More settings"));
    toggle.setFocusTraversable(false);
    toggle.setSelected(isOpen(section).get());
    toggle.selectedProperty().subscribe(isOpen(section)::set);
    return toggle;
  }
}
