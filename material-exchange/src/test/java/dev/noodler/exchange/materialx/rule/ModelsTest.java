package dev.noodler.exchange.materialx.rule;

import static dev.noodler.exchange.materialx.rule.Shaded.node;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.model.Wire;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values are worked out from each model's specification. An IOR of n reflects ((n - 1) /
 * (n + 1))^2, and litOutput's specular is that over 0.08.
 */
class ModelsTest {
  private static final String VARYING =
      node("uv", "texcoord:vector2", "") + node("u", "extract:float", "in:vector2=@uv");

  @TempDir Path folder;

  private Shaded model(String kind, String inputs) {
    return Shaded.of(folder, VARYING, node("s", kind, inputs));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      standard_surface  | ''  | roughness=0.2
      open_pbr_surface  | ''  | roughness=0.3
      gltf_pbr          | ''  | baseColor=1,1,1 metallic=1 roughness=1
      UsdPreviewSurface | ''  | baseColor=0.18,0.18,0.18
      disney_principled | ''  | baseColor=0.16,0.16,0.16
      standard_surface  | base=0.5 base_color=1,0.8,0.4 metalness=1 specular_IOR=3 | baseColor=0.5,0.4,0.2 metallic=1 roughness=0.2
      standard_surface  | specular_IOR=2 specular_color=1,0.5,0 emission=3 emission_color=1,0.5,0 | roughness=0.2 specular=1.38889 specularColor=1,0.5,0 emissive=3,1.5,0
      standard_surface  | specular_roughness=0.4 specular_anisotropy=0.75 specular_rotation=0.25 | roughness=0.48295 anisotropy=0.75 anisotropyRotation=-1.5708
      standard_surface  | coat=1 coat_roughness=0.5 coat_affect_roughness=1 coat_affect_color=1 coat_color=1,0,0 | baseColor=0.64,0.64,0.64 roughness=0.6 coat=1 coatRoughness=0.5 coatColor=1,0,0
      standard_surface  | sheen=0.5 sheen_color=1,0,0 coat_anisotropy=1 transmission_dispersion=9 subsurface_anisotropy=1 | roughness=0.2 fuzzColor=0.5,0,0
      standard_surface  | thin_walled:boolean=true subsurface=0.5 subsurface_color=0,1,0 | roughness=0.2 baseColor=0.4,0.8,0.4 translucency=0,0.5,0
      open_pbr_surface  | base_metalness=1 specular_weight=0.5 specular_roughness_anisotropy=0.6 | baseColor=0.4,0.4,0.4 metallic=1 roughness=0.3 anisotropy=0.6
      open_pbr_surface  | coat_weight=1 coat_roughness=0.3 | baseColor=0.59666,0.59666,0.59666 roughness=0.39482 specular=0.01301 coat=1 coatRoughness=0.3 coatSpecular=0.66568
      gltf_pbr          | metallic=0 occlusion=0.5 emissive=1,0,0 emissive_strength=4 clearcoat=0.5 alpha=0.3 | baseColor=1,1,1 roughness=1 ao=0.5 emissive=4,0,0 coat=0.5 coatRoughness=0
      gltf_pbr          | roughness=0.5 anisotropy_strength=1 anisotropy_rotation=1 | baseColor=1,1,1 metallic=1 roughness=0.85374 anisotropy=0.75 anisotropyRotation=1
      UsdPreviewSurface | useSpecularWorkflow:integer=1 specularColor=0.2,0.04,0 metallic=1 | baseColor=0.18,0.18,0.18 specularColor=5,1,0
      disney_principled | baseColor=1,0,0 specular=1 specularTint=0.5 sheen=1 clearcoat=1 clearcoatGloss=0.8 | baseColor=1,0,0 specular=1 specularColor=1,0.5,0.5 fuzzColor=1,0.5,0.5 coat=1 coatRoughness=0.2
      """)
  void whatLitOutputHoldsIsOneOpaqueNodeAndNoWarning(String kind, String inputs, String pins) {
    Shaded shaded = model(kind, inputs);

    shaded.assertPins("litOutput", pins);
    assertThat(shaded.graph().nodes()).hasSize(1);
    assertThat(shaded.graph().state().blend().isOpaque()).isTrue();
    assertThat(shaded.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      standard_surface  | diffuse_roughness=1                       | diffuse_roughness
      standard_surface  | coat=1 coat_anisotropy=0.5                | coat_anisotropy
      standard_surface  | subsurface=1                              | subsurface
      standard_surface  | opacity=1,0,0                             | opacity
      open_pbr_surface  | fuzz_weight=@u fuzz_roughness=1           | fuzz_roughness
      open_pbr_surface  | base_metalness=1 specular_color=1,0,0     | specular_color
      gltf_pbr          | iridescence=1                             | iridescence
      UsdPreviewSurface | displacement=@u                           | displacement
      disney_principled | specTrans=1                               | specTrans
      """)
  void whatIsApproximatedOrDroppedIsNamed(String kind, String inputs, String named) {
    assertThat(model(kind, inputs).named()).containsExactly(named);
  }

