package dev.noodler.runtime;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(file -> !file.contains("Test.class"))
          .importPackages("dev.noodler.runtime");

  @Test
  void itUsesOnlyLwjglJacksonAndJoml() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.noodler.runtime",
            "java..",
            "org.lwjgl..",
            "com.fasterxml.jackson.core..",
            "org.joml",
            "org.jspecify..")
        .check(CLASSES);
  }

  /** A line may be added to the list, and none may ever be changed or removed. */
  @Test
  void itsPublicMethodsAreExactlyThoseThatWerePromised() throws IOException {
    Stream<String> api =
        CLASSES.stream()
            .filter(
                type -> type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
            .map(method -> method.getFullName() + " " + method.getReturnType().getName());
    assertThat(api).containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("api.txt")));
  }
}
