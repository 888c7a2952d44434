package termwright.rewriting;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.testing.MixedSignature;
import termwright.testing.RandomTerms;

class ExtensionsTest {
  /** The rules need not be well formed, since the two sides of an equation are extended too. */
  @ParameterizedTest
  @CsvSource({"+ + + * f k a, 0 1", "cat cat cat + f a, 0 2 3"})
  void anExtensionIsLeftOutExactlyIfItIsAnInstance(String symbols, String counts) {
    RandomTerms terms = MixedSignature.random(new Random(1981), symbols, "x y z u");
    Multiset<String> seen = HashMultiset.create();
    for (int i = 0; i < 20_000; i++) {
      Rule rule = new Rule(terms.upTo(9), terms.upTo(7));
      if (rule.left() instanceof Application left && left.symbol().axioms().isAssociative()) {
        List<Rule> expected = byMatching(rule);
        assertEquals(expected, Extensions.of(rule), rule::toString);
        seen.add(String.valueOf(expected.size()));
      }
    }
    for (String count : counts.split(" ")) {
      assertTrue(seen.count(count) >= 50, "rules by their number of extensions: " + seen);
    }
  }

  /** Matching would try all 40! ways to pair the summands. */
  @Test
  void aWideRuleNeedsNoSearch() {
    assertEquals(1, Extensions.of(wide("y + y")).size());
    assertEquals(List.of(), Extensions.of(wide("y + y + z")));
  }

  private static Rule wide(String rest) {
    String sum = IntStream.range(0, 40).mapToObj(i -> "f(x" + i + ") + ").collect(joining());
    return MixedSignature.rule(sum + "y + y + z -> " + sum.replace('f', 'g') + rest);
  }

  private static List<Rule> byMatching(Rule rule) {
    Pattern pattern = Pattern.compile(List.of(rule.left(), rule.right()));
    List<Rule> extensions = new ArrayList<>();
    for (Term context : Extensions.contexts(rule)) {
      Term left = Substitution.of(Step.HOLE, rule.left()).apply(context);
      Term right = Substitution.of(Step.HOLE, rule.right()).apply(context);
      if (!pattern.matches(List.of(left, right), Budget.unlimited())) {
        extensions.add(new Rule(left, right));
      }
    }
    return extensions;
  }
}
