package termwright.variadic;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.variadic.Associativity.CLASSICAL;
import static termwright.variadic.Associativity.STRICT;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.testing.Programs;

/** Laziness and scale. The bounds are on counted work, so they hold on any machine. */
class LargeMatchingTest {
  private static final int LARGE = 100_000;

  /** Streams a million matchers, in a process whose heap the test limits. */
  public static void main(String[] arguments) {
    Iterable<SolvedSet> matchers = thirtyArguments(CLASSICAL).matchers(Budget.unlimited());
    long terms = 0;
    for (SolvedSet matcher : Iterables.limit(matchers, 1_000_000)) {
      for (Value value : matcher.equations().values()) {
        terms += ((Value.Sequences) value).terms().size();
      }
    }
    System.out.print(terms);
  }

  @Test
  void aMillionMatchersStreamThroughASmallHeap() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        List.of(
            java, "-Xmx32m", "-cp", System.getProperty("java.class.path"), getClass().getName());
    assertEquals("30000000", Programs.run(new ProcessBuilder(command), "").out());
  }

  @ParameterizedTest
  @EnumSource(Associativity.class)
  void theFirstMatcherComesAtOnce(Associativity associativity) {
    VariadicMatching matching = thirtyArguments(associativity);
    assertTrue(matching.solvedSets(Budget.ofWork(10)).iterator().hasNext());
    assertTrue(matching.matchers(Budget.ofWork(100)).iterator().hasNext());
    assertThrows(
        LimitReached.class, () -> Iterables.size(matching.solvedSets(Budget.ofWork(1000))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          h(f(x_, ys___), x_) | h(f(%s), f(a3, a7)) | 1
          h(f(xs___, ys___), b) | h(f(%s), c) | 0
          f(x_, x_, ys___) | f(%s, a1) | 1
          f(xs___, ys___, g(z_)) | f(%s) | 0
          """)
  void doesNotTryEverySubset(String pattern, String subject, int count) {
    VariadicMatching matching =
        Example.of(CLASSICAL, "f=AC", pattern, subject.formatted(names("a%d", 60, ", ")))
            .matching();
    assertEquals(count, Iterables.size(matching.solvedSets(Budget.ofWork(1000))));
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASSICAL", "LAX"})
  void matchesADeepTerm(Associativity associativity) {
    String pattern = "s(".repeat(LARGE / 2) + "x_" + ")".repeat(LARGE / 2);
    String subject = "s(".repeat(LARGE) + "0" + ")".repeat(LARGE);
    assertEquals(
        List.of("{x = " + pattern.replace("x_", "0") + "}"),
        Example.of(associativity, "", pattern, subject).solvedSets());
  }

  @Test
  void matchesAWideSum() {
    String sum = names("a%d", LARGE, " + ");
    Example one = Example.of(CLASSICAL, "+=AC", "a7 + x_", sum);
    assertEquals(
        List.of(sum.length() - "a7 + ".length() + "{x = }".length()),
        one.solvedSets().stream().map(String::length).toList());
    assertLinear(LARGE - 1, Example.of(CLASSICAL, "+=A", "x_ + y_", sum));
    assertLinear(LARGE, Example.of(CLASSICAL, "+=AC", "g(x_) + y_", names("g(a%d)", LARGE, " + ")));
    assertLinear(
        1,
        Example.of(
            STRICT, "+=AC", "x_ + x_", "a + (".repeat(LARGE - 1) + "a" + ")".repeat(LARGE - 1)));
  }

  @Test
  void matchesAWidePattern() {
    int width = LARGE / 10;
    Example example =
        Example.of(CLASSICAL, "+=AC", names("x%d_", width, " + "), names("a%d", width, " + "));
    SolvedSet first = example.matching().solvedSets(Budget.ofWork(10L * width)).iterator().next();
    assertEquals(width, first.equations().values().stream().distinct().count());
  }

  private static void assertLinear(int count, Example example) {
    assertEquals(count, Iterables.size(example.matching().solvedSets(Budget.ofWork(20L * LARGE))));
  }

  private static VariadicMatching thirtyArguments(Associativity associativity) {
    return Example.of(associativity, "f=AC", "f(xs___, ys___)", "f(" + names("a%d", 30, ", ") + ")")
        .matching();
  }

  private static String names(String format, int count, String separator) {
    return IntStream.range(0, count)
        .mapToObj(i -> format.replace("%d", "" + i))
        .collect(joining(separator));
  }
}
