package dev.noodler.cli.command;

import static dev.noodler.cli.command.Reviewed.BUDGET;
import static dev.noodler.cli.command.Reviewed.HOSTILE;
import static dev.noodler.cli.command.Reviewed.noise;
import static dev.noodler.cli.command.Reviewed.showing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.cli.browser.Chromium;
import dev.noodler.graph.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The HTML report of a measured review, in Chromium. */
class ReviewPageTest {
  private static final String NAMES = "#table tbody a";
  private static final String ODD = HOSTILE + ".noodle";
  private static final String SCRIPT = "</script><script>owned=1</script>";
  private static final Json YES = Json.of(true);

  private static Chromium browser;
  private static Path page;

  @BeforeAll
  static void reviewALibrary(@TempDir Path folder) throws IOException {
    Reviewed review = new Reviewed(folder);
    review.budget(BUDGET, "");
    showing(review.baseline().resolve("rock.noodle"), "rough", noise(1));
    showing(review.library().resolve("rock.noodle"), "rough", noise(8));
    showing(review.baseline().resolve("sand.noodle"), "grains", noise(1));
    showing(review.library().resolve("sand.noodle"), "grains", noise(1));
    showing(review.baseline().resolve("gone.noodle"), "old", noise(3));
    Noodler.write(review.library().resolve("torn.noodle"), "{");
    Noodler.write(
        review.library().resolve(ODD),
        """
        {'format': 1, 'name': '%s', 'nodes': {
          'uv': {'type': 'uv'},
          'risky': {'type': 'expression', 'code': 'pow(p.x - 0.5, p.y)', 'inputs': {'p': 'uv'}},
          'result': {'type': 'unlitOutput', 'inputs': {'color': 'risky'}}},
         'frames': {'all': {'title': '<b>x</b>', 'text': '%s', 'nodes': ['uv', 'risky']}}}
        """
            .formatted(SCRIPT, SCRIPT));
    assertThat(review.inFull("--baseline", review.baseline()).exit()).isOne();
    page = Files.move(review.out("index.html"), folder.resolve("alone.html"));
    browser = new Chromium(Files.createDirectory(folder.resolve("browser")));
  }

  @AfterAll
  static void closeTheBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void load() {
    browser.resize(1366, 900);
    browser.open(page);
  }

  @AfterEach
  void itRaisedNoErrorAndNeededNoOtherFile() {
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.requests())
        .isNotEmpty()
        .allMatch(address -> address.startsWith("data:") || address.endsWith("/alone.html"));
  }

  @Test
  void theFirstScreenSaysWhatFailedAndWhereItsFiguresComeFrom() {
    assertThat(browser.texts("h1"))
        .containsExactly("Failed: 1 material is over budget, and 1 broken");
    assertThat(browser.texts(".verdict .hint").get(0)).contains("measured on RDNA2 with Mesa ");
    assertThat(browser.texts("#findings .error").get(0)).contains("rock.noodle", "rough");
    assertThat(browser.texts(NAMES)).startsWith("rock.noodle", "torn.noodle");
  }

  @Test
  void theChartPutsOnlyTheDearMaterialAboveItsLimit() {
    Json above =
        browser.eval(
            """
            [...document.querySelectorAll('#chart g:has(.limit)')].map(column =>
              column.querySelector('.bar').getBBox().y < column.querySelector('.limit').getBBox().y)
            """);

    assertThat(above.toString()).isEqualToIgnoringWhitespace("[true, false, false]");
    assertThat(browser.texts("#chart g title").get(0)).startsWith("rock.noodle");
  }

  @Test
  void theTableSortsBothWaysAndFilters() {
    browser.click("#table th:nth-child(4) button");
    assertThat(browser.texts(NAMES)).startsWith("rock.noodle", "sand.noodle", ODD);
    browser.click("#table th:nth-child(4) button");
    assertThat(browser.texts(NAMES)).startsWith(ODD, "sand.noodle", "rock.noodle");

    browser.press("/", 191);
    browser.type("SAN");

    assertThat(browser.texts(NAMES)).containsExactly("sand.noodle");
    assertThat(browser.texts("#chart g title")).hasSize(1);
  }

  @Test
  void aChangedMaterialShowsBothPicturesItsHotNodeAndItsCode() {
    open(0);

    assertThat(browser.texts("figcaption")).containsExactly("Before", "After");
    browser.await(
        "[...document.querySelectorAll('figure img')].every(it => it.naturalWidth > 100)");
    assertThat(browser.texts(".changes tbody tr").get(0)).contains("rough", "octaves: 1 → 8");
    assertThat(browser.texts(".card:has(.ring.marked) > title"))
        .singleElement()
        .asString()
        .startsWith("rough");
    assertThat(
            browser.eval(
                "getComputedStyle(document.querySelector('[data-node=rough] .heat rect')).fill"))
        .isEqualTo(Json.of("rgb(189, 0, 56)"));
    browser.await("document.querySelector('.listing ins')");
    assertThat(browser.texts(".listing ins").toString()).contains("8");
    browser.click("[aria-label=Listing] button:nth-child(3)");
    assertThat(browser.texts(".listing").get(0)).contains("s_endpgm");
  }

  @Test
  void keysStepThroughEveryKindOfMaterialAndCloseIt() {
    List<String> names = browser.texts(NAMES);
    open(0);

    for (String name : names) {
      browser.await(
          "document.querySelector('#name').textContent.startsWith(" + Json.of(name) + ")");
      browser.press("]", 221);
    }
    browser.press("Escape", 27);

    assertThat(names).hasSize(5);
    browser.await("!document.querySelector('dialog').open");
  }

  @Test
  void adviceLeadsToItsNode() {
    open(browser.texts(NAMES).indexOf(ODD));

    browser.click(".advice .node");

    assertThat(browser.texts(".advice .better")).contains("saves broken pixels");
    assertThat(browser.texts(".card.picked > title").get(0)).startsWith("risky");
  }

  @Test
  void namesStayText() {
    open(browser.texts(NAMES).indexOf(ODD));

    assertThat(browser.texts("#name").get(0)).contains(ODD, SCRIPT);
    assertThat(browser.texts(".panel .title")).containsExactly("<b>x</b>");
    assertThat(browser.eval("!window.owned && !document.querySelector('img[src=x]')"))
        .isEqualTo(YES);
  }

  @Test
  void aLongTableStartsShortAndSortsAllOfItsRows() {
    browser.eval(
        """
        void replace(byId('table'), sortableTable([figures('Number', null, number => number)])
            .show(Array.from({length: 1000}, (_, i) => i)))
        """);
    browser.click("#table th button");

    assertThat(browser.texts("#table td"))
        .hasSize(101)
        .startsWith("999")
        .endsWith("Show the other 900");
    browser.click(".more");
    assertThat(browser.texts("#table td")).hasSize(1000).endsWith("0");
  }

  @Test
  void aPhoneNeedsNoSidewaysScrolling() {
    browser.resize(390, 800);

    assertThat(browser.eval("document.documentElement.scrollWidth <= innerWidth")).isEqualTo(YES);
    open(0);
    assertThat(
            browser.eval(
                "(it => it.scrollWidth <= it.clientWidth)(document.querySelector('#detail'))"))
        .isEqualTo(YES);
  }

  private static void open(int row) {
    browser.click("#table tbody tr:nth-child(" + (row + 1) + ") a");
    browser.await("document.querySelector('dialog').open");
  }
}
