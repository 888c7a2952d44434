package termwright.variadic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import termwright.limits.Budget;
import termwright.term.Axioms;

/** Every matcher is one, comes once, and none is missed. */
class ExhaustiveMatchingTest {
  private static final int ROUNDS = 320;
  private static final List<String> HEADS = List.of("f", "f", "f", "g", "g", "h");
  private static final List<String> VARIABLES = List.of("x_", "y_", "xs___", "ys___", "zs__");

  private final Random random = new Random(2021);

  @ParameterizedTest
  @EnumSource(Associativity.class)
  void agreesWithTheDefinition(Associativity associativity) {
    int solvable = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String symbols =
          "f="
              + pick(List.of(Axioms.A, Axioms.AC, Axioms.C))
              + " g="
              + pick(List.of(Axioms.values()));
      String first = pick(VARIABLES);
      List<String> leaves =
          List.of(first, first, pick(VARIABLES), pick(VARIABLES.subList(0, 2)), "a");
      List<String> heads = List.of("f", "f", "g", "F_", pick(List.of("h", "G_")));
      String subject =
          application(HEADS, List.of("a", "a", "b", "f()", "g()"), 1 + random.nextInt(3));
      solvable +=
          check(
              Example.of(
                  associativity,
                  symbols,
                  application(heads, leaves, 1 + random.nextInt(3)),
                  subject));
    }
    assertTrue(solvable > ROUNDS / 8, "only " + solvable + " problems had a matcher");
  }

  @ParameterizedTest
  @EnumSource(Associativity.class)
  void intersectsASequenceUnderTwoSymbols(Associativity associativity) {
    int solvable = 0;
    for (int round = 0; round < ROUNDS / 16; round++) {
      String symbols =
          "f=" + pick(List.of(Axioms.values())) + " g=" + pick(List.of(Axioms.A, Axioms.AC));
      List<String> members = List.of("a", "b", "f()", "g()", "f(a)", "g(b)");
      String first = pick(members);
      String second = pick(members);
      String again = random.nextBoolean() ? first + ", " + second : second + ", " + first;
      String subject = "h(f(" + first + ", " + second + "), g(" + again + "))";
      String pattern = pick(List.of("h(f(xs___), g(xs___))", "h(f(xs__), G_(xs__))"));
      solvable += check(Example.of(associativity, symbols, pattern, subject));
    }
    assertTrue(solvable > ROUNDS / 100, "only " + solvable + " problems had a matcher");
  }

  /** Returns 1 if there is a matcher. */
  private static int check(Example example) {
    Definition definition = new Definition(example);
    Budget budget = Budget.unlimited();
    Set<Map<PatternVariable, Value>> found = new HashSet<>();
    for (SolvedSet solved : example.matching().solvedSets(budget)) {
      int before = found.size();
      for (int fillers = 0; fillers <= Definition.FILLERS; fillers++) {
        for (SolvedSet matcher : solved.matchers(fillers, budget)) {
          assertTrue(
              definition.isMatcher(matcher.equations()),
              () -> example.text() + " has no " + matcher);
          assertTrue(found.add(matcher.equations()), () -> example.text() + " repeats " + matcher);
        }
      }
      assertTrue(found.size() > before, () -> example.text() + " has the empty " + solved);
    }
    Set<Map<PatternVariable, Value>> missed = definition.matchers();
    if (example.associativity() != Associativity.LAX) {
      assertEquals(missed.size(), found.size(), example.text());
    }
    missed.removeAll(found);
    assertEquals(Set.of(), missed, example.text());
    return found.isEmpty() ? 0 : 1;
  }

  private String application(List<String> heads, List<String> leaves, int width) {
    List<String> arguments = new ArrayList<>();
    for (int left = width; left > 0; ) {
      int share = random.nextInt(4) == 0 ? 1 + random.nextInt(left) : 0;
      arguments.add(share == 0 ? pick(leaves) : application(heads, leaves, share));
      left -= Math.max(share, 1);
    }
    return pick(heads) + "(" + String.join(", ", arguments) + ")";
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
