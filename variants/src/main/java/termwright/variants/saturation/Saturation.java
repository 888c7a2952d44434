package termwright.variants.saturation;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import termwright.completion.internal.lemma.Lemma;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.variants.theory.RootRule;

/**
 * Generates the rules of a rewrite theory under one order. It first removes the peaks (line 8 of
 * Algorithm 1) and then orders the slopes (line 9), as the proof of Theorem 5 does. It can be
 * resumed after its budget has run out.
 */
public final class Saturation {
  /** How a saturation ended. */
  public sealed interface Outcome {}

  /**
   * The fixpoint.
   *
   * @param rules R without its identity rules; none is an instance of another
   * @param normalizing R↓, reduced
   * @param convergent whether R↓ alone decides the theory
   */
  public record Saturated(List<RootRule> rules, List<Rule> normalizing, boolean convergent)
      implements Outcome {}

  /** The theory is trivial: it proves this equation of a variable with a term that lacks it. */
  public record Trivial(Equation collapse) implements Outcome {}

  private final List<Symbol> symbols;
  private final List<Equation> equations;
  private final BaseRules base;
  private final Overlaps overlaps;
  private final Peaks peaks;
  private @Nullable Slopes slopes;

  /**
   * Prepares the saturation of these equations.
   *
   * @param order total on ground terms over the symbols and {@code leastName}
   * @param leastName the least ground term of the order, a constant that the equations lack
   */
  public Saturation(
      List<Symbol> symbols, List<Equation> equations, ReductionOrder order, Symbol leastName) {
    checkArgument(order.isGroundTotal(), "the order is not total on ground terms");
    this.symbols = List.copyOf(symbols);
    this.equations = List.copyOf(equations);
    this.base = new BaseRules(order);
    this.overlaps = new Overlaps(base);
    this.peaks = new Peaks(equations, base, overlaps, Application.of(leastName));
  }

  /**
   * Goes on to the end. The derivations of what it returns have been replayed from the equations.
   *
   * @throws termwright.limits.LimitReached if the budget runs out; a later call takes up the work
   */
  public Outcome advance(Budget budget) {
    if (slopes == null) {
      Lemma collapse = peaks.removeAll(budget).orElse(null);
      if (collapse != null) {
        requireSound(Map.of(collapse.statement(), collapse), budget);
        return new Trivial(collapse.statement().asEquation());
      }
      slopes = new Slopes(symbols, base, overlaps);
    }
    Saturated result = new Saturated(slopes.orderAll(budget), base.normalizing(), base.isOrdered());
    Map<Rule, Lemma> claims = new HashMap<>(Maps.toMap(result.normalizing(), base::lemma));
    for (RootRule rule : result.rules()) {
      claims.put(rule.asRule(), slopes.lemma(rule));
    }
    requireSound(claims, budget);
    return result;
  }

  private void requireSound(Map<Rule, Lemma> claims, Budget budget) {
    checkState(Soundness.holds(equations, claims, budget), "a derivation does not replay");
  }

  /** The number of rules that overlaps have made so far, kept or not. */
  public long generated() {
    return overlaps.count();
  }
}
