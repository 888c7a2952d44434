package termwright.rewriting;

import static com.google.common.base.Verify.verify;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.matching.Matcher;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * A discrimination tree over the left sides of rules.
 *
 * <p>A left side is filed under its symbols in pre-order, with a wildcard for each variable. The
 * path does not enter a symbol with axioms, whose arguments have no fixed places, and it ends at
 * the last symbol. The rule's compiled pattern decides what the path leaves open.
 */
final class RuleIndex {
  /** A longer path would tell few more rules apart, and would deepen the recursion. */
  private static final int LONGEST_PATH = 24;

  private final Node root = new Node(0, new Place(0, 0));

  /** An argument of the term that the node at some depth of the path looked at. */
  private record Place(int depth, int argument) {}

  private static final class Node {
    final int depth;

    /** The place to look at next; null when the path has seen all of the term. */
    final @Nullable Place place;

    CompiledRule[] rules = {};
    @Nullable Node wildcard;

    /** An open-addressed table, at most half full. */
    Symbol[] symbols = new Symbol[1];

    Node[] children = new Node[1];
    int childCount;

    Node(int depth, @Nullable Place place) {
      this.depth = depth;
      this.place = place;
    }

    int slotOf(Symbol symbol) {
      int mask = symbols.length - 1;
      int slot = symbol.hashCode() & mask;
      while (symbols[slot] != null && !symbols[slot].equals(symbol)) {
        slot = (slot + 1) & mask;
      }
      return slot;
    }

    @Nullable Node child(Symbol symbol) {
      return children[slotOf(symbol)];
    }

    void addChild(Symbol symbol, Node child) {
      if (2 * ++childCount > symbols.length) {
        Symbol[] oldSymbols = symbols;
        Node[] oldChildren = children;
        symbols = new Symbol[4 * oldSymbols.length];
        children = new Node[symbols.length];
        for (int i = 0; i < oldSymbols.length; i++) {
          if (oldSymbols[i] != null) {
            put(oldSymbols[i], oldChildren[i]);
          }
        }
      }
      put(symbol, child);
    }

    private void put(Symbol symbol, Node child) {
      int slot = slotOf(symbol);
      symbols[slot] = symbol;
      children[slot] = child;
    }
  }

  /** The union of the masks of the root symbols. It may keep those of removed rules. */
  private long rootMask;

  void add(CompiledRule rule) {
    Node node = home(rule.left);
    node.rules = Arrays.copyOf(node.rules, node.rules.length + 1);
    node.rules[node.rules.length - 1] = rule;
    rootMask |= rule.left.symbol().mask();
  }

  void remove(CompiledRule rule) {
    Node node = home(rule.left);
    node.rules =
        Arrays.stream(node.rules)
            .filter(r -> !r.rule.equals(rule.rule))
            .toArray(CompiledRule[]::new);
  }

  /** False only if no rule applies anywhere in the term. */
  boolean mayReduce(Term term) {
    return (term.symbolMask() & rootMask) != 0;
  }

  /** The node at the end of a left side's path, which is made if it is missing. */
  private Node home(Application left) {
    Term[] seen = new Term[LONGEST_PATH];
    Deque<Place> pending = new ArrayDeque<>();
    Node node = root;
    Node home = root;
    while (node.place != null && node.depth < LONGEST_PATH) {
      Term term = node.depth == 0 ? left : subterm(seen, node.place);
      seen[node.depth] = term;
      if (term instanceof Application application) {
        boolean free = application.symbol().axioms() == Axioms.NONE;
        for (int i = free ? application.count() - 1 : -1; i >= 0; i--) {
          pending.push(new Place(node.depth, i));
        }
        Place next = pending.poll();
        Node child = node.child(application.symbol());
        if (child == null) {
          child = new Node(node.depth + 1, next);
          node.addChild(application.symbol(), child);
        }
        node = child;
        home = child;
      } else if (pending.stream().anyMatch(place -> subterm(seen, place) instanceof Application)) {
        Place next = pending.poll();
        node.wildcard = node.wildcard == null ? new Node(node.depth + 1, next) : node.wildcard;
        node = node.wildcard;
      } else {
        break;
      }
    }
    return home;
  }

  private static Term subterm(Term[] seen, Place place) {
    return ((Application) seen[place.depth()]).argument(place.argument());
  }

  /** Looks up redexes on one thread. */
  final class Lookup {
    private final Term[] seen = new Term[LONGEST_PATH];
    private final Matcher matcher;
    private final Budget budget;

    /** The bindings of the last match, if a {@link PairPattern} made it. */
    private Term @Nullable [] pairBindings;

    Lookup(Budget budget) {
      this.matcher = new Matcher(budget);
      this.budget = budget;
    }

    /**
     * A rule that applies at the root: one with the most specific path, and of those the oldest.
     */
    @Nullable CompiledRule ruleFor(Application term) {
      Node node = root.child(term.symbol());
      if (node == null) {
        return null;
      }
      seen[0] = term;
      return search(node, term);
    }

    /** The bindings of the rule that was found last. */
    Term[] bindings(CompiledRule rule) {
      return pairBindings == null ? matcher.bindings(rule.pattern) : pairBindings;
    }

    /** The bindings of disjoint redexes in a sum to which the rule is known to apply. */
    List<Term[]> disjointBindings(CompiledRule rule, Application sum) {
      verify(matcher.matches(rule.pattern, sum));
      return matcher.disjointBindings(rule.pattern);
    }

    private @Nullable CompiledRule search(Node node, Application term) {
      CompiledRule found = null;
      if (node.place != null && node.childCount > 0) {
        Term next = subterm(seen, node.place);
        Node child = next instanceof Application inner ? node.child(inner.symbol()) : null;
        if (child != null) {
          seen[node.depth] = next;
          found = search(child, term);
        }
      }
      if (found == null && node.wildcard != null) {
        found = search(node.wildcard, term);
      }
      return found != null || node.rules.length == 0 ? found : firstMatch(node.rules, term);
    }

    private @Nullable CompiledRule firstMatch(CompiledRule[] rules, Application term) {
      boolean commutative = term.symbol().axioms().isCommutative();
      long missing = commutative ? ~CompiledRule.rootsOfArguments(term) : 0;
      for (CompiledRule rule : rules) {
        if ((rule.roots & missing) == 0 && matches(rule, term)) {
          return rule;
        }
      }
      return null;
    }

    private boolean matches(CompiledRule rule, Application term) {
      if (rule.pair == null || term.width() != 2) {
        pairBindings = null;
        return matcher.matches(rule.pattern, term);
      }
      budget.spend();
      pairBindings = rule.pair.match(term);
      return pairBindings != null;
    }
  }
}
