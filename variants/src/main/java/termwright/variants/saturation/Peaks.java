package termwright.variants.saturation;

import static java.util.Comparator.comparingLong;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.lemma.Lemma;
import termwright.limits.Budget;
import termwright.problem.Statement;
import termwright.rewriting.Extensions;
import termwright.rewriting.Step;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.variants.saturation.BaseRules.Kind;
import termwright.variants.saturation.Overlaps.Host;

/**
 * Lines 8 and 10 of Algorithm 1, with the normalisation rules: grows the base rules until every
 * ground peak between them can be passed below. Small tasks go first, which is fair.
 */
final class Peaks {
  private sealed interface Task {}

  /** An equation of the theory, to be made redundant. */
  private record Consequence(Conversion equation) implements Task {}

  /** The peaks of {@code inner} on the left side of {@code outer}. */
  private record Pair(Rule outer, Rule inner) implements Task {}

  private record Queued(Task task, long size, long age) {}

  private final List<Conversion> axioms;
  private final BaseRules base;
  private final Overlaps overlaps;
  private final Term leastName;
  private final Queue<Queued> waiting =
      new PriorityQueue<>(comparingLong(Queued::size).thenComparingLong(Queued::age));
  private long age;
  private boolean changed;

  /** Kept until it is done, so that running out of budget loses nothing. */
  private @Nullable Task current;

  Peaks(List<Equation> axioms, BaseRules base, Overlaps overlaps, Term leastName) {
    this.axioms = axioms.stream().map(axiom -> Conversion.of(Statement.of(axiom))).toList();
    this.base = base;
    this.overlaps = overlaps;
    this.leastName = leastName;
    this.axioms.forEach(this::queue);
  }

  /** Goes on to the fixpoint, or to an equation that makes the theory trivial. */
  Optional<Lemma> removeAll(Budget budget) {
    while (current != null || !waiting.isEmpty() || startLastRound()) {
      budget.spend();
      current = current == null ? waiting.remove().task() : current;
      if (current instanceof Pair pair) {
        overlap(pair, budget);
      } else {
        Optional<Lemma> normal = simplified(((Consequence) current).equation(), budget);
        if (normal.filter(Peaks::collapses).isPresent()) {
          return normal;
        }
        normal.ifPresent(lemma -> absorb(lemma, budget));
      }
      current = null;
    }
    return Optional.empty();
  }

  /**
   * Line 13: the end is a whole round that changes nothing. So the result rests on the final rules
   * alone, whatever was simplified or dropped on the way.
   */
  private boolean startLastRound() {
    if (!changed) {
      return false;
    }
    changed = false;
    axioms.forEach(this::queue);
    base.all().forEach(outer -> base.all().forEach(inner -> queue(outer, inner)));
    return true;
  }

  private void overlap(Pair pair, Budget budget) {
    if (!base.contains(pair.outer()) || !base.contains(pair.inner())) {
      return;
    }
    Map<Rule, Lemma> peaks = new LinkedHashMap<>();
    Rule outer = pair.outer();
    addPeaks(
        pair, Step.HOLE, Host.everywhere(outer.left(), variables(outer, budget)), peaks, budget);
    for (Rule extension : Extensions.of(outer)) {
      // Below its root, an extension has only the positions of its rule.
      Host host = Host.atRoot(extension.left(), List.copyOf(extension.left().variables()));
      addPeaks(pair, Overlaps.around(outer, extension), host, peaks, budget);
    }
    peaks.values().forEach(peak -> queue(Conversion.of(peak)));
  }

  /** Adds the peaks that do not join, where the host is the outer left side in this context. */
  private void addPeaks(Pair pair, Term context, Host host, Map<Rule, Lemma> peaks, Budget budget) {
    List<Lemma> parents = List.of(base.lemma(pair.outer()), base.lemma(pair.inner()));
    overlaps.forEach(
        host,
        pair.inner(),
        budget,
        overlap -> {
          Step outer = new Step(overlap.unifier().apply(context), pair.outer(), overlap.unifier());
          simplified(Conversion.ofPeak(outer, overlap.step().get(), parents), budget)
              .ifPresent(peak -> peaks.putIfAbsent(peak.statement(), peak));
        });
  }

