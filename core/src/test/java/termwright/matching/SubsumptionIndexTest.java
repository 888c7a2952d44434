package termwright.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.testing.MixedSignature.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.limits.Budget;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.MixedSignature;
import termwright.testing.RandomTerms;

class SubsumptionIndexTest {
  private static final String ALL = "+ * k cat h f a b";

  private final Budget budget = Budget.unlimited();

  @ParameterizedTest
  @ValueSource(strings = {"+", "+ f a", ALL})
  void agreesWithAScan(String symbols) {
    RandomTerms terms = MixedSignature.random(new Random(1), symbols, "x y z");
    SubsumptionIndex<List<Term>> index = new SubsumptionIndex<>();
    List<List<Term>> kept = new ArrayList<>();
    int removed = 0;
    for (int round = 0; round < 400; round++) {
      List<Term> tuple = List.of(terms.upTo(8), terms.upTo(5));
      assertEquals(
          kept.stream().filter(old -> generalizes(old, tuple)).findFirst(),
          index.generalization(tuple, budget));
      List<List<Term>> instances = kept.stream().filter(old -> generalizes(tuple, old)).toList();
      assertEquals(instances, index.removeInstances(tuple, budget));
      removed += instances.size();
      kept.removeAll(instances);
      kept.add(tuple);
      index.add(tuple, tuple);
    }
    assertEquals(kept, index.values());
    assertTrue(removed >= 5, "too few instances: " + removed);
  }

  @Test
  void instantiationLowersNoFeature() {
    RandomTerms terms = MixedSignature.random(new Random(2), ALL, "x y z");
    for (int round = 0; round < 3000; round++) {
      List<Term> tuple = List.of(terms.upTo(12), terms.upTo(round % 50 == 0 ? 400 : 9));
      Variable variable = terms.pick(terms.variables());
      List<Term> instance = Substitution.of(variable, terms.upTo(9)).apply(tuple);
      assertTrue(new Features(tuple).mayGeneralize(new Features(instance)), tuple + " " + instance);
    }
  }

  @Test
  void keepsOnlyTheMostGeneral() {
    SubsumptionIndex<String> index = new SubsumptionIndex<>();
    for (String text : List.of("a + b + f(a)", "f(x) + y", "f(a) + z", "x + x", "x * y")) {
      index.addIfMostGeneral(List.of(term(text)), text, budget);
    }
    assertEquals(List.of("f(x) + y", "x + x", "x * y"), index.values());
  }

  private boolean generalizes(List<Term> general, List<Term> special) {
    return Pattern.compile(general).matches(special, budget);
  }
}
