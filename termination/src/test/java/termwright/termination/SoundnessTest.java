package termwright.termination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.rewriting.Rewriter;
import termwright.rewriting.Step;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.RandomTerms;

/** No technique may prove a random system in which brute-force rewriting finds a cycle. */
class SoundnessTest {
  private static final int SYSTEMS = Integer.getInteger("termwright.systems", 150);
  private static final TerminationOptions DEFAULT = TerminationOptions.defaults().withThreads(1);

  /** To refute every polynomial with coefficients up to the default bound takes too long. */
  private static final TerminationOptions SMALL =
      DEFAULT.withSearch(SearchOptions.defaults().withMaxCoefficient(2));

  private static final long WORK = 300_000;
  private static final Symbol PLUS = Symbol.ac("+");
  private static final List<Symbol> SYMBOLS =
      List.of(
          Symbol.free("a", 0),
          Symbol.free("b", 0),
          Symbol.free("c", 0),
          Symbol.free("f", 1),
          Symbol.free("g", 1),
          Symbol.free("h", 2),
          Symbol.of("k", 2, Axioms.C),
          PLUS,
          PLUS,
          PLUS);

  private final RandomTerms terms =
      new RandomTerms(new Random(2016), SYMBOLS, List.of(Variable.named("x"), Variable.named("y")));

  @Test
  void theDefaultStrategyRefutesCyclicSystems() {
    int refuted = 0;
    for (int i = 0; i < SYSTEMS; i++) {
      List<Rule> rules = cyclicSystem();
      Answer answer =
          Termination.prove(Problem.ofRules(rules), DEFAULT, Budget.ofWork(2_000_000)).answer();
      assertNotEquals(Answer.YES, answer, rules.toString());
      refuted += answer == Answer.NO ? 1 : 0;
    }
    assertTrue(refuted >= SYSTEMS * 0.95, refuted + " refuted");
  }

  /** The search for loops would hide a fault of the techniques that come after it. */
  @Test
  void noTechniqueProvesACyclicSystem() {
    Map<String, TerminationOptions> strategies = new LinkedHashMap<>();
    // The test kit tries all techniques on systems without axioms. These take axioms too.
    for (String name :
        List.of(
            "subterm-criterion",
            "sums",
            "linear",
            "some-maxima",
            "maxima",
            "differences",
            "some-products",
            "products",
            "squares",
            "unit-matrices",
            "matrices",
            "monotone-linear",
            "monotone-products",
            "acrpo",
            "filtered-acrpo",
            "filtered-poly",
            "filtered-ackbo")) {
      strategies.put(
          name, SMALL.withTechniques(Techniques.builtIn().select(List.of("graph", name))));
    }
    for (OrderFamily family : OrderFamilies.load().select(List.of("all", "poly"))) {
      strategies.put("--order " + family.name(), SMALL.withOrder(family));
    }
    Iterator<List<Rule>> systems =
        Iterators.cycle(Stream.generate(this::cyclicSystem).limit(SYSTEMS).toList());
    int runs = SYSTEMS / 6;
    strategies.forEach(
        (name, strategy) -> {
          int decided = 0;
          for (int run = 0; run < runs; run++) {
            decided += givesUp(strategy, systems.next()) ? 1 : 0;
          }
          assertTrue(decided >= 0.8 * runs, "only " + decided + " runs of " + name + " ended");
        });
  }

  /** Whether the search ends of itself. One that runs out of work might yet have found a proof. */
  private static boolean givesUp(TerminationOptions strategy, List<Rule> rules) {
    Budget budget = Budget.ofWork(WORK);
    assertEquals(
        Answer.MAYBE,
        Termination.prove(Problem.ofRules(rules), strategy, budget).answer(),
        rules.toString());
    return !budget.isExhausted();
  }

  /** A system whose cycle needs all its rules, so that it is close to one that terminates. */
  private List<Rule> cyclicSystem() {
    while (true) {
      List<Rule> rules = new ArrayList<>(Stream.generate(this::rule).limit(5).toList());
      if (hasCycle(rules)) {
        for (Rule rule : List.copyOf(rules)) {
          rules.remove(rule);
          if (!hasCycle(rules)) {
            rules.add(rule);
          }
        }
        return rules;
      }
    }
  }

  private Rule rule() {
    while (true) {
      Rule rule = new Rule(terms.upTo(4), terms.upTo(5));
      if (rule.isWellFormed() && !rule.right().subterms().contains(rule.left())) {
        return rule;
      }
    }
  }

  private boolean hasCycle(List<Rule> rules) {
    Rewriter rewriter = Rewriter.of(rules);
    Set<Term> finished = new HashSet<>();
    try {
      Budget budget = Budget.ofWork(4_000);
      for (Rule rule : rules) {
        Term ground = rule.left().replaceVariables(x -> terms.upTo(2));
        for (Term start :
            List.of(rule.left(), ground, Application.of(PLUS, ground, terms.upTo(2)))) {
          if (recurs(start, new HashSet<>(), finished, rewriter, budget)) {
            return true;
          }
        }
      }
      return false;
    } catch (LimitReached tooMany) {
      return false;
    }
  }

  /** Whether a derivation from the term reaches one that contains an earlier term. */
  private static boolean recurs(
      Term term, Set<Term> path, Set<Term> finished, Rewriter rewriter, Budget budget) {
    if (term.subterms().stream().anyMatch(path::contains)) {
      return true;
    }
    if (term.size() > 14 || !finished.add(term)) {
      return false;
    }
    path.add(term);
    for (Step step : rewriter.steps(term, budget)) {
      if (recurs(step.target(), path, finished, rewriter, budget)) {
        return true;
      }
    }
    path.remove(term);
    return false;
  }
}
