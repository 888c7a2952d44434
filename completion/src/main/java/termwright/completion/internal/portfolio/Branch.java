package termwright.completion.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import termwright.completion.CompletionOptions;
import termwright.completion.Obstacle;
import termwright.completion.internal.Tuning;
import termwright.completion.internal.lemma.Lemma;
import termwright.completion.internal.run.ActiveSet;
import termwright.completion.internal.run.Fact;
import termwright.completion.internal.run.Run;
import termwright.completion.internal.run.Strategy;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;

/** A strategy in the search tree, with its run once that has started. */
public final class Branch {
  private final Strategy strategy;
  private final int serial;
  private final Set<Rule> offered = new HashSet<>();
  private final double costFactor;
  private double repetitionFactor = 1;
  private @Nullable Run run;
  private long spent;
  private int fingerprintsSeen;

  /** A branch's share of the work is inverse to its {@code costFactor}. */
  Branch(Strategy strategy, double costFactor, int serial) {
    this.strategy = strategy;
    this.costFactor = costFactor;
    this.serial = serial;
  }

  public Strategy strategy() {
    return strategy;
  }

  int serial() {
    return serial;
  }

  double costFactor() {
    return costFactor;
  }

  long spent() {
    return spent;
  }

  Optional<Run> run() {
    return Optional.ofNullable(run);
  }

  /** The branch with the least cost works next. Growing rules are the sign of divergence. */
  double cost(long promised) {
    double growth = run == null ? 1 : run.history().growth();
    return (Tuning.ENTRY_WORK + spent + promised) * costFactor * repetitionFactor * growth * growth;
  }

  Optional<Run.End> advance(Problem problem, CompletionOptions options, long work, Budget budget) {
    run = run == null ? new Run(problem, strategy, options) : run;
    long before = budget.spent();
    Optional<Run.End> end = run.advance(work, budget);
    spent += budget.spent() - before;
    return end;
  }

  /** Raises its cost for as long as it repeats the steps of another branch. */
  void penalizeRepetition(Set<Long> reached) {
    List<Long> fingerprints = requireNonNull(run).history().fingerprints();
    for (; fingerprintsSeen < fingerprints.size(); fingerprintsSeen++) {
      repetitionFactor =
          reached.add(fingerprints.get(fingerprintsSeen))
              ? 1
              : Tuning.REPETITION_FACTOR * repetitionFactor;
    }
  }

  /** How many alternatives it has given. */
  int alternatives() {
    return offered.size();
  }

  /**
   * The next rule that another branch should insist on: a postponed equation in either direction,
   * or the reverse of a rule. Small ones come first, and rules that have many children.
   */
  Optional<Rule> nextAlternative() {
    ActiveSet active = requireNonNull(run).active();
    Stream<Alternative> reversed =
        Stream.concat(active.equations().stream(), active.rules().stream())
            .map(fact -> Alternative.of(fact, fact.rule().reversed()));
    Stream<Alternative> forward =
        active.equations().stream().map(fact -> Alternative.of(fact, fact.rule()));
    Optional<Rule> next =
        Stream.concat(forward, reversed)
            .sorted(Comparator.comparingDouble(Alternative::rank))
            .map(Alternative::rule)
            .filter(
                rule -> !offered.contains(rule) && !strategy.required().contains(rule.reversed()))
            .filter(
                rule ->
                    rule.isWellFormed()
                        && !embeds(rule.right(), rule.left(), new int[] {Tuning.EMBEDDING_STEPS}))
            .findFirst();
    next.ifPresent(offered::add);
    return next;
  }

  private record Alternative(Rule rule, double rank) {
    static Alternative of(Fact fact, Rule rule) {
      double blame = fact.lemma().isOriented() ? 1 + fact.children() : Tuning.EQUATION_BLAME;
      return new Alternative(rule, fact.size() / Math.sqrt(blame));
    }
  }

  /** Whether t is seen to be embedded in s within a few steps. Then no order has t above s. */
  private static boolean embeds(Term s, Term t, int[] steps) {
    if (s.equals(t)) {
      return true;
    }
    if (s.size() <= t.size() || steps[0]-- <= 0 || !(s instanceof Application outer)) {
      return false;
    }
    return (t instanceof Application inner
            && outer.symbol().equals(inner.symbol())
            && !outer.symbol().isAc()
            && IntStream.range(0, outer.count())
                .allMatch(i -> embeds(outer.argument(i), inner.argument(i), steps)))
        || IntStream.range(0, outer.count()).anyMatch(i -> embeds(outer.argument(i), t, steps));
  }

  /** The smallest rules of the run, for a branch that grows from it. */
  List<Lemma> smallestRules() {
    return requireNonNull(run).active().rules().stream()
        .map(Fact::lemma)
        .sorted(Comparator.comparingLong(Lemma::size))
        .limit(Tuning.INHERITED_RULES)
        .toList();
  }

  /** A rough measure of the memory that it holds, in tasks. */
  long footprint() {
    return run == null
        ? 0
        : Tuning.RUN_MEMORY + run.backlog() + Tuning.RULE_MEMORY * run.history().rules();
  }

  /** What holds the run up. One that has ended has no family that keeps growing. */
  Obstacle obstacle(List<Symbol> symbols) {
    return run == null
        ? Obstacle.NONE
        : Obstacles.of(
            run.active().equations(),
            run.backlog() == 0 ? List.of() : run.active().rules(),
            symbols);
  }
}
