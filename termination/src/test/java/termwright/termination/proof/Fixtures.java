package termwright.termination.proof;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.orderings.Orders;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.algebra.Interpretation;
import termwright.termination.algebra.Maximum;
import termwright.termination.algebra.Monomial;
import termwright.termination.algebra.Polynomial;
import termwright.termination.proof.ArgumentFilter.Choice;

/** Goals and orders that are written down, so that the kernel's tests need no search. */
public final class Fixtures {
  public static final Budget BUDGET = Budget.unlimited();

  private Fixtures() {}

  /** Rules separated by semicolons, in which + and * are AC, and k and K are commutative. */
  public static List<Rule> rules(String lines) {
    return lines.isEmpty()
        ? List.of()
        : Problems.parse("ac + *\ncomm k K\n" + lines.replace(';', '\n')).rules();
  }

  public static Rule rule(String line) {
    return rules(line).get(0);
  }

  /** The root of a term. */
  public static Symbol symbol(String term) {
    return Signatures.root(rule(term + " -> x").left());
  }

  public static Obligation.Rules goal(String rules) {
    return new Obligation.Rules(rules(rules));
  }

  /** The goal with these P, Q and R. */
  public static Obligation.Pairs chains(String p, String q, String r) {
    return new Obligation.Pairs(rules(p), rules(q), rules(r), Map.of());
  }

  /** The goal with these P and R, under innermost rewriting. */
  public static Obligation.Pairs innermost(String p, String r) {
    return new Obligation.Pairs(
        rules(p), List.of(), rules(r), Map.of(), rules(r).stream().map(Rule::left).toList());
  }

  static List<Obligation> pairs(String rules) {
    return new DependencyPairs().premises(goal(rules), BUDGET);
  }

  /** A linear interpretation, such as {@code "f 2 0 1, a 3"} for f(x, y) = 2x + 1 and a = 3. */
  static ReductionPair linear(String text) {
    Map<Symbol, List<Maximum>> functions = new LinkedHashMap<>();
    for (String function : Splitter.on(", ").split(text)) {
      List<String> words = Splitter.on(' ').splitToList(function);
      int arity = words.size() - 2;
      Polynomial sum = Polynomial.of(Long.parseLong(words.get(arity + 1)), Monomial.ONE);
      for (int i = 0; i < arity; i++) {
        sum = sum.plus(Polynomial.of(Long.parseLong(words.get(i + 1)), Monomial.of(i)));
      }
      functions.put(Symbol.free(words.get(0), arity), List.of(Maximum.of(sum)));
    }
    return new ReductionPair.Interpreted(new Interpretation(1, functions));
  }

  /** The path order on the roots of these terms, greatest first, and the symbol of choice. */
  static ReductionOrder lpo(String... terms) {
    List<Symbol> symbols = new ArrayList<>(Stream.of(terms).map(Fixtures::symbol).toList());
    symbols.addAll(Signatures.symbols(ReductionPair.Filtered.CHOICE));
    return Orders.lpo(Precedence.total(symbols));
  }

  static ReductionPair filtered(Map<Symbol, Choice> choices, ReductionOrder order) {
    return new ReductionPair.Filtered(new ArgumentFilter(choices, Map.of()), "lpo", order);
  }

  public static void assertRejected(String reason, Executable replay) {
    String message = assertThrows(InvalidProofException.class, replay).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
