package termwright.testkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Term;
import termwright.term.Variable;

/** One order, tabulated on the terms to try. Each law lists its violations, small ones first. */
final class Relation {
  /** A law that builds new terms tries this many of the smallest pairs, and as many of the rest. */
  private static final int PAIRS = 250;

  private final ReductionOrder order;
  private final Terms terms;
  private final List<Term> all;
  private final List<BitSet> below = new ArrayList<>();
  private final List<Rule> oriented = new ArrayList<>();

  /** How a law fails, and the total size of the terms that show it. */
  record Violation(String statement, int size) {
    static Violation of(String pattern, Term... terms) {
      return new Violation(
          pattern.formatted((Object[]) terms), Stream.of(terms).mapToInt(Term::size).sum());
    }
  }

  Relation(ReductionOrder order, Terms terms) {
    this.order = order;
    this.terms = terms;
    this.all = terms.all();
    for (Term s : all) {
      BitSet row = new BitSet();
      IntStream.range(0, all.size()).filter(j -> greater(s, all.get(j))).forEach(row::set);
      row.stream().forEach(j -> oriented.add(new Rule(s, all.get(j))));
      below.add(row);
    }
    oriented.sort(Comparator.comparingInt(rule -> rule.left().size() + rule.right().size()));
  }

  ReductionOrder order() {
    return order;
  }

  /** Oriented pairs: the smallest, and larger ones, of which those of equal size are preferred. */
  List<Rule> sample() {
    List<Rule> larger = oriented.stream().skip(PAIRS).toList();
    List<Rule> tied =
        larger.stream().filter(rule -> rule.left().size() == rule.right().size()).toList();
    return Stream.of(oriented.stream().limit(PAIRS), spread(tied), spread(larger))
        .flatMap(Function.identity())
        .toList();
  }

  Stream<Violation> reflexive() {
    return all.stream().filter(s -> greater(s, s)).map(s -> Violation.of("%s > %s", s, s));
  }

  Stream<Violation> intransitive() {
    List<Violation> violations = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      for (int j : below.get(i).stream().toArray()) {
        BitSet missing = (BitSet) below.get(j).clone();
        missing.andNot(below.get(i));
        if (!missing.isEmpty()) {
          Term u = all.get(missing.nextSetBit(0));
          violations.add(
              Violation.of("%1$s > %2$s > %3$s, but not %1$s > %3$s", all.get(i), all.get(j), u));
          break;
        }
      }
    }
    return violations.stream().sorted(Comparator.comparingInt(Violation::size));
  }

  Stream<Violation> unstable() {
    return notClosedUnder(this::instancesOf);
  }

  Stream<Violation> notMonotone() {
    return notClosedUnder(terms::inContexts);
  }

  Stream<Violation> selfEmbedding() {
    return all.stream()
        .flatMap(
            s ->
                Stream.concat(instancesOf(s).stream(), terms.inContexts(s).stream())
                    .filter(t -> greater(s, t))
                    .map(t -> Violation.of("%s > %s, which has an instance of it", s, t)));
  }

  Stream<Violation> notAboveArguments() {
    return all.stream()
        .filter(Application.class::isInstance)
        .flatMap(
            s ->
                ((Application) s)
                    .arguments().stream()
                        .filter(t -> !greater(s, t))
                        .map(t -> Violation.of("not %s > %s", s, t)));
  }

  Stream<Violation> incomparable() {
    if (!order.isGroundTotal()) {
      return Stream.of(Violation.of("isGroundTotal() is false"));
    }
    List<Term> ground = all.stream().filter(Term::isGround).toList();
    return ground.stream()
        .flatMap(
            s ->
                ground.stream()
                    .takeWhile(t -> !t.equals(s))
                    .filter(t -> !greater(s, t) && !greater(t, s))
                    .map(t -> Violation.of("neither %1$s > %2$s nor %2$s > %1$s", s, t)));
  }

  Stream<Violation> differingFrom(ReductionOrder rebuilt) {
    return sample().stream()
        .flatMap(rule -> Stream.of(rule, rule.reversed()))
        .filter(
            r ->
                greater(r.left(), r.right())
                    != rebuilt.explain(r.left(), r.right(), Budget.unlimited()).holds())
        .map(
            r ->
                Violation.of(
                    "greater and explain, from parameters(), differ on %s > %s",
                    r.left(), r.right()));
  }

  /** The images of two terms must correspond by their positions in the lists. */
  private Stream<Violation> notClosedUnder(Function<Term, List<Term>> images) {
    return sample().stream().flatMap(rule -> lostImage(rule, images).stream());
  }

  private Optional<Violation> lostImage(Rule rule, Function<Term, List<Term>> images) {
    List<Term> left = images.apply(rule.left());
    List<Term> right = images.apply(rule.right());
    return IntStream.range(0, left.size())
        .filter(i -> !greater(left.get(i), right.get(i)))
        .mapToObj(
            i ->
                Violation.of(
                    "%s > %s, but not %s > %s",
                    rule.left(), rule.right(), left.get(i), right.get(i)))
        .findFirst();
  }

  private List<Term> instancesOf(Term term) {
    List<Term> instances = new ArrayList<>();
    for (Term image : terms.instances()) {
      for (Variable x : Terms.VARIABLES) {
        instances.add(term.replaceVariables(v -> v.equals(x) ? image : v));
      }
    }
    return instances;
  }

  private boolean greater(Term s, Term t) {
    return order.greater(s, t, Budget.unlimited());
  }

  private static Stream<Rule> spread(List<Rule> rules) {
    int count = Math.min(PAIRS / 2, rules.size());
    return IntStream.range(0, count)
        .mapToObj(i -> rules.get((int) ((long) i * rules.size() / count)));
  }
}
