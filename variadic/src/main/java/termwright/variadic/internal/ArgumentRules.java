package termwright.variadic.internal;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variadic.Associativity;
import termwright.variadic.MatchingRule;
import termwright.variadic.PatternVariable;
import termwright.variadic.Value;
import termwright.variadic.Value.Sequences;
import termwright.variadic.VariadicPattern;
import termwright.variadic.VariadicPattern.Compound;
import termwright.variadic.VariadicPattern.Ground;
import termwright.variadic.VariadicPattern.UnderSymbol;
import termwright.variadic.internal.Goal.Match;
import termwright.variadic.internal.Goal.MatchArguments;
import termwright.variadic.internal.Goal.NotAllEmpty;
import termwright.variadic.internal.enumeration.Arguments.Split;

/**
 * The rules for {@code f(s, s̃) ≪ f(t̃)}. A substitution settles which of them applies and which
 * arguments {@code s} takes, so no two derivations have a matcher in common.
 */
final class ArgumentRules {
  private static final int ANY = Integer.MAX_VALUE;

  private final Associativity associativity;
  private final Flattening flattening;
  private final List<Symbol> collapsing;
  private final MatchArguments goal;
  private final Symbol head;

  /** What the first pattern is known to be, if it is ground or an earlier occurrence is solved. */
  private final Optional<Value> known;

  private ArgumentRules(
      Associativity associativity,
      List<Symbol> collapsing,
      MatchArguments goal,
      Optional<Value> known) {
    this.associativity = associativity;
    this.flattening = new Flattening(associativity);
    this.collapsing = collapsing;
    this.goal = goal;
    this.head = goal.head();
    this.known = known;
  }

  static Iterable<Inference> steps(
      Associativity associativity,
      List<Symbol> collapsing,
      MatchArguments goal,
      Function<PatternVariable, Optional<Value>> solved) {
    if (!goal.patterns().admits(goal.subjects().size())) {
      return List.of();
    }
    if (goal.patterns().isEmpty()) {
      return List.of(new Inference(MatchingRule.T, goal, List.of(), null));
    }
    VariadicPattern first = goal.patterns().first();
    Optional<Value> known = Optional.empty();
    if (first instanceof Ground ground) {
      known = Optional.of(new Value.Individual(ground.term()));
    } else if (first instanceof PatternVariable variable) {
      known = solved.apply(variable);
    }
    return new ArgumentRules(associativity, collapsing, goal, known).steps(first);
  }

  private Iterable<Inference> steps(VariadicPattern first) {
    if (first instanceof PatternVariable variable && Patterns.isSequenceVariable(variable)) {
      return eliminateSequenceVariable(variable);
    }
    if (first instanceof Ground || !head.axioms().isAssociative()) {
      return decompose(first);
    }
    if (first instanceof PatternVariable variable) {
      return Iterables.concat(decompose(first), eliminateIndividualVariable(variable));
    }
    Compound inner = (Compound) first;
    return Iterables.concat(decompose(inner), eliminateInnerHead(inner), collapseToGroup(inner));
  }

  /** Dec-F, Dec-C, Dec-A and Dec-AC. */
  private Iterable<Inference> decompose(VariadicPattern first) {
    FluentIterable<Split> splits =
        known.isPresent() ? goal.subjects().splitFor(List.of(knownTerm())) : shares(1, 1);
    return splits.transform(
        split -> {
          Goal argument = new Match(first, split.taken().get().get(0), head);
          return new Inference(
              RuleNames.decomposition(head), goal, List.of(argument, rest(split)), null);
        });
  }

  /** SVE-F, SVE-C, SVE-A and SVE-AC. */
  private Iterable<Inference> eliminateSequenceVariable(PatternVariable variable) {
    boolean regroups = head.axioms().isAssociative() && associativity != Associativity.CLASSICAL;
    Optional<Symbol> flattenedBy = regroups ? Optional.of(head) : Optional.empty();
    boolean anyOrder = head.axioms().isCommutative();
    return sequenceSplits()
        .transform(
            split ->
                eliminate(
                    RuleNames.sequenceElimination(head),
                    variable,
                    () -> new Sequences(split.taken().get(), anyOrder, flattenedBy),
                    split));
  }

  /** An earlier occurrence settles what this one takes, unless another symbol may regroup it. */
  private FluentIterable<Split> sequenceSplits() {
    if (known.orElse(null) instanceof Sequences earlier
        && earlier.flattenedBy().orElse(head).equals(head)) {
      return goal.subjects().splitFor(flattening.flatten(earlier.terms(), head));
    }
    return shares(0, ANY);
  }

  /** IVE-A, IVE-A-strict and IVE-AC. */
  private Iterable<Inference> eliminateIndividualVariable(PatternVariable variable) {
    if (known.isPresent() && !flattening.isGroup(knownTerm(), head)) {
      return List.of();
    }
    FluentIterable<Split> splits =
        known.isPresent()
            ? goal.subjects().splitFor(((Application) knownTerm()).arguments())
            : shares(flattening.leastGroup(), ANY);
    MatchingRule rule = RuleNames.individualElimination(head, associativity);
    return splits.transform(
        split -> eliminate(rule, variable, () -> new Value.Individual(group(split)), split));
  }

  /** FVE-A, FVE-AC and their strict forms; Flat where the inner head is fixed. */
  private List<Inference> eliminateInnerHead(Compound inner) {
    if (inner instanceof UnderSymbol fixed && !fixed.head().equals(head)) {
      return List.of();
    }
    Goal flat =
        new MatchArguments(goal.patterns().rest().prepend(inner.arguments()), goal.subjects());
    boolean conditional =
        associativity != Associativity.LAX && Patterns.mayBeEmpty(inner.arguments());
    if (conditional && inner.arguments().isEmpty()) {
      return List.of();
    }
    MatchingRule rule =
        inner instanceof UnderSymbol
            ? MatchingRule.FLAT
            : RuleNames.functionElimination(head, associativity);
    List<Goal> results =
        conditional ? List.of(flat, new NotAllEmpty(inner.arguments())) : List.of(flat);
    return List.of(new Inference(rule, goal, results, TermRules.headBinding(inner, head)));
  }

  /** Col under an associative head: another symbol collapses, and leaves several arguments. */
  private Iterable<Inference> collapseToGroup(Compound inner) {
    boolean otherHead =
        inner instanceof UnderSymbol fixed
            ? !fixed.head().equals(head) && collapsing.contains(fixed.head())
            : collapsing.size() > 1;
    if (!otherHead || !Collapse.mayGiveGroup(inner, head)) {
      return List.of();
    }
    return shares(2, ANY)
        .transform(
            split -> {
              Goal group = new Match(inner, group(split), head);
              return new Inference(MatchingRule.COL, goal, List.of(group, rest(split)), null);
            });
  }

  private FluentIterable<Split> shares(int least, int most) {
    return goal.patterns().shares(goal.subjects(), least, most);
  }

  private Inference eliminate(
      MatchingRule rule, PatternVariable variable, Supplier<Value> value, Split split) {
    return new Inference(rule, goal, List.of(rest(split)), new Binding(variable, value));
  }

  private Term knownTerm() {
    return ((Value.Individual) known.orElseThrow()).term();
  }

  private Term group(Split split) {
    return Application.of(head, split.taken().get());
  }

  private Goal rest(Split split) {
    return new MatchArguments(goal.patterns().rest(), split.rest());
  }
}
