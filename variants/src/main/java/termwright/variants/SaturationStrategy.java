package termwright.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.problem.Problem;
import termwright.term.Symbol;
import termwright.variants.FvpResult.Trial;
import termwright.variants.saturation.Saturation;
import termwright.variants.theory.RewriteTheory;

/** Saturates under one more order in each turn. The runs so far share the turn's work equally. */
final class SaturationStrategy implements Strategy {
  private record Run(NamedOrder order, Saturation saturation) {}

  private final Problem problem;
  private final OrderProposals proposals;
  private final BiPredicate<ReductionOrder, Budget> hopeless;
  private final List<Run> runs = new ArrayList<>();
  private boolean moreOrders = true;

  /** A strategy that spends nothing on the orders which are known to be {@code hopeless}. */
  SaturationStrategy(Problem problem, Hints hints, BiPredicate<ReductionOrder, Budget> hopeless) {
    this.hopeless = hopeless;
    this.problem = problem;
    this.proposals = new OrderProposals(problem, hints);
  }

  @Override
  public Optional<FvpResult> takeTurn(long work, Budget budget) {
    runs.removeIf(run -> hopeless.test(run.order.order(), budget));
    budget.attempt(work, this::startAnother).ifPresent(started -> moreOrders = started);
    for (Run run : runs) {
      Optional<Saturation.Outcome> outcome =
          budget.attempt(work / runs.size(), run.saturation::advance);
      if (outcome.isPresent()) {
        return Optional.of(result(run, outcome.get()));
      }
    }
    return Optional.empty();
  }

  private boolean startAnother(Budget budget) {
    Optional<NamedOrder> order = proposals.next(budget);
    while (order.isPresent() && hopeless.test(order.get().order(), budget)) {
      order = proposals.next(budget);
    }
    order.ifPresent(this::start);
    return order.isPresent();
  }

  private void start(NamedOrder order) {
    Symbol least = RewriteTheory.leastNameFor(problem.symbols());
    Saturation saturation =
        new Saturation(
            problem.symbols(),
            problem.equations(),
            order.order().extendedTo(List.of(least)),
            least);
    runs.add(new Run(order, saturation));
  }

  private FvpResult result(Run run, Saturation.Outcome outcome) {
    if (outcome instanceof Saturation.Trivial trivial) {
      return new FvpResult.Trivial(trivial.collapse());
    }
    Saturation.Saturated end = (Saturation.Saturated) outcome;
    RewriteTheory theory =
        Assembly.theory(problem, run.order, end.rules(), end.normalizing(), end.convergent());
    return new FvpResult.Found(theory, Method.SATURATION, run.saturation.generated());
  }

  @Override
  public boolean isExhausted() {
    return !moreOrders && runs.isEmpty();
  }

  @Override
  public List<Trial> trials() {
    return runs.stream()
        .map(run -> run.order.trial(Method.SATURATION, Optional.empty(), false))
        .toList();
  }
}
