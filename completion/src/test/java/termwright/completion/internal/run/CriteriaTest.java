package termwright.completion.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.completion.Systems.assertSameRules;
import static termwright.completion.Systems.complete;
import static termwright.completion.Systems.parse;
import static termwright.completion.Systems.under;

import com.google.common.collect.Lists;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.completion.Completion;
import termwright.completion.CompletionOptions;
import termwright.completion.Confluence;
import termwright.completion.Criterion;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.lemma.Lemma;
import termwright.completion.internal.lemma.Replay;
import termwright.completion.internal.portfolio.InitialStrategies;
import termwright.limits.Budget;
import termwright.problem.Answer;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Rule;
import termwright.testing.Prerequisites;
import termwright.testing.SumTheories;

/** No criterion loses a critical pair that is needed. */
class CriteriaTest {
  /** One order, so that the reduced system is unique and no pair is lost to a change of order. */
  private static final OrderHints ORDER =
      new OrderHints(
          List.of(List.of("f", "+", "a", "0")),
          Map.of("f", 1L, "+", 1L, "a", 1L, "0", 1L, "w0", 1L));

  private static Problem theory(int seed, OrderHints hints) {
    return new Problem(
        SumTheories.SYMBOLS,
        SumTheories.of(seed).stream().map(Statement::of).toList(),
        hints,
        List.of());
  }

  /** The rules of one run, if it ends in a system. It must pass the final check at once. */
  private static Optional<List<Rule>> rules(Problem theory, Set<Criterion> criteria, long work) {
    CompletionOptions options = under("ackbo").withCriteria(criteria);
    Run run = new Run(theory, InitialStrategies.of(theory, options).get(1), options);
    Optional<Run.End> end =
        Budget.unlimited().attempt(work, slice -> run.advance(work, slice)).flatMap(found -> found);
    assertEquals(0, run.failedChecks(), () -> criteria + " lose a pair of " + theory.statements());
    return end.orElse(null) instanceof Run.Complete complete
        ? Optional.of(complete.rules().stream().map(Lemma::statement).toList())
        : Optional.empty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ac +; x + 0 = x; third(x + x + x) = x | third(0) -> 0; x + 0 -> x; third(x + x + x) -> x",
        "ac +; x + y + y + y = x + a | x + a + a -> x + a; x + y + y + y -> x + a"
      })
  void aVariableThatAbsorbsTheExtensionMayBeReducible(String axioms, String rules) {
    assertSameRules(parse("ac +;" + rules).rules(), complete(parse(axioms), "ackbo").rules());
  }

  @Test
  void noCriterionChangesTheSystem() {
    int cases = Prerequisites.cases(250);
    int compared = 0;
    for (int seed = 0; seed < cases; seed++) {
      Problem theory = theory(seed, ORDER);
      Optional<List<Rule>> fast = rules(theory, EnumSet.allOf(Criterion.class), 20_000);
      Optional<List<Rule>> plain = fast.flatMap(found -> rules(theory, Set.of(), 100_000));
      if (plain.isPresent()) {
        assertSameRules(plain.get(), fast.orElseThrow());
        Criterion alone = Criterion.values()[seed % Criterion.values().length];
        rules(theory, Set.of(alone), 100_000)
            .ifPresent(found -> assertSameRules(plain.get(), found));
        compared++;
      }
    }
    assertTrue(compared > cases / 3, "only " + compared + " of " + cases);
  }

  @Test
  void theWholeSearchEndsWithoutAFault() {
    int cases = Prerequisites.cases(250);
    long decided =
        IntStream.range(0, cases)
            .mapToObj(
                seed ->
                    Completion.complete(
                        theory(seed, OrderHints.NONE), under(), Budget.ofWork(60_000)))
            .filter(outcome -> outcome.answer() != Answer.MAYBE)
            .count();
    assertTrue(decided > cases / 2, "only " + decided + " of " + cases);
  }

  @Test
  void aPairThatTheFinalCheckFindsIsALemma() {
    Problem problem = parse("f(a) -> g(c); a -> b; g(c) -> d");
    ActiveSet active = new ActiveSet(0);
    for (Statement axiom : Lists.reverse(problem.statements())) {
      Lemma lemma = active.lemma(Conversion.of(axiom), true);
      active.add(new Fact(lemma, List.of(), List.of()), Budget.unlimited());
    }
    Confluence.Diverging fork =
        assertInstanceOf(
            Confluence.Diverging.class,
            Confluence.check(active.rewriter().rules(), Budget.unlimited()));
    Lemma missed = active.lemma(active.conversion(fork.left(), fork.right()), false);
    assertEquals("d -> f(b)", missed.statement().toString());
    assertTrue(Replay.succeeds(problem.rules(), List.of(missed), Budget.unlimited()));
  }
}
