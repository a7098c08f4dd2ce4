package dev.noodler.cli.command;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.noodler.graph.file.Folders;
import dev.noodler.presets.library.Presets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.noodler");

  @TempDir Path folder;

  @Test
  void modulesDependOneWay() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module :
        List.of(
            "graph",
            "codegen",
            "nodes",
            "effects",
            "presets",
            "preview",
            "review",
            "exchange",
            "ui",
            "cli")) {
      layers = layers.layer(module).definedBy("dev.noodler." + module + "..");
    }
    layers
        .whereLayer("graph")
        .mayNotAccessAnyLayer()
        .whereLayer("codegen")
        .mayOnlyAccessLayers("graph")
        .whereLayer("nodes")
        .mayOnlyAccessLayers("graph", "codegen")
        .whereLayer("effects")
        .mayOnlyAccessLayers("graph", "codegen")
        .whereLayer("presets")
        .mayOnlyAccessLayers("graph", "codegen", "nodes", "effects")
        .whereLayer("preview")
        .mayOnlyAccessLayers("graph", "codegen", "effects")
        .whereLayer("review")
        .mayOnlyAccessLayers("graph", "codegen", "nodes", "effects", "presets", "preview")
        .whereLayer("exchange")
        .mayOnlyAccessLayers("graph", "codegen", "nodes", "effects", "presets", "preview", "review")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .ensureAllClassesAreContainedInArchitecture()
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.noodler.(*).(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "javafx.., dev.noodler.ui..",
    "org.lwjgl.., dev.noodler.preview.. dev.noodler.review.driver..",
    "org.eclipse.elk.., dev.noodler.ui.layout..",
    "org.antlr.., dev.noodler.codegen..",
    "org.objectweb.asm.., dev.noodler.effects.script..",
    "me.tongfei.., dev.noodler.cli.progress..",
    "picocli.., dev.noodler.cli.."
  })
  void aLibraryStaysInItsModule(String library, String modules) {
    noClasses()
        .that()
        .resideOutsideOfPackages(modules.split(" ", -1))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  @Test
  void shaderTextIsNeverSearchedOrRewritten() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..codegen.emit..", "..codegen.split..", "..codegen.compile..", "..codegen.shader..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Pattern.class)
        .orShould()
        .callMethod(String.class, "replace", CharSequence.class, CharSequence.class)
        .orShould()
        .callMethod(String.class, "replaceAll", String.class, String.class)
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check FILE EFFECT",
        "compile FILE --target cg --out DIR",
        "cost FILE",
        "eval fresnel",
        "nodes",
        "tidy COPY"
      })
  void aCommandThatDrawsNothingLoadsNeitherJavaFxNorOpenGl(String line) throws IOException {
    assertThat(classesLoadedBy(line))
        .anyMatch(entry -> entry.contains("] dev.noodler.nodes."))
        .noneMatch(entry -> entry.contains("] javafx.") || entry.contains("] org.lwjgl."));
  }

  @Test
  void anExportTakesFromLwjglItsCompilerAndDecodersButNoOpenGl() throws IOException {
    assertThat(classesLoadedBy("export EFFECT --target bundle --out OUT"))
        .anyMatch(entry -> entry.contains("] org.lwjgl.util.shaderc."))
        .noneMatch(
            entry ->
                Stream.of(
                        "javafx",
                        "org.lwjgl.opengl",
                        "org.lwjgl.egl",
                        "org.lwjgl.glfw",
                        "org.lwjgl.vulkan")
                    .anyMatch(library -> entry.contains("] " + library + ".")));
  }

  @Test
  void anImportLaysGraphsOutWithNeitherJavaFxNorOpenGl() throws IOException {
    Files.copy(
        Folders.find(Presets.folder(), ".png").orElseThrow().get(0), folder.resolve("a.png"));
    Noodler.write(
        folder.resolve("a.mtlx"),
        "<materialx><image name='a' type='color3'><input name='file' type='filename' value='a.png'/></image></materialx>");

    assertThat(classesLoadedBy("import MTLX --out OUT"))
        .anyMatch(entry -> entry.contains("] org.eclipse.elk."))
        .anyMatch(entry -> entry.contains("] org.lwjgl.stb."))
        .noneMatch(
            entry ->
                Stream.of("javafx", "org.lwjgl.opengl", "org.lwjgl.egl", "org.lwjgl.glfw")
                    .anyMatch(library -> entry.contains("] " + library + ".")));
  }

  private List<String> classesLoadedBy(String line) throws IOException {
    Path copy = Files.copy(Presets.showcase(), folder.resolve("copy.noodle"));
    Map<String, Object> blanks =
        Map.of(
            "FILE",
            Presets.showcase(),
            "DIR",
            folder,
            "OUT",
            folder.resolve("out"),
            "COPY",
            copy,
            "MTLX",
            folder.resolve("a.mtlx"),
            "EFFECT",
            Presets.folder().resolve("sparks.effect"));
    Stream<Object> java =
        Stream.of(
            "env",
            "NOODLER_USER_DIR=" + folder,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-verbose:class",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    Stream<Object> words =
        Arrays.stream(line.split(" ", -1)).map(word -> blanks.getOrDefault(word, word));

    return Programs.run(Stream.concat(java, words).toArray()).lines().toList();
  }
}
