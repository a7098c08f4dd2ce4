package dev.noodler.cli.command;

import static dev.noodler.cli.command.Reviewed.BUDGET;
import static dev.noodler.cli.command.Reviewed.HOSTILE;
import static dev.noodler.cli.command.Reviewed.noise;
import static dev.noodler.cli.command.Reviewed.showing;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** The Markdown and the XML, as real parsers read them. */
class ReviewFormatsTest {
  private static final String OVER = HOSTILE + ".noodle";
  private static final String UNSEEN = "line\nbreak\u0001\u202e.noodle";
  private static final String SPELT_OUT = "line\\u000abreak\\u0001\\u202e.noodle";

  private static Reviewed review;

  @BeforeAll
  static void reviewHostileNames(@TempDir Path folder) {
    review = new Reviewed(folder);
    review.budget(BUDGET, "'waived.noodle': {'reason': '" + HOSTILE + "'}");
    showing(review.baseline().resolve(OVER), "rough", noise(1));
    showing(review.library().resolve(OVER), "rough", noise(8));
    showing(review.library().resolve(UNSEEN), "fine", noise(1));
    showing(review.library().resolve("waived.noodle"), "hide", noise(8));
    showing(review.library().resolve("broken.noodle"), "a", "{'type': '" + HOSTILE + "'}");

    assertThat(review.quickly("--baseline", review.baseline()).exit()).isOne();
  }

  @Test
  void inMarkdownEveryNameIsACodeSpan() throws IOException {
    Parser parser = Parser.builder().extensions(List.of(TablesExtension.create())).build();

    List<Node> all = below(parser.parse(Files.readString(review.out("review.md")))).toList();

    assertThat(all.stream().filter(Code.class::isInstance).map(it -> ((Code) it).getLiteral()))
        .contains(OVER, SPELT_OUT, HOSTILE, "rough");
    assertThat(all.stream().filter(Text.class::isInstance).map(it -> ((Text) it).getLiteral()))
        .contains("Failed: 1 material is over budget, and 1 broken")
        .noneMatch(text -> text.contains("@") || text.contains("<") || text.contains("|"));
    assertThat(all.stream().map(node -> node.getClass().getSimpleName()))
        .contains("TableCell")
        .doesNotContain("HtmlInline", "HtmlBlock", "Link", "Image", "Emphasis");
  }

  @Test
  void inMarkdownAFigureThatIsJustOverDiffersFromItsLimit(@TempDir Path folder) {
    Reviewed close = new Reviewed(folder);
    Noodler.write(
        close.library().resolve("noodler.json"),
        "{'budgets': {'rdna2': {'default': {'fragment': {'samples': 0.75}}}}}");
    Noodler.material(
        close.library().resolve("m.noodle"),
        "",
        "'white': {'type': 'blankTexture'}, 'n': {'type': 'texture', 'inputs': {'texture': 'white'}}, 'end': {'type': 'unlitOutput', 'inputs': {'color': 'n.rgb'}}");

    assertThat(close.quickly().exit()).isOne();
    assertThat(close.out("review.md")).content().contains("| **1** estimated | 0.75 |");
  }

  @Test
  void inXmlEachMaterialIsACaseOfItsOwnName() throws Exception {
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(review.out("junit.xml").toFile());
    XPath path = XPathFactory.newInstance().newXPath();

    assertThat(path.evaluate("//testcase[failure]/@name", xml)).isEqualTo(OVER);
    assertThat(path.evaluate("//failure/@message", xml)).contains("\"rough\" grew most");
    assertThat(path.evaluate("//testcase[error]/@name", xml)).isEqualTo("broken.noodle");
    assertThat(path.evaluate("//skipped/@message", xml)).contains(HOSTILE);
    assertThat(path.evaluate("//testcase[count(*) = 1 and system-out]/@name", xml))
        .isEqualTo(SPELT_OUT);
    assertThat(path.evaluate("//system-out", xml)).endsWith("(estimated for RDNA2)");
    assertThat(path.evaluate("concat(*/@tests, */@failures, */@errors, */@skipped)", xml))
        .isEqualTo("4111");
  }

  private static Stream<Node> below(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children.stream().flatMap(child -> Stream.concat(Stream.of(child), below(child)));
  }
}
