package termwright.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(
              location -> !location.contains("/test/") && !location.contains("-tests.jar"))
          .importPackages("termwright");

  /** The top packages. Each may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "limits",
          "term",
          "problem",
          "matching",
          "unification",
          "rewriting",
          "format",
          "variadic",
          "orderings",
          "orientation",
          "termination",
          "testkit",
          "completion",
          "variants",
          "check",
          "cli");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "termwright." + layer + "..").toArray(String[]::new);
  }

  @Test
  void packagesDependOnlyDownwards() {
    noClasses().should().resideOutsideOfPackages(packages(LAYERS)).check(PRODUCT);
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
          .check(PRODUCT);
    }
  }

  @Test
  void subpackagesHaveNoCycles() {
    slices().matching("termwright.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theLibraryNeitherPrintsNorExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("termwright.cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(PRODUCT);
  }

  @Test
  void theLibraryHasNoAssignableGlobals() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage("termwright.cli..")
        .should()
        .beFinal()
        .check(PRODUCT);
  }
}
