package termwright.completion;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import termwright.term.Renaming;
import termwright.term.Rule;

/** A consequence of the axioms with its proof. Lemmas are immutable, and runs share them. */
final class Lemma {
  private final Rule statement;
  private final Conversion proof;
  private final boolean oriented;
  private final long age;

  /**
   * The lemma that a conversion proves.
   *
   * @param oriented whether it is a rule rather than an equation
   * @param age a number above those of the lemmas that it uses
   */
  Lemma(Conversion proof, boolean oriented, long age) {
    this.statement = Renaming.numberingFrom(0).apply(proof.asRule());
    this.proof = proof;
    this.oriented = oriented;
    this.age = age;
  }

  /** The lemmas that these rest on, themselves included, each after those that it uses. */
  static List<Lemma> withPremises(Collection<Lemma> lemmas) {
    Set<Lemma> found = new LinkedHashSet<>(lemmas);
    Deque<Lemma> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      pending.remove().premises().stream().filter(found::add).forEach(pending::add);
    }
    return found.stream().sorted(Comparator.comparingLong(Lemma::age)).toList();
  }

  /** The two sides, with numbered variables. */
  Rule statement() {
    return statement;
  }

  Conversion proof() {
    return proof;
  }

  boolean isOriented() {
    return oriented;
  }

  long age() {
    return age;
  }

  long size() {
    return size(statement);
  }

  static long size(Rule rule) {
    return (long) rule.left().size() + rule.right().size();
  }

  private List<Lemma> premises() {
    return Stream.concat(proof.parents().stream(), proof.simplifiers().stream()).toList();
  }
}
