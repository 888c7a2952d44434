package termwright.testkit;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.format.Problems;
import termwright.problem.Problem;

/** Systems that are known not to terminate, and are close to ones that do. */
final class PlantedLoops {
  /** Each defeats a step that forgets one side condition. */
  private static final List<String> TRAPS =
      List.of(
          // They terminate only under innermost rewriting.
          "f(0, 1, x) -> f(x, x, x); c -> 0; c -> 1",
          "f(a) -> f(a); a -> b",
          "f(x) -> g(x, x); g(a, b) -> f(c); c -> a; c -> b",
          // A rule that no pair calls is needed.
          "f(0, 1, x) -> f(x, x, x); g(x, y) -> x; g(x, y) -> y",
          // The step that is needed comes later, or is not the first that applies.
          "f(x, x) -> f(a, b); a -> c; b -> c",
          "f(s(x)) -> f(g(x)); g(x) -> 0; g(x) -> s(x)",
          "f(g(x)) -> f(g(s(x))); g(0) -> 0",
          // A guard is stuck, or a variable is applied.
          "f(p(x)) -> f(p(0)); p(s(x)) -> x",
          "ap(id, x) -> x; ap(f, x) -> ap(ap(id, f), x)",
          "ap(ap(w, x), y) -> ap(ap(x, y), y)",
          // The axioms are needed.
          "ac +; a + b -> a + e; e + d -> b + d",
          "ac +; a + b -> c; c -> a + b + d",
          "ac +; f(s(x) + y) -> f(x + y); a + b -> s(a) + b",
          "comm k; k(a, b) -> k(c, a); c -> b");

  /** A function of numbers, as a term in the place holders #1 and #2, and its rules. */
  private record Operation(String call, String rules, IntBinaryOperator value) {}

  private static final List<Operation> TESTS =
      List.of(
          new Operation(
              "gt(#1, #2)",
              "gt(0, y) -> false; gt(s(x), 0) -> true; gt(s(x), s(y)) -> gt(x, y)",
              (x, y) -> x > y ? 1 : 0),
          new Operation(
              "ge(#1, #2)",
              "ge(x, 0) -> true; ge(0, s(y)) -> false; ge(s(x), s(y)) -> ge(x, y)",
              (x, y) -> x >= y ? 1 : 0),
          new Operation(
              "ne(#1, #2)",
              "ne(0, 0) -> false; ne(0, s(y)) -> true; ne(s(x), 0) -> true; ne(s(x), s(y)) -> ne(x, y)",
              (x, y) -> x != y ? 1 : 0));

  private static final List<Operation> FUNCTIONS =
      List.of(
          new Operation("#1", "", (x, y) -> x),
          new Operation("s(#1)", "", (x, y) -> x + 1),
          new Operation("p(#1)", "p(0) -> 0; p(s(x)) -> x", (x, y) -> Math.max(0, x - 1)),
          new Operation(
              "half(#1)",
              "half(0) -> 0; half(s(0)) -> 0; half(s(s(x))) -> s(half(x))",
              (x, y) -> x / 2),
          new Operation(
              "add(#1, #2)", "add(0, y) -> y; add(s(x), y) -> s(add(x, y))", Integer::sum),
          new Operation(
              "sub(#1, #2)",
              "sub(x, 0) -> x; sub(0, s(y)) -> 0; sub(s(x), s(y)) -> sub(x, y)",
              (x, y) -> Math.max(0, x - y)));

  /** A program is run on the numbers below this, for this many rounds. */
  private static final int SMALL = 6;

  private final Random random;

  PlantedLoops(long seed) {
    random = new Random(seed);
  }

  /** The traps, and then random systems without end. */
  Stream<Problem> stream() {
    return Stream.concat(
            TRAPS.stream(), Stream.generate(() -> random.nextBoolean() ? program() : cycle()))
        .map(rules -> Problems.parse(("vars x y; " + rules).replace(';', '\n')));
  }

  /** A loop with a guard, which comes back to a state when it is run on some numbers. */
  private String program() {
    while (true) {
      Operation guard = applied(TESTS, 2);
      Operation first = applied(FUNCTIONS, 2);
      Operation second = applied(FUNCTIONS, 1);
      if (IntStream.range(0, SMALL * SMALL)
          .anyMatch(n -> recurs(guard, first, second, n / SMALL, n % SMALL))) {
        String loop =
            random.nextBoolean()
                ? "f(x, y) -> g(%s, x, y); g(true, x, y) -> f(%s, %s)"
                : "f(true, x, y) -> f(%s, %s, %s)";
        return Splitter.on(';')
            .trimResults()
            .omitEmptyStrings()
            .splitToStream(
                String.join(
                    ";",
                    loop.formatted(guard.call, first.call, second.call),
                    guard.rules,
                    first.rules,
                    second.rules))
            .distinct()
            .collect(joining(";"));
      }
    }
  }

  private Operation applied(List<Operation> operations, int depth) {
    if (depth == 0) {
      return random.nextBoolean()
          ? new Operation("x", "", (x, y) -> x)
          : new Operation("y", "", (x, y) -> y);
    }
    Operation root = operations.get(random.nextInt(operations.size()));
    Operation left = applied(FUNCTIONS, random.nextInt(depth));
    Operation right = applied(FUNCTIONS, 0);
    return new Operation(
        root.call.replace("#1", left.call).replace("#2", right.call),
        root.rules + ";" + left.rules,
        (x, y) -> root.value.applyAsInt(left.value.applyAsInt(x, y), right.value.applyAsInt(x, y)));
  }

  private static boolean recurs(
      Operation guard, Operation first, Operation second, int startX, int startY) {
    Set<List<Integer>> seen = new HashSet<>();
    int x = startX;
    int y = startY;
    while (seen.size() < SMALL && guard.value.applyAsInt(x, y) == 1) {
      if (!seen.add(List.of(x, y))) {
        return true;
      }
      int next = first.value.applyAsInt(x, y);
      y = second.value.applyAsInt(x, y);
      x = next;
    }
    return false;
  }

  /**
   * Rules that lead from term to term and back to the first. Each holds for any term in the place
   * of a constant that it keeps.
   */
  private String cycle() {
    List<String> terms =
        Stream.generate(() -> term(3))
            .filter(term -> term.length() > 1)
            .distinct()
            .limit(2 + random.nextInt(2))
            .toList();
    List<String> rules = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      String context = random.nextBoolean() ? "%s" : "g(%s)";
      String rule = terms.get(i) + " -> " + context.formatted(terms.get((i + 1) % terms.size()));
      rules.add(terms.get(i).contains("a") && random.nextBoolean() ? rule.replace('a', 'x') : rule);
    }
    return String.join(";", rules);
  }

  private String term(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 6)) {
      case 0 -> "a";
      case 1 -> "b";
      case 2 -> "f(" + term(depth - 1) + ")";
      case 3 -> "g(" + term(depth - 1) + ")";
      default -> "h(" + term(depth - 1) + ", " + term(depth - 1) + ")";
    };
  }
}
