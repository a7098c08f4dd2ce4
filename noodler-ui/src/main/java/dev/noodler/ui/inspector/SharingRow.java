package dev.noodler.ui.inspector;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.Graph;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;

/** The row that lets a material out of sharing a program when it is exported. */
final class SharingRow {
  private static final String KEY = "shareProgram";
  private static final String NAME = "Program";
  private static final String HELP =
      "Whether an export may give it one program with the materials that differ from it only in"
          + " constants. One that does not share has all its constants compiled in.";

  private SharingRow() {}

  static void ofMaterial(GraphForm form) {
    CheckBox box =
        form.flag(
            "Shared in exports",
            graph -> said(graph).orElse(true),
            on -> say(form, on ? Optional.empty() : Optional.of(false)));
    box.setId("share-program");
    form.row(NAME, HELP, box);
  }

  /** An instance that has no say of its own follows its parent. */
  static void ofInstance(GraphForm form) {
    Function<Optional<Boolean>, String> name =
        said -> said.map(on -> on ? "Shared in exports" : "Its own").orElse("As its parent");
    MenuButton menu =
        form.choice(
            List.of(Optional.empty(), Optional.of(true), Optional.of(false)),
            name,
            graph -> name.apply(said(graph)),
            chosen -> say(form, chosen));
    menu.setId("share-program");
    form.row(NAME, HELP, menu);
  }

  private static Optional<Boolean> said(Graph graph) {
    return graph.other().get(KEY).map(said -> !said.equals(Json.of(false)));
  }

  private static void say(GraphForm form, Optional<Boolean> shares) {
    form.edit(
        "Set Share Program",
        graph ->
            graph.withOther(
                shares
                    .map(on -> graph.other().with(KEY, Json.of(on.booleanValue())))
                    .orElseGet(() -> graph.other().without(KEY))));
  }
}
