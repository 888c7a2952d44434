package termwright.completion;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.math.IntMath;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** An algebra on the numbers below {@code size}, with a table for each symbol. */
record FiniteModel(int size, Map<Symbol, List<Integer>> tables) {
  /** A random algebra in which each symbol has its axioms. */
  static FiniteModel random(int size, List<Symbol> symbols, Random random) {
    Map<Symbol, List<Integer>> tables = new HashMap<>();
    for (Symbol symbol : symbols) {
      List<Integer> table;
      do {
        table = random.ints(IntMath.pow(size, symbol.arity()), 0, size).boxed().toList();
      } while (!hasAxioms(symbol, table, size));
      tables.put(symbol, table);
    }
    return new FiniteModel(size, tables);
  }

  private static boolean hasAxioms(Symbol symbol, List<Integer> table, int size) {
    for (int i = 0; symbol.axioms().isCommutative() && i < size * size * size; i++) {
      int x = i % size;
      int y = i / size % size;
      int z = i / size / size;
      int xy = table.get(x * size + y);
      if (xy != table.get(y * size + x)
          || (symbol.isAc()
              && !table.get(xy * size + z).equals(table.get(x * size + table.get(y * size + z))))) {
        return false;
      }
    }
    return true;
  }

  boolean satisfies(Rule rule) {
    List<Variable> variables =
        List.copyOf(Sets.union(rule.left().variables(), rule.right().variables()));
    List<Integer> carrier = IntStream.range(0, size).boxed().toList();
    return Lists.cartesianProduct(Collections.nCopies(variables.size(), carrier)).stream()
        .allMatch(
            values ->
                value(rule.left(), variables, values) == value(rule.right(), variables, values));
  }

  private int value(Term term, List<Variable> variables, List<Integer> values) {
    if (!(term instanceof Application application)) {
      return values.get(variables.indexOf(term));
    }
    List<Integer> table = tables.get(application.symbol());
    IntStream arguments =
        application.arguments().stream().mapToInt(t -> value(t, variables, values));
    return application.symbol().isAc()
        ? arguments.reduce((x, y) -> table.get(x * size + y)).orElseThrow()
        : table.get(arguments.reduce(0, (index, x) -> index * size + x));
  }
}
