package dev.noodler.ui.chrome;

import atlantafx.base.controls.Spacer;
import dev.noodler.ui.command.Command;
import java.util.HashMap;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** One slim row: the menus, and buttons for the commands that are used most. */
public final class Toolbar extends HBox {
  private static final PseudoClass ON = PseudoClass.getPseudoClass("on");

  private final Menus menus;
  private final Map<KeyCombination, ObjectProperty<Command>> slots = new HashMap<>();

  /** {@code link} stands at the right, before the buttons of the panes. */
  public Toolbar(Menus menus, Region link) {
    this.menus = menus;
    getStyleClass().add("top-bar");
    menus.setMinWidth(USE_PREF_SIZE);
    getChildren()
        .addAll(
            Logo.of(18),
            menus,
            rule(),
            tool("Shortcut+N", MaterialDesignF.FILE_PLUS_OUTLINE),
            tool("Shortcut+O", MaterialDesignF.FOLDER_OPEN_OUTLINE),
            tool("Shortcut+S", MaterialDesignC.CONTENT_SAVE_OUTLINE),
            rule(),
            tool("Shortcut+Z", MaterialDesignU.UNDO),
            tool("Shortcut+Shift+Z", MaterialDesignR.REDO),
            rule(),
            tool("Space", MaterialDesignP.PLUS_BOX_OUTLINE),
            tool("Shortcut+L", MaterialDesignA.AUTO_FIX),
            tool("A", MaterialDesignF.FIT_TO_PAGE_OUTLINE),
            new Spacer(),
            link,
            rule(),
            tool("Shortcut+1", MaterialDesignD.DOCK_LEFT),
            tool("Shortcut+2", MaterialDesignD.DOCK_BOTTOM),
            tool("Shortcut+3", MaterialDesignD.DOCK_RIGHT),
            rule(),
            tool("Shortcut+Shift+T", MaterialDesignB.BRIGHTNESS_6),
            tool("F1", MaterialDesignK.KEYBOARD_OUTLINE));
  }

  /** Gives each button to the command that has its keys in the menus now. */
  public void refresh() {
    slots.forEach((keys, slot) -> slot.set(menus.withKeys(keys::equals).findFirst().orElse(null)));
  }

  private Button tool(String spelt, Ikon icon) {
    KeyCombination keys = KeyCombination.valueOf(spelt);
    ObjectProperty<Command> slot = new SimpleObjectProperty<>();
    slots.put(keys, slot);
    FontIcon face = new FontIcon(icon);
    slot.map(command -> command.icon().orElse(icon)).orElse(icon).subscribe(face::setIconCode);
    Button button = new Button("", face);
    button.getStyleClass().setAll("tool");
    button.setFocusTraversable(false);
    button.disableProperty().bind(slot.flatMap(Command::enabled).map(on -> !on).orElse(true));
    button.accessibleTextProperty().bind(slot.flatMap(Command::text));
    button.setTooltip(new Tooltip());
    button
        .getTooltip()
        .textProperty()
        .bind(slot.flatMap(Command::text).map(text -> text + "   " + Shortcuts.spell(keys)));
    slot.flatMap(command -> command.checked().orElse(null))
        .orElse(false)
        .subscribe(on -> button.pseudoClassStateChanged(ON, on));
    button.setOnAction(event -> menus.run(slot.get()));
    return button;
  }

  private static Region rule() {
    Region rule = new Region();
    rule.getStyleClass().add("rule");
    return rule;
  }
}
