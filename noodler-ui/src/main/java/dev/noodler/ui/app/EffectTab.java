package dev.noodler.ui.app;

import dev.noodler.effects.model.Emitter;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.document.EffectPaths;
import dev.noodler.ui.document.FileKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The tab of an effect. Its panes are made when it is first shown. */
final class EffectTab extends FileTab<EffectDocument> {
  private final Function<EffectDocument, EffectBench> furnish;
  private @Nullable EffectBench bench;

  EffectTab(EffectDocument document, Function<EffectDocument, EffectBench> furnish) {
    super(document);
    this.furnish = furnish;
  }

  EffectBench bench() {
    if (bench == null) {
      bench = furnish.apply(document());
    }
    return bench;
  }

  /** Whether one of its emitters is drawn with a material. */
  boolean uses(Path material) {
    return document().value().emitters().stream()
        .map(each -> each.get(Emitter.MATERIAL))
        .distinct()
        .anyMatch(path -> EffectPaths.resolve(file(), path).equals(Optional.of(material)));
  }

  @Override
  public ObservableValue<FileKind> kind() {
    return new SimpleObjectProperty<>(FileKind.EFFECT);
  }

  @Override
  public Region node() {
    return bench().timeline();
  }

  @Override
  public List<Commands.Group> commands() {
    return Stream.concat(Stream.of(history()), bench().commands().groups().stream()).toList();
  }

  @Override
  public void close() {
    if (bench != null) {
      bench.close();
    }
  }
}
