package termwright.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Maps;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import termwright.rewriting.Step;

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
          "certificates",
          "variants",
          "check",
          "cli");

  /** Library methods that are documented to have no limit. The product must not call them. */
  private static final Set<String> WITHOUT_LIMIT =
      Set.of(
          "Budget.unlimited()",
          "Budget.ofTime(Duration)",
          "Budget.ofWork(long)",
          "Problems.write(Problem, Format)",
          "Problems.write(Problem, Format, Consumer)",
          "Export.write(RewriteTheory, Problem, Format, Consumer)",
          "TheoryFile.read(Path)",
          "TheoryFile.parse(String, String)");

  /** The methods that may work apart from their caller's budget. */
  private static final Set<String> OWN_BUDGET =
      Set.of(
          // Where --timeout becomes the budget of an item, and of the check of its answer.
          "Batch.supervise(Item, Lock)",
          "SatQuestion.check(ObjectNode, boolean, Duration)",
          // A proof about no rules.
          "Ceta.reads(CpfVersion)",
          // Both rules have the size of a built-in one, which is a few symbols.
          "TamarinBuiltIn.generalizes(Statement, Statement)",
          // One pass over a term that the comparison has weighed. Its words may be asked for later.
          "Scale.measure(Term)",
          // One symbol's function, whatever the problem: multilinear, or made by a bounded search.
          "Interpretation.checkAxioms(Symbol)",
          "WeightedPathOrder.checkRole(Symbol, Role, Algebra)",
          // For the words of a step, whose check has done the same within its budget.
          "UsableRules.of(Obligation, BiPredicate)");

  /** More would no longer be one job, or be taken in at a glance. */
  private static final int MOST_FILES_IN_A_PACKAGE = 22;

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

  /** The manual says what a YES or NO of {@code terminate} rests on. */
  @Test
  void theTerminationKernelUsesNoSearchAndNoMatching() {
    String[] kernel =
        packages(
            List.of(
                "termination.proof",
                "termination.algebra",
                "termination.transformation",
                "termination.ranking"));
    List<String> trusted = List.of("limits", "term", "orderings", "termination.description");
    noClasses()
        .that()
        .resideInAnyPackage(kernel)
        .should()
        .dependOnClassesThat(
            resideInAPackage("termwright..")
                .and(resideOutsideOfPackages(kernel))
                .and(resideOutsideOfPackages(packages(trusted)))
                .and(not(equivalentTo(Step.class))))
        .check(PRODUCT);
  }

  @Test
  void packagesAreSmall() {
    Map<String, Long> files =
        PRODUCT.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(groupingBy(JavaClass::getPackageName, counting()));
    assertEquals(Map.of(), Maps.filterValues(files, count -> count > MOST_FILES_IN_A_PACKAGE));
  }

  /** The test kit is exempt: it makes its own small terms, and no command runs it. */
  @Test
  void allWorkIsChargedToTheBudgetOfTheCaller() {
    Set<String> apart =
        PRODUCT.stream()
            .filter(type -> !type.getPackageName().equals("termwright.testkit"))
            .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
            .filter(
                call ->
                    WITHOUT_LIMIT.contains(
                        signature(
                            call.getTargetOwner(),
                            call.getName(),
                            call.getTarget().getRawParameterTypes())))
            .map(JavaAccess::getOrigin)
            .map(unit -> signature(unit.getOwner(), unit.getName(), unit.getRawParameterTypes()))
            .filter(caller -> !WITHOUT_LIMIT.contains(caller))
            .collect(toCollection(TreeSet::new));
    assertEquals(new TreeSet<>(OWN_BUDGET), apart);
  }

  private static String signature(JavaClass owner, String name, List<JavaClass> parameters) {
    return parameters.stream()
        .map(JavaClass::getSimpleName)
        .collect(joining(", ", owner.getSimpleName() + "." + name + "(", ")"));
  }

  /** A package and its internal ones count as one: they use its values, and it calls them. */
  @Test
  void packagesHaveNoCycles() {
    assertNoCycles(name -> name.replaceFirst("\\.internal.*", ""));
    assertNoCycles(name -> isInternal(name) ? name : "");
  }

  /** The function gives the slice of a package, or the empty string to leave it out. */
  private static void assertNoCycles(UnaryOperator<String> slice) {
    SliceAssignment assignment =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name =
                type.getPackageName().startsWith("termwright.")
                    ? slice.apply(type.getPackageName())
                    : "";
            return name.isEmpty() ? SliceIdentifier.ignore() : SliceIdentifier.of(name);
          }

          @Override
          public String getDescription() {
            return "packages";
          }
        };
    slices().assignedFrom(assignment).should().beFreeOfCycles().check(PRODUCT);
  }

  private static boolean isInternal(String packageName) {
    return packageName.contains(".internal");
  }

  @Test
  void noPublicSignatureHasAnInternalType() {
    List<String> leaks =
        PRODUCT.stream()
            .filter(
                type ->
                    !isInternal(type.getPackageName())
                        && !type.getName().startsWith("termwright.cli"))
            .filter(ArchitectureTest::isPublic)
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> isInternal(type.getPackageName())))
            .map(JavaMember::getFullName)
            .toList();
    assertEquals(List.of(), leaks);
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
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
