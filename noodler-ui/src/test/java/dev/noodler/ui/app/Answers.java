package dev.noodler.ui.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Answers each file dialog with the next of the files that a test has lined up. */
final class Answers implements Choosers {
  private final Queue<Path> files = new ConcurrentLinkedQueue<>();

  void add(Path file) {
    files.add(file);
  }

  @Override
  public Optional<Path> materialToOpen(Path folder) {
    return Optional.ofNullable(files.poll());
  }

  @Override
  public Optional<Path> materialToSave(Path folder, String name) {
    return Optional.ofNullable(files.poll());
  }

  @Override
  public List<Path> documentsToImport(Path folder) {
    return Optional.ofNullable(files.poll()).stream().toList();
  }

  @Override
  public Optional<Path> library(Path folder) {
    return Optional.ofNullable(files.poll());
  }

  @Override
  public Optional<Path> exportFolder(Path folder) {
    return Optional.ofNullable(files.poll());
  }

  @Override
  public Optional<Path> image(Path folder) {
    return Optional.ofNullable(files.poll());
  }

  @Override
  public Optional<Path> mesh(Path folder) {
    return Optional.ofNullable(files.poll());
  }

  @Override
  public Optional<Path> panorama(Path folder) {
    return Optional.ofNullable(files.poll());
  }

  @Override
  public Optional<Path> lut(Path folder) {
    return Optional.ofNullable(files.poll());
  }

  @Override
  public Optional<Path> screenshot(Path folder) {
    return Optional.ofNullable(files.poll());
  }
}
