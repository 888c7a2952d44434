package termwright.variants.narrowing;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * The reasons why no finite set of variants covers the members of a {@link Pump}, given that their
 * arguments and results are irreducible.
 *
 * <p>A variant {@code f(A) -> u} covers a member if one substitution θ takes A to its arguments and
 * u to its result. Since f(A) rewrites to u, each variable of u is in A, and its value is a part of
 * the arguments. Each reason shows that A or u must grow with the member that it covers. So a
 * finite set covers finitely many.
 */
enum Growth {
  /**
   * Each layer adds to the result a symbol that the arguments lack. No value of θ has that symbol,
   * so all its occurrences are u's own.
   */
  NEW_SYMBOLS("has more symbols in its result that its arguments lack") {
    @Override
    boolean holds(Pump pump, List<Rule> rules) {
      Set<Symbol> added = pump.context().symbols();
      // What an accumulator gathers counts only if the next layer keeps it.
      pump.accumulators()
          .bindings()
          .forEach(
              (y, term) -> added.addAll(term.variables().contains(y) ? term.symbols() : Set.of()));
      return !symbolsOfArguments(pump).containsAll(added);
    }
  },

  /**
   * The call is no part of the arguments, and each layer puts it deeper. No value of θ holds it, so
   * the whole path to it is u's own.
   */
  SINKING_CALL(
      "has its inner %s deeper in its result, in a term that is no part of its arguments") {
    @Override
    boolean holds(Pump pump, List<Rule> rules) {
      return (lacksRoot(pump) || joinsArguments(pump)) && sinks(Pump.CALL, pump.context());
    }
  },

  /**
   * Each layer puts a counter z deeper in the arguments, and the call has z. Either no value of θ
   * holds more than one argument of the call, or the call is the whole result and stays small. So z
   * is in a value of bounded size, and A must have that variable at the depth of z.
   */
  SINKING_VARIABLE("has a variable deeper in its arguments, which its result must still name") {
    @Override
    boolean holds(Pump pump, List<Rule> rules) {
      boolean apart = lacksRoot(pump) || (joinsArguments(pump) && !pump.variant().symbol().isAc());
      return (apart || hasOneResult(pump))
          && pump.counters().bindings().entrySet().stream()
              .anyMatch(z -> sinks(z.getKey(), z.getValue()));
    }
  },

  /**
   * All members have one result, and each layer widens a sum in the arguments. A small A has a
   * variable with a large value, in that sum or above it. If no rule can erase a variable from
   * there, u has it too, and the result is too small for its value.
   */
  WIDENING_SUM(
      "has a wider sum in its arguments and the same result, while no rule erases a variable from that sum") {
    @Override
    boolean holds(Pump pump, List<Rule> rules) {
      if (!hasOneResult(pump)) {
        return false;
      }
      Term left = pump.variant().left();
      List<Rule> usable = usable(left.symbols(), rules);
      return pump.counters().bindings().entrySet().stream()
          .filter(z -> !sinks(z.getKey(), z.getValue()))
          .map(z -> symbolsAbove(z.getKey(), left))
          .anyMatch(
              path -> keepVariables(usable, path::contains) || keepVariables(usable, any -> true));
    }
  };

  private final String phrase;

  Growth(String phrase) {
    this.phrase = phrase;
  }

  /** Whether this reason applies to a pump of these rules. */
  abstract boolean holds(Pump pump, List<Rule> rules);

  /** The argument for the variants of a symbol, in a sentence. */
  String proof(Symbol symbol) {
    return "each member is irreducible and, beside the one before, "
        + phrase.formatted(symbol)
        + ", so no finite set of variants covers them all";
  }

  private static Set<Symbol> symbolsOfArguments(Pump pump) {
    return pump.variant().arguments().stream()
        .flatMap(term -> term.symbols().stream())
        .collect(toSet());
  }

  private static boolean lacksRoot(Pump pump) {
    return !symbolsOfArguments(pump).contains(pump.variant().symbol());
  }

  /** Whether the call has variables that no one argument has all of. */
  private static boolean joinsArguments(Pump pump) {
    return pump.variant().arguments().stream()
        .noneMatch(term -> term.variables().containsAll(pump.passedOn()));
  }

  private static boolean hasOneResult(Pump pump) {
    return pump.context().equals(Pump.CALL)
        && pump.accumulators().bindings().values().stream().allMatch(Term::isGround);
  }

  /** Whether x gets deeper as the context is nested. In {@code a + x} it does not: sums flatten. */
  private static boolean sinks(Variable x, Term context) {
    return context instanceof Application root && !(root.symbol().isAc() && root.entryOf(x) >= 0);
  }

  private static Set<Symbol> symbolsAbove(Variable x, Term term) {
    return term.subterms().stream()
        .filter(subterm -> subterm instanceof Application && subterm.variables().contains(x))
        .map(subterm -> ((Application) subterm).symbol())
        .collect(toSet());
  }

  /** The rules that may apply on the way from a term over these symbols. */
  private static List<Rule> usable(Set<Symbol> symbols, List<Rule> rules) {
    List<Rule> usable =
        rules.stream().filter(rule -> symbols.containsAll(rule.left().symbols())).toList();
    Set<Symbol> reached = new HashSet<>(symbols);
    usable.forEach(rule -> reached.addAll(rule.right().symbols()));
    return reached.equals(symbols) ? usable : usable(reached, rules);
  }

  /**
   * Whether a variable that has only such symbols above it stays so under every step. The redex is
   * beside it, or holds it in the value of a variable that has only such symbols above it.
   */
  private static boolean keepVariables(List<Rule> rules, Predicate<Symbol> path) {
    return rules.stream()
        .allMatch(rule -> reachable(rule.right(), path).containsAll(reachable(rule.left(), path)));
  }

  private static Set<Term> reachable(Term term, Predicate<Symbol> path) {
    Iterable<Term> subterms =
        Traverser.<Term>forGraph(
                t ->
                    t instanceof Application root && path.test(root.symbol())
                        ? root.arguments()
                        : List.of())
            .breadthFirst(term);
    return Streams.stream(subterms).filter(Variable.class::isInstance).collect(toSet());
  }
}
