package dev.noodler.ui.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.exchange.export.Destination;
import dev.noodler.ui.export.Route;
import dev.noodler.ui.export.Routes;
import dev.noodler.ui.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Settings as released editors stored them. The sample is never edited. */
class FrozenSettingsTest {
  private static final Path LIBRARY = Path.of("/art/library");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "windows-1252"})
  void settingsOfFormat1StillApplyHoweverTheyAreSaved(String charset) throws IOException {
    Path file = copy("settings.json");
    Files.writeString(file, Files.readString(file), Charset.forName(charset));

    Settings settings = new Settings(file, Runnable::run);

    Memory memory = new Memory(settings);
    Routes routes = new Routes(settings);
    Path facade = LIBRARY.resolve("façade.noodle");
    Path game = Path.of("/game/materials");
    assertThat(settings.warnings()).isEmpty();
    assertThat(memory.tabs()).containsExactly(facade, LIBRARY.resolve("embers.effect"));
    assertThat(memory.recent().get()).containsExactly(facade);
    assertThat(memory.library().getValue()).contains(LIBRARY);
    assertThat(routes.of(LIBRARY)).contains(new Route(LIBRARY, Destination.THREE, game));
    assertThat(routes.unsettled()).containsExactly(game);
    assertThat(settings.choice("cost.chip", Chip.RDNA2).get()).isEqualTo(Chip.GCN2);
    assertThat(settings.number("window.width", 0).get()).isEqualTo(1200);
    assertThat(settings.flag("lightTheme", false).get()).isTrue();
  }

  private Path copy(String name) throws IOException {
    Path copy = folder.resolve(name);
    try (InputStream frozen =
        getClass().getResourceAsStream("/dev/noodler/ui/frozen/format1/" + name)) {
      Files.copy(frozen, copy);
    }
    return copy;
  }
}
