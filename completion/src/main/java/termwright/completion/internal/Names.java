package termwright.completion.internal;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import termwright.problem.Problem;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Symbol;

/** Variables for people to read. */
public final class Names {
  private Names() {}

  /** A renaming to x, y, z and so on that passes over the names of the symbols. */
  public static Renaming readable(Collection<Symbol> symbols) {
    return Renaming.readable(symbols.stream().map(Symbol::name).collect(toSet()));
  }

  /** The rules with such variables. */
  public static List<Rule> readable(List<Rule> rules) {
    List<Symbol> symbols = Problem.ofRules(rules).symbols();
    return rules.stream().map(rule -> readable(rule, symbols)).toList();
  }

  /** The rule with such variables. */
  public static Rule readable(Rule rule, Collection<Symbol> symbols) {
    return readable(symbols).apply(rule);
  }
}
