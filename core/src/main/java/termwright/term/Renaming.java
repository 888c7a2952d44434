package termwright.term;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Renames variables one-to-one, in the order in which it meets them. One renaming serves all the
 * terms that share variables, such as the two sides of a rule.
 */
public final class Renaming {
  private static final String LETTERS = "xyzuvw";

  private final Map<Variable, Variable> renamed = new HashMap<>();
  private final IntFunction<Variable> supply;
  private final Set<String> taken;
  private int used;

  private Renaming(IntFunction<Variable> supply, Set<String> taken) {
    this.supply = supply;
    this.taken = taken;
  }

  /** Renames to the numbered variables from {@code first} on. */
  public static Renaming numberingFrom(int first) {
    return new Renaming(i -> Variable.numbered(first + i), Set.of());
  }

  /** Renames to x, y, z, u, v, w, x1, y1 and so on, passing over the {@code taken} names. */
  public static Renaming readable(Set<String> taken) {
    return new Renaming(Renaming::letter, new HashSet<>(taken));
  }

  /** The term with {@code offset} added to the number of each numbered variable. */
  public static Term shift(Term term, int offset) {
    return term.replaceVariables(x -> x.number() < 0 ? x : Variable.numbered(x.number() + offset));
  }

  private static Variable letter(int index) {
    int round = index / LETTERS.length();
    return Variable.named(
        LETTERS.charAt(index % LETTERS.length()) + (round == 0 ? "" : "" + round));
  }

  /** The renamed term. */
  public Term apply(Term term) {
    return term.replaceVariables(variable -> renamed.computeIfAbsent(variable, x -> next()));
  }

  /** The renamed terms. */
  public List<Term> apply(List<? extends Term> terms) {
    return terms.stream().map(this::apply).toList();
  }

  /** The renamed rule. */
  public Rule apply(Rule rule) {
    return new Rule(apply(rule.left()), apply(rule.right()));
  }

  /** The renamed equation. */
  public Equation apply(Equation equation) {
    return new Equation(apply(equation.left()), apply(equation.right()));
  }

  private Variable next() {
    Variable next = supply.apply(used++);
    while (!taken.isEmpty() && taken.contains(next.name())) {
      next = supply.apply(used++);
    }
    return next;
  }
}
