package termwright.variants.modulo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.format.TermReader;
import termwright.limits.Budget;
import termwright.rewriting.Rewriter;
import termwright.term.Axioms;
import termwright.term.Equation;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.RandomTerms;
import termwright.variants.Theories;
import termwright.variants.evaluation.Evaluator;

class GroupUnificationTest {
  private static final int ROUNDS = 300;
  private static final List<Variable> VARIABLES =
      Stream.of("x", "y", "z").map(Variable::named).toList();

  private final Budget budget = Budget.unlimited();
  private final Random random = new Random(5);
  private final Map<String, Group> groups = new HashMap<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xor | x | f(x) | false
          xor | x | f(x + y) | true
          xor | x + f(x) | f(y) + a | true
          xor | x + f(x) | a | false
          xor | f(x) + f(y) | 0 | true
          xor | f(x) + f(x + a) | 0 | false
          xor | h(x + f(y), y + f(x)) | h(0, 0) | false
          xor | k(x, a) + k(b, y) | 0 | true
          xor | h(k(x, a), x) | h(k(a, b), b) | true
          ag | x * x | a | false
          ag | x * x * y * y * y | a | true
          ag | x * x * f(y) | f(a) | true
          ag | h(x * y, x * inv(y)) | h(a, 1) | false
          ag | h(x * y, x * inv(y)) | h(a, inv(a)) | true
          """)
  void decides(String theory, String left, String right, boolean unifiable) {
    TermReader reader = TermReader.of(signature(theory), List.of());
    assertEquals(unifiable, unifiable(theory, reader.read(left), reader.read(right)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xor", "ag"})
  void agreesWithUnificationByVariants(String theory) {
    Evaluator evaluator = new Evaluator(Theories.of(theory));
    RandomTerms terms = new RandomTerms(random, signature(theory), VARIABLES.subList(0, 2));
    int[] answers = new int[2];
    for (int round = 0; round < ROUNDS; round++) {
      Term s = terms.upTo(7);
      Term t = terms.upTo(5);
      List<Equation> problem = List.of(new Equation(s, t));
      budget
          .attempt(
              20_000, slice -> !evaluator.forEachUnifier(problem, List.of(), slice, any -> false))
          .ifPresent(
              expected -> {
                assertEquals(expected, unifiable(theory, s, t), problem::toString);
                answers[expected ? 1 : 0]++;
              });
    }
    assertTrue(
        answers[0] + answers[1] >= 0.95 * ROUNDS,
        "only " + (answers[0] + answers[1]) + " problems were decided by variants");
    assertTrue(Math.min(answers[0], answers[1]) > ROUNDS / 5, answers[0] + " and " + answers[1]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xor", "ag"})
  void matchesEveryInstanceWhateverCancelsInIt(String theory) {
    RandomTerms patterns = new RandomTerms(random, signature(theory), VARIABLES);
    RandomTerms ground = new RandomTerms(random, signature(theory), List.of());
    for (int round = 0; round < ROUNDS; round++) {
      Term pattern = patterns.term(5 + random.nextInt(20));
      List<Term> values = List.of(ground.upTo(1), ground.upTo(5));
      Term instance =
          new Substitution(Maps.toMap(VARIABLES, x -> ground.pick(values))).apply(pattern);
      assertTrue(unifiable(theory, pattern, instance), pattern + " on " + instance);
    }
  }

  /** Also checks the unifier, by the theory's own convergent system. */
  private boolean unifiable(String theory, Term s, Term t) {
    Group group =
        groups.computeIfAbsent(theory, name -> Group.in(Theories.of(name), budget).get(0));
    Rewriter rules = Rewriter.of(group.rules());
    Equation normal = new Equation(rules.normalize(s, budget), rules.normalize(t, budget));
    Optional<Substitution> found = GroupUnification.solve(group, List.of(normal), budget);
    Rewriter judge = Rewriter.of(Theories.of(theory).normalizing());
    found.ifPresent(
        unifier ->
            assertEquals(
                judge.normalize(unifier.apply(s), budget),
                judge.normalize(unifier.apply(t), budget)));
    return found.isPresent();
  }

  /** The symbols of the group count twice. */
  private static List<Symbol> signature(String theory) {
    List<Symbol> symbols = new ArrayList<>(Theories.of(theory).symbols());
    symbols.addAll(Theories.of(theory).symbols());
    symbols.addAll(
        List.of(
            Symbol.free("a", 0),
            Symbol.free("b", 0),
            Symbol.free("f", 1),
            Symbol.free("h", 2),
            Symbol.of("k", 2, Axioms.C)));
    return symbols;
  }
}
