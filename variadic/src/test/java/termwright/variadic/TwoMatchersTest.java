package termwright.variadic;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.term.Application;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.MixedSignature;
import termwright.testing.RandomTerms;

/** With individual variables only, the classical reading is what the compiled matcher does. */
class TwoMatchersTest {
  private static final String AXIOMS = "+=AC *=AC k=C cat=A";
  private static final int ROUNDS = 400;

  @ParameterizedTest
  @ValueSource(strings = {"+ f a b", "+ * a b", "cat f a b", "+ * k cat h f a b"})
  void findTheSameMatchers(String symbols) {
    Random random = new Random(symbols.hashCode());
    RandomTerms patterns = MixedSignature.random(random, symbols, "x x y z");
    RandomTerms ground = MixedSignature.random(random, symbols, "");
    int ambiguous = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Term pattern = patterns.term(3 + random.nextInt(6));
      Map<Variable, Term> values = Maps.toMap(pattern.variables(), x -> ground.upTo(5));
      Term subject = round % 4 == 0 ? ground.upTo(12) : new Substitution(values).apply(pattern);
      Example example = example(pattern, subject);
      Multiset<Map<String, Term>> expected = compiledMatchers(pattern, subject);
      assertEquals(expected, variadicMatchers(example), example.text());
      ambiguous += expected.size() > 1 ? 1 : 0;
    }
    assertTrue(ambiguous > ROUNDS / 50, "only " + ambiguous + " problems had several matchers");
  }

  private static Multiset<Map<String, Term>> compiledMatchers(Term pattern, Term subject) {
    Multiset<Map<String, Term>> matchers = HashMultiset.create();
    for (Substitution matcher : Pattern.compile(pattern).all(subject, Budget.unlimited())) {
      Map<String, Term> values = new HashMap<>();
      matcher.bindings().forEach((x, term) -> values.put(x.name(), example(x, term).subject()));
      matchers.add(values);
    }
    return matchers;
  }

  private static Multiset<Map<String, Term>> variadicMatchers(Example example) {
    Multiset<Map<String, Term>> matchers = HashMultiset.create();
    for (SolvedSet matcher : example.matching().solvedSets(Budget.unlimited())) {
      Map<String, Term> values = new HashMap<>();
      matcher
          .equations()
          .forEach((x, value) -> values.put(x.name(), ((Value.Individual) value).term()));
      matchers.add(values);
    }
    return matchers;
  }

  private static Example example(Term pattern, Term subject) {
    return Example.of(Associativity.CLASSICAL, AXIOMS, text(pattern), text(subject));
  }

  private static String text(Term term) {
    return term instanceof Application application
        ? application.arguments().stream()
            .map(TwoMatchersTest::text)
            .collect(joining(", ", application.symbol().name() + "(", ")"))
        : term + "_";
  }
}
