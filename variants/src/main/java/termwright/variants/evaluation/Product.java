package termwright.variants.evaluation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import termwright.term.Renaming;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Substitutions, as the product of tables that share no column. Independent parts of a term are
 * multiplied out only when they are read: a product of minimal tables is minimal.
 */
record Product(List<Product.Table> tables) {
  /** Alternative images for some variables. Each row numbers its own variables from 0. */
  record Table(List<Variable> columns, List<List<Term>> rows) {
    /** The table that leaves a variable free. */
    static Table free(Variable variable) {
      return new Table(List.of(variable), List.of(List.of(variable.renumbered(0))));
    }
  }

  BigInteger size() {
    return tables.stream()
        .map(table -> BigInteger.valueOf(table.rows.size()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  List<Variable> columns() {
    return tables.stream().flatMap(table -> table.columns.stream()).toList();
  }

  /**
   * The instances of terms over the columns under one substitution, numbered from {@code first}.
   */
  List<Term> instances(List<Term> terms, long index, int first) {
    Map<Variable, Term> images = new HashMap<>();
    long rest = index;
    int offset = first;
    for (Table table : tables) {
      List<Term> row = table.rows.get((int) (rest % table.rows.size()));
      rest /= table.rows.size();
      for (int i = 0; i < row.size(); i++) {
        images.put(table.columns.get(i), Renaming.shift(row.get(i), offset));
      }
      offset += RuleTable.variableBound(row);
    }
    List<Term> instances = new ArrayList<>(terms.size());
    terms.forEach(term -> instances.add(term.replaceVariables(x -> images.getOrDefault(x, x))));
    return instances;
  }
}
