package termwright.variants.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.RandomTerms;
import termwright.variants.OnDeepStack;
import termwright.variants.Theories;
import termwright.variants.theory.RewriteTheory;
import termwright.variants.theory.RootRule;

/** M2 and M3 of Definition 4, on random ground terms, against the bare equations. */
@ExtendWith(OnDeepStack.class)
class MimicryTest {
  private static final String NAMES = "termwright.variants.Theories#names";

  private final Budget budget = Budget.unlimited();
  private final Random random = new Random(2025);

  static RandomTerms groundTerms(RewriteTheory theory, Random random) {
    List<Symbol> symbols = new ArrayList<>(theory.symbols());
    symbols.addAll(List.of(Symbol.free("a", 0), Symbol.free("b", 0), theory.leastName()));
    return new RandomTerms(random, symbols, List.of());
  }

  private static List<Term> instances(List<Term> terms, Supplier<Term> images) {
    Map<Variable, Term> chosen = new HashMap<>();
    return terms.stream()
        .map(term -> term.replaceVariables(x -> chosen.computeIfAbsent(x, y -> images.get())))
        .toList();
  }

  /** With M3, evaluation gives one value to all the terms that an equation connects. */
  @ParameterizedTest
  @MethodSource(NAMES)
  void evaluationRespectsEveryEquationInEveryContext(String name) {
    RewriteTheory theory = Theories.of(name);
    Evaluator evaluator = Evaluator.byRootRules(theory);
    RandomTerms terms = groundTerms(theory, random);
    for (int i = 0; i < 150; i++) {
      List<Term> shared = List.of(terms.upTo(5), terms.upTo(3), terms.upTo(1));
      Equation equation = terms.pick(theory.equations());
      List<Term> sides =
          instances(List.of(equation.left(), equation.right()), () -> terms.pick(shared));
      // The left side of another equation is a context in which rules are likely to apply.
      Term context = terms.pick(theory.equations()).left();
      Variable hole = terms.pick(List.copyOf(context.variables()));
      Term other = terms.pick(shared);
      List<Term> placed =
          sides.stream()
              .map(s -> context.replaceVariables(x -> x.equals(hole) ? s : other))
              .toList();
      assertTrue(evaluator.equal(placed.get(0), placed.get(1), budget), placed::toString);
    }
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void someRuleTakesNormalArgumentsToTheNormalForm(String name) {
    RewriteTheory theory = Theories.of(name);
    Evaluator evaluator = new Evaluator(theory);
    RandomTerms terms = groundTerms(theory, random);
    for (int i = 0; i < 150; i++) {
      RootRule shape = terms.pick(theory.rules());
      List<Term> arguments =
          instances(shape.arguments(), () -> terms.upTo(5)).stream()
              .map(argument -> evaluator.normalForm(argument, budget))
              .toList();
      Term value = evaluator.normalForm(Application.of(shape.symbol(), arguments), budget);
      List<Term> wanted = new RootRule(shape.symbol(), arguments, value).terms();
      assertTrue(
          theory.rules().stream()
              .filter(rule -> rule.symbol().equals(shape.symbol()))
              .anyMatch(rule -> Pattern.compile(rule.terms()).matches(wanted, budget)),
          wanted::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"old-dh-weak", "toy-1", "toy-2", "toy-3", "blind-signature", "h"})
  void theEquationsProveEveryRule(String name) {
    RewriteTheory theory = Theories.of(name);
    for (RootRule rule : theory.properRules()) {
      for (int i = 0; i < 5; i++) {
        List<Term> sides =
            instances(
                List.of(rule.left(), rule.result()), () -> groundTerms(theory, random).term(1));
        assertTrue(connected(sides.get(0), sides.get(1), theory), sides::toString);
      }
    }
  }

  /** A plain search through the equations in both directions, for symbols without axioms. */
  private boolean connected(Term from, Term to, RewriteTheory theory) {
    List<Term> leaves = new ArrayList<>(from.subterms());
    leaves.addAll(to.subterms());
    leaves.removeIf(term -> term.size() > 1);
    Set<Term> reached = new LinkedHashSet<>(List.of(from));
    for (int depth = 0; depth < 5 && !reached.contains(to); depth++) {
      for (Term term : List.copyOf(reached)) {
        for (Equation equation : theory.equations()) {
          for (Rule rule : List.of(equation.asRule(), equation.asRule().reversed())) {
            steps(term, rule, leaves).stream()
                .filter(next -> next.size() <= Math.max(from.size(), to.size()) + 2)
                .forEach(reached::add);
          }
        }
      }
    }
    return reached.contains(to);
  }

  private List<Term> steps(Term term, Rule rule, List<Term> leaves) {
    List<Term> results = new ArrayList<>();
    Pattern.compile(rule.left())
        .first(term, budget)
        .ifPresent(matcher -> addClosed(matcher.apply(rule.right()), leaves, results));
    Application root = (Application) term;
    for (int i = 0; i < root.count(); i++) {
      for (Term inner : steps(root.argument(i), rule, leaves)) {
        results.add(root.withArgument(i, inner));
      }
    }
    return results;
  }

  private static void addClosed(Term term, List<Term> leaves, List<Term> results) {
    if (term.isGround()) {
      results.add(term);
      return;
    }
    Variable open = term.variables().iterator().next();
    for (Term leaf : new LinkedHashSet<>(leaves)) {
      addClosed(term.replaceVariables(x -> x.equals(open) ? leaf : x), leaves, results);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ag", "dh", "bilinear", "bilinear-commutative"})
  void everyRuleHoldsInAModel(String name) {
    RewriteTheory theory = Theories.of(name);
    List<Rule> claims = new ArrayList<>(Theories.problem(name).rules());
    theory.rules().forEach(rule -> claims.add(rule.asRule()));
    for (Rule claim : claims) {
      Map<Term, Long> values = new HashMap<>();
      assertEquals(value(claim.left(), values), value(claim.right(), values), claim::toString);
    }
  }

  /** The group is the integers under addition, and each action has its own factor. */
  private long value(Term term, Map<Term, Long> values) {
    if (!(term instanceof Application application)) {
      return values.computeIfAbsent(term, x -> random.nextLong());
    }
    List<Long> parts = application.arguments().stream().map(t -> value(t, values)).toList();
    return switch (application.symbol().name()) {
      case "inv" -> -parts.get(0);
      case "^" -> parts.get(0) + 3 * parts.get(1);
      case "smul" -> parts.get(0) + 5 * parts.get(1);
      case "em" -> parts.get(0) + parts.get(1) + 7;
      default -> parts.stream().mapToLong(Long::longValue).sum();
    };
  }
}
