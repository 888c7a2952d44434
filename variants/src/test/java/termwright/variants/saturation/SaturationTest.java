package termwright.variants.saturation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.completion.Confluence;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.lemma.Lemma;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.orderings.Orders;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.orderings.Weights;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.Prerequisites;
import termwright.testing.RandomTerms;
import termwright.testing.SumTheories;
import termwright.variants.saturation.Saturation.Outcome;
import termwright.variants.saturation.Saturation.Saturated;
import termwright.variants.saturation.Saturation.Trivial;
import termwright.variants.theory.RootRule;

class SaturationTest {
  private static final Symbol LEAST = Symbol.free("amin", 0);
  private static final List<Symbol> NAMES =
      List.of(Symbol.free("n", 0), Symbol.free("m", 0), LEAST);

  /** A theory under AC-KBO with all weights 1, and the symbols ranked as the file lists them. */
  private record Setting(Problem problem, ReductionOrder order, List<Symbol> signature) {
    static Setting of(Problem problem) {
      List<Symbol> all = new ArrayList<>(problem.symbols());
      all.addAll(NAMES);
      return new Setting(problem, Orders.acKbo(Precedence.total(all), Weights.ones(all)), all);
    }

    static Setting of(String example) {
      return of(Problems.read(Prerequisites.example(example + ".tw")));
    }

    Saturation start() {
      return new Saturation(problem.symbols(), problem.equations(), order, LEAST);
    }

    Saturated saturate() {
      return assertInstanceOf(Saturated.class, start().advance(Budget.ofWork(200_000_000)));
    }

    /** The least result of one rule at each symbol, bottom-up: by M3, the least equal term. */
    Term least(Term ground, List<RootRule> rules) {
      Application term = (Application) ground;
      List<Term> arguments = term.arguments().stream().map(t -> least(t, rules)).toList();
      if (!term.symbol().isAc()) {
        return atRoot(term.symbol(), arguments, rules);
      }
      return arguments.stream().reduce((s, t) -> atRoot(term.symbol(), List.of(s, t), rules)).get();
    }

