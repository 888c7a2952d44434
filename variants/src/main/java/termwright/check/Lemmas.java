package termwright.check;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import termwright.completion.CriticalPair;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.lemma.Lemma;
import termwright.completion.internal.overlap.Overlap;
import termwright.completion.internal.overlap.PreparedRule;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.problem.Statement;
import termwright.rewriting.Rewriter;
import termwright.rewriting.Step;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.unification.Unifier;

/**
 * What follows from some equations, smallest first. This is a completion that cannot fail: an
 * equation whose sides shrink is a rule, and any other is overlapped in both directions.
 */
final class Lemmas {
  private record Pending(Conversion proof, long size, long age) {}

  /** A lemma that takes part in overlaps, in each direction in which it can. */
  private record Active(Lemma lemma, List<PreparedRule> directions) {}

  private final List<Lemma> proved = new ArrayList<>();
  private final List<Active> active = new ArrayList<>();
  private final Map<Rule, Lemma> byStatement = new HashMap<>();
  private final Rewriter shrinking = new Rewriter();
  private final Unifier unifier = new Unifier();
  private final Queue<Pending> pending =
      new PriorityQueue<>(Comparator.comparingLong(Pending::size).thenComparingLong(Pending::age));
  private final Set<Rule> axioms = new HashSet<>();
  private long offered;

  Lemmas(List<Rule> equations) {
    for (Rule equation : equations) {
      axioms.addAll(List.of(equation, equation.reversed()));
      offer(Conversion.of(Statement.of(equation)), 0);
    }
  }

  /** Derives lemmas until there are no more, or enough. Those derived before a limit stay. */
  void saturate(Budget budget) {
    int enough = axioms.size() + Tuning.CONSEQUENCE_LEMMAS;
    while (!pending.isEmpty() && proved.size() < enough) {
      Conversion next = simplified(pending.remove().proof(), budget);
      if (!next.left().equals(next.right())
          && instance(next.asRule(), current(), budget).isEmpty()) {
        activate(shrinks(next.asRule().reversed()) ? next.reversed() : next, budget);
      }
    }
  }

  /** The lemmas that no later rule has simplified. */
  List<Lemma> current() {
    return active.stream().map(Active::lemma).toList();
  }

  /** A proof of the goal by one lemma, before or after both sides are simplified. */
  Optional<Conversion> prove(Term left, Term right, Budget budget) {
    Optional<Conversion> direct = instance(new Rule(left, right), proved, budget);
    if (direct.isPresent()) {
      return direct;
    }
    Conversion down = normalization(left, budget);
    Conversion up = normalization(right, budget).reversed();
    return down.right().equals(up.left())
        ? Optional.of(down.andThen(up))
        : instance(new Rule(down.right(), up.left()), proved, budget)
            .map(middle -> down.andThen(middle).andThen(up));
  }

  /** The same derivation by the given equations alone, with each lemma's proof in its place. */
  List<Step> unfold(List<Step> steps, Budget budget) {
    List<Step> unfolded = new ArrayList<>();
    for (Step step : steps) {
      budget.spend(step.context().size());
      if (axioms.contains(step.rule())) {
        unfolded.add(step);
        continue;
      }
      Lemma lemma = requireNonNull(byStatement.get(step.rule()));
      Renaming numbering = Renaming.numberingFrom(0);
      boolean forwards = numbering.apply(lemma.proof().asRule()).equals(step.rule());
      List<Step> inner =
          (forwards ? lemma.proof() : lemma.proof().reversed())
              .steps().stream()
                  .map(s -> instantiated(s, x -> step.substitution().apply(numbering.apply(x))))
                  .map(s -> within(step.context(), s))
                  .toList();
      unfolded.addAll(unfold(inner, budget));
    }
    return unfolded;
  }

  /** The step between the instances of its two ends. */
  static Step instantiated(Step step, Function<Variable, Term> image) {
    Map<Variable, Term> bindings = new LinkedHashMap<>();
    for (Variable x : Sets.union(step.rule().left().variables(), step.rule().right().variables())) {
      bindings.put(x, step.substitution().get(x).replaceVariables(image));
    }
    Term context = step.context().replaceVariables(x -> x.equals(Step.HOLE) ? x : image.apply(x));
    return new Step(context, step.rule(), new Substitution(bindings));
  }

  private static Step within(Term context, Step step) {
    Term both = Substitution.of(Step.HOLE, step.context()).apply(context);
    return new Step(both, step.rule(), step.substitution());
  }

