package termwright.completion.internal.run;

import java.util.List;
import termwright.completion.internal.lemma.Lemma;
import termwright.completion.internal.overlap.PreparedRule;
import termwright.term.Rule;

/** A rule or a postponed equation of one run. */
public final class Fact {
  private final Lemma origin;
  private final List<PreparedRule> directions;
  private final List<Fact> parents;
  private Lemma lemma;
  private boolean retired;
  private int children;

  /**
   * A fact that overlaps in the given directions.
   *
   * @param parents the facts of whose overlap it is the result, if it is
   */
  Fact(Lemma lemma, List<PreparedRule> directions, List<Fact> parents) {
    this.origin = lemma;
    this.lemma = lemma;
    this.directions = directions;
    this.parents = parents;
    parents.forEach(parent -> parent.children++);
  }

  /** The lemma as it stands. */
  public Lemma lemma() {
    return lemma;
  }

  /** The lemma before its right side was simplified, which is the one that overlaps. */
  Lemma origin() {
    return origin;
  }

  public Rule rule() {
    return lemma.statement();
  }

  public long size() {
    return lemma.size();
  }

  List<PreparedRule> directions() {
    return directions;
  }

  public List<Fact> parents() {
    return parents;
  }

  /** How many facts came from its overlaps. A rule that pumps an infinite family has many. */
  public int children() {
    return children;
  }

  boolean isRetired() {
    return retired;
  }

  void retire() {
    retired = true;
  }

  /** Takes a lemma with the same left side and a simpler right side. */
  void compose(Lemma simpler) {
    lemma = simpler;
  }
}
