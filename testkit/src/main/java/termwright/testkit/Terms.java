package termwright.testkit;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * The terms to try, the smallest first: all up to size 3, and families of larger ones that are made
 * of the same symbols. Only terms of equal weight reach the interesting cases of a weighted order.
 */
final class Terms {
  static final List<Variable> VARIABLES = List.of(Variable.named("x"), Variable.named("y"));

  private static final int EXHAUSTIVE_SIZE = 3;
  private static final int FAMILIES = 24;
  private static final int FAMILY_SIZE = 4;

  private final List<Symbol> symbols;
  private final List<Term> leaves = new ArrayList<>(VARIABLES);
  private final List<Term> all;

  Terms(List<Symbol> symbols, Random random) {
    this.symbols = symbols;
    symbols.stream().filter(f -> f.arity() == 0).forEach(c -> leaves.add(Application.of(c)));
    List<Symbol> functions = symbols.stream().filter(f -> f.arity() > 0).toList();
    Set<Term> terms = new LinkedHashSet<>(leaves);
    for (int size = 2; size <= EXHAUSTIVE_SIZE; size++) {
      for (Symbol f : functions) {
        int room = size - f.arity();
        List<Term> fitting = terms.stream().filter(t -> t.size() <= room).toList();
        Lists.cartesianProduct(Collections.nCopies(f.arity(), fitting)).stream()
            .map(arguments -> Application.of(f, arguments))
            .filter(term -> term.size() <= EXHAUSTIVE_SIZE)
            .forEach(terms::add);
      }
    }
    for (int i = 0; i < FAMILIES && !functions.isEmpty(); i++) {
      terms.addAll(family(functions, 2 + i % 4, random));
    }
    all = terms.stream().sorted(Comparator.comparingInt(Term::size)).toList();
  }

  List<Term> all() {
    return all;
  }

  /** The variables, the constants, and the smallest term for each other symbol. */
  List<Term> instances() {
    List<Term> instances = new ArrayList<>(leaves);
    for (Symbol f : symbols) {
      all.stream().filter(t -> f.arity() > 0 && t.hasRoot(f)).limit(1).forEach(instances::add);
    }
    return instances;
  }

  /** The term in each context of depth 1 whose other arguments are one leaf, in a fixed order. */
  List<Term> inContexts(Term term) {
    List<Term> filled = new ArrayList<>();
    for (Symbol f : symbols) {
      for (int hole = 0; hole < (f.axioms().isCommutative() ? 1 : f.arity()); hole++) {
        for (Term leaf : f.arity() == 1 ? leaves.subList(0, 1) : leaves) {
          List<Term> arguments = new ArrayList<>(Collections.nCopies(f.arity(), leaf));
          arguments.set(hole, term);
          filled.add(Application.of(f, arguments));
        }
      }
    }
    return filled;
  }

  /** Some ways to put the same random symbols and leaves together. */
  private List<Term> family(List<Symbol> functions, int count, Random random) {
    List<Symbol> inner = new ArrayList<>();
    List<Term> outer = new ArrayList<>(List.of(pick(leaves, random)));
    while (inner.size() < count) {
      Symbol f = pick(functions, random);
      inner.add(f);
      for (int i = 1; i < f.arity(); i++) {
        outer.add(pick(leaves, random));
      }
    }
    List<Term> family = new ArrayList<>();
    while (family.size() < FAMILY_SIZE) {
      List<Term> parts = new ArrayList<>(outer);
      Collections.shuffle(inner, random);
      for (Symbol f : inner) {
        Collections.shuffle(parts, random);
        Term built = Application.of(f, parts.subList(0, f.arity()));
        parts.subList(0, f.arity()).clear();
        parts.add(built);
      }
      family.add(parts.get(0));
    }
    return family;
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
