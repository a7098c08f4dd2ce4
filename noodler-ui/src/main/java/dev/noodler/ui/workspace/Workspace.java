package dev.noodler.ui.workspace;

import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.EffectDocument;
import java.nio.file.Path;
import javafx.beans.property.BooleanProperty;
import javafx.collections.ObservableList;

/** The window, as its panes see it. */
public interface Workspace {
  /**
   * Shows a material, an instance, a subgraph, an effect or a Cg file in its tab, or says why it
   * cannot.
   */
  void open(Path file);

  /** Opens a subgraph with a breadcrumb that leads back to the tab in front. */
  void enter(Path subgraph, String label);

  /** Shows a short message that needs no answer. */
  void notify(String message);

  /** The graphs that are open, in front or not. */
  ObservableList<Document> documents();

  /** The effects that are open. */
  ObservableList<EffectDocument> effects();

  /** The tabs that hold text. */
  ObservableList<Page> pages();

  /**
   * Tells the window that a file was written, made or deleted. The tab that shows it reloads, or
   * asks if it has unsaved edits, and the browser lists its folder again.
   */
  void changedOnDisk(Path file);

  /** A switch that all tabs share, and that is remembered between runs. */
  BooleanProperty flag(String name, boolean initially);
}
