package termwright.termination.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static termwright.termination.proof.Fixtures.BUDGET;
import static termwright.termination.proof.Fixtures.assertRejected;
import static termwright.termination.proof.Fixtures.rules;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.term.Symbol;
import termwright.term.Term;

class AutomatonTest {
  private static final String GROWING =
      "f(true, x) -> f(nat(x), s(x)); nat(0) -> true; nat(s(x)) -> nat(x)";

  /** State 0 accepts, 1 has the numbers, and 2 the terms that come to be true. */
  private static final String TRANSITIONS = "0 1, s 1 1, true 2, nat 1 2, f 2 1 0";

  private static Term replay(String rules, String transitions) {
    List<Automaton.Transition> all = new ArrayList<>();
    for (String one : Splitter.on(", ").split(transitions)) {
      List<String> words = Splitter.on(' ').splitToList(one);
      List<Integer> states = words.stream().skip(1).map(Integer::valueOf).toList();
      all.add(
          new Automaton.Transition(
              Symbol.free(words.get(0), states.size() - 1),
              states.subList(0, states.size() - 1),
              states.get(states.size() - 1)));
    }
    return Checker.checkAutomaton(
        rules(GROWING + "; g(x, x) -> a; nat(0) -> false; h(x + y) -> x; c -> x"),
        new Automaton(rules(rules), all, Set.of(0)),
        BUDGET);
  }

  @Test
  void anAutomatonGivesATermThatRewritesForEver() {
    assertEquals("f(true, 0)", replay(GROWING, TRANSITIONS).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   0 1, true 2, nat 1 2, f 2 1 0                 | leaves the state
   0 1, s 1 1, true 2, f 2 1 0                   | leaves the state
   0 1, s 1 1, true 2, nat 1 2, f 2 1 0, b 1     | normal form
   0 1, s 1 1, true 2, nat 1 2, f 2 1 0, false 2 | normal form
   s 1 1, true 2, nat 1 2, f 2 1 0               | no term
   """)
  void eachConditionIsChecked(String transitions, String reason) {
    assertRejected(reason, () -> replay(GROWING, transitions));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   g(x, x) -> a    | cannot follow
   h(x + y) -> x   | cannot follow
   c -> x          | cannot follow
   nat(0) -> false | leaves the state
   a -> a          | other rules
   """)
  void itsRulesAreLeftLinearOnesOfTheProblem(String rule, String reason) {
    assertRejected(reason, () -> replay(GROWING + "; " + rule, TRANSITIONS));
  }
}
