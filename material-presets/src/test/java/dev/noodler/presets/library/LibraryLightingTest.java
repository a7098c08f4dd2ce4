package dev.noodler.presets.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderManifest;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A library's own {@code lighting.cg}, and what the built-in lighting leaves out. */
class LibraryLightingTest {
  private static final String LIT =
      "'end': {'type': 'litOutput', 'inputs': {'baseColor': [0.5, 0.25, 1], 'emissive': [0, 0, 4], 'fog': false}}";

  @TempDir Path folder;

  @Test
  void itTakesThePlaceOfTheBuiltInLightingAndEmissiveIsStillAdded() {
    Result<Compilation> built =
        lit(
            "uniform float3 gameAmbient = float3(2, 4, 1);\nfloat3 lighting(Surface s) { return s.diffuse * gameAmbient; }");

    assertThat(Bench.color(built)).containsExactly(1, 1, 5);
    assertThat(Bench.text(built, Stage.FRAGMENT)).doesNotContain("nd_sun", "nd_environment");
  }

  @Test
  void theGamesUniformsKeepTheirNamesAndAreDescribedAsGlobals() {
    Shader shader =
        lit("float exposure = 2; samplerCUBE probe;\nfloat3 lighting(Surface s) { return texCUBE(probe, s.normal).rgb * exposure; }")
            .orElseThrow()
            .shader();

    assertThat(ShaderManifest.format(shader, "m"))
        .contains(
            "{\"name\": \"exposure\", \"type\": \"float\", \"global\": \"exposure\", \"default\": 2}")
        .contains("{\"name\": \"probe\", \"type\": \"samplerCUBE\", \"global\": \"probe\"");
  }

  @Test
  void itMayCallTheBuiltInLightingAndReuseAnyOfItsInnerNames() {
    Result<Compilation> plain = new Bench(folder).build("", LIT);
    Result<Compilation> doubled =
        lit(
            "float fifthPower(float x) { return 2 * x; }\nfloat3 lighting(Surface s) { return physicalLighting(s) * fifthPower(1); }");

    assertThat(Bench.color(doubled)[0])
        .isPositive()
        .isCloseTo(2 * Bench.color(plain)[0], within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "float3 lighting(Surface s) { return s.normall; } | lighting.cg:1:39: error: ",
        "float3 shade(Surface s) { return 1; } | lighting.cg: error: a library's lighting needs the function",
        "float fog; float3 lighting(Surface s) { return fog; } | lighting.cg:1:19: error: the uniform \"fog\" is named like a pin"
      })
  void aFaultIsReportedInTheFileAndNoMaterialFallsBackInSilence(String source, String message) {
    assertThat(lit(source).isOk()).isFalse();
    assertThat(new Bench(folder).messages(MaterialLibrary.of(folder).diagnostics()))
        .singleElement()
        .asString()
        .startsWith(message);
  }

  @Test
  void aFeatureThatIsLeftAloneOrSwitchedOffEmitsNoCode() {
    Bench bench = new Bench(folder);
    String plain = Bench.text(bench.build("", "'end': {'type': 'litOutput'}"), Stage.FRAGMENT);
    String bare =
        Bench.text(
            bench.build(
                "",
                "'end': {'type': 'litOutput', 'inputs': {'receiveShadows': false, 'pointLights': false, 'fog': false}}"),
            Stage.FRAGMENT);
    String[] features = {
      "lightWrap", "microShadow", "sheen", "fuzzColor", "through", "coat", "stretched", "Tangent"
    };
    String all =
        Bench.text(
            bench.build(
                "",
                "'end': {'type': 'litOutput', 'inputs': {'wrapColor': 0.5, 'microShadow': 1, 'ao': 0.5, 'sheen': 1, 'fuzzColor': 0.5, 'translucency': 0.5, 'coat': 1, 'anisotropy': 0.5}}"),
            Stage.FRAGMENT);

    assertThat(all).contains(features);
    assertThat(plain)
        .doesNotContain(features)
        .contains("nd_shadowMap", "nd_pointLightCount", "nd_fogDensity");
    assertThat(bare).doesNotContain("nd_shadow", "nd_pointLight", "nd_fog");
  }

  @Test
  void aLibrarysOwnLightingGetsTheCoatAndTheStretch() {
    Bench bench = new Bench(folder);
    bench.write(
        "lighting.cg",
        """
        uniform float3 varnish;
        uniform float3 grooves;
        float3 lighting(Surface s) {
          return varnish * s.coat * s.coatNormal + grooves * s.anisotropy * s.anisotropyDirection;
        }""");
    String end = "'end': {'type': 'litOutput', 'inputs': {'%s': 1}}";

    assertThat(Bench.text(bench.build("", end.formatted("coat")), Stage.FRAGMENT))
        .contains("varnish")
        .doesNotContain("grooves");
    assertThat(Bench.text(bench.build("", end.formatted("anisotropy")), Stage.FRAGMENT))
        .contains("grooves")
        .doesNotContain("varnish");
  }

  private Result<Compilation> lit(String source) {
    Bench bench = new Bench(folder);
    bench.write("lighting.cg", source);
    return bench.build("", LIT);
  }
}
