package termwright.variants.evaluation;

import static java.util.Comparator.comparingLong;

import com.google.common.collect.Streams;
import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.matching.SubsumptionIndex;
import termwright.term.Equation;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.unification.Unifier;
import termwright.variants.internal.Tuning;
import termwright.variants.theory.RewriteTheory;

/**
 * Decides equality, and finds variants and unifiers, by evaluating a rewrite theory (Theorems 1 to
 * 3). The theory need not be convergent. An evaluator keeps caches, and belongs to one thread.
 */
public final class Evaluator implements Reasoner {
  private final List<Symbol> symbols;
  private final RuleTable rules;
  private final Unifier unifier = new Unifier();
  private @Nullable Inverses inverses;

  /**
   * Compiles the theory's rules.
   *
   * @throws termwright.problem.InputException if they have sorts, which a {@link SortedReasoner}
   *     takes
   */
  public Evaluator(RewriteTheory theory) {
    this(theory, theory.convergent());
  }

  private Evaluator(RewriteTheory theory, boolean convergent) {
    theory.requireUnsorted("evaluating a rewrite theory");
    this.symbols = theory.symbols();
    this.rules = new RuleTable(theory, convergent);
  }

  /** An evaluator that takes no short cut for a convergent theory, and so puts R to the test. */
  public static Evaluator byRootRules(RewriteTheory theory) {
    return new Evaluator(theory, false);
  }

  @Override
  public Term normalForm(Term term, Budget budget) {
    Closure closure = new Closure();
    return DeepStack.call(
        () -> closure.open(ClosedEvaluation.reduce(rules, closure.close(term), budget)));
  }

  @Override
  public boolean equal(Term s, Term t, Budget budget) {
    return normalForm(s, budget).equals(normalForm(t, budget));
  }

  @Override
  public Answers<Variant> variants(Term term, long limit, Budget budget) {
    Naming naming = new Naming(List.of(term), symbols);
    List<Term> terms = new ArrayList<>(naming.variables);
    terms.add(term);
    return widening(
            limit, width -> new OpenEvaluation(rules, unifier, width, budget).variants(terms))
        .map(naming::variant);
  }

  @Override
  public Answers<Substitution> unifiers(Term s, Term t, long limit, Budget budget) {
    Naming naming = new Naming(List.of(s, t), symbols);
    Equation equation = new Equation(s, t);
    List<Term> variables = List.copyOf(naming.variables);
    if (rules.convergent && !rules.mayHaveDefinedSymbol(s) && !rules.mayHaveDefinedSymbol(t)) {
      // Normal instances of constructor terms are normal, so the axioms alone decide.
      List<List<Term>> found = new ArrayList<>();
      boolean complete =
          unifier.of(s, t).forEachMostGeneral(limit, budget, u -> found.add(u.apply(variables)));
      return Answers.of(found, complete).map(naming::unifier);
    }
    return widening(limit, width -> mostGeneral(equation, variables, width, limit, budget))
        .map(naming::unifier);
  }

  /**
   * Gives the sink the instances of {@code terms} under a complete set of unifiers, which need not
   * be minimal, until it returns false. New variables are numbered. Deep terms need a deep stack.
   *
   * @return false if the sink stopped the enumeration
   */
  public boolean forEachUnifier(
      List<Equation> equations, List<Term> terms, Budget budget, Predicate<List<Term>> sink) {
    return solver(ALL, budget).solve(equations, terms, sink);
  }

  /**
   * Whether some instance of {@code general} equals {@code special} in the theory, term by term.
   */
  public boolean subsumes(List<Term> general, List<Term> special, Budget budget) {
    Closure closure = new Closure();
    List<Equation> equations =
        Streams.zip(general.stream(), special.stream().map(closure::close), Equation::new).toList();
    return !forEachUnifier(equations, List.of(), budget, solution -> false);
  }

  /** Runs a search with ever wider tables, until it is exact or has enough answers. */
  static <T> Answers<T> widening(long limit, LongFunction<Answers<T>> search) {
    long width = Math.max(Tuning.LEAST_WIDTH, LongMath.saturatedAdd(limit, 1));
    for (; ; width = LongMath.saturatedMultiply(width, Tuning.RETRY_GROWTH)) {
      long now = width;
      Answers<T> answers = DeepStack.call(() -> search.apply(now));
      if (answers.isComplete() || answers.count().compareTo(BigInteger.valueOf(limit)) >= 0) {
        return answers.limitedTo(limit);
      }
    }
  }

  private Answers<List<Term>> mostGeneral(
      Equation equation, List<Term> variables, long width, long limit, Budget budget) {
    SubsumptionIndex<List<Term>> found = new SubsumptionIndex<>();
    EquationSolver solver = solver(width, budget);
    boolean finished =
        solver.solve(
            List.of(equation),
            variables,
            images -> !found.addIfMostGeneral(images, images, budget) || found.size() < width);
    // Smallest first: of the unifiers that are instances of each other, the simplest is kept.
    List<List<Term>> candidates = new ArrayList<>(found.values());
    candidates.sort(comparingLong(OpenEvaluation::size));
    boolean complete = finished && solver.isComplete();
    List<List<Term>> kept = new ArrayList<>();
    for (List<Term> candidate : candidates) {
      if (!complete && kept.size() >= limit) {
        break;
      }
      if (kept.stream().noneMatch(other -> subsumesBeyondAxioms(other, candidate, budget))) {
        kept.removeIf(other -> subsumesBeyondAxioms(candidate, other, budget));
        kept.add(candidate);
      }
    }
    return Answers.of(kept, complete);
  }

  /** Among constructor terms, an instance in the theory is one modulo the axioms already. */
  private boolean subsumesBeyondAxioms(List<Term> general, List<Term> special, Budget budget) {
    budget.spend();
    boolean defined = general.stream().anyMatch(rules::mayHaveDefinedSymbol);
    return (defined || !rules.convergent) && subsumes(general, special, budget);
  }

  private EquationSolver solver(long width, Budget budget) {
    if (inverses == null) {
      inverses = new Inverses(rules, budget);
    }
    return new EquationSolver(rules, inverses, unifier, width, budget);
  }
}
