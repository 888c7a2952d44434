package termwright.completion.internal.portfolio;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import termwright.completion.Obstacle;
import termwright.completion.internal.Names;
import termwright.completion.internal.run.Fact;
import termwright.term.Symbol;

/** Tells what holds a run up. */
final class Obstacles {
  private static final int EQUATIONS_SHOWN = 3;
  private static final int MEMBERS_SHOWN = 4;

  private Obstacles() {}

  /** The obstacle of a run with these postponed equations and these rules, the oldest first. */
  static Obstacle of(List<Fact> equations, List<Fact> rules, List<Symbol> symbols) {
    List<Fact> family = longestFamily(rules, true);
    family = family.size() < MEMBERS_SHOWN ? longestFamily(rules, false) : family;
    return new Obstacle(
        equations.stream()
            .sorted(Comparator.comparingLong(Fact::size))
            .limit(EQUATIONS_SHOWN)
            .map(fact -> Names.readable(fact.rule(), symbols).asEquation())
            .toList(),
        family.stream()
            .limit(family.size() < MEMBERS_SHOWN ? 0 : MEMBERS_SHOWN)
            .map(fact -> Names.readable(fact.rule(), symbols))
            .toList());
  }

  /**
   * The longest line of descent along which rules grow.
   *
   * @param regular whether each member must come from an overlap with one and the same rule
   */
  private static List<Fact> longestFamily(List<Fact> rules, boolean regular) {
    Map<Fact, Integer> lengths = new HashMap<>();
    Map<Fact, Fact> predecessors = new HashMap<>();
    Fact last = null;
    int longest = 0;
    for (Fact rule : rules) {
      int length = 1;
      for (Fact parent : rule.parents()) {
        int before = lengths.getOrDefault(parent, 0);
        boolean alike = before == 1 || !Collections.disjoint(parent.parents(), rule.parents());
        if (before >= length && parent.size() < rule.size() && (alike || !regular)) {
          length = before + 1;
          predecessors.put(rule, parent);
        }
      }
      lengths.put(rule, length);
      if (length > longest) {
        longest = length;
        last = rule;
      }
    }
    return Lists.reverse(Stream.iterate(last, Objects::nonNull, predecessors::get).toList());
  }
}
