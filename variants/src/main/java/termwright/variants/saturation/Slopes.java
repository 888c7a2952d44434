package termwright.variants.saturation;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.lemma.Lemma;
import termwright.limits.Budget;
import termwright.matching.SubsumptionIndex;
import termwright.rewriting.Step;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variants.saturation.Overlaps.Host;
import termwright.variants.saturation.Overlaps.Overlap;
import termwright.variants.theory.RootRule;

/**
 * Line 9 of Algorithm 1: merges each rule with the steps that can follow it, until one rule takes
 * any symbol on least arguments to its least form.
 */
final class Slopes {
  private final BaseRules base;
  private final Overlaps overlaps;
  private final Deque<Symbol> unstarted;
  private final Map<Symbol, SubsumptionIndex<RootRule>> kept = new LinkedHashMap<>();
  private final Set<RootRule> subsumed = new HashSet<>();
  private final Map<RootRule, Lemma> lemmas = new HashMap<>();

  /** Smallest first: that is fair, and a rule is never larger than its instances. */
  private final Queue<RootRule> waiting =
      new PriorityQueue<>(comparingInt(rule -> rule.left().size()));

  /** Kept until it is done, so that running out of budget loses nothing. */
  private @Nullable RootRule current;

  Slopes(List<Symbol> symbols, BaseRules base, Overlaps overlaps) {
    this.base = base;
    this.overlaps = overlaps;
    this.unstarted = new ArrayDeque<>(symbols);
  }

  /** Goes on to the fixpoint, and returns its proper rules. */
  List<RootRule> orderAll(Budget budget) {
    for (; !unstarted.isEmpty(); unstarted.remove()) {
      Symbol symbol = unstarted.element();
      RootRule identity = RootRule.identity(symbol);
      Conversion proof = base.simplifyRight(Conversion.reflexive(identity.result()), budget);
      keep(new RootRule(symbol, identity.arguments(), proof.right()), () -> proof, budget);
    }
    while (current != null || !waiting.isEmpty()) {
      current = current == null ? waiting.remove() : current;
      if (!subsumed.contains(current)) {
        extend(current, budget);
      }
      current = null;
    }
    return kept.values().stream()
        .flatMap(index -> index.values().stream())
        .filter(rule -> !rule.isIdentity())
        .toList();
  }

  /** The lemma that proves a rule of the fixpoint. */
  Lemma lemma(RootRule rule) {
    return requireNonNull(lemmas.get(rule));
  }

  private void extend(RootRule rule, Budget budget) {
    Host host = Host.everywhere(rule.result(), rule.arguments());
    for (Rule step : base.all()) {
      overlaps.forEach(
          host,
          step,
          budget,
          overlap -> {
            List<Term> arguments = overlap.unifier().apply(rule.arguments());
            budget.spend(RootRule.boundedSize(arguments));
            RootRule merged =
                new RootRule(rule.symbol(), arguments, base.normalize(overlap.target(), budget));
            if (mayBeNeeded(merged, budget)) {
              keep(merged.canonical(), () -> proof(rule, overlap, budget), budget);
            }
          });
    }
  }

  /** The instance of a rule, the step of an overlap on its result, and the steps to normal form. */
  private Conversion proof(RootRule rule, Overlap overlap, Budget budget) {
    Substitution renaming = lemma(rule).matcher(rule.asRule(), budget).orElseThrow();
    Step step = overlap.step().get();
    Conversion merged =
        lemma(rule)
            .instance(renaming.andThen(overlap.unifier()))
            .rewritten(List.of(), List.of(step), List.of(base.lemma(step.rule())));
    return base.simplifyRight(merged, budget);
  }

  /** Eq and Ord; and NormL, which would only make a rule that is reached anyway. */
  private boolean mayBeNeeded(RootRule rule, Budget budget) {
    if (base.isOrdered()) {
      return true;
    }
    Term left = rule.left();
    return !left.equals(rule.result())
        && !base.greater(rule.result(), left, budget)
        && rule.arguments().stream().noneMatch(term -> base.descendsOtherwise(term, budget));
  }

  /** Sub, in both directions. */
  private void keep(RootRule rule, Supplier<Conversion> proof, Budget budget) {
    SubsumptionIndex<RootRule> index =
        kept.computeIfAbsent(rule.symbol(), symbol -> new SubsumptionIndex<>());
    if (index.generalization(rule.terms(), budget).isEmpty()) {
      lemmas.put(rule, base.newLemma(proof.get()));
      subsumed.addAll(index.removeInstances(rule.terms(), budget));
      index.add(rule.terms(), rule);
      waiting.add(rule);
    }
  }
}
