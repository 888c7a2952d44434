package termwright.orientation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import termwright.limits.Budget;
import termwright.orderings.Coefficients;
import termwright.orderings.InadmissibleException;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.orderings.Weights;
import termwright.problem.Answer;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;
import termwright.testing.RandomTerms;

/** The searcher against brute force, planted orders and Z3, on rules whose weights tend to tie. */
class RandomSystemsTest {
  private static final Symbol PLUS = Symbol.ac("+");
  private static final Symbol F = Symbol.free("f", 1);
  private static final Symbol G = Symbol.free("g", 1);
  private static final Symbol A = Symbol.free("a", 0);
  private static final List<Symbol> SMALL = List.of(PLUS, F, G, A);
  private static final List<Symbol> LARGE =
      List.of(
          PLUS,
          F,
          G,
          A,
          Symbol.free("b", 0),
          Symbol.ac("*"),
          Symbol.free("h", 2),
          Symbol.of("k", 2, Axioms.C));
  private static final List<Variable> VARIABLES = List.of(Variable.named("x"), Variable.named("y"));
  private static final List<Precedence> PRECEDENCES = AllPrecedences.on(SMALL, false);

  static List<OrderFamily> families() {
    return Asking.SIX;
  }

  /** With the weights fixed, brute force is exact. With them free, it refutes a wrong NO. */
  @ParameterizedTest
  @MethodSource("families")
  void agreesWithBruteForce(OrderFamily family) {
    Random random = new Random(6);
    int yes = 0;
    for (int round = 0; round < 120; round++) {
      Problem problem = problem(SMALL, rules(SMALL, 1 + random.nextInt(3), random));
      long plus = random.nextInt(2);
      long f = random.nextInt(3);
      long a = 1 + random.nextInt(2);
      Weights weights = Weights.of(1, Map.of(PLUS, plus, F, f, G, 1L, A, a));
      OrderHints hints =
          new OrderHints(List.of(), Map.of("w0", 1L, "+", plus, "f", f, "g", 1L, "a", a));
      SearchOptions options =
          SearchOptions.defaults().withMaxCoefficient(2).withTotal(round % 3 == 0);
      boolean exists =
          ordersWith(family, weights, options.total())
              .anyMatch(order -> orients(order, problem.rules()));
      assertEquals(
          exists ? Answer.YES : Answer.NO,
          Asking.orient(problem, family.name(), options.withHints(hints)).answer(),
          problem.rules() + " with " + hints);
      if (exists) {
        assertEquals(Answer.YES, Asking.orient(problem, family.name(), options).answer());
        yes++;
      }
    }
    assertTrue(15 < yes && yes < 105, yes + " of 120 were orientable");
  }

  /** Also the incremental use: one searcher gets all questions, some after a slice ran out. */
  @ParameterizedTest
  @MethodSource("families")
  void findsAnOrderForWhatSomeOrderOrients(OrderFamily family) {
    Random random = new Random(7);
    Searcher searcher = new Searcher(family, LARGE, SearchOptions.defaults());
    int planted = 0;
    for (int round = 0; round < 60; round++) {
      List<Rule> seed = rules(LARGE, 1 + round % 2, random);
      Orientation fresh = Asking.orient(problem(LARGE, seed), family.name());
      assertEquals(
          fresh.answer(), searcher.orient(seed, Budget.unlimited()).answer(), seed.toString());
      if (fresh instanceof Orientation.Oriented oriented) {
        List<Rule> rules =
            rules(LARGE, 60, random).stream()
                .filter(rule -> orients(oriented.order(), List.of(rule)))
                .toList();
        searcher.orient(rules, Budget.ofWork(random.nextInt(5000)));
        assertEquals(
            Answer.YES, searcher.orient(rules, Budget.unlimited()).answer(), rules.toString());
        planted++;
      }
    }
    assertTrue(planted >= 15, "only " + planted + " orders were planted");
  }

