package termwright.orientation.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.orderings.Precedence;
import termwright.orientation.AllPrecedences;
import termwright.term.Symbol;
import termwright.testing.Prerequisites;

/** Random circuits against truth tables over every choice, number and precedence. */
class CircuitTest {
  private static final List<Symbol> SYMBOLS =
      Stream.of("a", "b", "c", "d").map(name -> Symbol.free(name, 0)).toList();
  private static final int MAX = 3;

  private record World(boolean p, int x, int y, Precedence precedence) {}

  /** A formula with the worlds in which it holds. */
  private record Tabled(Formula formula, BitSet table) {}

  private static final class Game {
    final Random random;
    final Circuit circuit;
    final List<World> worlds = new ArrayList<>();
    final Formula p;
    final Linear x;
    final Linear y;

    Game(Random random, Solver solver, List<Precedence> precedences, boolean total) {
      this.random = random;
      circuit = new Circuit(solver, total, Budget.unlimited());
      p = circuit.variable();
      x = circuit.natural("x");
      y = circuit.natural("y");
      circuit.require(
          circuit.and(circuit.atLeast(Linear.of(MAX), x), circuit.atLeast(Linear.of(MAX), y)));
      for (Precedence precedence : precedences) {
        for (int i = 0; i < 2 * (MAX + 1) * (MAX + 1); i++) {
          worlds.add(new World(i % 2 == 0, i / 2 % (MAX + 1), i / 2 / (MAX + 1), precedence));
        }
      }
    }

    Tabled tabled(Formula formula, Predicate<World> meaning) {
      BitSet table = new BitSet();
      IntStream.range(0, worlds.size())
          .filter(i -> meaning.test(worlds.get(i)))
          .forEach(table::set);
      return new Tabled(formula, table);
    }

    Tabled atom() {
      Symbol f = SYMBOLS.get(random.nextInt(SYMBOLS.size()));
      Symbol g = SYMBOLS.get(random.nextInt(SYMBOLS.size()));
      int a = random.nextInt(7) - 3;
      int b = random.nextInt(7) - 3;
      int c = random.nextInt(9) - 4;
      Linear sum = x.times(a).plus(b, y);
      return switch (random.nextInt(8)) {
        case 0 -> tabled(p, World::p);
        case 1, 2 -> tabled(circuit.atLeast(sum, Linear.of(c)), w -> a * w.x() + b * w.y() >= c);
        case 3 -> tabled(circuit.equal(sum, Linear.of(c)), w -> a * w.x() + b * w.y() == c);
        default -> tabled(circuit.above(f, g), w -> w.precedence().greater(f, g));
      };
    }

    Tabled formula(int depth) {
      Tabled result = depth == 0 ? atom() : formula(depth - 1);
      BitSet table = result.table();
      Formula formula = result.formula();
      if (depth > 0) {
        Tabled other = formula(depth - 1);
        if (random.nextInt(5) == 0) {
          table.xor(other.table());
          formula = circuit.xor(formula, other.formula());
        } else {
          table.and(other.table());
          formula = circuit.and(formula, other.formula());
        }
      }
      if (random.nextBoolean()) {
        table.flip(0, worlds.size());
        formula = formula.not();
      }
      return new Tabled(formula, table);
    }

    boolean satisfiable(Stream<Tabled> formulas) {
      BitSet table = new BitSet();
      table.set(0, worlds.size());
      formulas.forEach(formula -> table.and(formula.table()));
      return !table.isEmpty();
    }

    /**
     * Asks one question, perhaps after an interrupted attempt, and tells whether it has a model.
     */
    boolean play() {
      List<Tabled> assumed = Stream.generate(() -> formula(random.nextInt(3))).limit(5).toList();
      List<Formula> assumptions = assumed.stream().map(Tabled::formula).toList();
      Budget.unlimited().attempt(random.nextInt(150), slice -> solve(assumptions, slice));
      Solution solution = solve(assumptions, Budget.unlimited());
      if (solution instanceof Conflict conflict) {
        assertTrue(
            !satisfiable(
                assumed.stream().filter(t -> conflict.assumptions().contains(t.formula()))));
        return false;
      }
      Model model = ((Model) solution).smallest(Budget.unlimited());
      World world =
          new World(
              model.holds(p),
              model.value(x).intValue(),
              model.value(y).intValue(),
              model.precedence(SYMBOLS));
      int index = worlds.indexOf(world);
      assumed.forEach(t -> assertTrue(t.table().get(index) && model.holds(t.formula())));
      return true;
    }

