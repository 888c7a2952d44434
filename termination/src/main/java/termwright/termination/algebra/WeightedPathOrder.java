package termwright.termination.algebra;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.orderings.InadmissibleException;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * The order of Yamada, Kusakari and Sakabe, <i>A unified ordering for termination proving</i>, on
 * terms without axioms. Terms are compared by their weights in an algebra, and where those tie, as
 * in the lexicographic path order.
 *
 * @param weights the algebra, in which a function is at least each argument of its status
 * @param roles what becomes of each symbol
 */
public record WeightedPathOrder(Algebra weights, Map<Symbol, Role> roles) implements Algebra {
  /** What becomes of a symbol. Arguments are counted from 0. */
  public sealed interface Role {
    /** The arguments that the path order looks at. */
    default List<Integer> arguments() {
      return this instanceof Ranked ranked
          ? ranked.status()
          : List.of(((Collapsed) this).argument());
    }
  }

  /** A term with this root is read as one of its arguments. */
  public record Collapsed(int argument) implements Role {}

  /**
   * A symbol that stays.
   *
   * @param level its place in the precedence, from 0. Symbols of one level are equivalent.
   * @param status the arguments that the path order compares, in that order
   */
  public record Ranked(int level, List<Integer> status) implements Role {
    /** Copies the status. */
    public Ranked {
      status = List.copyOf(status);
    }
  }

  /** Refuses roles that give no order. */
  public WeightedPathOrder {
    roles = ImmutableMap.copyOf(roles);
    roles.forEach((f, role) -> checkRole(f, role, weights));
  }

  private static void checkRole(Symbol f, Role role, Algebra weights) {
    List<Integer> seen = role.arguments();
    if (f.axioms() != Axioms.NONE
        || Set.copyOf(seen).size() < seen.size()
        || seen.stream().anyMatch(i -> i < 0 || i >= f.arity())
        || (role instanceof Ranked ranked && ranked.level() < 0)) {
      throw new InadmissibleException(f + " has no such role in a weighted path order");
    }
    if (role instanceof Ranked) {
      Application call =
          Application.of(f, IntStream.range(0, f.arity()).mapToObj(Variable::numbered).toList());
      Comparison comparison = weights.comparison(Budget.unlimited());
      if (!seen.stream().allMatch(i -> comparison.holds(call, call.argument(i), false))) {
        throw new InadmissibleException(
            "[" + f + "] may be less than an argument that is compared");
      }
    }
  }

  private Role role(Symbol symbol) {
    Role role = roles.get(symbol);
    if (role == null) {
      throw new InadmissibleException("the order has no role for " + symbol);
    }
    return role;
  }

  @Override
  public Comparison comparison(Budget budget) {
    Paths paths = new Paths(weights.comparison(budget), budget);
    return (s, t, strictly) ->
        DeepStack.call(
            s.depth() + t.depth(),
            () -> paths.holds(paths.collapse(s), paths.collapse(t), strictly));
  }

  /** The definition, on terms without collapsed symbols. */
  private final class Paths implements Comparison {
    private record Question(Term s, Term t, boolean strictly) {}

    private final Comparison byWeight;
    private final Budget budget;
    private final Map<Question, Boolean> known = new HashMap<>();

    Paths(Comparison byWeight, Budget budget) {
      this.byWeight = byWeight;
      this.budget = budget;
    }

    Term collapse(Term term) {
      budget.spend();
      if (!(term instanceof Application call)) {
        return term;
      }
      return role(call.symbol()) instanceof Collapsed to
          ? collapse(call.argument(to.argument()))
          : call.mapArguments(this::collapse);
    }

    @Override
    public boolean holds(Term s, Term t, boolean strictly) {
      budget.spend();
      if (s.equals(t)) {
        return !strictly;
      }
      Question question = new Question(s, t, strictly);
      Boolean answer = known.get(question);
      if (answer == null) {
        answer =
            byWeight.holds(s, t, true) || (byWeight.holds(s, t, false) && byPath(s, t, strictly));
        known.put(question, answer);
      }
      return answer;
    }

    private boolean byPath(Term s, Term t, boolean strictly) {
      if (!(s instanceof Application left)) {
        return !strictly
            && t instanceof Application right
            && level(right) == 0
            && compared(right).isEmpty();
      }
      if (compared(left).stream().anyMatch(argument -> holds(argument, t, false))) {
        return true;
      }
      return t instanceof Application right
          && level(left) >= level(right)
          && compared(right).stream().allMatch(argument -> holds(s, argument, true))
          && (level(left) > level(right)
              || lexicographic(compared(left), compared(right), strictly));
    }

    private boolean lexicographic(List<Term> left, List<Term> right, boolean strictly) {
      for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
        if (holds(left.get(i), right.get(i), true)) {
          return true;
        }
        if (!holds(left.get(i), right.get(i), false)) {
          return false;
        }
      }
      return left.size() >= right.size() + (strictly ? 1 : 0);
    }

    private int level(Application term) {
      return ((Ranked) role(term.symbol())).level();
    }

    private List<Term> compared(Application term) {
      return Lists.transform(role(term.symbol()).arguments(), term::argument);
    }
  }

  @Override
  public boolean regards(Symbol symbol, int argument) {
    Role role = role(symbol);
    return role.arguments().contains(argument)
        || (role instanceof Ranked && weights.regards(symbol, argument));
  }

  @Override
  public boolean isStrictlyMonotone() {
    return roles.entrySet().stream()
        .allMatch(one -> one.getValue().arguments().size() == one.getKey().arity());
  }

  @Override
  public String name() {
    return "a weighted path order";
  }

  @Override
  public Map<String, Object> fields() {
    Map<String, Object> shown = new LinkedHashMap<>();
    roles.forEach(
        (f, role) ->
            shown.put(
                f.name(),
                role instanceof Ranked ranked
                    ? ImmutableMap.of("level", ranked.level(), "status", written(role))
                    : Map.of("collapsed", written(role).get(0))));
    return ImmutableMap.<String, Object>builder()
        .putAll(weights.fields())
        .put("roles", shown)
        .buildKeepingLast();
  }

  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>(weights.lines());
    roles.forEach(
        (f, role) ->
            lines.add(
                f
                    + (role instanceof Ranked ranked
                        ? " has level "
                            + ranked.level()
                            + (f.arity() == 0
                                ? ""
                                : ", and compares the arguments " + written(role))
                        : " is read as its argument " + written(role).get(0))));
    return lines;
  }

  private static List<Integer> written(Role role) {
    return role.arguments().stream().map(i -> i + 1).toList();
  }
}
