package termwright.variants.modulo;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import termwright.completion.Presentation;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;
import termwright.matching.Pattern;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Rewriter;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Equation;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variants.FiniteVariants;
import termwright.variants.FvpOptions;
import termwright.variants.FvpResult;
import termwright.variants.evaluation.Evaluator;
import termwright.variants.theory.RewriteTheory;

/**
 * The theory E_A of Definition 2: the C and AC axioms of a rewrite theory, and some equations that
 * follow from it. It keeps caches, and belongs to one thread.
 */
public final class Subtheory {
  private final RewriteTheory whole;
  private final List<Equation> equations;

  /** Groups without a common symbol whose axioms amount to the equations; else empty. */
  private final List<Group> groups;

  private final Rewriter groupRules;
  private @Nullable Evaluator evaluator;

  private Subtheory(RewriteTheory whole, List<Equation> equations, List<Group> groups) {
    List<Symbol> symbols = groups.stream().flatMap(group -> group.symbols().stream()).toList();
    this.whole = whole;
    this.equations = equations;
    this.groups = Set.copyOf(symbols).size() == symbols.size() ? groups : List.of();
    this.groupRules =
        Rewriter.of(this.groups.stream().flatMap(group -> group.rules().stream()).toList());
  }

  /**
   * Exclusive or, for each AC symbol of the theory that is one.
   *
   * @throws InputException if none is
   */
  public static Subtheory xor(RewriteTheory whole, Budget budget) {
    List<Group> groups = Group.in(whole, budget).stream().filter(Group::isXor).toList();
    if (groups.isEmpty()) {
      throw new InputException(
          "xor does not follow from the equations: they have no AC symbol + and constant 0, by any"
              + " name, with x + 0 = x and x + x = 0");
    }
    return ofGroups(whole, groups);
  }

  /**
   * The abelian group of each AC symbol of the theory that has a unit and an inverse.
   *
   * @throws InputException if none has
   */
  public static Subtheory abelianGroups(RewriteTheory whole, Budget budget) {
    List<Group> groups = Group.in(whole, budget).stream().filter(group -> !group.isXor()).toList();
    if (groups.isEmpty()) {
      throw new InputException(
          "ag does not follow from the equations: they have no AC symbol *, constant 1 and unary"
              + " inv, by any name, with x * 1 = x and x * inv(x) = 1");
    }
    return ofGroups(whole, groups);
  }

  private static Subtheory ofGroups(RewriteTheory whole, List<Group> groups) {
    return new Subtheory(
        whole, groups.stream().flatMap(group -> group.axioms().stream()).toList(), groups);
  }

  /**
   * The statements of a problem, whose symbols are those of the theory with the same name and
   * arity.
   *
   * @throws InputException if a statement or an axiom of a symbol does not follow from the theory
   */
  public static Subtheory of(RewriteTheory whole, Problem part, Budget budget) {
    return DeepStack.call(() -> recognising(whole, consequences(whole, part, budget), budget));
  }

  private static List<Equation> consequences(RewriteTheory whole, Problem part, Budget budget) {
    Problem presented = Presentation.of(part).problem();
    presented.symbols().forEach(symbol -> counterpart(symbol, whole));
    Evaluator evaluator = new Evaluator(whole);
    List<Equation> equations = new ArrayList<>();
    for (Statement statement : presented.statements()) {
      Equation equation =
          new Equation(translate(statement.left(), whole), translate(statement.right(), whole));
      if (!evaluator.equal(equation.left(), equation.right(), budget)) {
        throw new InputException(
            "cannot work modulo "
                + statement.asEquation()
                + ", which does not follow from the equations");
      }
      if (!equation.isTrivial()) {
        equations.add(equation);
      }
    }
    return List.copyOf(equations);
  }