  /** Applies Sub, Ord and Var to an equation in normal form, and keeps what is left of it. */
  private void absorb(Lemma lemma, Budget budget) {
    Conversion equation = Conversion.of(lemma);
    Term s = equation.left();
    Term t = equation.right();
    if (base.subsumes(s, t, budget)) {
      return;
    }
    if (base.greater(s, t, budget)) {
      keep(equation, Kind.ORDERED, budget);
    } else if (base.greater(t, s, budget)) {
      keep(equation.reversed(), Kind.ORDERED, budget);
    } else if (!s.variables().containsAll(t.variables())) {
      forgetVariables(lemma, budget);
    } else if (!t.variables().containsAll(s.variables())) {
      forgetVariables(base.newLemma(equation.reversed()), budget);
    } else {
      keep(equation, Kind.SYMMETRIC, budget);
    }
  }

  /** Var: in s = t, the variables of t that s lacks do not matter, and may be the least name. */
  private void forgetVariables(Lemma lemma, Budget budget) {
    Rule equation = lemma.statement();
    Set<Variable> idle = Sets.difference(equation.right().variables(), equation.left().variables());
    Substitution forget = new Substitution(Maps.toMap(idle, x -> leastName));
    Conversion toLeast = base.simplifyRight(lemma.instance(forget), budget);
    boolean decreases = base.greater(equation.right(), toLeast.right(), budget);
    keep(
        Conversion.of(lemma).reversed().andThen(toLeast),
        decreases ? Kind.ORDERED : Kind.WEAK,
        budget);
    queue(toLeast);
  }

  /** Adds a base rule. The rules that it simplifies are equations again, instead of a restart. */
  private void keep(Conversion found, Kind kind, Budget budget) {
    Lemma rule = base.newLemma(found);
    BaseRules alone = base.blank();
    alone.add(rule, kind);
    Map<Rule, Lemma> outdated =
        Maps.toMap(
            Iterables.filter(base.all(), old -> simplifies(alone, old, budget)), base::lemma);
    outdated.keySet().forEach(base::remove);
    outdated.values().stream().distinct().forEach(old -> queue(Conversion.of(old)));
    base.add(rule, kind);
    changed = true;
    for (Rule added : alone.all()) {
      for (Rule other : base.all()) {
        queue(added, other);
        if (!alone.contains(other)) {
          queue(other, added);
        }
      }
    }
  }

  private static boolean simplifies(BaseRules rules, Rule old, Budget budget) {
    return !rules.normalize(old.left(), budget).equals(old.left())
        || !rules.normalize(old.right(), budget).equals(old.right())
        || rules.subsumes(old.left(), old.right(), budget);
  }

  /** NormR, NormL and Eq. */
  private Optional<Lemma> simplified(Conversion equation, Budget budget) {
    return base.simplify(equation, budget).map(base::newLemma);
  }

  private static boolean collapses(Lemma lemma) {
    return Stream.of(lemma.statement(), lemma.statement().reversed())
        .anyMatch(
            rule -> rule.left() instanceof Variable x && !rule.right().variables().contains(x));
  }

  /** Those whose values lie inside the redex. One that absorbs an extension may hold more. */
  private static List<Term> variables(Rule rule, Budget budget) {
    return List.copyOf(
        Sets.difference(
            rule.left().variables(), Extensions.absorbingVariables(rule, Sorts.NONE, budget)));
  }

  private void queue(Conversion equation) {
    waiting.add(new Queued(new Consequence(equation), Lemma.size(equation.asRule()), age++));
  }

  private void queue(Rule outer, Rule inner) {
    if ((outer.left().symbolMask() & inner.left().symbolMask()) != 0) {
      long size = (long) outer.left().size() + inner.left().size();
      waiting.add(new Queued(new Pair(outer, inner), size, age++));
    }
  }
}
