package termwright.format.internal.doubts;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * Tells from a system's patterns that a name in one of them is meant as the constant that it is.
 */
final class Cases {
  private static final Set<String> APPLICATIONS = Set.of("a", "ap", "app", "apply", "@", ".", "$");

  /** The symbols that patterns with one root have in one place. */
  private final SetMultimap<List<Object>, Symbol> occupants = HashMultimap.create();

  private final Set<Symbol> functions = new HashSet<>();

  Cases(List<Statement> statements) {
    for (Statement statement : statements) {
      Term pattern = Occurrence.pattern(statement);
      List<Term> level = List.of(pattern);
      for (int depth = 1; !level.isEmpty(); depth++) {
        level = below(level, pattern, depth);
      }
    }
  }

  private List<Term> below(List<Term> level, Term pattern, int depth) {
    List<Term> below = new ArrayList<>();
    for (Term term : level) {
      if (term instanceof Application parent && parent.count() > 0) {
        functions.add(parent.symbol());
        for (int i = 0; i < parent.count(); i++) {
          if (parent.argument(i) instanceof Application argument) {
            occupants.put(place(pattern, parent, i, depth), argument.symbol());
            below.add(argument);
          }
        }
      }
    }
    return below;
  }

  private static List<Object> place(Term pattern, Application parent, int entry, int depth) {
    return List.of(Occurrence.name(pattern), parent.symbol(), entry, depth);
  }

  /** Whether another pattern has another symbol here, as plus(S(x), y) has beside plus(Z, y). */
  boolean selects(Occurrence at) {
    Application parent = at.parent();
    return at.inPattern()
        && parent != null
        && !parent.symbol().axioms().isCommutative()
        && occupants.get(place(at.side(), parent, at.entry(), at.depth())).size() > 1;
  }

  /** Whether it is the function that a pattern of an applicative system applies. */
  boolean isApplied(Occurrence at) {
    return at.inPattern()
        && at.entry() == 0
        && functions.size() == 1
        && APPLICATIONS.contains(at.above())
        && functions.contains(Symbol.free(at.above(), 2));
  }
}
