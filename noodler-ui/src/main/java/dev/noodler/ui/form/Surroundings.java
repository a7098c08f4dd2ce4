package dev.noodler.ui.form;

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
public final class Surroundings {
  private final Workspace workspace;
  private final TextureField.Browser images;
  private final Map<String, BooleanProperty> opened = new HashMap<>();

  public Surroundings(Workspace workspace, TextureField.Browser images) {
    this.workspace = workspace;
    this.images = images;
  }

  public Workspace workspace() {
    return workspace;
  }

  public TextureField.Browser images() {
    return images;
  }

  /** Whether a section is open, which it is at first. */
  public BooleanProperty staysOpen(String section) {
    return opened.computeIfAbsent(section, key -> new SimpleBooleanProperty(true));
  }

  /** Whether a section is open, which it is not at first. */
  public BooleanProperty isOpen(String section) {
    return opened.computeIfAbsent(section, key -> new SimpleBooleanProperty());
  }

  /** The arrow that opens a row's details. */
  public ToggleButton disclosure(String section) {
    ToggleButton toggle = new ToggleButton("", new FontIcon(MaterialDesignC.CHEVRON_DOWN));
    toggle.getStyleClass().add("disclosure");
    toggle.setTooltip(new Tooltip("More settings"));
    toggle.setFocusTraversable(false);
    toggle.setSelected(isOpen(section).get());
    toggle.selectedProperty().subscribe(isOpen(section)::set);
    return toggle;
  }
}
