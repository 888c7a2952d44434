package termwright.termination.proof;

import com.google.common.collect.ImmutableMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;

/** What a part of a termination proof has to show. */
public sealed interface Obligation {
  /** The rewrite rules, R. */
  List<Rule> rules();

  /** The pairs of P and then those of Q; none before dependency pairs are taken. */
  List<Rule> allPairs();

  /** What is left to show without these rules and pairs: nothing, or one obligation. */
  List<Obligation> without(Collection<Rule> removed);

  /** Whether no symbol has axioms. */
  default boolean isPlain() {
    return Stream.of(allPairs(), rules())
        .flatMap(some -> Signatures.symbols(some).stream())
        .allMatch(f -> f.axioms() == Axioms.NONE);
  }

  /** The left sides that make rewriting innermost, if it is. */
  default List<Term> innermost() {
    return List.of();
  }

  /** The rules terminate modulo the axioms of their symbols. */
  record Rules(List<Rule> rules) implements Obligation {
    /** Copies the rules. */
    public Rules {
      rules = List.copyOf(rules);
    }

    @Override
    public List<Rule> allPairs() {
      return List.of();
    }

    @Override
    public List<Obligation> without(Collection<Rule> removed) {
      List<Rule> left = minus(rules, removed);
      return left.isEmpty() ? List.of() : List.of(new Rules(left));
    }
  }

  /**
   * There is no minimal chain: no sequence of instances of pairs, infinitely many of them from P,
   * that is linked by rewriting below the root and whose right sides terminate.
   *
   * @param pairs P
   * @param axiomPairs Q, the dependency pairs of associativity
   * @param marks for each marked symbol, the symbol that it marks
   * @param innermost left sides, among them those of the rules; or none. No argument of a redex of
   *     the chain, nor of a pair's left side, contains an instance of one.
   */
  record Pairs(
      List<Rule> pairs,
      List<Rule> axiomPairs,
      List<Rule> rules,
      Map<Symbol, Symbol> marks,
      List<Term> innermost)
      implements Obligation {
    /** Copies the parts. */
    public Pairs {
      pairs = List.copyOf(pairs);
      axiomPairs = List.copyOf(axiomPairs);
      rules = List.copyOf(rules);
      marks = ImmutableMap.copyOf(marks);
      innermost = List.copyOf(innermost);
    }

    /** The goal under full rewriting. */
    public Pairs(
        List<Rule> pairs, List<Rule> axiomPairs, List<Rule> rules, Map<Symbol, Symbol> marks) {
      this(pairs, axiomPairs, rules, marks, List.of());
    }

    @Override
    public List<Rule> allPairs() {
      return Stream.concat(pairs.stream(), axiomPairs.stream()).toList();
    }

    @Override
    public List<Obligation> without(Collection<Rule> removed) {
      return of(minus(pairs, removed), minus(axiomPairs, removed), minus(rules, removed));
    }

    /** What is left to show if chains use only the {@code kept} pairs. */
    List<Obligation> restrictedTo(Set<Rule> kept) {
      return of(
          pairs.stream().filter(kept::contains).toList(),
          axiomPairs.stream().filter(kept::contains).toList(),
          rules);
    }

    /** What is left to show with other pairs in P. */
    public List<Obligation> withPairs(List<Rule> others) {
      return of(others, axiomPairs, rules);
    }

    private List<Obligation> of(List<Rule> p, List<Rule> q, List<Rule> r) {
      return p.isEmpty() ? List.of() : List.of(new Pairs(p, q, r, marks, innermost));
    }
  }

  private static List<Rule> minus(List<Rule> rules, Collection<Rule> removed) {
    Set<Rule> gone = Set.copyOf(removed);
    return rules.stream().filter(rule -> !gone.contains(rule)).toList();
  }
}
