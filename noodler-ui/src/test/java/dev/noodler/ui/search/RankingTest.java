package dev.noodler.ui.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.model.Node;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Samples;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RankingTest {
  @TempDir Path folder;

  private List<String> search(String query) {
    Document document =
        Samples.open(folder, "'parameters': {'edgeGlow': {'type': 'float'}}, 'nodes': {}");
    return Offers.of(document.graph(), document.home()).matching(query).stream()
        .map(Offer::title)
        .toList();
  }

  @Test
  void theBestMatchIsFirst() {
    Map.of(
            "mul", "Multiply",
            "SIN", "Sin",
            "tex", "Texture",
            "frsnl", "Fresnel",
            "mulitply", "Multiply",
            "lit out", "Lit Output",
            "ntp", "New Texture Parameter",
            "glow", "edgeGlow")
        .forEach((query, best) -> assertThat(search(query)).as(query).first().isEqualTo(best));
  }

  @Test
  void anEmptyQueryListsEverythingButTheBareParameterNode() {
    assertThat(search(""))
        .startsWith("edgeGlow")
        .contains("UV", "Expression")
        .doesNotContain("Parameter");
  }

  @Test
  void nonsenseMatchesNothing() {
    assertThat(search("q(zx[")).isEmpty();
  }

  @Test
  void anotherEditorsNameFindsANodeButNeverBeatsANodesOwn() {
    Offer pan =
        new Offer("Pan", "UV", "", List.of("Panner", "Tiling And Offset"), Node.of("pan"), null);
    Offer offset = new Offer("Offset", "UV", "", List.of(), Node.of("offset"), null);
    List<Offer> offers = List.of(pan, offset);

    assertThat(Ranking.rank(offers, "tilingand")).containsExactly(pan);
    assertThat(Ranking.rank(offers, "offset")).containsExactly(offset, pan);
    assertThat(Ranking.aliasFor(pan, "panner")).contains("Panner");
    assertThat(Ranking.aliasFor(pan, "pa")).isEmpty();
  }
}
