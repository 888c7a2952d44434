package termwright.variadic.internal;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.variadic.MatchingRule;
import termwright.variadic.PatternVariable;
import termwright.variadic.Value;
import termwright.variadic.VariadicPattern;
import termwright.variadic.VariadicPattern.Compound;
import termwright.variadic.VariadicPattern.Ground;
import termwright.variadic.VariadicPattern.UnderSymbol;
import termwright.variadic.VariadicPattern.UnderVariable;
import termwright.variadic.internal.Goal.Match;
import termwright.variadic.internal.Goal.MatchArguments;
import termwright.variadic.internal.enumeration.Arguments;
import termwright.variadic.internal.enumeration.Slice;

/** The rules that apply in any theory: T, IVE and FVE, and Col in the classical reading. */
final class TermRules {
  private final Patterns.Context context;
  private final List<Symbol> collapsing;

  /** The {@code collapsing} symbols are those for which {@code f(s)} is {@code s}. */
  TermRules(Patterns.Context context, List<Symbol> collapsing) {
    this.context = context;
    this.collapsing = collapsing;
  }

  /** The equation between the arguments, if the heads agree and so no rule is needed. */
  Optional<MatchArguments> opened(Match goal) {
    return goal.pattern() instanceof UnderSymbol pattern
            && goal.subject().hasRoot(pattern.head())
            && !mayCollapse(goal, pattern.head())
        ? arguments(goal, pattern.head())
        : Optional.empty();
  }

  Iterable<Inference> steps(Match goal) {
    VariadicPattern pattern = goal.pattern();
    if (pattern instanceof Ground ground) {
      return trivial(goal, ground);
    }
    if (pattern instanceof PatternVariable variable) {
      return List.of(eliminateIndividualVariable(goal, variable));
    }
    return Iterables.concat(agreeOnHead(goal), collapse(goal));
  }

  /** T. */
  private static List<Inference> trivial(Match goal, Ground pattern) {
    return pattern.term().equals(goal.subject())
        ? List.of(new Inference(MatchingRule.T, goal, List.of(), null))
        : List.of();
  }

  /** IVE. */
  private static Inference eliminateIndividualVariable(Match goal, PatternVariable variable) {
    Binding binding = new Binding(variable, () -> new Value.Individual(goal.subject()));
    return new Inference(MatchingRule.IVE, goal, List.of(), binding);
  }

  /** FVE. For a fixed head it is Col's other case: the instance does not collapse. */
  private List<Inference> agreeOnHead(Match goal) {
    Symbol head = ((Application) goal.subject()).symbol();
    if (goal.pattern() instanceof UnderSymbol fixed && !fixed.head().equals(head)) {
      return List.of();
    }
    MatchingRule rule =
        goal.pattern() instanceof UnderVariable ? MatchingRule.FVE : MatchingRule.COL;
    return arguments(goal, head).stream()
        .map(
            arguments ->
                new Inference(rule, goal, List.of(arguments), headBinding(goal.pattern(), head)))
        .toList();
  }

  /** Col: the subject {@code t} is read as {@code f(t)}. */
  private List<Inference> collapse(Match goal) {
    List<Inference> steps = new ArrayList<>();
    for (Symbol head : collapsing) {
      boolean headFits =
          !(goal.pattern() instanceof UnderSymbol fixed) || fixed.head().equals(head);
      if (headFits && mayCollapse(goal, head)) {
        Goal wrapped = new MatchArguments(patterns(goal, head), Slice.of(List.of(goal.subject())));
        steps.add(
            new Inference(
                MatchingRule.COL, goal, List.of(wrapped), headBinding(goal.pattern(), head)));
      }
    }
    return steps;
  }

  private boolean mayCollapse(Match goal, Symbol head) {
    return collapsing.contains(head)
        && !head.equals(goal.parent())
        && !context.flattening().isGroup(goal.subject(), head);
  }

  private Optional<MatchArguments> arguments(Match goal, Symbol head) {
    Application subject = (Application) goal.subject();
    if (head.equals(goal.parent()) && context.flattening().isGroup(subject, head)) {
      return Optional.empty();
    }
    Arguments subjects = Arguments.of(subject.arguments(), head.axioms().isCommutative());
    return Optional.of(new MatchArguments(patterns(goal, head), subjects));
  }

  private Patterns patterns(Match goal, Symbol head) {
    return Patterns.of(context, head, ((Compound) goal.pattern()).arguments());
  }

  /** {@code X ≈ f}, if the head of the pattern is a variable. */
  static @Nullable Binding headBinding(VariadicPattern pattern, Symbol head) {
    return pattern instanceof UnderVariable open
        ? new Binding(open.head(), () -> new Value.Head(head))
        : null;
  }
}
