package dev.noodler.ui.app;

import dev.noodler.ui.command.Commands;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.workspace.Page;
import dev.noodler.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** A workspace that shows one document at a time. */
final class SingleWorkspace implements Workspace {
  private final ObservableList<Document> documents = FXCollections.observableArrayList();
  private final ObservableList<Page> pages = FXCollections.observableArrayList();
  private final Map<String, BooleanProperty> flags = new HashMap<>();
  private final Commands commands = new Commands();
  private final Consumer<Path> opener;

  SingleWorkspace(ObservableValue<Document> current, Consumer<Path> opener) {
    this.opener = opener;
    current.subscribe(now -> documents.setAll(now));
  }

  @Override
  public void open(Path file) {
    opener.accept(file);
  }

  @Override
  public void enter(Path subgraph, String label) {
    open(subgraph);
  }

  @Override
  public void notify(String message) {
    System.getLogger("noodler").log(System.Logger.Level.INFO, message);
  }

  @Override
  public ObservableList<Document> documents() {
    return documents;
  }

  @Override
  public ObservableList<Page> pages() {
    return pages;
  }

  @Override
  public void changedOnDisk(Path file) {
    documents.stream()
        .filter(each -> each.home().file().equals(file))
        .forEach(Document::changedOnDisk);
  }

  @Override
  public BooleanProperty flag(String name, boolean initially) {
    return flags.computeIfAbsent(name, unused -> new SimpleBooleanProperty(initially));
  }

  @Override
  public Commands commands() {
    return commands;
  }
}
