package termwright.completion.internal.lemma;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.rewriting.Step;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Substitution;

/** A consequence of the axioms with its proof. Lemmas are immutable, and runs share them. */
public final class Lemma {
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
  public Lemma(Conversion proof, boolean oriented, long age) {
    this.statement = Renaming.numberingFrom(0).apply(proof.asRule());
    this.proof = proof;
    this.oriented = oriented;
    this.age = age;
  }

  /** The lemmas that these rest on, themselves included, each after those that it uses. */
  public static List<Lemma> withPremises(Collection<Lemma> lemmas) {
    Set<Lemma> found = new LinkedHashSet<>(lemmas);
    Deque<Lemma> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      pending.remove().premises().stream().filter(found::add).forEach(pending::add);
    }
    return found.stream().sorted(Comparator.comparingLong(Lemma::age)).toList();
  }

  /** The two sides, with numbered variables. */
  public Rule statement() {
    return statement;
  }

  /** The lemma with some variables of its statement replaced. */
  public Conversion instance(Substitution substitution) {
    Step step = new Step(Step.HOLE, statement, substitution);
    return new Conversion(
        step.source(), step.target(), List.of(step), Optional.empty(), List.of(this), List.of());
  }

  /** The substitution that makes this rule of the statement, if the rule is an instance of it. */
  public Optional<Substitution> matcher(Rule rule, Budget budget) {
    return Pattern.compile(List.of(statement.left(), statement.right()))
        .first(List.of(rule.left(), rule.right()), budget);
  }

  public Conversion proof() {
    return proof;
  }

  public boolean isOriented() {
    return oriented;
  }

  public long age() {
    return age;
  }

  public long size() {
    return size(statement);
  }

  public static long size(Rule rule) {
    return (long) rule.left().size() + rule.right().size();
  }

  private List<Lemma> premises() {
    return Stream.concat(proof.parents().stream(), proof.simplifiers().stream()).toList();
  }
}
