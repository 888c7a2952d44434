package termwright.term;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Renames variables one-to-one, in the order in which it meets them. One renaming serves all the
 * terms that share variables, such as the two sides of a rule. A variable keeps its sort, and a new
 * name shows it, as in {@code x:Nat}.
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
    return new Renaming(
        Renaming::letter, taken.stream().map(Renaming::withoutSort).collect(toSet()));
  }

  /**
   * Keeps the variables of the terms, and names all others z1, z2 and so on. It passes over the
   * names that the symbols and the terms have.
   */
  public static Renaming ofFresh(List<? extends Term> terms, Collection<Symbol> symbols) {
    Renaming renaming = new Renaming(i -> Variable.named("z" + (i + 1)), new HashSet<>());
    symbols.forEach(symbol -> renaming.taken.add(symbol.name()));
    for (Term term : terms) {
      term.symbols().forEach(symbol -> renaming.taken.add(symbol.name()));
      for (Variable variable : term.variables()) {
        renaming.taken.add(withoutSort(variable.name()));
        renaming.renamed.put(variable, variable);
      }
    }
    return renaming;
  }

  /** The term with {@code offset} added to the number of each numbered variable. */
  public static Term shift(Term term, int offset) {
    return term.replaceVariables(x -> x.number() < 0 ? x : x.renumbered(x.number() + offset));
  }

  private static String withoutSort(String name) {
    int colon = name.indexOf(':');
    return colon > 0 ? name.substring(0, colon) : name;
  }

  private static Variable letter(int index) {
    int round = index / LETTERS.length();
    return Variable.named(
        LETTERS.charAt(index % LETTERS.length()) + (round == 0 ? "" : "" + round));
  }

  /** The renamed term. */
  public Term apply(Term term) {
    return term.replaceVariables(variable -> renamed.computeIfAbsent(variable, this::next));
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

  /** The substitution with its images renamed. */
  public Substitution apply(Substitution substitution) {
    return new Substitution(Maps.transformValues(substitution.bindings(), this::apply));
  }

  private Variable next(Variable old) {
    Variable next = supply.apply(used++);
    while (!taken.isEmpty() && taken.contains(next.name())) {
      next = supply.apply(used++);
    }
    if (next.number() >= 0) {
      return old.renumbered(next.number());
    }
    return old.renamed(next.name() + old.sort().map(sort -> ":" + sort).orElse(""));
  }
}
