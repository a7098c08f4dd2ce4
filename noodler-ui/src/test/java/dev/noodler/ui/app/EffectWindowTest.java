package dev.noodler.ui.app;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.node.Stops;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Field;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.UserFolders;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Wire;
import dev.noodler.presets.library.Presets;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.viewport.EffectViewport;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EffectWindowTest {
  private static final String PAINT =
      """
      {
        "format": 1,
        "parameters": {"tint": {"type": "float3", "default": [1, 0, 0], "color": true}},
        "nodes": {
          "output": {"type": "unlitOutput", "inputs": {"color": "tint"}},
          "tint": {"type": "parameter", "name": "tint"}
        }
      }
      """;

  /** One still card, which covers the middle of the picture. */
  private static final String CARD =
      """
      {
        "format": 1,
        "duration": 2,
        "preview": {"scene": "furnace", "floor": false, "bloom": 0},
        "emitters": [
          {"name": "card", "material": "paint.noodle", "position": [0, 0.8, 0], "burst": 1, "life": 9, "size": 1}
        ]
      }
      """;

  @TempDir Path folder;
  @TempDir Path user;

  @Test
  void anEffectPlaysAsItsEmittersScriptsAndMaterialsAreEdited() {
    try (Artist artist = open(new Artist(Documents.load(write()).orElseThrow()))) {
      artist.click(artist.part("#row-card .track"));
      artist.awaitText(".timeline .clock", " / 2.00 s");
      assertThat(Eyes.ask(() -> tab(artist).bench().playback().time().getValue().doubleValue()))
          .isBetween(0.95, 1.1);
      awaitPicture(artist, 0);
      artist.click(artist.part("#hide-card"));
      awaitPicture(artist, -1);
      artist.click(artist.part("#solo-card"));
      awaitPicture(artist, 0);
      artist.click(artist.part("#overdraw"));
      artist.awaitText(".layers", "1 at most");
      artist.click(artist.part("#overdraw"));
      assertThat(artist.title()).as("looking is no edit").startsWith("card.effect");

      artist.click(artist.part("#edit-material"));
      artist.awaitTitle("paint.noodle");
      artist.click(artist.part("#parameter-tint .color-text"));
      artist.enter("0,1,0");
      artist.await(
          "the effect, by its material", () -> artist.find(".effect-viewport").isPresent());
      awaitPicture(artist, 1);
      artist.keys(CONTROL, KeyCode.W);
      artist.click(artist.labelled("Don't Save"));
      artist.awaitTitle("card.effect");
      awaitPicture(artist, 0);
      assertThat(Eyes.ask(artist::tabs)).containsExactly("card");

      artist.click(artist.labelled("Emission"));
      artist.click(artist.labelled("Particle"));
      artist.click(artist.labelled("Material Overrides"));
      artist.click(artist.part("#parameter-tint .color-text"));
      artist.enter("0,0,1");
      awaitPicture(artist, 2);

      artist.click(artist.part("#page-update"));
      artist.click(artist.part(".script-editor .code-area"));
      artist.keys(KeyCode.X);
      artist.awaitText(".problems", "card.update:1:");
      artist.awaitText(".script-editor .findings", "Line 1:");
      artist.awaitText(".effect-viewport", "Last good picture");
      artist.keys(CONTROL, KeyCode.Z);
      artist.await(
          "the script to be undone",
          () -> card(artist).get(Emitter.UPDATE).isEmpty() && artist.find(".problems").isEmpty());

      Platform.runLater(
          () ->
              ((CodeArea) artist.find(".script-editor .code-area").orElseThrow())
                  .replaceText("// Later\nsize = sqrt(0.5 - age);"));
      artist.awaitText(".script-editor .findings", "Line 2:");
      artist.awaitText(".problems", "NaN");
      artist.await("its underline", () -> artist.find(".script-editor .text.warning").isPresent());
      artist.awaitText("#row-card .count", "0");
      awaitPicture(artist, -1);
      artist.await(
          "the paused viewport to rest",
          () -> ((EffectViewport) artist.find(".effect-viewport").orElseThrow()).isAtRest());
    }
  }

  @Test
  void emittersAreEditedAndUndoneWithoutOpenGl() {
    try (Artist artist =
        open(new Artist(Documents.load(write()).orElseThrow(), Artist::noOpenGl))) {
      Effect original = effect(artist);
      artist.awaitText(".effect-viewport", "there is no OpenGL");
      Point2D rate = artist.part("#emitter-rate .thumb");
      artist.drag(rate, rate.add(60, 0));
      double dragged = Eyes.ask(() -> card(artist)).get(Emitter.RATE).value().get(0);
      assertThat(dragged).isGreaterThan(50);
      artist.click(artist.part("#row-card .track"));
      artist.await(
          "a second's particles",
          () ->
              Math.abs(Integer.parseInt(artist.read("#row-card .count").strip()) - dragged)
                  < dragged / 8);

      artist.click(artist.part("#emitter-rate .variation"));
      artist.click(artist.part("#emitter-rate .overTime .box"));
      artist.click(artist.part("#emitter-rate .details .ramp-field"));
      Stops curve = Eyes.ask(() -> card(artist)).get(Emitter.RATE).overTime();
      assertThat(curve.stops()).hasSize(3);
      assertThat(curve.stops().get(1).at()).as("half of the duration").isBetween(0.95f, 1.05f);
      assertThat(curve.stops().get(1).value().get(0)).isBetween(0.45, 0.55);

      artist.click(artist.labelled("Emission"));
      artist.click(artist.labelled("Particle"));
      artist.click(artist.labelled("Fields"));
      artist.click(artist.part("#add-field"));
      artist.click(artist.labelled("Vortex"));
      artist.click(artist.part("#duplicate-emitter"));
      artist.keys(KeyCode.F2);
      artist.enter("b");
      artist.drag(artist.part("#grip-b"), artist.part("#grip-card").subtract(0, 10));
      assertThat(effect(artist).emitters()).extracting(Emitter::name).containsExactly("b", "card");
      assertThat(effect(artist).emitters().get(0).fields())
          .containsExactly(Field.of(Field.Kind.VORTEX));
      artist.keys(KeyCode.DELETE);
      assertThat(effect(artist).emitters()).extracting(Emitter::name).containsExactly("card");

      for (int step = 0; step < 7; step++) {
        artist.keys(CONTROL, KeyCode.Z);
      }
      assertThat(effect(artist)).isNotEqualTo(original);
      artist.keys(CONTROL, KeyCode.Z);
      assertThat(effect(artist)).isEqualTo(original);
      artist.awaitTitle("card.effect");

      artist.click(artist.part("#edit-material"));
      artist.awaitTitle("paint.noodle");
      Platform.runLater(
          () -> {
            Graph graph = artist.document().graph().withNode("own", Node.of("particleAttribute"));
            artist
                .document()
                .edit(
                    "Add",
                    graph.withNode(
                        "output",
                        Node.of("unlitOutput").withInput("color", new Wire("own", "", ""))));
            artist.document().select(List.of("own"));
          });
      artist.click(artist.part("#attribute-type"));
      artist.click(artist.labelled("float3"));
      artist.click(artist.part("#attribute-name"));
      artist.keys(CONTROL, KeyCode.A);
      artist.enter("h");
      artist.keys(CONTROL, KeyCode.TAB);
      artist.awaitText(".problems", "reads the float3 \"h\", which the emitter \"card\" lacks");
    }
  }

  @Test
  void anEffectsFileIsRecoveredFollowedMendedAndSavedElsewhere() {
    Path material = write();
    Path file = folder.resolve("card.effect");
    UserFolders folders = UserFolders.in(user);
    try (Artist artist =
        open(new Artist(Documents.load(material).orElseThrow(), Artist::noOpenGl, folders))) {
      artist.keys(CONTROL, KeyCode.E);
      artist.keys(CONTROL, KeyCode.W);
      artist.awaitText(".prompt", "Save the changes to card.effect?");
      artist.click(artist.labelled("Cancel"));
    }

    try (Artist artist = new Artist(Documents.untitled(folder), Artist::noOpenGl, folders)) {
      artist.awaitTitle("*card.effect");
      assertThat(effect(artist).emitters())
          .extracting(Emitter::name)
          .containsExactly("card", "emitter");
      artist.keys(CONTROL, KeyCode.S);
      artist.awaitTitle("card.effect");
      assertThat(file).content().contains("\"emitter\"");

      AtomicFiles.write(file, CARD).orElseThrow();
      artist.await(
          "the effect to reload", () -> tab(artist).document().value().emitters().size() == 1);
      AtomicFiles.write(material, PAINT.replace("unlitOutput", "unlitOutptu")).orElseThrow();
      artist.awaitText(".problems", "unlitOutptu");
      AtomicFiles.write(material, PAINT).orElseThrow();
      artist.await("the problem to go", () -> artist.find(".problems").isEmpty());

      artist.openMenu(artist.labelled(".library-browser", "paint"));
      artist.click(artist.labelled("Rename…"));
      artist.part(".prompt .text-field");
      artist.enter("p");
      artist.awaitText("#material", "p.noodle");
      assertThat(file).content().contains("\"p.noodle\"");

      artist.willChoose(Presets.folder().resolve("mine.effect"));
      artist.keys(CONTROL, SHIFT, KeyCode.S);
      artist.awaitText(".prompt", "is among the presets");
      artist.willChoose(folder.resolve("deep/copy"));
      artist.click(artist.labelled(".prompt", "Save As…"));
      artist.awaitTitle("copy.effect");
      assertThat(folder.resolve("deep/copy.effect")).content().contains("\"../p.noodle\"");

      artist.keys(CONTROL, SHIFT, KeyCode.E);
      artist.part(".prompt .text-field");
      artist.enter("n");
      artist.awaitTitle("n.effect");
      artist.await(
          "its material",
          () ->
              tab(artist)
                  .bench()
                  .effect()
                  .staging()
                  .getValue()
                  .filter(staging -> staging.looks().containsKey("sparks"))
                  .isPresent());
      assertThat(Eyes.ask(() -> tab(artist).bench().effect().problems().getValue())).isEmpty();
    }
  }

  /** Writes the effect and its material, and gives the material. */
  private Path write() {
    AtomicFiles.write(folder.resolve("card.effect"), CARD).orElseThrow();
    AtomicFiles.write(folder.resolve("deep/keep.txt"), "").orElseThrow();
    return AtomicFiles.write(folder.resolve("paint.noodle"), PAINT).orElseThrow();
  }

  private Artist open(Artist artist) {
    artist.willChoose(folder.resolve("card.effect"));
    artist.keys(CONTROL, KeyCode.O);
    artist.awaitTitle("card.effect");
    return artist;
  }

  /** Waits for red, green or blue to stand out, by its number, or with -1 for a grey. */
  private static void awaitPicture(Artist artist, int channel) {
    artist.await(
        "a picture in channel " + channel,
        () -> {
          Color color = artist.picture();
          List<Double> rgb = List.of(color.getRed(), color.getGreen(), color.getBlue());
          return color.isOpaque()
              && channel == (color.getSaturation() < 0.2 ? -1 : rgb.indexOf(Collections.max(rgb)));
        });
  }

  private static EffectTab tab(Artist artist) {
    return (EffectTab) artist.desk().front();
  }

  private static Emitter card(Artist artist) {
    return tab(artist).document().value().emitter("card").orElseThrow();
  }

  private static Effect effect(Artist artist) {
    return Eyes.ask(() -> tab(artist).document().value());
  }
}
