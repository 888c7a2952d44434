package termwright.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import termwright.limits.Budget;
import termwright.orderings.Explanation;
import termwright.orderings.Parameters;
import termwright.orderings.ReductionOrder;
import termwright.orientation.Encoding;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;

class OrderLawsTest {
  private static final OrderFamilies FAMILIES = OrderFamilies.load();
  private static final OrderFamily KBO = FAMILIES.named("kbo");

  static List<OrderFamily> builtIn() {
    return FAMILIES.list().stream()
        .filter(family -> !Set.of("poly", "wpo").contains(family.name()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void theBuiltInFamiliesKeepWhatTheyClaim(OrderFamily family) {
    OrderLaws laws = OrderLaws.of(family);
    laws.verify();
    assertEquals(0, laws.unanswered());
  }

  /** Polynomials are costly to search, so they get a smaller signature and smaller coefficients. */
  @Test
  void polynomialsKeepWhatTheyClaim() {
    List<Symbol> symbols = List.of(Symbol.free("a", 0), Symbol.free("f", 1));
    OrderLaws laws = OrderLaws.of(new Bounded(FAMILIES.named("poly")), symbols, 1);
    laws.verify();
    assertEquals(0, laws.unanswered());
  }

  @Test
  void theWeightedPathOrderKeepsWhatItClaims() {
    List<Symbol> symbols = List.of(Symbol.free("a", 0), Symbol.free("f", 1), Symbol.free("g", 2));
    OrderLaws laws = OrderLaws.of(new Bounded(FAMILIES.named("wpo")), symbols, 1);
    laws.verify();
    assertEquals(0, laws.unanswered());
  }

  /** A family whose search is for coefficients up to 2. */
  private record Bounded(OrderFamily whole) implements OrderFamily {
    @Override
    public String name() {
      return whole.name();
    }

    @Override
    public String description() {
      return whole.description();
    }

    @Override
    public Set<Trait> traits() {
      return whole.traits();
    }

    @Override
    public ReductionOrder order(Parameters parameters) {
      return whole.order(parameters);
    }

    @Override
    public Encoding encode(Circuit circuit, SearchOptions options) {
      return whole.encode(circuit, options.withMaxCoefficient(2));
    }
  }

  /** Example 4.8 of "AC-KBO Revisited". */
  @Test
  void findsThatKvIsNotMonotone() {
    OrderLaws kv = OrderLaws.of(FAMILIES.named("kv"));
    Counterexample found = kv.check(Law.MONOTONE).orElseThrow();
    assertEquals("f(x) > x, but not x + f(x) > x + x", found.statement().replace('g', 'f'));
    assertEquals(Optional.empty(), kv.check(Law.SUBTERM_PROPERTY));
  }

  /** Changes the answer of KBO to {@code s > t}. */
  private interface Fault {
    boolean greater(Term s, Term t, boolean inKbo);
  }

  /** KBO with a fault in its definition. */
  private record Broken(Fault fault) implements OrderFamily {
    @Override
    public String name() {
      return "broken";
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    public Set<Trait> traits() {
      return EnumSet.of(Trait.COMPLETE, Trait.MONOTONE);
    }

    @Override
    public ReductionOrder order(Parameters parameters) {
      ReductionOrder kbo = KBO.order(parameters);
      return new ReductionOrder() {
        @Override
        public Explanation explain(Term s, Term t, Budget budget) {
          return Explanation.of(
              s, t, fault.greater(s, t, kbo.greater(s, t, budget)), () -> "", List.of());
        }

        @Override
        public Parameters parameters() {
          return kbo.parameters();
        }

        @Override
        public boolean isGroundTotal() {
          return true;
        }
      };
    }

    @Override
    public Encoding encode(Circuit circuit, SearchOptions options) {
      return KBO.encode(circuit, options);
    }
  }

  static Stream<Arguments> faults() {
    Fault noLexicographicCase =
        (s, t, kbo) -> kbo && !(s instanceof Application a && t.hasRoot(a.symbol()));
    Fault noVariableCondition = (s, t, kbo) -> s.size() > t.size();
    return Stream.of(
        fault(Law.IRREFLEXIVE, (s, t, kbo) -> kbo || s.equals(t), "x > x"),
        fault(Law.TRANSITIVE, (s, t, kbo) -> kbo && s.size() < t.size() + 2, ", but not "),
        fault(Law.STABLE, noVariableCondition, "f(x) > y, but not "),
        fault(Law.MONOTONE, noLexicographicCase, ", but not f("),
        fault(Law.WELL_FOUNDED, (s, t, kbo) -> s.size() < t.size(), "x > f(x)"),
        fault(Law.SUBTERM_PROPERTY, (s, t, kbo) -> kbo && t.size() > 1, "not f(x) > x"),
        fault(Law.GROUND_TOTAL, (s, t, kbo) -> kbo && s.size() > 1, "neither b > a"),
        fault(Law.ENCODING_SOUND, noLexicographicCase, "but the definition has not"),
        fault(Law.ENCODING_COMPLETE, noVariableCondition, "no model of {f(x) > y}"));
  }

  private static Arguments fault(Law law, Fault fault, String statement) {
    return Arguments.of(law, new Broken(fault), statement);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void catchesAnOrderThatIsBrokenOnPurpose(Law law, OrderFamily broken, String expected) {
    String statement = OrderLaws.of(broken).check(law).orElseThrow().statement();
    assertTrue(statement.contains(expected) && statement.length() < 100, statement);
  }

  @Test
  void catchesADefinitionThatChangesItsMind() {
    int[] calls = {0};
    OrderLaws laws = OrderLaws.of(new Broken((s, t, kbo) -> kbo && calls[0]++ % 7 > 0));
    assertTrue(laws.check(Law.CONSISTENT).isPresent());
  }

  @Test
  void verifyShowsTheCounterexampleWithItsParameters() {
    OrderLaws laws = OrderLaws.of(new Broken((s, t, kbo) -> kbo || s.equals(t)));
    String message = assertThrows(AssertionError.class, laws::verify).getMessage();
    assertTrue(
        message.startsWith("broken: the law 'irreflexive' fails: x > x\n  precedence: "), message);
  }
}