    private Term atRoot(Symbol symbol, List<Term> arguments, List<RootRule> rules) {
      List<Term> results = new ArrayList<>(List.of(Application.of(symbol, arguments)));
      for (RootRule rule : rules) {
        if (rule.symbol().equals(symbol) && arguments.isEmpty()) {
          results.add(rule.result());
        } else if (rule.symbol().equals(symbol)) {
          Pattern.compile(rule.arguments())
              .forEach(
                  arguments, Budget.unlimited(), sigma -> results.add(sigma.apply(rule.result())));
        }
      }
      return results.stream()
          .reduce((s, t) -> order.greater(s, t, Budget.unlimited()) ? t : s)
          .get();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "aci, 4, true",
    "acn, 12, true",
    "xor, 6, true",
    "xor-ed, 13, true",
    "ag, 49, true",
    "dh, 95, true",
    "blind-signature, 4, true",
    "old-dh-weak, 3, false",
    "toy-1, 9, false",
    "toy-2, 7, false",
    "toy-3, 2, false"
  })
  void finishesTheRowsOfTableOne(String theory, int properRules, boolean convergent) {
    Setting setting = Setting.of(theory);
    Saturated result = setting.saturate();
    assertEquals(convergent, result.convergent());
    int count = result.rules().size();
    assertTrue(convergent ? count == properRules : count <= properRules, result.rules().toString());
    assertEqualTermsMeet(setting, result.rules(), new Random(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xor", "blind-signature", "old-dh-weak", "toy-1", "toy-2", "toy-3"})
  void agreesWithThePlainAlgorithm(String theory) {
    Setting setting = Setting.of(theory);
    Saturated fast = setting.saturate();
    List<RootRule> plain =
        new PlainAlgorithm(fast.normalizing(), setting.order(), LEAST)
            .generate(setting.problem().symbols(), setting.problem().equations());
    RandomTerms terms = new RandomTerms(new Random(2), setting.signature(), List.of());
    for (int i = 0; i < 500; i++) {
      Term term =
          i % 2 == 0 ? terms.upTo(12) : instance(terms, setting.problem().equations()).left();
      assertEquals(setting.least(term, plain), setting.least(term, fast.rules()), term.toString());
    }
  }

  @Test
  void randomTheoriesAreMimicked() {
    List<Symbol> symbols = Problems.parse("ac +\ncomm k\nf(g(a), k(b, b)) = a + a").symbols();
    List<Variable> variables = List.of(Variable.named("x"), Variable.named("y"));
    int unordered = 0;
    for (int seed = 0; seed < 200; seed++) {
      RandomTerms terms = new RandomTerms(new Random(seed), symbols, variables);
      List<Equation> equations = new ArrayList<>();
      for (int i = 0; i <= seed % 2; i++) {
        equations.add(new Equation(terms.term(3 + seed % 3), terms.upTo(5)));
      }
      Setting setting = Setting.of(Problem.ofEquations(equations));
      Optional<Outcome> outcome = Budget.unlimited().attempt(40_000, setting.start()::advance);
      if (outcome.orElse(null) instanceof Saturated result) {
        assertEqualTermsMeet(setting, result.rules(), terms.random());
        unordered += result.convergent() ? 0 : 1;
      }
    }
    assertTrue(unordered >= 15, "only " + unordered + " theories without a convergent system");
  }

  /** The peaks that saturation passes over are not needed: the critical pair lemma judges. */
  @Test
  void noPeakIsLostWhereAVariableAbsorbsTheExtension() {
    int cases = Prerequisites.cases(250);
    int convergent = 0;
    for (int seed = 0; seed < cases; seed++) {
      Setting setting = Setting.of(Problem.ofEquations(SumTheories.of(seed)));
      BaseRules base = new BaseRules(setting.order());
      Peaks peaks =
          new Peaks(setting.problem().equations(), base, new Overlaps(base), Application.of(LEAST));
      Optional<Optional<Lemma>> collapse = Budget.unlimited().attempt(30_000, peaks::removeAll);
      if (collapse.equals(Optional.of(Optional.empty())) && base.isOrdered()) {
        Answer confluent = Confluence.check(base.normalizing(), Budget.ofWork(200_000)).answer();
        assertNotEquals(Answer.NO, confluent, setting.problem().statements().toString());
        convergent += confluent == Answer.YES ? 1 : 0;
      }
    }
    assertTrue(convergent > cases / 3, "only " + convergent + " of " + cases);
  }

  @Test
  void onlyAnInstanceOfALemmaThatReplaysIsSound() {
    Problem axioms = Problems.parse("f(x) = x\ng(x) = x");
    Rule instance = Problems.parse("f(a) -> a").rules().get(0);
    Lemma first = new Lemma(Conversion.of(axioms.statements().get(0)), true, 0);
    Lemma second = new Lemma(Conversion.of(axioms.statements().get(1)), true, 1);
    Budget budget = Budget.unlimited();
    assertTrue(Soundness.holds(axioms.equations(), Map.of(instance, first), budget));
    assertFalse(Soundness.holds(axioms.equations(), Map.of(instance, second), budget));
    assertFalse(Soundness.holds(axioms.equations().subList(1, 2), Map.of(instance, first), budget));
  }

  /** Instances of an axiom, in a context and with axioms inside them, have one least form. */
  private static void assertEqualTermsMeet(Setting setting, List<RootRule> rules, Random random) {
    RandomTerms terms = new RandomTerms(random, setting.signature(), List.of());
    List<Equation> axioms = setting.problem().equations();
    for (int i = 0; i < 60; i++) {
      Equation equal = instance(terms, axioms);
      Symbol context = terms.pick(setting.signature());
      if (context.arity() > 0) {
        List<Term> left = new ArrayList<>(Collections.nCopies(context.arity(), terms.upTo(4)));
        List<Term> right = new ArrayList<>(left);
        int place = random.nextInt(context.arity());
        left.set(place, equal.left());
        right.set(place, equal.right());
        equal = new Equation(Application.of(context, left), Application.of(context, right));
      }
      assertEquals(
          setting.least(equal.left(), rules),
          setting.least(equal.right(), rules),
          equal + " in " + axioms);
    }
  }

  private static Equation instance(RandomTerms terms, List<Equation> axioms) {
    Map<Variable, Term> images = new HashMap<>();
    Equation axiom = terms.pick(axioms);
    for (Term side : List.of(axiom.left(), axiom.right())) {
      for (Variable x : side.variables()) {
        boolean nested = terms.random().nextInt(4) == 0;
        Term inner = terms.pick(axioms).left().replaceVariables(y -> terms.upTo(1));
        images.put(x, nested ? inner : terms.upTo(4));
      }
    }
    Substitution sigma = new Substitution(images);
    return new Equation(sigma.apply(axiom.left()), sigma.apply(axiom.right()));
  }

  @Test
  void resumingGivesTheSameRules() {
    Setting setting = Setting.of("ag");
    Saturation saturation = setting.start();
    Optional<Outcome> outcome = Optional.empty();
    for (long slice = 10; outcome.isEmpty(); slice += slice / 8) {
      outcome = Budget.unlimited().attempt(slice, saturation::advance);
    }
    assertEquals(setting.saturate(), outcome.get());
  }

  @Test
  void findsThatATheoryIsTrivial() {
    Outcome outcome = Setting.of("protocols/two-decryptions").start().advance(Budget.unlimited());
    assertInstanceOf(Trivial.class, outcome);
  }

  @Test
  void argumentsThatDoubleCountAsWork() {
    Saturation saturation = Setting.of(Problems.parse("f(p(p(z, x), z)) = f(f(z))")).start();
    assertEquals(Optional.empty(), Budget.unlimited().attempt(2_000, saturation::advance));
    assertTrue(saturation.generated() < 14, "rules made: " + saturation.generated());
  }

  @Test
  void doesNotEndWithoutFiniteVariants() {
    Saturation saturation = Setting.of("xor-homomorphism").start();
    assertEquals(Optional.empty(), Budget.unlimited().attempt(300_000, saturation::advance));
  }
}