    Solution solve(List<Formula> assumptions, Budget budget) {
      circuit.charge(budget);
      return circuit.solve(assumptions);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void modelsAndConflictsAgreeWithTruthTables(boolean total) {
    Random random = new Random(3);
    List<Precedence> precedences = AllPrecedences.on(SYMBOLS, total);
    int models = 0;
    for (int round = 0; round < 25; round++) {
      Game game = new Game(random, Solver.BUILTIN, precedences, total);
      for (int question = 0; question < 12; question++) {
        models += game.play() ? 1 : 0;
      }
    }
    assertTrue(50 < models && models < 250, models + " of 300 had a model");
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void outsideSolversAgreeWithTruthTables(String name) {
    Prerequisites.program(name);
    Solver solver = name.equals("z3") ? Solver.Z3 : Solver.CVC5;
    Game game = new Game(new Random(4), solver, AllPrecedences.on(SYMBOLS, false), false);
    assertEquals(2, Sets.newHashSet(Stream.generate(game::play).limit(10).iterator()).size());
  }

  @Test
  void atMostOneSymbolIsGreatestAndNothingIsAboveIt() {
    Circuit circuit = new Circuit(Solver.BUILTIN, false, Budget.unlimited());
    Symbol a = SYMBOLS.get(0);
    Symbol b = SYMBOLS.get(1);
    for (Formula denial :
        List.of(circuit.greatest(b), circuit.above(b, a), circuit.above(a, b).not())) {
      assertInstanceOf(Conflict.class, circuit.solve(List.of(circuit.greatest(a), denial)));
    }
    Model model = (Model) circuit.solve(List.of(circuit.greatest(a)));
    assertEquals("a > b, a > c, a > d", model.precedence(SYMBOLS).toString());
  }

  @Test
  void thePrecedenceOnSomeSymbolsKeepsPathsThroughOthers() {
    Circuit circuit = new Circuit(Solver.BUILTIN, false, Budget.unlimited());
    for (int i = 0; i < 3; i++) {
      circuit.require(circuit.above(SYMBOLS.get(i), SYMBOLS.get(i + 1)));
    }
    Model model = (Model) circuit.solve(List.of());
    assertEquals("a > d", model.precedence(List.of(SYMBOLS.get(0), SYMBOLS.get(3))).toString());
  }

  /** These programs often have fractional optima, which only ojAlgo can improve on. */
  @Test
  void theSmallestNumbersAreThoseOfBruteForce() {
    Random random = new Random(5);
    int compared = 0;
    for (int round = 0; round < 60; round++) {
      Circuit circuit = new Circuit(Solver.BUILTIN, false, Budget.unlimited());
      List<Linear> xs = Stream.of("x", "y", "z").map(circuit::natural).toList();
      int[][] rows =
          Stream.generate(() -> random.ints(3, -3, 6).toArray()).limit(3).toArray(int[][]::new);
      for (int[] row : rows) {
        circuit.require(
            circuit.greater(
                xs.get(0).times(row[0]).plus(row[1], xs.get(1)).plus(row[2], xs.get(2)),
                Linear.of(2)));
      }
      int least = Integer.MAX_VALUE;
      for (int i = 0; i < 27_000; i++) {
        int[] v = {i % 30, i / 30 % 30, i / 900};
        if (Stream.of(rows).allMatch(r -> r[0] * v[0] + r[1] * v[1] + r[2] * v[2] > 2)) {
          least = Math.min(least, v[0] + v[1] + v[2]);
        }
      }
      if (least < 30) {
        Model model = ((Model) circuit.solve(List.of())).smallest(Budget.unlimited());
        assertEquals(
            BigInteger.valueOf(least), model.value(xs.get(0).plus(xs.get(1)).plus(xs.get(2))));
        compared++;
      }
    }
    assertTrue(
        compared >= 30, "only " + compared + " programs had a solution in reach of brute force");
  }

  @Test
  void valuesMayOutgrowMachineIntegersButCoefficientsNeverWrap() {
    Circuit circuit = new Circuit(Solver.BUILTIN, false, Budget.unlimited());
    Linear last = circuit.positive("x");
    for (int i = 0; i < 100; i++) {
      Linear next = circuit.natural("x");
      circuit.require(circuit.atLeast(next, last.times(2)));
      last = next;
    }
    assertEquals(BigInteger.TWO.pow(100), ((Model) circuit.solve(List.of())).value(last));
    assertThrows(LimitReached.class, () -> Linear.of(1L << 40).times(1L << 40));
  }
}