  @Test
  void aThousandNitsAreWhite() {
    model("open_pbr_surface", "emission_luminance=2000 emission_color=1,0.5,0")
        .assertPins("litOutput", "roughness=0.3 emissive=2,1,0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gltf_pbr          | alpha=@u alpha_mode:integer=1 alpha_cutoff=0.25   | OPAQUE        | 0.25 | BACK
      gltf_pbr          | alpha=@u alpha_mode:integer=2                     | ALPHA         | 0    | BACK
      gltf_pbr          | metallic=0 roughness=0 transmission=1             | PREMULTIPLIED | 0    | BACK
      UsdPreviewSurface | opacity=@u opacityThreshold=0.75                  | OPAQUE        | 0.75 | BACK
      UsdPreviewSurface | opacity=@u opacityThreshold=@u                    | OPAQUE        | 0.5  | BACK
      UsdPreviewSurface | opacity=0.5                                       | PREMULTIPLIED | 0    | BACK
      UsdPreviewSurface | opacity=0.5 opacityMode:integer=1                 | ALPHA         | 0    | BACK
      standard_surface  | opacity=0.5,0.5,0.5                               | ALPHA         | 0    | BACK
      standard_surface  | transmission=1                                    | OPAQUE        | 0    | BACK
      open_pbr_surface  | transmission_weight=1 geometry_thin_walled:boolean=true | PREMULTIPLIED | 0 | NONE
      surface_unlit     | opacity=@u                                        | ALPHA         | 0    | BACK
      """)
  void opacityAndWallsSetTheRenderState(
      String kind, String inputs, Blend.Preset blend, float clip, RenderState.Cull cull) {
    assertThat(model(kind, inputs).graph().state())
        .isEqualTo(RenderState.DEFAULT.withBlend(blend.blend()).withAlphaClip(clip).withCull(cull));
  }

  @Test
  void glassAbsorbsByBeersLaw() {
    model(
            "gltf_pbr",
            "metallic=0 transmission=1 ior=1.3 thickness=0.2 attenuation_distance=0.1 attenuation_color=1,0.5,0.1")
        .assertPins("glass", "ior=1.3 roughness=1 thickness=0.2 mediumColor=1,0.25,0.01");
  }

  /**
   * A quarter-wave film of index 1.4 in air reflects ((1.96 - 1) / (1.96 + 1))^2, which is 2.63
   * times 4%.
   */
  @Test
  void aFilmSwingsFromTheBareReflectanceToAQuarterWaves() {
    Shaded bubble = model("open_pbr_surface", "specular_ior=1 thin_film_weight=1");

    bubble.assertPins("iridescence", "thickness=500 ior=1.4");
    bubble.assertPins("lerp", "a=0,0,0 b=2.62966,2.62966,2.62966");
  }

  @Test
  void anUnlitSurfaceAddsItsLightToWhatItLetsThrough() {
    Shaded shaded =
        model("surface_unlit", "emission=2 emission_color=1,0.5,0 transmission=0.75 opacity=0.5");

    shaded.assertPins("unlitOutput", "color=1,0.5,0 alpha=0.125");
    assertThat(shaded.graph().state().blend()).isEqualTo(Blend.Preset.PREMULTIPLIED.blend());
  }

  @Test
  void aColourConvertsToAnUnlitSurface() {
    model("convert", "in:color4=1,0.5,0,0.25")
        .assertPins("unlitOutput", "color=1,0.5,0 alpha=0.25");
  }

  @Test
  void aMixTakesEachSettingFromTheSidesThatUseIt() {
    Shaded shaded =
        Shaded.of(
            folder,
            node("bare", "standard_surface", "base_color=1,0,0"),
            node(
                "coated",
                "standard_surface",
                "base_color=0,0,1 specular_roughness=0.6 coat=1 coat_roughness=0.4"),
            node("s", "mix", "bg:surfaceshader=@bare fg:surfaceshader=@coated mix=0.25"));

    shaded.assertPins(
        "litOutput", "baseColor=0.75,0,0.25 roughness=0.3 coat=0.25 coatRoughness=0.4");
    assertThat(shaded.named()).containsExactly("mix");
  }

  @Test
  void aBackSurfaceShowsOnBackFacesAndDisplacementMovesAlongTheNormal() {
    Shaded shaded =
        Shaded.material(
            folder,
            node("front", "standard_surface", "base_color=1,0,0")
                + node("back", "standard_surface", "base_color=0,1,0")
                + node("d", "displacement:displacementshader", "displacement=0.5 scale=0.2"),
            "surfaceshader:surfaceshader=@front backsurfaceshader:surfaceshader=@back displacementshader:displacementshader=@d");

    shaded.assertPins("lerp", "a=0,1,0 b=1,0,0");
    shaded.assertPins("multiply", "b=0.1");
    assertThat(shaded.only("select").wires()).containsExactly(Wire.parse("frontFacing"));
    assertThat(shaded.only("litOutput").inputs())
        .containsOnlyKeys("baseColor", "roughness", "vertexOffset");
    assertThat(shaded.graph().state().cull()).isEqualTo(RenderState.Cull.NONE);
  }
}
