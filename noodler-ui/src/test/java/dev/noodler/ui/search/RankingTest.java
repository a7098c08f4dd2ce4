package dev.noodler.ui.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.edit.Fit;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.type.Type;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Samples;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingTest {
  @TempDir Path folder;

  private List<String> search(String query) {
    Document document =
        Samples.open(folder, "'parameters': {'edgeGlow': {'type': 'float'}}, 'nodes': {}");
    return Offers.of(document.revision().getValue()).matching(query).stream()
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

  @ParameterizedTest
  @CsvSource({
    "m, Multiply",
    "l, Lerp",
    "s, Subtract",
    "pos, Position",
    "sat, Saturate",
    "rot, Rotate",
    "noise, Gradient Noise",
    "ramp, Gradient Ramp",
    "mix, Lerp",
    "sample tex, Texture",
    "texcoord, UV",
    "panner, Pan",
    "append, Combine",
    "component mask, Split",
    "custom, Expression",
    "noise simplex, Simplex Noise",
    "*, Multiply",
    "-, Subtract",
    "1-x, One Minus",
    "'0,5', Constant 0.5",
    "'1, 0 -2', 'Constant [1, 0, -2]'"
  })
  void whatAnArtistMeansComesFirst(String query, String best) {
    assertThat(search(query)).first().isEqualTo(best);
  }

  @Test
  void aDroppedWireListsOnlyWhatFits() {
    Document document = Samples.open(folder, "'nodes': {}");
    Offers all = Offers.of(document.revision().getValue());
    PinType image = new PinType.Fixed(Type.Sampler.SAMPLER_2D);

    assertThat(all.taking(image).matching(""))
        .extracting(Offer::title)
        .startsWith("Texture")
        .contains("Triplanar")
        .doesNotContain("Multiply", "Cube Texture", "UV");
    assertThat(all.giving(type -> Fit.of(type, image)).matching(""))
        .extracting(Offer::title)
        .contains("New Texture Parameter")
        .doesNotContain("Texture", "New Float Parameter", "Add", "Reroute");
    assertThat(all.taking(new PinType.Fixed(Type.FLOAT2)).matching(""))
        .extracting(Offer::title)
        .contains("Multiply", "Pan")
        .doesNotContain("Cross", "Time");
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
