package termwright.variants.modulo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.RandomTerms;
import termwright.variants.Method;
import termwright.variants.OnDeepStack;
import termwright.variants.Theories;
import termwright.variants.evaluation.Evaluator;
import termwright.variants.theory.RewriteTheory;
import termwright.variants.theory.RootRule;

@ExtendWith(OnDeepStack.class)
class ReducedTheoryTest {
  private final Budget budget = Budget.unlimited();

  private Subtheory subtheory(RewriteTheory whole, String modulo) {
    return switch (modulo) {
      case "xor" -> Subtheory.xor(whole, budget);
      case "ag" -> Subtheory.abelianGroups(whole, budget);
      default -> Subtheory.of(whole, problem(modulo), budget);
    };
  }

  private static Problem problem(String text) {
    return text.endsWith(".tw")
        ? Theories.problem(text.replace(".tw", ""))
        : Problems.parse(text.replace(';', '\n'));
  }

  private static RewriteTheory theory(String text) {
    return text.contains("=") ? Theories.find(problem(text), Method.AUTO) : Theories.of(text);
  }

  /** Examples 5 and 7. */
  @Test
  void decryptionKeepsOneRuleModuloXor() {
    RewriteTheory whole = Theories.of("xor-ed");
    ReducedTheory reduced = ReducedTheory.of(Subtheory.xor(whole, budget), budget);
    assertEquals("[d(e(x + y, z), z, y) -> x]", reduced.properRules().toString());
    assertEquals(whole.symbols().size() + 1, reduced.rules().size());
    assertTrue(reduced.minimal());
  }

  /** M2 is inherited, since no rule is new. This is M3 (Definition 4), on random ground terms. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xor | xor | 0
          xor-h | xor | 1
          xor-ed | xor.tw | 1
          xor-ed | xor-ed.tw | 0
          xor-ed | ac + | 13
          ag | ag | 0
          ag-h | ag | 1
          dh | ag | 3
          dh | ag.tw | 3
          toy-3 | toy-3.tw | 0
          ac &; x & x = x; d(e(x & y), y) = x & y | ac &; x & x = x | 1
          ac ⊕; e = x ⊕ x; e ⊕ y = y; open(seal(x ⊕ y), y) = x | xor | 1
          ac + *; x + 0 = x; x + x = 0; x * 1 = x; x * x = 1 | xor | 0
          ac + *; x + 0 = x; x + x = 0; x * x = x | xor | 4
          """)
  void someRuleLeftTakesNormalArgumentsToTheNormalForm(String name, String modulo, int left) {
    RewriteTheory whole = theory(name);
    Subtheory subtheory = subtheory(whole, modulo);
    ReducedTheory reduced = ReducedTheory.of(subtheory, budget);
    assertEquals(left, reduced.properRules().size(), reduced.properRules()::toString);
    assertTrue(reduced.minimal() && whole.rules().containsAll(reduced.rules()));

    Evaluator evaluator = new Evaluator(whole);
    List<Symbol> symbols = new ArrayList<>(whole.symbols());
    symbols.addAll(List.of(Symbol.free("a", 0), Symbol.free("b", 0)));
    RandomTerms terms = new RandomTerms(new Random(4), symbols, List.of());
    for (int round = 0; round < 60; round++) {
      RootRule shape = terms.pick(whole.rules());
      Map<Variable, Term> values = new HashMap<>();
      List<Term> arguments =
          shape.arguments().stream()
              .map(
                  part -> part.replaceVariables(x -> values.computeIfAbsent(x, y -> terms.upTo(4))))
              .map(part -> evaluator.normalForm(part, budget))
              .toList();
      Term value = evaluator.normalForm(Application.of(shape.symbol(), arguments), budget);
      RootRule wanted = new RootRule(shape.symbol(), arguments, value);
      assertTrue(
          reduced.rules().stream()
              .filter(rule -> rule.symbol().equals(shape.symbol()))
              .anyMatch(rule -> subtheory.subsumes(rule.terms(), wanted.terms(), budget)),
          wanted::toString);
    }
  }

  @Test
  void linearAlgebraAndVariantsAgreeOnEveryPairOfRules() {
    RewriteTheory whole = Theories.of("xor-ed");
    Subtheory linear = Subtheory.xor(whole, budget);
    Evaluator variants = new Evaluator(Theories.of("xor"));
    for (RootRule general : whole.rules()) {
      for (RootRule special : whole.rules()) {
        if (general.symbol().equals(special.symbol())) {
          assertEquals(
              variants.subsumes(general.terms(), special.terms(), budget),
              linear.subsumes(general.terms(), special.terms(), budget),
              general + " and " + special);
        }
      }
    }
  }

  @Test
  void aLimitLeavesMoreRulesAndSaysSo() {
    ReducedTheory reduced =
        ReducedTheory.of(subtheory(Theories.of("ag"), "ag"), Budget.ofWork(500));
    assertFalse(reduced.minimal());
    assertFalse(reduced.properRules().isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ag | xor | xor does not follow
          acn | xor | xor does not follow
          xor | ag | ag does not follow
          xor | aci.tw | x + x = x, which does not follow
          xor-ed | comm e; e(x, y) = e(x, y) | e is C
          """)
  void refusesWhatDoesNotFollow(String name, String modulo, String cause) {
    String message =
        assertThrows(InputException.class, () -> subtheory(theory(name), modulo)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