  /** Z3 also confirms that each conflict is one, and that it needs each of its rules. */
  @ParameterizedTest
  @MethodSource("families")
  void agreesWithZ3(OrderFamily family) {
    String z3 = Prerequisites.program("z3");
    Random random = new Random(8);
    StringBuilder script = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int round = 0; round < 25; round++) {
      List<Rule> rules = rules(LARGE, 2 + random.nextInt(4), random);
      SearchOptions options = SearchOptions.defaults().withTotal(round % 3 == 0);
      List<List<Rule>> questions = new ArrayList<>(List.of(rules));
      Orientation result = Asking.orient(problem(LARGE, rules), family.name(), options);
      if (result instanceof Orientation.Unorientable no) {
        assertTrue(rules.containsAll(no.conflict()));
        questions.set(0, no.conflict());
        expected.add("unsat");
        no.conflict()
            .forEach(
                rule ->
                    questions.add(no.conflict().stream().filter(r -> !r.equals(rule)).toList()));
        expected.addAll(Collections.nCopies(no.conflict().size(), "sat"));
      } else {
        assertEquals(Answer.YES, result.answer(), rules.toString());
        expected.add("sat");
      }
      for (List<Rule> question : questions) {
        script.append(
            Searcher.toSmtLib(problem(LARGE, question), family, options, Budget.unlimited()));
        script.append("(reset)\n");
      }
    }
    assertEquals(
        expected,
        Programs.run(new ProcessBuilder(z3, "-in"), script.toString()).out().lines().toList());
    assertFalse(expected.stream().allMatch("sat"::equals));
  }

  private static Stream<ReductionOrder> ordersWith(
      OrderFamily family, Weights weights, boolean total) {
    List<Integer> values = family.name().equals("ackbo-sc") ? List.of(1, 2) : List.of(1);
    List<ReductionOrder> orders = new ArrayList<>();
    for (Precedence precedence : PRECEDENCES) {
      for (List<Integer> sc : Lists.cartesianProduct(values, values)) {
        Coefficients coefficients =
            new Coefficients(Map.of(F, sc.subList(0, 1), G, sc.subList(1, 2)));
        try {
          if (!total || precedence.isTotal()) {
            orders.add(family.order(Parameters.of(precedence, weights, coefficients)));
          }
        } catch (InadmissibleException notOfThisFamily) {
          break;
        }
      }
    }
    return orders.stream();
  }

  private static boolean orients(ReductionOrder order, List<Rule> rules) {
    return rules.stream()
        .allMatch(rule -> order.greater(rule.left(), rule.right(), Budget.unlimited()));
  }

  private static Problem problem(List<Symbol> symbols, List<Rule> rules) {
    return new Problem(symbols, Problem.ofRules(rules).statements(), OrderHints.NONE, List.of());
  }

  private static List<Rule> rules(List<Symbol> symbols, int count, Random random) {
    RandomTerms terms = new RandomTerms(random, symbols, VARIABLES);
    List<Rule> rules = new ArrayList<>();
    while (rules.size() < count) {
      Term left =
          random.nextBoolean() ? terms.upTo(7) : Application.of(PLUS, terms.upTo(4), terms.upTo(4));
      Rule rule = new Rule(left, random.nextInt(4) == 0 ? terms.upTo(7) : rearranged(left, random));
      if (rule.isWellFormed() && !rule.left().equals(rule.right())) {
        rules.add(rule);
      }
    }
    return rules;
  }

  /** A random term with the same symbols and variables, and so with the same weight. */
  private static Term rearranged(Term term, Random random) {
    List<Term> parts = new ArrayList<>();
    List<Symbol> symbols = new ArrayList<>();
    takeApart(term, parts, symbols);
    Collections.shuffle(symbols, random);
    for (Symbol symbol : symbols) {
      Collections.shuffle(parts, random);
      List<Term> arguments = parts.subList(0, symbol.arity());
      Term built = Application.of(symbol, arguments);
      arguments.clear();
      parts.add(built);
    }
    return parts.get(0);
  }

  private static void takeApart(Term term, List<Term> leaves, List<Symbol> symbols) {
    if (term instanceof Application application && application.count() > 0) {
      Symbol root = application.symbol();
      symbols.addAll(Collections.nCopies(root.isAc() ? application.width() - 1 : 1, root));
      application.arguments().forEach(argument -> takeApart(argument, leaves, symbols));
    } else {
      leaves.add(term);
    }
  }
}
