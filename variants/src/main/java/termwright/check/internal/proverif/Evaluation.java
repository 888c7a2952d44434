package termwright.check.internal.proverif;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.proof.Signatures;
import termwright.unification.Unifier;

/**
 * Applies the rules of a {@link RuleClosure} as ProVerif does: bottom up, at most one at each
 * symbol.
 */
public final class Evaluation {
  /** An instance of some terms, evaluated. */
  record Instance(Substitution substitution, List<Term> values) {}

  private final ListMultimap<Symbol, Rule> rules;
  private final Unifier unifier = new Unifier();
  private final Budget budget;
  private int unusedVariable;

  /** Rules with a variable as their left side never apply. */
  public Evaluation(List<Rule> rules, Budget budget) {
    this.rules = Signatures.byRoot(rules.stream().filter(Rule::isWellFormed).toList());
    this.budget = budget;
  }

  /** The rule with variables that nothing else of this evaluation has. */
  Rule apart(Rule rule) {
    Rule renamed = Renaming.numberingFrom(unusedVariable).apply(rule);
    unusedVariable =
        Math.max(
            unusedVariable,
            Math.max(renamed.left().variableBound(), renamed.right().variableBound()));
    return renamed;
  }

  /** The values of a term whose variables stay as they are. */
  Set<Term> forms(Term term) {
    if (!(term instanceof Application application)) {
      return Set.of(term);
    }
    List<Set<Term>> choices = application.arguments().stream().map(this::forms).toList();
    budget.spend(
        choices.stream().mapToLong(Set::size).reduce(1, (a, b) -> Ints.saturatedCast(a * b)));
    Set<Term> forms = new LinkedHashSet<>();
    for (List<Term> arguments : Sets.cartesianProduct(choices)) {
      Term plain = Application.of(application.symbol(), arguments);
      forms.add(plain);
      for (Rule rule : rules.get(application.symbol())) {
        Pattern.compile(rule.left())
            .first(plain, budget)
            .ifPresent(matcher -> forms.add(matcher.apply(rule.right())));
      }
    }
    return forms;
  }

  /** Whether the equations make two terms equal. */
  boolean equal(Term s, Term t) {
    return s.equals(t) || !Collections.disjoint(forms(s), forms(t));
  }

  /** Whether some value of the term is an instance of the pattern. */
  boolean isInstance(Term term, Term pattern) {
    Pattern compiled = Pattern.compile(pattern);
    return forms(term).stream().anyMatch(form -> compiled.matches(form, budget));
  }

  /** The values of the instances of terms whose variables come from {@link #apart}. */
  List<Instance> instances(List<Term> terms) {
    List<Instance> instances = List.of(new Instance(Substitution.EMPTY, List.of()));
    for (Term term : terms) {
      List<Instance> longer = new ArrayList<>();
      List<Instance> ofTerm = instances(term);
      for (Instance before : instances) {
        ofTerm.forEach(next -> merge(before, next).ifPresent(longer::add));
      }
      instances = longer;
    }
    return instances;
  }

  private List<Instance> instances(Term term) {
    if (!(term instanceof Application application)) {
      return List.of(new Instance(Substitution.EMPTY, List.of(term)));
    }
    List<Instance> instances = new ArrayList<>();
    for (Instance below : instances(application.arguments())) {
      Term plain = Application.of(application.symbol(), below.values);
      instances.add(new Instance(below.substitution, List.of(plain)));
      for (Rule shared : rules.get(application.symbol())) {
        Rule rule = apart(shared);
        unify(plain, rule.left())
            .ifPresent(
                found ->
                    instances.add(
                        new Instance(
                            below.substitution.andThen(found),
                            List.of(found.apply(rule.right())))));
      }
    }
    return instances;
  }

  /** Both at once, if their substitutions have a common instance. */
  private Optional<Instance> merge(Instance first, Instance second) {
    List<Equation> bindings = new ArrayList<>();
    for (Instance part : List.of(first, second)) {
      part.substitution.bindings().forEach((x, value) -> bindings.add(new Equation(x, value)));
    }
    budget.spend(1 + bindings.size());
    List<Term> values = ImmutableList.copyOf(Iterables.concat(first.values, second.values));
    return unifier.of(bindings).all(budget).stream()
        .findFirst()
        .map(found -> new Instance(found, found.apply(values)));
  }

  /** The most general unifier. Without axioms it needs no new variable. */
  Optional<Substitution> unify(Term s, Term t) {
    return unifier.of(s, t).all(budget).stream().findFirst();
  }
}
