package dev.fieldscan.packaging;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
  /** From top to bottom, as in docs/architecture.md. */
  private static final List<String> ORDER =
      List.of(
          "dev.fieldscan.codegen..",
          "dev.fieldscan.internal.binding",
          "dev.fieldscan",
          "dev.fieldscan.internal.model",
          "dev.fieldscan.internal.decode",
          "dev.fieldscan.tree",
          "dev.fieldscan.internal.match",
          "dev.fieldscan.writer",
          "dev.fieldscan.reader",
          "dev.fieldscan.internal.input",
          "dev.fieldscan.internal.skip",
          "dev.fieldscan.internal.token",
          "dev.fieldscan.path",
          "dev.fieldscan.internal.path",
          "dev.fieldscan.error");

  /** Binding builds on the public API, and Json.scanner(Class) calls it. */
  private static final List<String> ONE_LAYER =
      List.of("dev.fieldscan.internal.binding", "dev.fieldscan");

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.fieldscan");

  static List<String> allButTheTop() {
    return ORDER.subList(1, ORDER.size());
  }

  @Test
  void everyPackageHasAPlaceInTheOrder() {
    classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(LIBRARY);
  }

  @ParameterizedTest
  @MethodSource("allButTheTop")
  void usesNoPackageAboveIt(String layer) {
    String[] above =
        ORDER.subList(0, ORDER.indexOf(layer)).stream()
            .filter(upper -> !ONE_LAYER.containsAll(List.of(upper, layer)))
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(layer)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(above)
        .check(LIBRARY);
  }

  @Test
  void theMatcherAndTheTreeArePlainClientsOfTheReader() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.fieldscan.internal.match", "dev.fieldscan.tree")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.input", "..internal.skip", "..internal.token")
        .check(LIBRARY);
  }
}