  /**
   * The theory of the equations, with linear algebra if they say no more and no less than groups.
   */
  private static Subtheory recognising(
      RewriteTheory whole, List<Equation> equations, Budget budget) {
    if (equations.isEmpty()) {
      return new Subtheory(whole, equations, List.of());
    }
    RewriteTheory own = rewriteTheory(equations, budget);
    Subtheory linear = new Subtheory(whole, equations, Group.in(own, budget));
    boolean covered = equations.stream().allMatch(e -> linear.holdsInGroups(e, budget));
    Subtheory subtheory = covered ? linear : new Subtheory(whole, equations, List.of());
    subtheory.evaluator = new Evaluator(own);
    return subtheory;
  }

  private static Term translate(Term term, RewriteTheory whole) {
    if (!(term instanceof Application application)) {
      return term;
    }
    List<Term> arguments =
        application.arguments().stream().map(part -> translate(part, whole)).toList();
    return Application.of(counterpart(application.symbol(), whole), arguments);
  }

  private static Symbol counterpart(Symbol symbol, RewriteTheory whole) {
    Symbol known =
        whole.symbols().stream()
            .filter(other -> other.name().equals(symbol.name()) && other.arity() == symbol.arity())
            .findFirst()
            .orElse(Symbol.free(symbol.name(), symbol.arity()));
    if (symbol.axioms() != Axioms.NONE && symbol.axioms() != known.axioms() && !known.isAc()) {
      throw new InputException(
          "cannot work modulo a theory in which %s is %s, since the equations do not declare that"
              .formatted(symbol, symbol.axioms()));
    }
    return known;
  }

  private static RewriteTheory rewriteTheory(List<Equation> equations, Budget budget) {
    FvpResult result =
        FiniteVariants.search(Problem.ofEquations(equations), FvpOptions.defaults(), budget);
    if (result instanceof FvpResult.Unknown unknown) {
      throw new LimitReached(
          LimitReached.Kind.WORK,
          "the equations have finite variants, but no rewrite theory was found for those to work modulo: "
              + unknown.reason());
    }
    // A part of a theory that is not trivial is not trivial.
    return ((FvpResult.Found) result).theory();
  }

  /** The rewrite theory that this is a part of. */
  public RewriteTheory whole() {
    return whole;
  }

  /** The equations, beside the axioms of the symbols. */
  public List<Equation> equations() {
    return equations;
  }

  /** Whether an instance of {@code general} equals {@code special} in this theory, term by term. */
  boolean subsumes(List<Term> general, List<Term> special, Budget budget) {
    if (equations.isEmpty()) {
      return Pattern.compile(general).matches(special, budget);
    }
    Optional<Group> group = soleGroupOf(general);
    if (group.isEmpty()) {
      if (evaluator == null) {
        evaluator = new Evaluator(rewriteTheory(equations, budget));
      }
      return evaluator.subsumes(general, special, budget);
    }
    List<Equation> goals =
        Streams.zip(
                general.stream().map(term -> groupRules.normalize(term, budget)),
                special.stream().map(term -> groupRules.normalize(frozen(term), budget)),
                Equation::new)
            .toList();
    Optional<Substitution> matcher = GroupUnification.solve(group.get(), goals, budget);
    for (Equation goal : matcher.isPresent() ? goals : List.<Equation>of()) {
      Equation instance = new Equation(matcher.get().apply(goal.left()), goal.right());
      checkState(holdsInGroups(instance, budget), "a wrong matcher gives %s", instance);
    }
    return matcher.isPresent();
  }

  /** A group beside whose symbols these terms have only free and commutative ones. */
  private Optional<Group> soleGroupOf(List<Term> terms) {
    Set<Symbol> interpreted = new LinkedHashSet<>();
    terms.forEach(term -> interpreted.addAll(term.symbols()));
    interpreted.removeIf(
        f -> !f.isAc() && groups.stream().noneMatch(group -> group.symbols().contains(f)));
    return groups.stream().filter(group -> group.symbols().containsAll(interpreted)).findFirst();
  }

  private boolean holdsInGroups(Equation equation, Budget budget) {
    return groupRules
        .normalize(equation.left(), budget)
        .equals(groupRules.normalize(equation.right(), budget));
  }

  /** The term with a constant for each variable, under a name that no input can have. */
  private static Term frozen(Term term) {
    return term.replaceVariables(x -> Application.of(Symbol.free("\0" + x.name(), 0)));
  }
}
