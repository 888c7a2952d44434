package termwright.variants;

import static java.util.Comparator.comparingLong;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import termwright.completion.Completion;
import termwright.completion.CompletionOptions;
import termwright.completion.Obstacle;
import termwright.completion.Outcome;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.orientation.OrderFamily;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.variants.FvpResult.Trial;
import termwright.variants.internal.Tuning;
import termwright.variants.narrowing.GrowingFamily;
import termwright.variants.narrowing.VariantNarrowing;
import termwright.variants.theory.RewriteTheory;

/**
 * Completes the equations and narrows. A new system gets all the effort until its variants seem to
 * keep growing. Then completion looks for an order that reverses the rule to blame, and shares its
 * effort with the systems under suspicion, since a large set of variants may still be finite.
 */
final class NarrowingStrategy implements Strategy {
  /** A convergent system, and how far its narrowing has come. */
  private static final class Candidate {
    final Outcome.Convergent system;
    final NamedOrder order;
    final VariantNarrowing narrowing;
    @Nullable GrowingFamily infinite;
    long spent;

    Candidate(Outcome.Convergent system) {
      this.system = system;
      this.order = new NamedOrder(system.orderName(), system.order());
      this.narrowing =
          new VariantNarrowing(system.rules(), system.presentation().problem().scope());
    }

    Optional<GrowingFamily> family() {
      return Optional.ofNullable(infinite).or(narrowing::growingFamily);
    }
  }

  private final Problem problem;
  private final Completion standard;
  private final Deque<Completion> completions = new ArrayDeque<>();
  private final List<Candidate> candidates = new ArrayList<>();

  /** The latest system of the first completion, while it is not suspect. */
  private @Nullable Candidate trusted;

  /** The work of the completions less that of the suspects. */
  private long completionsAhead;

  NarrowingStrategy(Problem problem, Hints hints, Budget budget) {
    this.problem = problem;
    CompletionOptions options =
        CompletionOptions.defaults()
            .withSearch(hints.hinted())
            .withBindingHints(false)
            .withDerivedAxioms(false);
    Problem unhinted = Directions.promising(problem).withHints(OrderHints.NONE);
    List<OrderFamily> first =
        hints.named().isEmpty() ? hints.neededForDirections(problem, budget) : hints.named();
    if (!first.isEmpty()) {
      completions.add(new Completion(unhinted, options.withFamilies(first)));
    }
    standard = new Completion(unhinted, options.withFamilies(hints.standard()));
    completions.add(standard);
  }

  @Override
  public Optional<FvpResult> takeTurn(long work, Budget budget) {
    long start = budget.spent();
    Optional<FvpResult> result = Optional.empty();
    while (result.isEmpty() && !isExhausted() && budget.spent() - start < work) {
      result = step(budget);
    }
    return result;
  }

  private Optional<FvpResult> step(Budget budget) {
    Candidate first = trusted;
    if (first != null) {
      Optional<FvpResult> result = narrow(first, budget);
      if (first.infinite != null
          || first.spent > Tuning.TRUSTED_WORK
          || first.narrowing.repeats() > Tuning.TRUSTED_REPEATS) {
        trusted = null;
        first.family().ifPresent(family -> completions.element().avoid(List.of(family.culprit())));
      }
      return result;
    }
    Optional<Candidate> suspect =
        candidates.stream().filter(c -> c.infinite == null).min(comparingLong(c -> c.spent));
    boolean narrows = suspect.isPresent() && (completions.isEmpty() || completionsAhead > 0);
    long start = budget.spent();
    Optional<FvpResult> result = narrows ? narrow(suspect.get(), budget) : complete(budget);
    if (suspect.isPresent()) {
      completionsAhead += (narrows ? -1 : 1) * (budget.spent() - start);
    }
    return result;
  }

  private Optional<FvpResult> complete(Budget budget) {
    Outcome outcome = completions.element().advance(Tuning.COMPLETION_PORTION, budget).orElse(null);
    if (outcome instanceof Outcome.Convergent system) {
      trusted = new Candidate(system);
      candidates.add(trusted);
    } else if (outcome instanceof Outcome.Trivial trivial) {
      return Optional.of(new FvpResult.Trivial(trivial.collapse()));
    } else if (outcome == null) {
      completions.add(completions.remove());
    } else {
      budget.check();
      completions.remove();
    }
    return Optional.empty();
  }

  private Optional<FvpResult> narrow(Candidate candidate, Budget budget) {
    long start = budget.spent();
    long slice = Math.max(Tuning.LEAST_NARROWING_SLICE, candidate.spent / 2);
    VariantNarrowing.Status status =
        budget.attempt(slice, candidate.narrowing::advance).orElse(null);
    candidate.spent += budget.spent() - start;
    if (status instanceof VariantNarrowing.Finite finite) {
      RewriteTheory theory =
          Assembly.theory(problem, candidate.order, finite.rules(), candidate.system.rules(), true);
      return Optional.of(
          new FvpResult.Found(theory, Method.NARROWING, candidate.narrowing.generated()));
    }
    if (status instanceof VariantNarrowing.Infinite infinite) {
      candidate.infinite = infinite.family();
    }
    return Optional.empty();
  }

  /**
   * Whether the order orients a convergent system with infinitely many variants. It then has the
   * same normal forms, and no method can find a rewrite theory under it.
   */
  boolean refutes(ReductionOrder order, Budget budget) {
    return candidates.stream()
        .filter(candidate -> candidate.infinite != null)
        .anyMatch(
            candidate ->
                candidate.system.rules().stream()
                    .allMatch(rule -> order.greater(rule.left(), rule.right(), budget)));
  }

  /** Why there is no system to narrow, as long as there is none. */
  Obstacle obstacle() {
    return candidates.isEmpty() ? standard.obstacle() : Obstacle.NONE;
  }

  @Override
  public boolean isExhausted() {
    return completions.isEmpty() && candidates.stream().allMatch(c -> c.infinite != null);
  }

  @Override
  public List<Trial> trials() {
    return candidates.stream()
        .map(c -> c.order.trial(Method.NARROWING, c.family(), c.infinite != null))
        .toList();
  }
}
