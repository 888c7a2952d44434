package termwright.completion;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import termwright.completion.internal.lemma.Lemma;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;

/** A strategy in the search tree, with its run once that has started. */
final class Branch {
  /** What starting a run counts as, so that new branches do not crowd out those under way. */
  private static final long ENTRY_WORK = 20_000;

  /** A branch passes on this many of its smallest rules. */
  private static final int HERITAGE = 40;

  private final Strategy strategy;
  private final int serial;
  private final Set<Rule> offered = new HashSet<>();
  private final double handicap;
  private double twinHandicap = 1;
  private @Nullable Run run;
  private long spent;
  private int milestonesSeen;

  /** A branch's share of the work is inverse to its {@code handicap}. */
  Branch(Strategy strategy, double handicap, int serial) {
    this.strategy = strategy;
    this.handicap = handicap;
    this.serial = serial;
  }

  Strategy strategy() {
    return strategy;
  }

  int serial() {
    return serial;
  }

  double handicap() {
    return handicap;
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
    return (ENTRY_WORK + spent + promised) * handicap * twinHandicap * growth * growth;
  }

  Optional<Run.End> advance(Problem problem, CompletionOptions options, long work, Budget budget) {
    run = run == null ? new Run(problem, strategy, options) : run;
    long before = budget.spent();
    Optional<Run.End> end = run.advance(work, budget);
    spent += budget.spent() - before;
    return end;
  }

  /** Gives way for as long as it follows the steps of another branch, and the longer the more. */
  void yieldToTwins(Set<Long> reached) {
    List<Long> milestones = requireNonNull(run).history().milestones();
    for (; milestonesSeen < milestones.size(); milestonesSeen++) {
      twinHandicap = reached.add(milestones.get(milestonesSeen)) ? 1 : 1.3 * twinHandicap;
    }
  }

  /** How many alternatives it has offered. */
  int offers() {
    return offered.size();
  }

  /**
   * The next rule that another branch should insist on: a postponed equation in either direction,
   * or the reverse of a rule. Small ones come first, and rules that have many children.
   */
  Optional<Rule> nextAlternative() {
    Facts facts = requireNonNull(run).facts();
    Stream<Alternative> reversed =
        Stream.concat(facts.equations().stream(), facts.rules().stream())
            .map(fact -> Alternative.of(fact, fact.rule().reversed()));
    Stream<Alternative> forward =
        facts.equations().stream().map(fact -> Alternative.of(fact, fact.rule()));
    Optional<Rule> next =
        Stream.concat(forward, reversed)
            .sorted(Comparator.comparingDouble(Alternative::rank))
            .map(Alternative::rule)
            .filter(
                rule -> !offered.contains(rule) && !strategy.demands().contains(rule.reversed()))
            .filter(
                rule -> rule.isWellFormed() && !embeds(rule.right(), rule.left(), new int[] {1000}))
            .findFirst();
    next.ifPresent(offered::add);
    return next;
  }

  private record Alternative(Rule rule, double rank) {
    static Alternative of(Fact fact, Rule rule) {
      double blame = fact.lemma().isOriented() ? 1 + fact.children() : 8;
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
  List<Lemma> heritage() {
    return requireNonNull(run).facts().rules().stream()
        .map(Fact::lemma)
        .sorted(Comparator.comparingLong(Lemma::size))
        .limit(HERITAGE)
        .toList();
  }

  /** A rough measure of the memory that it holds, in tasks. */
  long footprint() {
    return run == null ? 0 : 10_000L + run.backlog() + 100L * run.history().rules();
  }

  /** What holds the run up. One that has ended has no family that keeps growing. */
  Obstacle obstacle(List<Symbol> symbols) {
    return run == null
        ? Obstacle.NONE
        : Obstacle.of(
            run.facts().equations(), run.backlog() == 0 ? List.of() : run.facts().rules(), symbols);
  }
}
