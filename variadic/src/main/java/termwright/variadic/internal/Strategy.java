package termwright.variadic.internal;

import com.google.common.collect.FluentIterable;
import java.util.List;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.term.Symbol;
import termwright.variadic.PatternVariable;
import termwright.variadic.PatternVariable.Kind;
import termwright.variadic.Value;
import termwright.variadic.Value.Sequences;
import termwright.variadic.internal.Goal.Match;
import termwright.variadic.internal.Goal.MatchArguments;

/**
 * Chooses the equation and the argument that the rules work on next. The choice changes no answer,
 * only how much is tried in vain.
 */
public final class Strategy {
  private final Patterns.Context context;
  private final List<Symbol> collapsing;
  private final TermRules termRules;
  private final Intersection intersection;
  private final Budget budget;

  public Strategy(Patterns.Context context, List<Symbol> collapsing, Budget budget) {
    this.context = context;
    this.collapsing = collapsing;
    this.termRules = new TermRules(context, collapsing);
    this.intersection = new Intersection(context.flattening(), budget);
    this.budget = budget;
  }

  /** Every way to go on from a derivation. */
  public Iterable<Derivation> successors(Derivation derivation) {
    Goal goal = derivation.active().orElse(null);
    if (goal instanceof Match match) {
      Optional<MatchArguments> opened = termRules.opened(match);
      return opened.isPresent()
          ? successors(derivation, opened.get())
          : apply(derivation, termRules.steps(match));
    }
    return goal instanceof MatchArguments arguments ? successors(derivation, arguments) : List.of();
  }

  private Iterable<Derivation> successors(Derivation derivation, MatchArguments goal) {
    Patterns patterns = goal.patterns();
    if (goal.head().axioms().isCommutative()) {
      Optional<PatternVariable> solved =
          patterns.repeatedVariables().filter(x -> derivation.valueOf(x).isPresent()).findFirst();
      if (solved.isPresent()) {
        patterns = patterns.startingWith(solved.get());
      } else if (derivation.goals().size() > 1 && splitsBlindly(goal)) {
        return List.of(derivation.postpone());
      }
    }
    return apply(
        derivation,
        ArgumentRules.steps(
            context.associativity(),
            collapsing,
            new MatchArguments(patterns, goal.subjects()),
            x -> context.repeated().contains(x) ? derivation.valueOf(x) : Optional.empty()));
  }

  /** Whether only variables are left to share the arguments, in exponentially many ways. */
  private static boolean splitsBlindly(MatchArguments goal) {
    return goal.patterns().hasRivals()
        && goal.patterns().first() instanceof PatternVariable
        && goal.patterns().admits(goal.subjects().size());
  }

  private Iterable<Derivation> apply(Derivation derivation, Iterable<Inference> steps) {
    return FluentIterable.from(steps)
        .transformAndConcat(
            step -> {
              budget.spend();
              Binding binding = step.solved();
              return binding == null
                  ? List.of(derivation.after(step))
                  : merge(derivation.after(step), binding);
            });
  }

  /** Adds a solved equation. One for a repeated variable is intersected with the earlier one. */
  private Iterable<Derivation> merge(Derivation derivation, Binding binding) {
    PatternVariable variable = binding.variable();
    boolean repeated = context.repeated().contains(variable);
    Optional<Value> earlier = repeated ? derivation.valueOf(variable) : Optional.empty();
    if (earlier.isEmpty()) {
      return List.of(derivation.with(binding, repeated));
    }
    return FluentIterable.from(intersection.of(earlier.get(), binding.value()))
        .filter(value -> variable.kind() != Kind.NONEMPTY_SEQUENCE || !isOnlyEmpty(value))
        .transform(value -> derivation.with(new Binding(variable, () -> value), true));
  }

  private static boolean isOnlyEmpty(Value value) {
    return value instanceof Sequences set && set.terms().isEmpty() && set.flattenedBy().isEmpty();
  }
}
