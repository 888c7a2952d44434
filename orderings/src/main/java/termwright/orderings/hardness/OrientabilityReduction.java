package termwright.orderings.hardness;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import termwright.orderings.Precedence;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Summands;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * Ground rules that can be oriented exactly if a formula is satisfiable (Theorems 6.8 and 6.9).
 * Atom n becomes the unary symbol {@code pn}, which is false if it is below {@code +} in the
 * precedence.
 *
 * @param formula the formula
 */
public record OrientabilityReduction(Cnf formula) {
  private static final Symbol PLUS = Symbol.ac("+");
  private static final Symbol A = Symbol.free("a", 1);
  private static final Symbol B = Symbol.free("b", 1);
  private static final Term C = Application.of(Symbol.free("c", 0));
  private static final Term TWICE_C = Application.of(PLUS, C, C);

  /** The system of Theorem 6.8, for KV. */
  public List<Rule> rulesForKv() {
    List<Rule> rules = base();
    for (int i = 1; i <= formula.clauses().size(); i++) {
      rules.add(clauseRule(i));
    }
    return rules;
  }

  /**
   * The system of Theorem 6.9, for AC-KBO. It contains that of Theorem 6.8, and serves for KV and
   * KV' as well. Appendix A.3 orders only the first two symbols e of each clause, which lets AC-KBO
   * orient the system of an unsatisfiable formula; here all of them are ordered.
   */
  public List<Rule> rules() {
    List<Rule> rules = rulesForKv();
    formula.atoms().forEach(atom -> rules.add(above(A, symbolOf(atom))));
    for (int i = 1; i <= formula.clauses().size(); i++) {
      for (int j = 0; j < negated(i).size(); j++) {
        rules.add(above(marker(i, j), marker(i, j + 1)));
      }
    }
    return rules;
  }

  /** The true atoms that a precedence stands for. If it orients the rules, they are a model. */
  public Set<Integer> assignment(Precedence precedence) {
    return formula.atoms().stream()
        .filter(atom -> !precedence.greater(PLUS, symbolOf(atom)))
        .collect(toImmutableSet());
  }

  /** R0, which forces a > + > b, and one weight for a, b and all atoms (Lemma 6.5). */
  private List<Rule> base() {
    List<Rule> rules = new ArrayList<>();
    rules.add(new Rule(nest(TWICE_C, A), Application.of(PLUS, nest(C, A), C)));
    rules.add(new Rule(Application.of(PLUS, nest(C, B), C), nest(TWICE_C, B)));
    rules.add(new Rule(nest(C, A, B, B), nest(C, B, A, A)));
    List<Symbol> ring = new ArrayList<>();
    formula.atoms().forEach(atom -> ring.add(symbolOf(atom)));
    ring.add(A);
    for (int i = 0; i < ring.size(); i++) {
      rules.add(new Rule(nest(C, A, ring.get(i)), nest(C, B, ring.get((i + 1) % ring.size()))));
    }
    return rules;
  }

  /** The rule b(b(c + c)) + U + V -> b(c) + b(c) + U' + W of clause i, counted from 1. */
  private Rule clauseRule(int i) {
    Summands left = new Summands(PLUS).add(nest(TWICE_C, B, B));
    Summands right = new Summands(PLUS).add(nest(C, B), 2);
    Term d = Application.of(Symbol.free("d" + i, 0));
    for (int literal : formula.clauses().get(i - 1)) {
      if (literal > 0) {
        left.add(nest(d, symbolOf(literal), B));
        right.add(nest(d, B, symbolOf(literal)));
      }
    }
    List<Symbol> roots = new ArrayList<>(List.of(A));
    roots.addAll(negated(i));
    for (int j = 0; j < roots.size(); j++) {
      left.add(nest(C, roots.get(j), marker(i, j), marker(i, (j + 1) % roots.size())));
      right.add(nest(C, roots.get(j), marker(i, j), marker(i, j)));
    }
    return new Rule(left.sum(), right.sum());
  }

  private List<Symbol> negated(int clause) {
    return formula.clauses().get(clause - 1).stream()
        .filter(literal -> literal < 0)
        .map(literal -> symbolOf(-literal))
        .toList();
  }

  /** A rule whose sides weigh the same, so that it forces f > g. */
  private static Rule above(Symbol f, Symbol g) {
    return new Rule(nest(C, f, g), nest(C, g, f));
  }

  private static Symbol symbolOf(int atom) {
    return Symbol.free("p" + atom, 1);
  }

  /** The paper's symbol e with subscript i and superscript j. */
  private static Symbol marker(int i, int j) {
    return Symbol.free("e" + i + "_" + j, 1);
  }

  /** Applies unary symbols to a term, the outermost first in the list. */
  private static Term nest(Term innermost, Symbol... symbols) {
    Term term = innermost;
    for (int i = symbols.length - 1; i >= 0; i--) {
      term = Application.of(symbols[i], term);
    }
    return term;
  }
}
