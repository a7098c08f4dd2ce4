package dev.noodler.exchange.materialx.rule;

import static dev.noodler.exchange.materialx.rule.Shaded.node;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Surfaces that are built from lobes. A lobe's roughness is alpha, the square of litOutput's. */
class ClosuresTest {
  private static final String LOBES =
      node("red", "oren_nayar_diffuse_bsdf:BSDF", "color=1,0,0")
          + node("gloss", "dielectric_bsdf:BSDF", "ior=2 roughness:vector2=0.09,0.09")
          + node("plastic", "layer:BSDF", "top:BSDF=@gloss base:BSDF=@red");

  @TempDir Path folder;

  /** The BSDF is the node named "b". */
  private Shaded surface(String... nodes) {
    return Shaded.of(folder, LOBES, String.join("", nodes), node("s", "surface", "bsdf:BSDF=@b"));
  }

  @Test
  void theFirstGlossIsSpecularTheNextACoatAndSheenIsFuzz() {
    Shaded shaded =
        surface(
            node("varnish", "dielectric_bsdf:BSDF", "weight=0.5 roughness:vector2=0.01,0.01"),
            node("coated", "layer:BSDF", "top:BSDF=@varnish base:BSDF=@plastic"),
            node("dust", "sheen_bsdf:BSDF", "weight=0.25"),
            node("b", "layer:BSDF", "top:BSDF=@dust base:BSDF=@coated"));

    shaded.assertPins(
        "litOutput",
        "baseColor=1,0,0 roughness=0.3 specular=1.38889 coat=0.5 coatRoughness=0.1 fuzzColor=0.25,0.25,0.25");
    assertThat(shaded.warnings()).isEmpty();
  }

  @Test
  void addedLobesEachKeepTheirStrength() {
    surface(
            node("dim", "multiply:BSDF", "in1:BSDF=@red in2=0.5"),
            node("b", "add:BSDF", "in1:BSDF=@dim in2:BSDF=@gloss"))
        .assertPins("litOutput", "baseColor=0.5,0,0 roughness=0.3 specular=1.38889");
  }

  /** An index of 1 with an extinction of 2 reflects 4 / (4 + 4). */
  @Test
  void aMixWithAConductorIsMetallic() {
    surface(
            node(
                "metal",
                "conductor_bsdf:BSDF",
                "ior=1,1,1 extinction=2,2,2 roughness:vector2=0.09,0.09"),
            node("b", "mix:BSDF", "bg:BSDF=@plastic fg:BSDF=@metal mix=0.5"))
        .assertPins(
            "litOutput", "baseColor=0.75,0.25,0.25 metallic=0.5 roughness=0.3 specular=1.38889");
  }

  @Test
  void aLobeThatIsRougherAcrossItsTangentStretchesThatWay() {
    surface(node("b", "dielectric_bsdf:BSDF", "roughness:vector2=0.1,0.7"))
        .assertPins(
            "litOutput",
            "baseColor=0 roughness=0.70711 anisotropy=0.85714 anisotropyRotation=1.5708");
  }

  @Test
  void aTransmittingLobeIsGlassThatItsVolumeTints() {
    surface(
            node(
                "clear",
                "dielectric_bsdf:BSDF",
                "ior=1.3 scatter_mode:string=RT roughness:vector2=0.04,0.04"),
            node("dye", "absorption_vdf:VDF", "absorption:vector3=0,2,4"),
            node("b", "layer:BSDF", "top:BSDF=@clear base:VDF=@dye"))
        .assertPins("glass", "ior=1.3 roughness=0.2 mediumColor=1,0.36788,0.13534");
  }

  @Test
  void aBaseUnderAnOpaqueLobeIsDroppedByName() {
    assertThat(surface(node("b", "layer:BSDF", "top:BSDF=@red base:BSDF=@gloss")).named())
        .containsExactly("base");
  }

  @Test
  void emissionAloneIsUnlit() {
    Shaded.of(
            folder,
            node("glow", "uniform_edf:EDF", "color=1,0.5,0"),
            node("twice", "multiply:EDF", "in1:EDF=@glow in2=2"),
            node("s", "surface", "edf:EDF=@twice"))
        .assertPins("unlitOutput", "color=2,1,0");
  }
}
