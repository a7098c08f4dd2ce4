package dev.noodler.ui.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.ui.field.Choices;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;

class MenusTest {
  /** JavaFX would take the underscore for the mark of a mnemonic, and hide it. */
  @Test
  void choiceKeepsTheUnderscoreOfItsName() {
    MenuButton menu = Eyes.ask(() -> Choices.menu("", List.of("wet_stone"), n -> n, n -> {}));

    assertThat(menu.getItems()).isNotEmpty().noneMatch(MenuItem::isMnemonicParsing);
  }
}
