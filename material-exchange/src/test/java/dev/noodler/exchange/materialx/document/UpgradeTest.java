package dev.noodler.exchange.materialx.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.exchange.materialx.Imported;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Literal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpgradeTest {
  @TempDir Path folder;

  /** Inputs are written as {@code name:type=value}, with semicolons between them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.36|compare|float|intest:float=0.2;cutoff:float=0.5;in1:float=3;in2:float=4|3|3|3",
        "1.36|compare|float|intest:float=0.7;cutoff:float=0.5;in1:float=3|0|0|0",
        "1.36|combine|color3|in1:float=1;in2:float=2;in3:float=3|1|2|3",
        "1.36|rotate|vector2|in:vector2=1,0;amount:float=90|0|-1|0",
        "1.36|transformpoint|vector3|in:vector3=1,2,3;mat:matrix=1,0,0,0,0,1,0,0,0,0,1,0,5,0,0,1|6|2|3",
        "1.37|atan2|float|in1:float=0;in2:float=1|1.570796|1.570796|1.570796",
        "1.38|atan2|float|in1:float=0;in2:float=1|0|0|0",
        "1.37|swizzle|color3|in:color2=0.25,0.5;channels:string=ar1|0.5|0.25|1",
        "1.38|swizzle|color3|in:color4=1,2,3,4;channels:string=ab0|4|3|0",
        "1.38|normalmap|vector3|in:vector3=0.5,0,0.5;space:string=object|0|-1|0"
      })
  void anOldNodeKeepsItsMeaning(
      String version, String tag, String type, String inputs, double r, double g, double b) {
    String element = version.equals("1.38") ? "input" : "parameter";
    String written =
        inputs.replaceAll(
            "(\\w+):(\\w+)=([^;]*);?", "<" + element + " name='$1' type='$2' value='$3'/>");

    Imported imported =
        Imported.of(
            folder, version, "<%s name='n' type='%s'>%s</%1$s>".formatted(tag, type, written));

    assertThat(imported.messages()).isEmpty();
    assertThat(imported.rgb("n")).containsExactly(new double[] {r, g, b}, within(1e-5));
  }

  @Test
  void aConnectionMayPickChannels() {
    Imported imported =
        Imported.of(
            folder,
            "1.38",
            """
            <texcoord name="uv" type="vector2"/>
            <output name="out" type="color3" nodename="uv" channels="y1x"/>
            """);

    assertThat(imported.at("out", 0.25, 0.75).toArray()).containsExactly(0.75, 1, 0.25, 1);
  }

  @Test
  void aMaterialBindsItsShaderAndInheritsWhatItLeaves() {
    Imported imported =
        Imported.of(
            folder,
            "1.36",
            """
            <nodedef name="ND_glow" node="glow" type="surfaceshader">
              <input name="tint" type="color3" value="1, 1, 1"/>
              <parameter name="power" type="float" value="1"/>
            </nodedef>
            <nodegraph name="NG_glow" nodedef="ND_glow">
              <surface_unlit name="unlit" type="surfaceshader">
                <input name="emission_color" type="color3" interfacename="tint"/>
                <input name="emission" type="float" interfacename="power"/>
              </surface_unlit>
              <output name="out" type="surfaceshader" nodename="unlit"/>
            </nodegraph>
            <nodegraph name="paint"><output name="color" type="color3" value="0.5, 0.25, 0"/></nodegraph>
            <material name="dim">
              <shaderref name="shader" node="glow">
                <bindinput name="tint" type="color3" nodegraph="paint" output="color"/>
                <bindparam name="power" type="float" value="0.5"/>
              </shaderref>
            </material>
            <material name="bright" inherit="dim">
              <shaderref name="shader" node="glow"><bindparam name="power" type="float" value="4"/></shaderref>
            </material>
            """);

    assertThat(imported.messages()).isEmpty();
    assertThat(imported.paths()).containsExactly("dim", "bright");
    assertThat(imported.rgb("dim")).containsExactly(0.25, 0.125, 0);
    assertThat(imported.rgb("bright")).containsExactly(2, 1, 0);
  }

  @ParameterizedTest
  @CsvSource({"1.0.0, 0.4", "1.0.1, 0.5"})
  void theFirstStandardSurfaceHadADimmerBase(String version, double expected) {
    String shader =
        "<standard_surface name='s' type='surfaceshader' version='%s'><input name='base_color' type='color3' value='0.5'/></standard_surface>";

    Graph graph = Imported.of(folder, shader.formatted(version)).graph("s");

    assertThat(graph.nodes().get("result").inputs())
        .containsEntry("baseColor", Literal.of(expected, expected, expected));
  }

  @Test
  void aLobeThatNamedItsBaseBecomesALayer() {
    Path file =
        Imported.write(
            folder.resolve("old.mtlx"),
            Imported.document(
                "1.37",
                """
                <diffuse_brdf name="matte" type="BSDF"/>
                <dielectric_brdf name="gloss" type="BSDF">
                  <input name="ior" type="float" value="1.3"/><input name="base" type="BSDF" nodename="matte"/>
                </dielectric_brdf>
                """));

    Element document = Documents.read(file).orElseThrow();

    Element layer = document.child("gloss").orElseThrow();
    Element top = document.child(layer.child("top").orElseThrow().get("nodename")).orElseThrow();
    assertThat(layer.tag()).isEqualTo("layer");
    assertThat(layer.child("base").orElseThrow().get("nodename")).isEqualTo("matte");
    assertThat(top.tag()).isEqualTo("dielectric_bsdf");
    assertThat(top.children()).extracting(Element::name).containsExactly("ior");
  }
}
