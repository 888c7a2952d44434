package termwright.matching;

import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import termwright.term.Application;
import termwright.term.Term;
import termwright.term.Variable;

/** What the compiler has yet to match of one sum in the pattern. */
final class OpenSum {
  /** Stands for the register of the extension if there is none. */
  static final int NO_EXTENSION = -1;

  /** Walking every alien of a deep pattern would take quadratic time. */
  private static final int SMALL = 32;

  private final Assembler code;
  private final Application pattern;
  private final int pool;
  private final int extension;

  /** The unbound variables, with their coefficients. */
  private final Map<Variable, Integer> variables = new LinkedHashMap<>();

  /** The entries of the aliens, the largest and so most selective first. */
  private final Deque<Integer> aliens;

  /**
   * Opens the sum in {@code source}, and takes the ground summands. A variable that is {@code
   * single} takes one argument, as an alien does, and so does one whose sort holds no sum.
   */
  OpenSum(Assembler code, Application pattern, int source, int extension, IntPredicate single) {
    this.code = code;
    this.pattern = pattern;
    this.pool = code.newPool();
    this.extension = extension;
    // Variables sort first.
    boolean exact = extension == NO_EXTENSION && !(pattern.argument(0) instanceof Variable);
    code.emit(new SumInstructions.Open(source, pattern, exact, pool));
    List<Integer> entries = new ArrayList<>();
    for (int i = 0; i < pattern.count(); i++) {
      Term summand = pattern.argument(i);
      if (summand instanceof Variable variable && !single.test(i) && takesSums(variable)) {
        variables.put(variable, pattern.multiplicity(i));
      } else if (summand.isGround()) {
        code.emit(new SumInstructions.Take(pool, code.load(summand), pattern.multiplicity(i)));
      } else {
        entries.add(i);
      }
    }
    entries.sort(Comparator.comparingInt(i -> -pattern.argument(i).size()));
    this.aliens = new ArrayDeque<>(entries);
  }

  private boolean takesSums(Variable variable) {
    return variable.sort().map(sort -> sort.admitsRoot(pattern.symbol())).orElse(true);
  }

  /** Takes the variables that have been bound elsewhere. */
  void takeBoundVariables() {
    for (var entries = variables.entrySet().iterator(); entries.hasNext(); ) {
      Map.Entry<Variable, Integer> entry = entries.next();
      if (code.isBound(entry.getKey())) {
        code.emit(
            new SumInstructions.Take(pool, code.registerOf(entry.getKey()), entry.getValue()));
        entries.remove();
      }
    }
  }

  /** Finishes the sum if it leaves no choice, and says whether it did. */
  boolean close() {
    if (hasAliens() || variables.size() + (extension == NO_EXTENSION ? 0 : 1) > 1) {
      return false;
    }
    if (extension != NO_EXTENSION) {
      code.leaveRest(new SumInstructions.Rest(pool, 1, extension));
    } else if (variables.isEmpty()) {
      code.emit(new SumInstructions.Close(pool, 0));
    } else {
      Map.Entry<Variable, Integer> last = variables.entrySet().iterator().next();
      int target = code.newRegisters(1);
      code.emit(new SumInstructions.Close(pool, last.getValue()));
      code.bind(last.getKey(), target, new SumInstructions.Rest(pool, last.getValue(), target), 1);
    }
    return true;
  }

  boolean hasAliens() {
    return !aliens.isEmpty();
  }

  /** Chooses an argument for the next alien, which is then to be matched against it. */
  Goal pickAlien() {
    int entry = aliens.pop();
    Term alien = pattern.argument(entry);
    int target = code.newRegisters(1);
    code.emit(
        new SumInstructions.Pick(
            pool, entry, alien, registersOf(alien), pattern.multiplicity(entry), target));
    return new Goal(alien, target);
  }

  /** The registers of a small alien's variables, or null unless all of them are bound. */
  private @Nullable Map<Variable, Integer> registersOf(Term alien) {
    Set<Variable> own =
        alien instanceof Application && alien.size() <= SMALL ? alien.variables() : Set.of();
    return !own.isEmpty() && own.stream().allMatch(code::isBound)
        ? Maps.toMap(own, code::registerOf)
        : null;
  }

  /** Whether the two sums have one symbol, and an unbound variable in common. */
  boolean isLinkedTo(OpenSum other) {
    return pattern.hasRoot(other.pattern.symbol())
        && variables.keySet().stream().anyMatch(other.variables::containsKey);
  }

  /** Finishes linked sums that have only variables left, as one {@link Distribution}. */
  static void distribute(Assembler code, List<OpenSum> sums) {
    Map<Variable, int[]> rows = new LinkedHashMap<>();
    Map<Variable, Integer> weights = new LinkedHashMap<>();
    int[] pools = new int[sums.size()];
    int extended = -1;
    for (int p = 0; p < pools.length; p++) {
      OpenSum sum = sums.get(p);
      pools[p] = sum.pool;
      extended = sum.extension == NO_EXTENSION ? extended : p;
      for (Map.Entry<Variable, Integer> entry : sum.variables.entrySet()) {
        rows.computeIfAbsent(entry.getKey(), x -> new int[pools.length])[p] = entry.getValue();
        weights.merge(entry.getKey(), entry.getValue(), Integer::sum);
      }
    }
    // The most constrained variables choose first, and the least constrained take the rest.
    List<Map.Entry<Variable, int[]>> order = new ArrayList<>(rows.entrySet());
    order.sort(Comparator.comparingInt(row -> -weights.getOrDefault(row.getKey(), 0)));
    int required = order.size();
    int[][] coefficients = new int[required + (extended < 0 ? 0 : 1)][];
    for (int i = 0; i < required; i++) {
      coefficients[i] = order.get(i).getValue();
    }
    if (extended >= 0) {
      coefficients[required] = new int[pools.length];
      coefficients[required][extended] = 1;
    }
    Distribution.Shape shape =
        new Distribution.Shape(
            pools,
            coefficients,
            order.stream().map(Map.Entry::getKey).toList(),
            sums.get(0).pattern.symbol());
    code.emit(new SumInstructions.Distribute(shape));
    for (int i = 0; i < required; i++) {
      Variable variable = order.get(i).getKey();
      int places = (int) sums.stream().filter(sum -> sum.variables.containsKey(variable)).count();
      int target = code.newRegisters(1);
      code.bind(variable, target, new SumInstructions.Share(shape, i, target), places);
    }
    if (extended >= 0) {
      code.postpone(new SumInstructions.Share(shape, required, sums.get(extended).extension));
    }
  }
}
