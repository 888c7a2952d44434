package termwright.rewriting;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.format.Format;
import termwright.format.Problems;
import termwright.format.TermReader;
import termwright.limits.Budget;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.testing.MixedSignature;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;
import termwright.testing.RandomTerms;
import termwright.unification.Unifier;

/** The engine against Maude, on seeded random problems. */
class MaudeAgreementTest {
  private static final int PROBLEMS = 200;

  /** Maude's filter for instances is quadratic, so larger sets are passed over. */
  private static final int MOST_UNIFIERS = 60;

  @ParameterizedTest
  @ValueSource(strings = {"+ a b", "+ + f a", "+ * k a b", "+ + * k h f a"})
  void findsAsManyMostGeneralUnifiers(String symbols) {
    Random random = new Random(symbols.hashCode());
    RandomTerms left = MixedSignature.random(random, symbols, "x y z");
    RandomTerms right = MixedSignature.random(random, symbols, "x u v");
    List<Equation> problems =
        Stream.generate(
                () ->
                    new Equation(
                        left.term(3 + random.nextInt(5)), right.term(3 + random.nextInt(5))))
            .filter(e -> e.left() instanceof Application root && e.right().hasRoot(root.symbol()))
            .filter(MaudeAgreementTest::hasFewUnifiers)
            .limit(PROBLEMS)
            .toList();
    Problem signature =
        new Problem(
            left.symbols().stream().distinct().toList(), List.of(), OrderHints.NONE, List.of());
    List<String> answers =
        ask(
            signature,
            problems.stream()
                .map(e -> "irredundant unify " + text(e.left()) + " =? " + text(e.right())));
    int several = 0;
    for (int i = 0; i < PROBLEMS; i++) {
      Equation problem = problems.get(i);
      long expected = answers.get(i).lines().filter(line -> line.startsWith("Unifier ")).count();
      assertEquals(
          expected,
          new Unifier().of(List.of(problem)).mostGeneral(Budget.unlimited()).size(),
          problem.toString());
      several += expected > 1 ? 1 : 0;
    }
    assertTrue(several > PROBLEMS / 10, "only " + several + " problems had several unifiers");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lankford.tw", "binary-arithmetic.tw", "xor.tw", "aci.tw"})
  void findsTheSameNormalForms(String example) {
    Problem read = Problems.read(Prerequisites.example(example));
    List<Symbol> symbols = new ArrayList<>(read.symbols());
    // Binary arithmetic is convergent on numerals only.
    if (!example.startsWith("binary")) {
      Stream.of("a", "b", "c").forEach(name -> symbols.add(Symbol.free(name, 0)));
    }
    Problem system = new Problem(symbols, read.statements(), OrderHints.NONE, List.of());
    RandomTerms random = new RandomTerms(new Random(example.hashCode()), symbols, List.of());
    List<Term> terms = Stream.generate(() -> random.upTo(40)).limit(PROBLEMS).toList();
    List<String> answers = ask(system, terms.stream().map(term -> "reduce " + text(term)));
    Rewriter rewriter = Rewriter.of(system.rules());
    for (int i = 0; i < PROBLEMS; i++) {
      String result = answers.get(i).replaceAll("(?s).*result S: |_|Bye\\.", "");
      assertEquals(
          TermReader.of(system).read(result),
          rewriter.normalize(terms.get(i), Budget.unlimited()),
          terms.get(i).toString());
    }
  }

  private static boolean hasFewUnifiers(Equation problem) {
    List<Object> seen = new ArrayList<>();
    return new Unifier()
        .of(List.of(problem))
        .forEach(Budget.unlimited(), unifier -> seen.add(unifier) && seen.size() <= MOST_UNIFIERS);
  }

  /** What Maude prints for each command. */
  private static List<String> ask(Problem module, Stream<String> commands) {
    String output =
        Programs.maude(
            Problems.write(module, Format.MAUDE)
                + commands.collect(joining(" .\n", "set print mixfix off .\n", " .\n")));
    assertFalse(output.contains("Warning"), output);
    List<String> parts = Splitter.onPattern("={20,}").splitToList(output);
    return parts.subList(1, parts.size());
  }

  private static String text(Term term) {
    if (!(term instanceof Application application)) {
      return term + ":S";
    }
    String name = application.symbol().name().replaceAll("[+*]", "_$0_");
    return application.count() == 0
        ? name
        : application.arguments().stream()
            .map(MaudeAgreementTest::text)
            .collect(joining(", ", name + "(", ")"));
  }
}
