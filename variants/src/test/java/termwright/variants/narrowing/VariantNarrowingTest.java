package termwright.variants.narrowing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.rewriting.Rewriter;
import termwright.term.Rule;
import termwright.testing.Prerequisites;
import termwright.variants.narrowing.VariantNarrowing.Finite;
import termwright.variants.narrowing.VariantNarrowing.Growing;
import termwright.variants.narrowing.VariantNarrowing.Infinite;
import termwright.variants.narrowing.VariantNarrowing.Status;
import termwright.variants.theory.RootRule;

class VariantNarrowingTest {
  private final Budget budget = Budget.unlimited();

  private static List<Rule> example(String name) {
    return Problems.read(Prerequisites.example(name + ".tw")).rules();
  }

  private Status check(String rules) {
    return VariantNarrowing.check(Problems.parse(rules.replace(';', '\n')).rules(), budget);
  }

  @ParameterizedTest
  @CsvSource({
    "lankford,49",
    "xor,6",
    "aci,4",
    "acn,12",
    "protocols/sponge,4",
    "protocols/key-sizes,8"
  })
  void findsTheMostGeneralVariants(String name, int count) {
    Status status = VariantNarrowing.check(example(name), budget);
    List<RootRule> rules = assertInstanceOf(Finite.class, status).rules();
    assertEquals(count, rules.size());
    for (RootRule rule : rules) {
      Pattern pattern = Pattern.compile(rule.terms());
      assertEquals(
          List.of(rule),
          rules.stream()
              .filter(other -> other.symbol().equals(rule.symbol()))
              .filter(other -> pattern.matches(other.terms(), budget))
              .toList());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 333, 1000})
  void interruptionsLoseNoVariant(int firstSlice) {
    VariantNarrowing narrowing = new VariantNarrowing(example("lankford"));
    Optional<Status> status = Optional.empty();
    for (long slice = firstSlice; status.isEmpty(); slice += slice / 8) {
      status = budget.attempt(slice, narrowing::advance);
    }
    assertEquals(49, assertInstanceOf(Finite.class, status.get()).rules().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"protocols/commuting", "protocols/distributive", "h"})
  void provesAFamilyInfinite(String name) {
    Status status = VariantNarrowing.check(example(name), budget);
    Rewriter rewriter = Rewriter.of(example(name));
    List<RootRule> members = assertInstanceOf(Infinite.class, status).family().members();
    assertEquals(4, members.size());
    for (RootRule member : members) {
      assertEquals(member.result(), rewriter.normalize(member.left(), budget));
      member.arguments().forEach(argument -> assertFalse(rewriter.isReducible(argument, budget)));
    }
  }

  /** Each has a variant of the shape that pumps, but the pumped terms become reducible. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "p(q(x)) -> q(p(x)); q(q(q(q(x)))) -> x",
        "p(q(x)) -> q(p(x)); q(q(x)) -> q(x)",
        "p(q(x)) -> p(x); q(q(x)) -> q(x)"
      })
  void doesNotPumpAFamilyThatFolds(String rules) {
    assertInstanceOf(Finite.class, check(rules));
  }

  @Test
  void followsALongChainThatEnds() {
    String rules = "g(h(x)) -> x; f(x) -> " + "g(".repeat(30) + "x" + ")".repeat(30);
    assertEquals(32, assertInstanceOf(Finite.class, check(rules)).rules().size());
  }

  @Test
  void refutesTheTextbookSystemForGroups() {
    Status status =
        check(
            "ac *; x * 1 -> x; inv(1) -> 1; x * inv(x) -> 1; inv(inv(x)) -> x;"
                + "inv(x * y) -> inv(x) * inv(y)");
    GrowingFamily family = assertInstanceOf(Infinite.class, status).family();
    assertEquals("inv(x * y) -> inv(x) * inv(y)", family.culprit().toString());
    assertTrue(family.lines().contains("inv(x * y * z) -> inv(x) * inv(y) * inv(z)"));
  }

  @Test
  void narrowsWithExtensions() {
    assertInstanceOf(Growing.class, VariantNarrowing.check(example("protocols/absorbing"), budget));
  }
}