  private void activate(Conversion proof, Budget budget) {
    Lemma lemma = new Lemma(proof, shrinks(proof.asRule()), proved.size());
    Rule statement = lemma.statement();
    proved.add(lemma);
    byStatement.putIfAbsent(statement, lemma);
    byStatement.putIfAbsent(statement.reversed(), lemma);
    List<Rule> directions = List.of(statement, statement.reversed());
    if (lemma.isOriented()) {
      directions = List.of(statement);
      retireReducible(Rewriter.of(directions), budget);
      shrinking.add(statement);
    } else {
      offerIndependence(Conversion.of(lemma));
      offerIndependence(Conversion.of(lemma).reversed());
    }
    Active added =
        new Active(
            lemma,
            directions.stream()
                .filter(rule -> rule.left() instanceof Application)
                .map(rule -> new PreparedRule(rule, budget))
                .toList());
    active.add(added);
    for (PreparedRule rule : added.directions()) {
      for (Active other : active) {
        for (PreparedRule partner : other.directions()) {
          deduce(
              rule.equals(partner)
                  ? Overlap.within(rule, budget)
                  : Overlap.between(rule, partner, budget),
              budget);
        }
      }
    }
  }

  private void retireReducible(Rewriter rule, Budget budget) {
    for (Active old : List.copyOf(active)) {
      Rule statement = old.lemma().statement();
      if (rule.isReducible(statement.left(), budget)
          || rule.isReducible(statement.right(), budget)) {
        active.remove(old);
        shrinking.remove(statement);
        offer(Conversion.of(old.lemma()), 0);
      }
    }
  }

  /** A side does not depend on a variable that the other side lacks. */
  private void offerIndependence(Conversion lemma) {
    int unused = Math.max(lemma.left().variableBound(), lemma.right().variableBound());
    for (Variable x : Sets.difference(lemma.left().variables(), lemma.right().variables())) {
      Substitution other = Substitution.of(x, Variable.numbered(unused));
      List<Step> back = Lists.transform(lemma.reversed().steps(), s -> instantiated(s, other::get));
      offer(lemma.rewritten(List.of(), back, List.of()), 2L * lemma.left().size());
    }
  }

  private void deduce(List<Overlap> overlaps, Budget budget) {
    for (Overlap overlap : overlaps) {
      // One overlap modulo AC can have more unifiers than the whole search may look at.
      Budget share = budget.slice(Tuning.CONSEQUENCE_OVERLAP_WORK);
      try {
        overlap.unification(unifier).forEach(share, found -> offer(overlap.pair(found), share));
      } catch (LimitReached limit) {
        budget.check();
      }
    }
  }

  private boolean offer(CriticalPair pair, Budget budget) {
    Conversion peak = Conversion.ofPeak(pair.outer(), pair.inner(), List.of());
    Term left = shrinking.normalize(peak.left(), budget);
    Term right = shrinking.normalize(peak.right(), budget);
    if (!left.equals(right)) {
      offer(peak, Lemma.size(new Rule(left, right)));
    }
    return true;
  }

  private void offer(Conversion proof, long size) {
    pending.add(new Pending(proof, size, offered++));
  }

  private Conversion simplified(Conversion proof, Budget budget) {
    return proof.rewritten(
        shrinking.derivation(proof.left(), budget),
        shrinking.derivation(proof.right(), budget),
        List.of());
  }

  private Conversion normalization(Term term, Budget budget) {
    return Conversion.reflexive(term)
        .rewritten(List.of(), shrinking.derivation(term, budget), List.of());
  }

  private static Optional<Conversion> instance(Rule goal, List<Lemma> lemmas, Budget budget) {
    for (Lemma lemma : lemmas) {
      budget.spend();
      if (lemma.size() <= Lemma.size(goal)) {
        Optional<Conversion> found =
            lemma
                .matcher(goal, budget)
                .map(lemma::instance)
                .or(
                    () ->
                        lemma
                            .matcher(goal.reversed(), budget)
                            .map(lemma::instance)
                            .map(Conversion::reversed));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** Whether every instance of the right side is smaller than that of the left. */
  private static boolean shrinks(Rule rule) {
    Map<Variable, Integer> left = rule.left().occurrences();
    return rule.left().size() > rule.right().size()
        && rule.right().occurrences().entrySet().stream()
            .allMatch(x -> x.getValue() <= left.getOrDefault(x.getKey(), 0));
  }
}
