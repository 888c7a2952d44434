package termwright.termination.proof;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.proof.internal.Caps;

/**
 * The rules that a reduction pair must orient: those that the right sides of pairs can call. Modulo
 * axioms a subterm calls all rules of its root, and else those that its cap allows.
 */
public final class UsableRules {
  private final Obligation goal;
  private final ListMultimap<Symbol, Rule> rules;
  private final @Nullable Caps caps;

  /** The calls of a goal's pairs and rules. */
  public UsableRules(Obligation goal, Budget budget) {
    this.goal = goal;
    this.rules = Signatures.byRoot(goal.rules());
    this.caps = goal.isPlain() ? new Caps(goal, budget) : null;
  }

  /** Like {@link #under}, with no limit. */
  public static List<Rule> of(Obligation goal, BiPredicate<Symbol, Integer> regards) {
    return new UsableRules(goal, Budget.unlimited()).under(regards);
  }

  /**
   * The rules that may come to apply at the root of a subterm of the right side of a pair or rule.
   */
  public List<Rule> calledBy(Rule caller, Application subterm) {
    return caps == null
        ? rules.get(subterm.symbol())
        : requireNonNull(caps.calls(caller).get(subterm));
  }

  /**
   * The rules that are called at a regarded position in a right side of P, of Q, or of such a rule.
   *
   * @param regards whether an argument of a symbol counts
   */
  public List<Rule> under(BiPredicate<Symbol, Integer> regards) {
    Set<Rule> usable = walk(regards, symbol -> {});
    return goal.rules().stream().filter(usable::contains).toList();
  }

  /** The symbols at those positions. */
  public Set<Symbol> symbols(BiPredicate<Symbol, Integer> regards) {
    Set<Symbol> symbols = new LinkedHashSet<>();
    walk(regards, symbols::add);
    return symbols;
  }

  private Set<Rule> walk(BiPredicate<Symbol, Integer> regards, Consumer<Symbol> visitor) {
    Set<Rule> usable = new HashSet<>();
    Set<Term> seen = new HashSet<>();
    Deque<Rule> callers = new ArrayDeque<>(goal.allPairs());
    while (!callers.isEmpty()) {
      Rule caller = callers.remove();
      if (!goal.innermost().isEmpty()) {
        // What a subterm calls then depends on the left side.
        seen.clear();
      }
      Deque<Term> pending = new ArrayDeque<>(List.of(caller.right()));
      while (!pending.isEmpty()) {
        if (pending.pop() instanceof Application call && seen.add(call)) {
          visitor.accept(call.symbol());
          calledBy(caller, call).stream().filter(usable::add).forEach(callers::add);
          for (int i = 0; i < call.count(); i++) {
            if (regards.test(call.symbol(), call.symbol().isAc() ? 0 : i)) {
              pending.push(call.argument(i));
            }
          }
        }
      }
    }
    return usable;
  }
}
