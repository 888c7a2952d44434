package termwright.completion;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.completion.Systems.assertSameRules;
import static termwright.completion.Systems.under;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import termwright.limits.Budget;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Axioms;
import termwright.term.Equation;
import termwright.term.Symbol;
import termwright.term.Variable;
import termwright.testing.RandomTerms;

class RandomTheoriesTest {
  private static final List<Symbol> SYMBOLS =
      List.of(
          Symbol.ac("+"),
          Symbol.of("k", 2, Axioms.C),
          Symbol.free("f", 1),
          Symbol.free("g", 1),
          Symbol.free("a", 0),
          Symbol.free("b", 0));

  /** One order, so that the reduced system is unique. */
  private static final OrderHints ORDER =
      new OrderHints(
          List.of(List.of("f", "g", "k", "+", "a", "b")),
          Map.of("f", 1L, "g", 1L, "k", 1L, "+", 1L, "a", 1L, "b", 1L, "w0", 1L));

  private final Random random = new Random(23);
  private final RandomTerms terms =
      new RandomTerms(random, SYMBOLS, List.of(Variable.named("x"), Variable.named("y")));

  private Problem theory(OrderHints hints) {
    List<Statement> statements =
        Stream.generate(() -> new Equation(terms.term(3 + random.nextInt(3)), terms.upTo(3)))
            .filter(equation -> equation.asRule().isWellFormed())
            .limit(2)
            .map(Statement::of)
            .toList();
    return new Problem(SYMBOLS, statements, hints, List.of());
  }

  @Test
  void whatIsDerivedHoldsInTheFiniteModelsOfTheAxioms() {
    List<FiniteModel> models =
        Stream.generate(() -> FiniteModel.random(2 + random.nextInt(2), SYMBOLS, random))
            .limit(1500)
            .toList();
    int confirmed = 0;
    for (int round = 0; round < 120; round++) {
      Problem theory = theory(OrderHints.NONE);
      Outcome outcome = Completion.complete(theory, under(), Budget.ofWork(40_000));
      List<FiniteModel> fitting =
          models.stream()
              .filter(model -> theory.rules().stream().allMatch(model::satisfies))
              .toList();
      assertTrue(fitting.isEmpty() || !(outcome instanceof Outcome.Trivial), theory::toString);
      if (outcome instanceof Outcome.Convergent system
          && system.presentation().problem().symbols().equals(SYMBOLS)) {
        for (Derivation.Line line : system.derivations().get(0).lines()) {
          assertTrue(
              fitting.stream().allMatch(model -> model.satisfies(line.statement().asRule())),
              theory + ": " + line);
          confirmed += fitting.isEmpty() || line.axiom().isPresent() ? 0 : 1;
        }
      }
    }
    assertTrue(confirmed > 40, "only " + confirmed);
  }

  @ParameterizedTest
  @EnumSource
  void aCriterionDoesNotChangeTheSystem(Criterion criterion) {
    CompletionOptions with = under("ackbo").withDerivedAxioms(false);
    CompletionOptions without = with.withCriteria(EnumSet.complementOf(EnumSet.of(criterion)));
    int compared = 0;
    for (int round = 0; round < 150; round++) {
      Problem theory = theory(ORDER);
      if (Completion.complete(theory, with, Budget.ofWork(15_000))
              instanceof Outcome.Convergent fast
          && Completion.complete(theory, without, Budget.ofWork(150_000))
              instanceof Outcome.Convergent plain) {
        assertSameRules(plain.rules(), fast.rules());
        compared += fast.rules().size() > 2 ? 1 : 0;
      }
    }
    assertTrue(compared > 10, "only " + compared);
  }
}
