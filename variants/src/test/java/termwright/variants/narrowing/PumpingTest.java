package termwright.variants.narrowing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.completion.Completion;
import termwright.completion.CompletionOptions;
import termwright.completion.Outcome;
import termwright.format.Format;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.rewriting.Rewriter;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Variable;
import termwright.termination.proof.Signatures;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;
import termwright.testing.RandomTerms;
import termwright.variants.narrowing.VariantNarrowing.Finite;
import termwright.variants.narrowing.VariantNarrowing.Infinite;
import termwright.variants.narrowing.VariantNarrowing.Status;
import termwright.variants.theory.RootRule;

class PumpingTest {
  /** Maude is asked for this many variants; for fewer where they may double in size. */
  private static final int ASKED = 30;

  private static final int ASKED_IF_DOUBLING = 8;

  private final Budget budget = Budget.unlimited();

  private static List<Rule> rules(String lines) {
    return Problems.parse(lines.replace(';', '\n')).rules();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f(g(x)) -> f(x) | SINKING_VARIABLE",
        "f(c(x, y)) -> f(y); d(e(x, y), y) -> x | SINKING_VARIABLE",
        "even(s(x)) -> odd(x); odd(s(x)) -> even(x) | SINKING_VARIABLE",
        "add(s(x), y) -> add(x, s(y)) | SINKING_VARIABLE",
        "f(s(x), y) -> f(y, x) | SINKING_VARIABLE",
        "eq(x, x) -> yes; eq(s(x), s(y)) -> eq(x, y) | SINKING_VARIABLE",
        "ac +; a + f(x) -> a | WIDENING_SUM",
        "ac +; a + f(x) -> a; x + x -> x | WIDENING_SUM",
        "f(g(x), a) -> f(x, a); f(x, x) -> b | SINKING_VARIABLE",
        "ac +; x + a + b -> x; d(e(x, y), y) -> x | WIDENING_SUM",
        "ac +; f(x + a) -> f(x) | WIDENING_SUM",
        "h(f(y), a) -> f(h(y, a)) | SINKING_CALL",
        "m(m(x, y), z) -> m(x, m(y, z)) | SINKING_CALL",
        "ac +; x + s(y) -> s(x + y) | SINKING_CALL",
        "len(cons(x, y)) -> s(len(y)) | NEW_SYMBOLS",
        "ac +; f(x + a) -> b + f(x) | NEW_SYMBOLS",
        "sum(s(x)) -> p(x, sum(x)) | NEW_SYMBOLS"
      })
  void provesThatVariantsNeverEnd(String lines, Growth growth) {
    Infinite infinite =
        assertInstanceOf(Infinite.class, VariantNarrowing.check(rules(lines), budget));
    assertEquals(growth.proof(infinite.family().symbol()), infinite.proof());
    assertAreVariants(infinite.family().members(), rules(lines));
  }

  /** Each has a pump, whose members become reducible or are covered by one variant. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ac +; x + x -> 0; x + 0 -> x",
        "ac +; x + x -> x",
        "f(g(f(x))) -> f(x)",
        "ac +; f(x + a) -> f(x); a + a + a -> a",
        "f(g(x)) -> f(x); g(g(g(g(g(g(x)))))) -> g(x)",
        "ac +; a + x -> a"
      })
  void provesNothingOfVariantsThatEnd(String lines) {
    assertInstanceOf(Finite.class, VariantNarrowing.check(rules(lines), budget));
  }

  private void assertAreVariants(List<RootRule> members, List<Rule> rules) {
    Rewriter rewriter = Rewriter.of(rules);
    for (RootRule member : members) {
      assertEquals(member.result(), rewriter.normalize(member.left(), budget), rules::toString);
      member
          .arguments()
          .forEach(term -> assertFalse(rewriter.isReducible(term, budget), rules::toString));
    }
  }

  /** Convergent systems from random equations, most of which shrink a term a little. */
  private static Stream<Outcome.Convergent> randomSystems(int count) {
    List<Symbol> symbols = Problems.parse("ac +\nf(g(a)) = h(b, a + b)").symbols();
    List<Variable> variables = List.of(Variable.named("x"), Variable.named("y"));
    CompletionOptions options = CompletionOptions.defaults().withDerivedAxioms(false);
    return IntStream.range(0, count)
        .mapToObj(
            seed -> new RandomTerms(new Random(seed * 0x9E3779B97F4A7C15L), symbols, variables))
        .map(
            terms ->
                Stream.generate(
                        () ->
                            new Rule(
                                terms.term(3 + terms.random().nextInt(3)),
                                terms.term(2 + terms.random().nextInt(3))))
                    .filter(
                        rule ->
                            rule.isWellFormed()
                                && !rule.right().isGround()
                                && rule.right().symbols().contains(Signatures.root(rule.left())))
                    .limit(1 + terms.random().nextInt(2))
                    .toList())
        .map(rules -> Completion.complete(Problem.ofRules(rules), options, Budget.ofWork(10_000)))
        .filter(Outcome.Convergent.class::isInstance)
        .map(Outcome.Convergent.class::cast);
  }

  @Test
  void theLaterMembersOfAFamilyAreVariantsToo() {
    int cases = Prerequisites.cases(200);
    int families = 0;
    for (Outcome.Convergent system : randomSystems(cases).toList()) {
      if (narrow(system) instanceof Infinite infinite) {
        RootRule first = infinite.family().members().get(0).canonical();
        Pump pump = new Pumping(system.rules()).familyOf(first, budget).orElseThrow().pump();
        assertAreVariants(pump.members(9, budget), system.rules());
        families++;
      }
    }
    assertTrue(families > cases / 5, "only " + families + " of " + cases);
  }

  @Test
  void maudeDoesNotComeToTheEndOfAnInfiniteFamily() {
    Prerequisites.program("maude");
    int cases = Prerequisites.cases(100);
    int confirmed = 0;
    for (Outcome.Convergent system : randomSystems(cases).toList()) {
      if (narrow(system) instanceof Infinite infinite) {
        boolean copies =
            system.rules().stream()
                .flatMap(rule -> Stream.of(rule.left(), rule.right()))
                .anyMatch(
                    side -> side.occurrences().values().stream().anyMatch(count -> count > 1));
        int asked = copies ? ASKED_IF_DOUBLING : ASKED;
        String script = script(system, infinite.family().symbol(), asked);
        String output = Programs.maude(script);
        assertFalse(
            output.contains("No more variants") || output.contains("Warning"), script + output);
        assertTrue(output.contains("Variant " + asked), script + output);
        confirmed++;
      }
    }
    assertTrue(confirmed > cases / 5, "only " + confirmed + " of " + cases);
  }

  private @Nullable Status narrow(Outcome.Convergent system) {
    return budget.attempt(30_000, new VariantNarrowing(system.rules())::advance).orElse(null);
  }

  private static String script(Outcome.Convergent system, Symbol f, int asked) {
    String module = Problems.write(system.asProblem(), Format.MAUDE);
    // The module declares the symbols in their order, under the names that Maude can take.
    String name =
        module
            .lines()
            .filter(line -> line.startsWith("  op "))
            .toList()
            .get(system.asProblem().symbols().indexOf(f))
            .split(" ", -1)[3];
    return "%sget variants [%d] %s(%s) .\n"
        .formatted(module, asked, name, f.arity() == 1 ? "X:S" : "X:S, Y:S");
  }
}
