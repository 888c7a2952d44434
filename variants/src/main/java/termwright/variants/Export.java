package termwright.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import termwright.completion.Outcome;
import termwright.completion.Presentation;
import termwright.format.Format;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.matching.SubsumptionIndex;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.variants.internal.Tuning;
import termwright.variants.narrowing.VariantNarrowing;
import termwright.variants.theory.RewriteTheory;
import termwright.variants.theory.RootRule;

/** Writes a rewrite theory or a convergent system as the input of another tool. */
public final class Export {
  /** The tools that compute the variants of what they load. */
  private static final Set<Format> VERIFIERS =
      Set.of(Format.TAMARIN, Format.PROVERIF, Format.MAUDE);

  private Export() {}

  /** Like {@link #write(RewriteTheory, Problem, Format, Consumer, Budget)}, without a limit. */
  public static String write(
      RewriteTheory theory, Problem source, Format format, Consumer<String> warnings) {
    return write(theory, source, format, warnings, Budget.unlimited());
  }

  /**
   * A convergent theory is written as its convergent system, from which a verifier computes the
   * same variants. Any other is written as R↓, and as equations those rules of R that R↓ lacks.
   *
   * @param source the problem that the theory was found for, whose declarations are kept
   * @throws InputException if the format cannot hold the theory
   */
  public static String write(
      RewriteTheory theory,
      Problem source,
      Format format,
      Consumer<String> warnings,
      Budget budget) {
    Problem declarations = Presentation.of(source).problem();
    if (theory.convergent()) {
      return Problems.write(
          declarations.withConvergentRules(theory.normalizing(), true), format, warnings, budget);
    }
    if (format == Format.MAUDE || format == Format.TAMARIN) {
      throw new InputException(
          "the theory has finite variants, but no convergent system was found, and "
              + format.id()
              + " needs one");
    }
    if (format == Format.PROVERIF) {
      // ProVerif makes the rules of a linear block itself, and may hang on those of the theory.
      warnings.accept(
          "the rewrite theory is not convergent, so the equations are written as they were");
      return Problems.write(declarations, format, warnings, budget);
    }
    warnings.accept("the rewrite theory is not convergent: what does not decrease is an equation");
    return Problems.write(
        declarations.withStatements(statements(theory, budget)), format, warnings, budget);
  }

  /**
   * Writes a system that completion has found. A verifier needs finite variants as well, so they
   * are computed. If that fails, there is a warning, and the text does not claim them.
   *
   * @throws InputException if the format cannot hold the system
   */
  public static String write(
      Outcome.Convergent system, Format format, Consumer<String> warnings, Budget budget) {
    boolean finite =
        VERIFIERS.contains(format) && hasFiniteVariants(system, format, warnings, budget);
    Problem problem = system.presentation().problem().withConvergentRules(system.rules(), finite);
    return Problems.write(problem, format, warnings, budget);
  }

  private static boolean hasFiniteVariants(
      Outcome.Convergent system, Format format, Consumer<String> warnings, Budget budget) {
    Sorts scope = system.presentation().problem().scope();
    VariantNarrowing.Status status =
        budget
            .attempt(
                Tuning.EXPORT_WORK, slice -> VariantNarrowing.check(system.rules(), scope, slice))
            .orElse(null);
    if (status instanceof VariantNarrowing.Finite) {
      return true;
    }
    String finding =
        status instanceof VariantNarrowing.Infinite infinite
            ? "the variants of %s never end, so %s will not finish computing them"
                .formatted(infinite.family().symbol(), format.id())
            : "its variants may be infinite, so %s may not finish computing them"
                .formatted(format.id());
    warnings.accept(
        "the system is convergent, but " + finding + "; `fvp` looks for one with finite variants");
    return false;
  }

  private static List<Statement> statements(RewriteTheory theory, Budget budget) {
    List<Statement> statements = new ArrayList<>();
    SubsumptionIndex<Rule> written = new SubsumptionIndex<>();
    for (Rule rule : theory.normalizing()) {
      statements.add(Statement.of(rule));
      written.add(List.of(rule.left(), rule.right()), rule);
    }
    for (RootRule root : theory.properRules()) {
      Rule rule = root.asRule();
      if (written.addIfMostGeneral(List.of(rule.left(), rule.right()), rule, budget)) {
        statements.add(Statement.of(rule.asEquation()));
      }
    }
    return statements;
  }
}
