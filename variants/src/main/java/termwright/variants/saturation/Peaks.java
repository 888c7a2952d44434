package termwright.variants.saturation;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.rewriting.Extensions;
import termwright.term.Equation;
import termwright.term.Renaming;
import termwright.term.Rule;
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
  private record Consequence(Equation equation) implements Task {}

  /** The peaks of {@code inner} on the left side of {@code outer}. */
  private record Pair(Rule outer, Rule inner) implements Task {}

  private record Queued(Task task, long size, long age) {}

  private final List<Equation> axioms;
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
    this.axioms = axioms.stream().map(axiom -> Renaming.numberingFrom(0).apply(axiom)).toList();
    this.base = base;
    this.overlaps = overlaps;
    this.leastName = leastName;
    this.axioms.forEach(this::queue);
  }

  /** Goes on to the fixpoint, or to an equation that makes the theory trivial. */
  Optional<Equation> removeAll(Budget budget) {
    while (current != null || !waiting.isEmpty() || startLastRound()) {
      budget.spend();
      current = current == null ? waiting.remove().task() : current;
      if (current instanceof Pair pair) {
        overlap(pair, budget);
      } else {
        Equation normal = normalize(((Consequence) current).equation(), budget);
        if (collapses(normal.left(), normal.right()) || collapses(normal.right(), normal.left())) {
          return Optional.of(normal);
        }
        absorb(normal.left(), normal.right(), budget);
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
    List<Equation> peaks = new ArrayList<>();
    Rule outer = pair.outer();
    addPeaks(outer, Host.everywhere(outer.left(), variables(outer)), pair.inner(), peaks, budget);
    for (Rule extension : Extensions.of(outer)) {
      // Below its root, an extension has only the positions of its rule.
      Host host = Host.atRoot(extension.left(), variables(extension));
      addPeaks(extension, host, pair.inner(), peaks, budget);
    }
    peaks.stream().distinct().forEach(this::queue);
  }

  private void addPeaks(Rule outer, Host host, Rule inner, List<Equation> peaks, Budget budget) {
    overlaps.forEach(
        host,
        inner,
        budget,
        overlap -> {
          Term side = overlap.unifier().apply(outer.right());
          Equation normal = normalize(new Equation(side, overlap.target()), budget);
          if (!normal.isTrivial()) {
            peaks.add(normal);
          }
        });
  }

  /** Applies Eq, Sub, Ord and Var to an equation in normal form, and keeps what is left of it. */
  private void absorb(Term s, Term t, Budget budget) {
    if (s.equals(t) || base.subsumes(s, t, budget)) {
      return;
    }
    if (base.greater(s, t, budget)) {
      keep(new Rule(s, t), Kind.ORDERED, budget);
    } else if (base.greater(t, s, budget)) {
      keep(new Rule(t, s), Kind.ORDERED, budget);
    } else if (!s.variables().containsAll(t.variables())) {
      forgetVariables(s, t, budget);
    } else if (!t.variables().containsAll(s.variables())) {
      forgetVariables(t, s, budget);
    } else {
      keep(new Rule(s, t), Kind.SYMMETRIC, budget);
    }
  }

  /** Var: the variables of t that s lacks do not matter, so they may be the least name. */
  private void forgetVariables(Term s, Term t, Budget budget) {
    Set<Variable> shared = s.variables();
    Term least =
        base.normalize(t.replaceVariables(x -> shared.contains(x) ? x : leastName), budget);
    keep(new Rule(t, least), base.greater(t, least, budget) ? Kind.ORDERED : Kind.WEAK, budget);
    queue(new Equation(s, least));
  }

  /** Adds a base rule. The rules that it simplifies are equations again, instead of a restart. */
  private void keep(Rule found, Kind kind, Budget budget) {
    Rule rule = Renaming.numberingFrom(0).apply(found);
    BaseRules alone = base.blank();
    alone.add(rule, kind);
    List<Rule> outdated =
        base.all().stream().filter(old -> simplifies(alone, old, budget)).toList();
    for (Rule old : outdated) {
      base.remove(old);
      queue(old.asEquation());
    }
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

  private Equation normalize(Equation equation, Budget budget) {
    Equation normal =
        new Equation(
            base.normalize(equation.left(), budget), base.normalize(equation.right(), budget));
    return normal.isTrivial() ? normal : Renaming.numberingFrom(0).apply(normal);
  }

  private static boolean collapses(Term side, Term other) {
    return side instanceof Variable variable && !other.variables().contains(variable);
  }

  private static List<Term> variables(Rule rule) {
    return List.copyOf(rule.left().variables());
  }

  private void queue(Equation equation) {
    long size = (long) equation.left().size() + equation.right().size();
    waiting.add(new Queued(new Consequence(equation), size, age++));
  }

  private void queue(Rule outer, Rule inner) {
    if ((outer.left().symbolMask() & inner.left().symbolMask()) != 0) {
      long size = (long) outer.left().size() + inner.left().size();
      waiting.add(new Queued(new Pair(outer, inner), size, age++));
    }
  }
}
