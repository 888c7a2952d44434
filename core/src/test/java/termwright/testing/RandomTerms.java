package termwright.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** Random terms over a signature, from a seeded source. */
public record RandomTerms(Random random, List<Symbol> symbols, List<Variable> variables) {
  /** A term of about this size. The signature needs a constant, or there must be a variable. */
  public Term term(int size) {
    List<Symbol> fitting = symbols.stream().filter(f -> f.arity() > 0 && f.arity() < size).toList();
    if (fitting.isEmpty()) {
      List<Term> leaves = new ArrayList<>(variables);
      symbols.stream().filter(f -> f.arity() == 0).forEach(c -> leaves.add(Application.of(c)));
      return pick(leaves);
    }
    Symbol root = pick(fitting);
    List<Term> arguments = new ArrayList<>();
    int left = size - 1;
    for (int others = root.arity() - 1; others >= 0; others--) {
      int share = others == 0 ? left : 1 + random.nextInt(left - others);
      arguments.add(term(share));
      left -= share;
    }
    return Application.of(root, arguments);
  }

  /** A term of size at most {@code bound}. */
  public Term upTo(int bound) {
    return term(1 + random.nextInt(bound));
  }

  /** One of the items. */
  public <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
