package dev.noodler.exchange.materialx.translate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.exchange.materialx.Imported;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureTest {
  private static final String GAIN =
      """
      <nodedef name="ND_gain" node="gain">
        <input name="in" type="float" value="3"/><input name="by" type="float" value="2"/>
        <output name="out" type="float"/>
      </nodedef>
      <nodegraph name="NG_gain" nodedef="ND_gain">
        <multiply name="product" type="float">
          <input name="in1" type="float" interfacename="in"/><input name="in2" type="float" interfacename="by"/>
        </multiply>
        <output name="out" type="float" nodename="product"/>
      </nodegraph>
      """;

  @TempDir Path folder;

  @Test
  void aNodeKeepsItsNameAndIsOneOfOurs() {
    Graph graph =
        Imported.of(
                folder,
                """
                <texcoord name="place" type="vector2"/>
                <mix name="fade" type="vector2">
                  <input name="fg" type="vector2" nodename="place"/><input name="mix" type="float" value="0.25"/>
                </mix>
                <backdrop name="Fading" contains="fade, place"/>
                """)
            .graph("fade");

    assertThat(graph.nodes().get("fade").type()).isEqualTo("lerp");
    assertThat(graph.nodes().get("fade").inputs())
        .containsEntry("b", Wire.parse("place"))
        .containsEntry("t", Literal.of(0.25));
    assertThat(graph.frames().get("Fading").nodes()).containsExactly("fade", "place");
  }

  @Test
  void interfaceInputsBecomeParameters() {
    Imported imported =
        Imported.of(
            folder,
            """
            <nodegraph name="paint">
              <input name="tint" type="color3" value="0.5, 0.25, 1" uifolder="Look" doc="Its colour."/>
              <input name="coats" type="integer" value="2" uimin="1" uimax="9" uisoftmax="4"/>
              <multiply name="laid" type="color3">
                <input name="in1" type="color3" interfacename="tint"/><input name="in2" type="float" interfacename="coats"/>
              </multiply>
              <output name="out" type="color3" nodename="laid"/>
            </nodegraph>
            """);

    assertThat(imported.graph("paint/out").parameters())
        .containsExactly(
            Map.entry(
                "tint",
                Parameter.Numeric.of(Value.floats(0.5, 0.25, 1))
                    .withColor(true)
                    .withGroup("Look")
                    .withHelp("Its colour.")),
            Map.entry(
                "coats", Parameter.Numeric.of(Value.of(Type.INT, 2)).withRange(new Range(1, 4))));
    assertThat(imported.rgb("paint/out")).containsExactly(1, 0.5, 2);
  }

  @Test
  void eachUseOfADefinitionHasItsOwnInputsAndInheritsDefaults() {
    Imported imported =
        Imported.of(
            folder,
            GAIN
                + """
                <nodedef name="ND_boost" node="boost" inherit="ND_gain"><input name="by" type="float" value="10"/></nodedef>
                <gain name="first" type="float"><input name="in" type="float"/></gain>
                <boost name="second" type="float"><input name="in" type="float" nodename="first"/></boost>
                <output name="out" type="float" nodename="second"/>
                """);

    assertThat(imported.messages()).isEmpty();
    assertThat(imported.rgb("out")).containsOnly(60);
    assertThat(imported.graph("out").frames()).containsOnlyKeys("first", "second");
  }

  @Test
  void aDocumentOfDefinitionsShowsThemWithTheirDefaults() {
    assertThat(Imported.of(folder, GAIN).rgb("NG_gain/out")).containsOnly(6);
  }

  @Test
  void anOutputThatSomethingReadsGetsNoGraphOfItsOwn() {
    Imported imported =
        Imported.of(
            folder,
            """
            <nodegraph name="pair">
              <output name="used" type="float" value="0.25"/><output name="spare" type="float" value="0.5"/>
            </nodegraph>
            <nodegraph name="relay">
              <input name="in" type="float" nodegraph="pair" output="used"/>
              <output name="out" type="float" interfacename="in"/>
            </nodegraph>
            <surface_unlit name="shader" type="surfaceshader"><input name="emission" type="float" nodegraph="relay"/></surface_unlit>
            <surfacematerial name="lamp" type="material"><input name="surfaceshader" type="surfaceshader" nodename="shader"/></surfacematerial>
            """);

    assertThat(imported.paths()).containsExactly("lamp", "pair/spare");
    assertThat(imported.rgb("lamp")).containsOnly(0.25);
  }

  @ParameterizedTest
  @CsvSource({"inch, 0.254", "centimeter, 0.1", "hand, 1.016", "radian, 572.9578"})
  void lengthsBecomeMetresAndAnglesDegrees(String unit, double expected) {
    Imported imported =
        Imported.of(
            folder,
            "<unitdef name='own' unittype='distance'><unit name='hand' scale='0.1016'/></unitdef>"
                + "<output name='out' type='float' value='10' unit='"
                + unit
                + "'/>");

    assertThat(imported.rgb("out")[0]).isCloseTo(expected, within(1e-4));
  }

  @Test
  void aFileNameTakesItsPrefixAndTheNearestTokens() {
    Imported imported =
        Imported.of(
            folder,
            """
            <token name="size" type="string" value="1k"/><token name="kind" type="string" value="tif"/>
            <nodedef name="ND_wood" node="wood">
              <token name="tree" type="string" value="oak"/><output name="out" type="color3"/>
            </nodedef>
            <nodegraph name="NG_wood" nodedef="ND_wood" fileprefix="maps/">
              <image name="map" type="color3">
                <token name="kind" type="string" value="png"/>
                <input name="file" type="filename" value="[tree]_[size].[kind]"/>
                <input name="default" type="color3" value="1, 0, 1"/>
              </image>
              <output name="out" type="color3" nodename="map"/>
            </nodegraph>
            <wood name="plank" type="color3"><token name="tree" type="string" value="ash"/></wood>
            """);

    assertThat(imported.messages())
        .singleElement()
        .asString()
        .contains("warning: map.file: the image \"maps/ash_1k.png\" is missing");
    assertThat(imported.rgb("plank")).containsExactly(1, 0, 1);
  }

  @Test
  void nothingIsDroppedSilently() {
    Imported imported =
        Imported.of(
            folder,
            """
            <sin name="stray" type="float"/>
            <absval name="size" type="float"><input name="inn" type="float" value="1"/></absval>
            <sparkle name="magic" type="float"><input name="in" type="float" nodename="size"/></sparkle>
            <output name="out" type="float" nodename="magic"/>
            <look name="evening"/>
            """);

    assertThat(imported.messages())
        .containsExactlyInAnyOrder(
            "test.mtlx:2:1: warning: stray: feeds no material or output, and is dropped.",
            "test.mtlx:3:1: warning: size: absval has no input \"inn\", so that is dropped. Did you mean \"in\"?",
            "test.mtlx:4:1: warning: magic: \"sparkle\" is no node that Noodler knows, so its input passes through.",
            "test.mtlx:6:1: warning: evening: a look is dropped: which mesh has which material is the game's to say.");
  }

  @Test
  void everyFaultIsReportedAndSparesTheOtherOutputs() {
    Imported imported =
        Imported.of(
            folder,
            """
            <add name="sum" type="float">
            <input name="in1" type="float" nodename="summ"/>
            <input name="in2" type="float" value="1,5"/></add>
            <sin name="loop" type="float">
            <input name="in" type="float" nodename="loop"/></sin>
            <output name="a" type="float" nodename="sum"/><output name="b" type="float" nodename="loop"/>
            <output name="c" type="float" value="0.5"/>
            """);

    assertThat(imported.messages())
        .containsExactly(
            "test.mtlx:3:1: error: sum.in1: there is no node \"summ\". Did you mean \"sum\"?",
            "test.mtlx:4:1: error: sum.in2: \"1,5\" is no float.",
            "test.mtlx:6:1: error: loop.in: the connections form a cycle here. Remove one of them.");
    assertThat(imported.rgb("c")).containsOnly(0.5);
  }

  @Test
  void aLongChainNeedsNoDeepStack() {
    String chain =
        IntStream.range(1, 10_000)
            .mapToObj(
                i ->
                    "<sin name='n%d' type='float'><input name='in' type='float' nodename='n%d'/></sin>"
                        .formatted(i, i - 1))
            .collect(Collectors.joining());

    Graph graph = Imported.of(folder, "<time name='n0' type='float'/>" + chain).graph("n9999");

    assertThat(graph.nodes().values().stream().map(Node::type).filter("sin"::equals))
        .hasSize(9_999);
  }

  /** Each level uses the one below twice, or, where {@code step} is 0, itself. */
  @ParameterizedTest
  @CsvSource({"1, 'limit of 200,000'", "0, limit of 64"})
  void definitionsThatNeverEndAreRefused(int step, String limit) {
    String level =
        """
        <nodedef name="ND_%1$d" node="level%1$d"><input name="in" type="float" value="1"/><output name="out" type="float"/></nodedef>
        <nodegraph name="NG_%1$d" nodedef="ND_%1$d">
          <%2$s name="a" type="float"><input name="in" type="float" interfacename="in"/></%2$s>
          <%2$s name="b" type="float"><input name="in" type="float" nodename="a"/></%2$s>
          <output name="out" type="float" nodename="b"/>
        </nodegraph>
        """;
    String levels =
        IntStream.rangeClosed(1, 40)
            .mapToObj(i -> level.formatted(i, i == 1 ? "sin" : "level" + (i - step)))
            .collect(Collectors.joining());

    assertThat(Imported.of(folder, levels + "<level40 name='top' type='float'/>").messages())
        .singleElement()
        .asString()
        .contains("error", limit);
  }
}
