package termwright.variants.evaluation;

import static java.util.Comparator.comparingLong;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.matching.SubsumptionIndex;
import termwright.problem.Problem;
import termwright.rewriting.Identities;
import termwright.rewriting.Rewriter;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.Signatures;
import termwright.unification.Unifier;
import termwright.variants.internal.Tuning;
import termwright.variants.narrowing.TermNarrowing;
import termwright.variants.narrowing.VariantNarrowing;
import termwright.variants.theory.RootRule;

/**
 * Reasons with sorts and identities. No answer is an instance of another modulo the identities. It
 * belongs to one thread.
 *
 * <p>Where the variants of each symbol are soon found to be finite, those of a term are put
 * together from them, as an {@link Evaluator} does. Else the term itself is narrowed, which is
 * slower, but ends if its own variants are finite. The short cuts of an evaluator's unification are
 * not sound with sorts.
 */
public final class SortedReasoner implements Reasoner {
  private final Problem problem;
  private final Sorts sorts;
  private final Identities identities;
  private final Rewriter rewriter;
  private final TermNarrowing narrowing;
  private final Optional<RuleTable> table;
  private final Unifier unifier = new Unifier();

  /** The roots of the rules that do more than drop an identity. */
  private final Set<Symbol> defined = new HashSet<>();

  private SortedReasoner(Problem problem, Optional<List<RootRule>> variants) {
    this.problem = problem;
    this.sorts = problem.sorts();
    this.identities = new Identities(sorts);
    this.rewriter = Rewriter.of(problem.rules());
    this.narrowing = new TermNarrowing(problem.rules());
    this.table = variants.map(proper -> new RuleTable(proper, rewriter));
    problem.rules().stream()
        .filter(rule -> !identities.isLaw(rule))
        .forEach(rule -> defined.add(((Application) rule.left()).symbol()));
  }

  /** A reasoner by the problem's statements, which must be convergent and sort-decreasing rules. */
  public static SortedReasoner of(Problem problem, Budget budget) {
    List<Rule> rules = problem.rules();
    boolean unifiable = Signatures.symbols(rules).stream().noneMatch(f -> f.axioms() == Axioms.A);
    Optional<VariantNarrowing.Status> status =
        unifiable
            ? budget.attempt(
                Tuning.TABLE_WORK, slice -> VariantNarrowing.check(rules, problem.scope(), slice))
            : Optional.empty();
    return new SortedReasoner(
        problem,
        status
            .filter(VariantNarrowing.Finite.class::isInstance)
            .map(finite -> ((VariantNarrowing.Finite) finite).rules()));
  }

  /**
   * A reasoner by rules that terminate, but may not be confluent. Each variant and unifier is still
   * true in the theory, but some may be missing, and equal terms may have different normal forms.
   */
  public static SortedReasoner byNarrowing(Problem problem) {
    return new SortedReasoner(problem, Optional.empty());
  }

  /** Each row has the images of the variables, and then the normal forms of the terms. */
  private Answers<List<Term>> rows(
      List<Variable> variables, List<Term> terms, long width, Budget budget) {
    if (table.isPresent() && terms.stream().noneMatch(problem.scope()::isError)) {
      return new OpenEvaluation(table.get(), unifier, width, budget)
          .variants(ImmutableList.copyOf(Iterables.concat(variables, terms)));
    }
    TermNarrowing.Variants found = narrowing.variants(variables, terms, width, budget);
    return Answers.of(found.rows(), found.complete());
  }

  @Override
  public Term normalForm(Term term, Budget budget) {
    return rewriter.normalize(term, budget);
  }

  @Override
  public boolean equal(Term s, Term t, Budget budget) {
    return normalForm(s, budget).equals(normalForm(t, budget));
  }

  @Override
  public Answers<Variant> variants(Term term, long limit, Budget budget) {
    Naming naming = new Naming(List.of(term), problem.symbols());
    return Evaluator.widening(
            limit,
            width ->
                withoutCollapses(
                    rows(naming.variables, List.of(term), width, budget), width, budget))
        .map(row -> naming.variant(withKinds(row)));
  }

  private Answers<List<Term>> withoutCollapses(
      Answers<List<Term>> rows, long width, Budget budget) {
    if (sorts.identities().isEmpty()) {
      return rows;
    }
    Answers<List<Term>> some = rows.limitedTo(width);
    List<List<Term>> all = new ArrayList<>();
    some.stream()
        .forEach(
            row -> {
              budget.spend();
              all.add(row);
            });
    return Answers.of(identities.mostGeneral(all, row -> row, budget), some.isComplete());
  }

  @Override
  public Answers<Substitution> unifiers(Term s, Term t, long limit, Budget budget) {
    Naming naming = new Naming(List.of(s, t), problem.symbols());
    return Evaluator.widening(limit, width -> unifiers(List.of(s, t), naming, width, budget))
        .map(row -> naming.unifier(withKinds(row)));
  }

  /** Unifies the sides of each variant modulo the axioms. */
  private Answers<List<Term>> unifiers(List<Term> sides, Naming naming, long width, Budget budget) {
    int count = naming.variables.size();
    Answers<List<Term>> variants = rows(naming.variables, sides, width, budget).limitedTo(width);
    Set<List<Term>> found = new LinkedHashSet<>();
    boolean complete = variants.isComplete();
    for (Iterator<List<Term>> i = variants.stream().iterator(); i.hasNext(); ) {
      List<Term> row = i.next();
      complete &=
          unifier
              .of(row.get(count), row.get(count + 1))
              .freshFrom(RuleTable.variableBound(row))
              .pruning(row, term -> rewriter.isReducible(term, budget))
              .forEach(
                  budget,
                  solved -> {
                    found.add(Renaming.numberingFrom(0).apply(solved.apply(row.subList(0, count))));
                    return found.size() <= width;
                  });
    }
    List<List<Term>> kept = identities.mostGeneral(List.copyOf(found), row -> row, budget);
    return Answers.of(complete ? withoutInstancesInTheory(kept, budget) : kept, complete);
  }

  /** A tuple in normal form is an instance in the theory if it is an instance of a variant. */
  private List<List<Term>> withoutInstancesInTheory(List<List<Term>> rows, Budget budget) {
    List<List<Term>> kept = new ArrayList<>(rows);
    // Of the unifiers that are instances of each other, the simplest is kept.
    kept.sort(comparingLong(OpenEvaluation::size));
    for (List<Term> general : List.copyOf(kept)) {
      if (kept.size() > 1
          && kept.contains(general)
          && general.stream().anyMatch(t -> !Collections.disjoint(t.symbols(), defined))) {
        List<Variable> variables = List.copyOf(OpenEvaluation.variablesOf(general));
        SubsumptionIndex<List<Term>> variants = new SubsumptionIndex<>();
        rows(variables, general, ALL, budget).stream()
            .forEach(
                row -> {
                  budget.spend();
                  variants.add(row.subList(variables.size(), row.size()), row);
                });
        kept.removeIf(
            other -> !other.equals(general) && variants.generalization(other, budget).isPresent());
      }
    }
    return kept;
  }

  /** Where sorts restrict, a variable that ranges over its kind gets the sort that says so. */
  private List<Term> withKinds(List<Term> row) {
    return sorts.restrict() ? sorts.inferKinds(row).orElseThrow().apply(row) : row;
  }
}
