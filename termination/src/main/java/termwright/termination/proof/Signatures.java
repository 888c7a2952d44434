package termwright.termination.proof;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.Collection;
import java.util.List;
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
    List<Term> sides = rules.stream().flatMap(r -> Stream.of(r.left(), r.right())).toList();
    // Pairs share their subterms, so one walk over all of them is linear where one each is not.
    Traverser<Term> walk =
        Traverser.forGraph(t -> t instanceof Application a ? a.arguments() : List.of());
    return Streams.stream(walk.depthFirstPreOrder(sides))
        .filter(Application.class::isInstance)
        .map(Signatures::root)
        .collect(toImmutableSet());
  }

  /** The rules by the roots of their left sides, which are the defined symbols. */
  public static ImmutableListMultimap<Symbol, Rule> byRoot(Collection<Rule> rules) {
    return Multimaps.index(rules, rule -> root(rule.left()));
  }
}
