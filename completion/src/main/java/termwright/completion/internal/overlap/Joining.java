package termwright.completion.internal.overlap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import termwright.completion.Confluence;
import termwright.completion.CriticalPair;
import termwright.completion.internal.Names;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.rewriting.Rewriter;
import termwright.rewriting.Step;
import termwright.term.Equation;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.unification.Unifier;

/** Normalises both sides of every critical pair, until two normal forms differ. */
public final class Joining {
  private final List<Rule> rules;
  private final Rewriter rewriter;
  private final Sorts scope;
  private final Budget budget;
  private long joined;
  private Confluence.@Nullable Diverging witness;

  /** Judges the peaks that are well sorted in the {@code scope}. */
  public Joining(List<Rule> rules, Sorts scope, Budget budget) {
    this.scope = scope;
    this.rules = rules;
    this.rewriter = Rewriter.of(rules);
    this.budget = budget;
  }

  /** Confluent or diverging; a limit passes as an exception. */
  public Confluence check() {
    Unifier unifier = new Unifier();
    for (Overlap overlap : Overlap.allOf(rules, scope, budget)) {
      Equation reducts = overlap.reducts();
      overlap.unification(unifier).forEach(budget, found -> joins(overlap, reducts, found));
      if (witness != null) {
        return witness;
      }
    }
    return new Confluence.Confluent(joined);
  }

  private boolean joins(Overlap overlap, Equation reducts, Substitution unifier) {
    if (!joins(reducts, unifier)) {
      for (Substitution sorted : overlap.wellSorted(unifier, scope, budget)) {
        if (sorted.equals(unifier) || !joins(reducts, sorted)) {
          witness =
              witness(
                  overlap.pair(sorted),
                  sorted.apply(reducts.left()),
                  sorted.apply(reducts.right()));
          return false;
        }
      }
    }
    joined++;
    return true;
  }

  private boolean joins(Equation reducts, Substitution unifier) {
    Term left = unifier.apply(reducts.left());
    Term right = unifier.apply(reducts.right());
    return left.equals(right)
        || rewriter.normalize(left, budget).equals(rewriter.normalize(right, budget));
  }

  /** Renames after rewriting, since without confluence a normal form may depend on the names. */
  private Confluence.Diverging witness(CriticalPair pair, Term left, Term right) {
    Renaming names = Names.readable(Problem.ofRules(rules).symbols());
    Map<Variable, Term> readable = new LinkedHashMap<>();
    pair.peak().variables().forEach(variable -> readable.put(variable, names.apply(variable)));
    Substitution renaming = new Substitution(readable);
    return new Confluence.Diverging(
        renaming.apply(pair.peak()),
        steps(pair.outer(), left, renaming),
        steps(pair.inner(), right, renaming));
  }

  private List<Step> steps(Step first, Term reduct, Substitution renaming) {
    return Stream.concat(Stream.of(first), rewriter.derivation(reduct, budget).stream())
        .map(step -> renamed(step, renaming))
        .toList();
  }

  private static Step renamed(Step step, Substitution renaming) {
    Map<Variable, Term> bindings = new LinkedHashMap<>();
    for (Variable variable : step.rule().left().variables()) {
      bindings.put(variable, renaming.apply(step.substitution().get(variable)));
    }
    return new Step(renaming.apply(step.context()), step.rule(), new Substitution(bindings));
  }
}
