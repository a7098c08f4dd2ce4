package dev.noodler.ui.app;

import static dev.noodler.ui.app.Artist.ask;
import static dev.noodler.ui.app.CanvasWindowTest.RED;
import static dev.noodler.ui.app.CanvasWindowTest.awaitHue;
import static java.util.stream.Collectors.joining;
import static javafx.scene.input.KeyCode.CONTROL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.type.Type;
import dev.noodler.preview.render.Renderer;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.diagram.PinId;
import dev.noodler.ui.document.Documents;
import dev.noodler.ui.document.Revision;
import dev.noodler.ui.document.Samples;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanesWindowTest {
  private static final String TINTED =
      """
      'parameters': {'amount': {'type': 'float', 'default': 0, 'range': [0, 1]}},
      'nodes': {
        'amount': {'type': 'parameter', 'name': 'amount'},
        'tint': {'type': 'expression', 'code': 'float3(1 - t, 0, t)', 'inputs': {'t': 'amount'}},
        'out': {'type': 'unlitOutput', 'inputs': {'color': 'tint'}}
      }
      """;

  @TempDir Path folder;

  static CodeArea code(Artist artist) {
    return (CodeArea) artist.find(".code-area").orElseThrow();
  }

  /** The marked lines that are in sight. */
  static String markedLines(Artist artist) {
    return code(artist).lookupAll(".marked").stream()
        .filter(band -> band.isVisible() && band.getParent().getParent().isVisible())
        .map(band -> (Label) band.getParent().lookup(".line-number"))
        .map(number -> code(artist).getText(Integer.parseInt(number.getText()) - 1))
        .collect(joining("\n"));
  }

  @Test
  void aColourChosenOnScreenIsLinearInTheFile() {
    try (Artist artist = new Artist(Samples.open(folder, RED))) {
      artist.click(artist.header("out"));
      artist.click(artist.part(".swatch"));
      artist.click(artist.part(".color-chooser .strip"));
      awaitHue(artist, 180);
      artist.click(artist.part(".color-chooser .square"));
      // Cyan at half saturation and brightness is sRGB (0.25, 0.5, 0.5).
      Literal color = (Literal) artist.graph().node("out").orElseThrow().inputs().get("color");
      assertThat(color.as(Type.FLOAT3).orElseThrow().toArray())
          .containsExactly(new double[] {0.051, 0.214, 0.214}, within(0.02));
    }
  }

  @Test
  void aBrokenGraphKeepsItsPictureAndCodeAndTheProblemLeadsToItsNode() {
    try (Artist artist = new Artist(Samples.open(folder, TINTED))) {
      awaitHue(artist, 0);
      artist.await("the code", () -> code(artist).getText().contains("main"));
      Color picture = ask(artist::picture);
      String text = ask(() -> code(artist).getText());

      artist.click(artist.header("tint"));
      artist.click(artist.part("#expression-code"));
      artist.keys(CONTROL, KeyCode.A);
      artist.enter("t,,");
      artist.click(artist.canvasAt(0.5, 0.9));
      artist.await("the problem", () -> artist.read(".problems").contains("tint"));
      assertThat(ask(() -> artist.read(".stale"))).contains("Last good picture", "Last good code");

      artist.click(artist.part(".problems .icon"));
      assertThat(ask(() -> artist.document().selection().getValue())).containsExactly("tint");
      assertThat(ask(artist::picture)).isEqualTo(picture);
      assertThat(ask(() -> code(artist).getText())).isEqualTo(text);

      artist.keys(CONTROL, KeyCode.Z);
      artist.await("the mark to go", () -> artist.find(".stale").isEmpty());
    }
  }

  @Test
  void aNewOrDoubleClickedExpressionTakesWhatIsTypedNext() {
    try (Artist artist = new Artist(Samples.open(folder, TINTED), Artist::noOpenGl)) {
      artist.doubleClick(artist.header("tint"));
      artist.enter("grey");
      artist.hover(artist.canvasAt(0.5, 0.8));
      artist.keys(KeyCode.SPACE);
      artist.enter("expression");
      artist.enter("rain");

      assertThat(GraphFiles.format(artist.graph()))
          .contains("\"code\": \"grey\"", "\"code\": \"rain\"");
    }
  }

  @Test
  void aSliderDragIsOneStepAndAFieldTakesADecimalComma() {
    try (Artist artist = new Artist(Samples.open(folder, TINTED))) {
      Graph before = artist.graph();
      artist.drag(artist.part(".value-field .thumb"), artist.part(".number-field"));
      awaitHue(artist, 240);
      artist.keys(CONTROL, KeyCode.Z);
      assertThat(artist.graph()).isEqualTo(before);

      artist.click(artist.part(".number-field"));
      artist.enter("0,5");
      awaitHue(artist, 300);
      assertThat(GraphFiles.format(artist.graph())).contains("\"default\": 0.5");
    }
  }

  @Test
  void aRenamedParameterKeepsItsNodesAndUndoWorksFromInsideAField() {
    try (Artist artist = new Artist(Samples.open(folder, TINTED))) {
      Graph before = artist.graph();
      artist.click(artist.part(".text-field.name"));
      artist.keys(CONTROL, KeyCode.A);
      artist.keys(KeyCode.K);
      artist.keys(KeyCode.TAB);
      assertThat(artist.graph().parameters()).containsOnlyKeys("k");
      assertThat(artist.graph().node("amount").orElseThrow().parameterName()).hasValue("k");

      artist.click(artist.part(".number-field"));
      artist.keys(CONTROL, KeyCode.Z);
      assertThat(artist.graph()).isEqualTo(before);
      artist.keys(CONTROL, KeyCode.Y);
      assertThat(artist.graph().parameters()).containsOnlyKeys("k");
    }
  }

  @Test
  void aSwizzleThatDoesNotFitIsRefusedWithTheReason() {
    try (Artist artist = new Artist(Samples.open(folder, TINTED))) {
      artist.click(artist.header("out"));
      artist.click(artist.part(".swizzle"));
      artist.enter("xy");
      assertThat(ask(() -> artist.read(".refusal"))).contains("expects float3");

      artist.click(artist.part(".swizzle"));
      artist.enter("zxz");
      awaitHue(artist, 120);
    }
  }

  @Test
  void aChosenImageIsShownAndKeptAsARelativePath() throws IOException {
    BufferedImage blue = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    blue.setRGB(0, 0, 0x0000FF);
    Path image = Files.createDirectory(folder.resolve("maps")).resolve("blue.png");
    ImageIO.write(blue, "png", image.toFile());
    String sampled =
        "'nodes': {'sample': {'type': 'texture'}, 'out': {'type': 'unlitOutput', 'inputs': {'color': 'sample.rgb'}}}";
    try (Artist artist = new Artist(Samples.open(folder, sampled))) {
      artist.drag(artist.pin(PinId.input("sample", "texture")), artist.canvasAt(0.25, 0.2));
      artist.enter("newtex");
      artist.willChoose(image);
      artist.click(artist.labelled("Choose…"));
      artist.click(artist.labelled("Browse…"));
      awaitHue(artist, 240);
      assertThat(GraphFiles.format(artist.graph())).contains("\"default\": \"maps/blue.png\"");
    }
  }

  @Test
  void theSelectedNodesLinesAreMarkedInEachLanguage() {
    try (Artist artist = new Artist(Samples.open(folder, TINTED))) {
      artist.click(artist.header("tint"));
      artist.await("the GLSL line", () -> markedLines(artist).contains("vec3(1.0 - "));
      assertThat(ask(() -> markedLines(artist))).doesNotContain("main");
      artist.click(artist.part(".code-pane .language"));
      artist.click(artist.labelled("Cg"));
      artist.await("the Cg line", () -> markedLines(artist).contains("float3(1.0 - "));
    }
  }

  @Test
  void theCodeFollowsADraggedNumberAndKeepsItsPlace() {
    try (Artist artist = new Artist(Documents.untitled(folder))) {
      artist.click(artist.header("output"));
      artist.await("the code", () -> code(artist).getText().contains("main"));
      Point2D field = artist.part("#input-roughness .number-field");
      int top = ask(() -> code(artist).firstVisibleParToAllParIndex());
      artist.drag(field, field.add(-70, 0));
      artist.await("the new number", () -> code(artist).getText().contains(" 0.15,"));
      Revision now = ask(() -> artist.document().revision().getValue());
      assertThat(ask(() -> code(artist).getText()))
          .isEqualTo(
              LiveBuild.compile(now, Target.GLSL330).orElseThrow().file(Stage.FRAGMENT).text());
      // The top line may be only partly in sight.
      assertThat(ask(() -> code(artist).firstVisibleParToAllParIndex()))
          .isGreaterThan(10)
          .isCloseTo(top, within(1));
      assertThat(ask(() -> markedLines(artist))).contains("output_");
    }
  }

  @Test
  void theViewportChangesItsMeshAndSaysWhyAFileIsNone() throws IOException {
    try (Artist artist = new Artist(Samples.open(folder, RED))) {
      awaitHue(artist, 0);
      artist.willChoose(Files.writeString(folder.resolve("notes.obj"), "no mesh"));
      artist.click(artist.part("#mesh"));
      artist.click(artist.labelled("From a File…"));
      artist.await("the reason", () -> artist.read(".viewport .message").contains("notes.obj"));
      artist.click(artist.part("#mesh"));
      artist.click(artist.labelled("Cube"));
      artist.await("the reason to go", () -> artist.find(".viewport .message").isEmpty());
    }
  }

  @Test
  void withNoOpenGlTheViewportSaysSoAndTheRestWorks() {
    Supplier<Result<Renderer>> noGl =
        () -> Result.failure(Diagnostic.error(Place.WHOLE, "Install libegl1."));
    try (Artist artist = new Artist(Samples.open(folder, RED), noGl)) {
      artist.drag(
          artist.pin(PinId.output("green", "out")), artist.pin(PinId.input("out", "color")));
      artist.await("the code", () -> code(artist).getText().contains("green"));
      artist.await("the reason", () -> artist.read(".viewport").contains("Install libegl1."));
    }
  }
}
