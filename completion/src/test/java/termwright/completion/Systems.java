package termwright.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.orientation.OrderFamilies;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.term.Rule;
import termwright.testing.Prerequisites;

/** Reads, completes and compares the systems of the tests. */
public final class Systems {
  /** Far more than any test needs, so that a search that is lost fails and ends. */
  private static final long WORK = 30_000_000;

  public static final String GROUP = "1 * x = x; inv(x) * x = 1; (x * y) * z = x * (y * z)";
  public static final String RING =
      "ac + *; x + 0 = x; x + neg(x) = 0; x * 1 = x; x * (y + z) = x * y + x * z";

  private Systems() {}

  /** A problem whose lines are separated by semicolons. */
  public static Problem parse(String lines) {
    return Problems.parse(lines.replace(';', '\n'));
  }

  /** An example without its hints. */
  public static Problem example(String name) {
    return Problems.read(Prerequisites.example(name + ".tw")).withHints(OrderHints.NONE);
  }

  /** The default options with these families, or with all if none is named. */
  public static CompletionOptions under(String... families) {
    return CompletionOptions.defaults()
        .withFamilies(OrderFamilies.load().select(List.of(families)));
  }

  public static Outcome.Convergent complete(Problem problem, String... families) {
    Outcome outcome = Completion.complete(problem, under(families), Budget.ofWork(WORK));
    return assertInstanceOf(Outcome.Convergent.class, outcome, outcome::toString);
  }

  /** Asserts that the rules are the same up to their order and the names of variables. */
  public static void assertSameRules(List<Rule> expected, List<Rule> actual) {
    assertEquals(expected.size(), actual.size(), expected + " and " + actual);
    for (Rule rule : expected) {
      assertTrue(
          actual.stream().anyMatch(other -> subsumes(rule, other) && subsumes(other, rule)),
          actual + " lacks " + rule);
    }
  }

  private static boolean subsumes(Rule general, Rule special) {
    return Pattern.compile(List.of(general.left(), general.right()))
        .matches(List.of(special.left(), special.right()), Budget.unlimited());
  }
}
