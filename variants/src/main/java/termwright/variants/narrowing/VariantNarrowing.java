package termwright.variants.narrowing;

import static java.util.Comparator.comparingInt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Symbol;
import termwright.variants.internal.Tuning;
import termwright.variants.theory.RootRule;

/**
 * Folding variant narrowing (Escobar, Sasse and Meseguer, <i>Folding variant narrowing and optimal
 * variant termination</i>) of {@code f(x1, ..., xn)} for each defined symbol of a convergent
 * system. Rules apply with their AC extensions. It can be resumed after its budget has run out.
 */
public final class VariantNarrowing {
  /** What is known about the variants. */
  public sealed interface Status {}

  /** The most general variants of the defined symbols, without those that are identity rules. */
  public record Finite(List<RootRule> rules) implements Status {}

  /**
   * A family of variants that is proved to be infinite.
   *
   * @param proof the argument, in a sentence
   */
  public record Infinite(GrowingFamily family, String proof) implements Status {
    /** A family whose results have the symbol ever deeper, while its arguments lack it. */
    public Infinite(GrowingFamily family) {
      this(family, Growth.SINKING_CALL.proof(family.symbol()));
    }
  }

  /** A family of variants that was still growing when the search gave up. It proves nothing. */
  public record Growing(GrowingFamily family) implements Status {}

  private final NarrowingSteps steps;
  private final Sorts scope;
  private final Pumping pumping;
  private final Deque<Symbol> unstarted;
  private final List<NarrowingTree> trees = new ArrayList<>();
  private final Deque<NarrowingTree> unfinished = new ArrayDeque<>();

  /** Kept until it is tried as a pump, so that running out of budget loses no proof. */
  private @Nullable Node unpumped;

  /** Prepares the narrowing over these rules, which must terminate. */
  public VariantNarrowing(List<Rule> rules) {
    this(rules, Sorts.NONE);
  }

  /** Prepares the narrowing of the terms that have a sort in the {@code scope}. */
  public VariantNarrowing(List<Rule> rules, Sorts scope) {
    this.scope = scope;
    steps = new NarrowingSteps(rules);
    pumping = new Pumping(rules);
    unstarted = new ArrayDeque<>(steps.definedSymbols());
  }

  /**
   * Narrows until the variants are known to be finite or infinite, or look as if they will keep
   * growing. The first two answers mean what they say only for a convergent system.
   *
   * @throws LimitReached if the budget runs out before any family shows
   */
  public static Status check(List<Rule> rules, Budget budget) {
    return check(rules, Sorts.NONE, budget);
  }

  /** Like {@link #check(List, Budget)}, for the terms that have a sort in the {@code scope}. */
  public static Status check(List<Rule> rules, Sorts scope, Budget budget) {
    return DeepStack.call(() -> new VariantNarrowing(rules, scope).advanceWithPatience(budget));
  }

  private Status advanceWithPatience(Budget budget) {
    long start = budget.spent();
    try {
      for (long slice = Tuning.FIRST_LOOK; ; slice += slice / Tuning.LOOK_SPACING) {
        Optional<Status> status = budget.attempt(slice, this::advance);
        if (status.isPresent()) {
          return status.get();
        }
        int repeats = repeats();
        long patience =
            Math.max(
                Tuning.LEAST_PATIENCE, Tuning.PATIENCE >> Math.min(repeats - 2, Long.SIZE - 1));
        if (repeats > 1 && budget.spent() - start > patience) {
          return new Growing(growingFamily().orElseThrow());
        }
      }
    } catch (LimitReached limit) {
      return new Growing(growingFamily().orElseThrow(() -> limit));
    }
  }

  /**
   * Goes on until the answer is {@link Finite} or {@link Infinite}.
   *
   * @throws LimitReached if the budget runs out; a later call takes up the work
   */
  public Status advance(Budget budget) {
    for (Symbol symbol; (symbol = unstarted.peek()) != null; unstarted.remove()) {
      NarrowingTree tree =
          new NarrowingTree(
              steps,
              RootRule.identities(symbol, scope).stream()
                  .map(root -> steps.root(root, budget))
                  .toList());
      trees.add(tree);
      unfinished.add(tree);
    }
    for (NarrowingTree tree; (tree = unfinished.peek()) != null; unfinished.remove()) {
      unpumped = unpumped == null ? tree.narrowNext(budget) : unpumped;
      if (unpumped == null) {
        continue;
      }
      Optional<Infinite> infinite = pump(unpumped, budget);
      if (infinite.isPresent()) {
        return infinite.get();
      }
      unpumped = null;
      unfinished.add(tree);
    }
    return new Finite(
        trees.stream()
            .flatMap(tree -> tree.variants().stream())
            .filter(rule -> !rule.isIdentity())
            .map(RootRule::canonical)
            .toList());
  }

  private Optional<Infinite> pump(Node node, Budget budget) {
    Rule culprit = node.step;
    if (culprit == null || node.repeats > Tuning.MOST_PUMP_REPEATS) {
      return Optional.empty();
    }
    return pumping
        .familyOf(node.rule, budget)
        .map(
            family ->
                new Infinite(
                    new GrowingFamily(family.pump().members(GrowingFamily.SHOWN, budget), culprit),
                    family.growth().proof(node.rule.symbol())));
  }

  /** The number of variants that were made so far, kept or not. */
  public long generated() {
    return steps.generated();
  }

  /** The greatest number of times that one rule was used on one path, in an unfinished symbol. */
  public int repeats() {
    return mostRepetitive().map(node -> node.repeats).orElse(0);
  }

  /** The family along that path, if some rule was used twice. */
  public Optional<GrowingFamily> growingFamily() {
    return mostRepetitive().filter(node -> node.repeats > 1).map(GrowingFamily::leadingTo);
  }

  private Optional<Node> mostRepetitive() {
    return unfinished.stream()
        .map(NarrowingTree::mostRepetitive)
        .max(comparingInt(node -> node.repeats));
  }
}
