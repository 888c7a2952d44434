package termwright.termination.proof;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Stream;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;

/** The symbols of well-formed rules and pairs. */
public final class Signatures {
  private Signatures() {}

  /** The root of a term that is not a variable. */
  public static Symbol root(Term term) {
    return ((Application) term).symbol();
  }

  /** The symbols that occur, in the order of their first occurrence. */
  public static Set<Symbol> symbols(Collection<Rule> rules) {
    return rules.stream()
        .flatMap(rule -> Stream.of(rule.left(), rule.right()))
        .flatMap(side -> side.symbols().stream())
        .collect(toImmutableSet());
  }

  /** The rules by the roots of their left sides, which are the defined symbols. */
  public static ImmutableListMultimap<Symbol, Rule> byRoot(Collection<Rule> rules) {
    return Multimaps.index(rules, rule -> root(rule.left()));
  }
}
