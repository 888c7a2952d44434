package termwright.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import termwright.testing.RandomTerms;

class TermTest {
  private static final Symbol PLUS = Symbol.ac("+");
  private static final Symbol CAT = Symbol.of("cat", 2, Axioms.A);
  private static final Symbol K = Symbol.of("k", 2, Axioms.C);
  private static final Symbol S = Symbol.free("s", 1);
  private static final Term A = Application.of(Symbol.free("a", 0));
  private static final Variable X = Variable.named("x");
  private static final Variable Y = Variable.numbered(0);

  @Property(seed = "1", tries = 200)
  void regroupingAndShufflingKeepTheTerm(@ForAll long seed) {
    RandomTerms terms = new RandomTerms(new Random(seed), List.of(PLUS, CAT, K, S), List.of(X, Y));
    Term term = terms.upTo(120);
    Term other = regroup(term, terms.random());
    assertEquals(term, other);
    assertEquals(term.hashCode(), other.hashCode());
    assertEquals(term.size(), other.size());
    assertEquals(term.toString(), other.toString());
  }

  private static Term regroup(Term term, Random random) {
    if (!(term instanceof Application application)) {
      return term;
    }
    Symbol root = application.symbol();
    List<Term> parts = new ArrayList<>();
    application.arguments().forEach(argument -> parts.add(regroup(argument, random)));
    if (root.axioms().isCommutative()) {
      Collections.shuffle(parts, random);
    }
    while (parts.size() > 2) {
      int i = random.nextInt(parts.size() - 1);
      parts.set(i, Application.of(root, parts.get(i), parts.remove(i + 1)));
    }
    return Application.of(root, parts);
  }

  @Test
  void countsTheOccurrencesOfVariablesWithoutUnfoldingSharedSubterms() {
    Variable x = Variable.named("x");
    Variable y = Variable.named("y");
    Term term = Application.of(Symbol.ac("+"), x, x, Application.of(Symbol.free("f", 2), x, y));
    assertEquals(Map.of(x, 3, y, 1), term.occurrences());
    for (int i = 0; i < 30; i++) {
      term = Application.of(Symbol.free("f", 2), term, term);
    }
    assertEquals(Map.of(x, Integer.MAX_VALUE, y, 1 << 30), term.occurrences());
  }

  @Test
  void eachSymbolHasOnlyItsOwnAxioms() {
    assertNotEquals(Application.of(CAT, X, A), Application.of(CAT, A, X));
    assertNotEquals(
        Application.of(K, X, Application.of(K, Y, A)),
        Application.of(K, Application.of(K, X, Y), A));
    assertNotEquals(Variable.named("_0"), Y);
  }

  @Test
  void instancesAreCanonical() {
    Term instance =
        Substitution.of(X, Application.of(PLUS, A, Y)).apply(Application.of(PLUS, X, X, A));
    assertEquals(Application.of(PLUS, A, A, A, Y, Y), instance);
    assertEquals(9, instance.size());
    assertEquals("y + y + a + a + a", Renaming.readable(Set.of("x")).apply(instance).toString());
  }

  @Test
  void variadicSymbolsKeepEmptyAndUnaryApplications() {
    Symbol f = Symbol.variadic("f", Axioms.AC);
    assertEquals("f(a)", Application.of(f, Application.of(f, A)).toString());
    assertEquals("f(a, f())", Application.of(f, Application.of(f), A).toString());
  }

  @Test
  void depthIsData() {
    Term instance = Substitution.of(X, A).apply(numeral(X));
    assertEquals(numeral(A), instance);
    assertEquals(300_001, instance.toString().length());
    assertEquals(Set.of(X), numeral(X).variables());
  }

  private static Term numeral(Term zero) {
    Term numeral = zero;
    for (int i = 0; i < 100_000; i++) {
      numeral = Application.of(S, numeral);
    }
    return numeral;
  }
}
