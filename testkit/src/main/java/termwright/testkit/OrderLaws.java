package termwright.testkit;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.orderings.Parameters;
import termwright.orderings.ReductionOrder;
import termwright.orientation.OrderFamily;
import termwright.orientation.OrderSpace;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Conflict;
import termwright.orientation.circuit.Formula;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.testkit.Relation.Violation;

/**
 * Tries the {@link Law laws} on many small terms and some orders of a family. It is a test and no
 * proof, and gives the same result in every run.
 *
 * <pre>{@code OrderLaws.of(new MyFamily()).verify();}</pre>
 */
public final class OrderLaws {
  private static final int WALKS = 6;
  private static final int STEPS = 40;
  private static final int GUESSES = 4;
  private static final int GUESS_ATTEMPTS = 400;

  private final OrderFamily family;
  private final List<Symbol> symbols;
  private final Terms terms;
  private final Samples samples;
  private final List<Samples.Found> models = new ArrayList<>();
  private final List<Relation> relations = new ArrayList<>();
  private final Supplier<List<Relation>> groundTotal;

  private OrderLaws(OrderFamily family, List<Symbol> symbols, long seed) {
    Random random = new Random(seed);
    this.family = family;
    this.symbols = List.copyOf(symbols);
    this.terms = new Terms(this.symbols, random);
    this.samples = new Samples(family, this.symbols, terms, random);
    for (int i = 0; i < WALKS; i++) {
      List<Samples.Found> walk =
          samples.walk(SearchOptions.defaults().withTotal(i == 1), i * STEPS / (WALKS - 1));
      models.addAll(walk);
      relations.addAll(last(walk));
    }
    Stream.generate(samples::guess)
        .limit(GUESS_ATTEMPTS)
        .flatMap(Optional::stream)
        .limit(GUESSES)
        .forEach(order -> relations.add(new Relation(order, terms)));
    if (relations.isEmpty()) {
      throw new AssertionError(family.name() + " has no order on " + symbols);
    }
    groundTotal =
        Suppliers.memoize(
            () -> last(samples.walk(SearchOptions.defaults().withGroundTotal(true), STEPS)));
  }

  /**
   * The laws on constants a and b, unary f and g, and binary h; and if the family takes axioms, an
   * AC symbol + and a commutative k.
   */
  public static OrderLaws of(OrderFamily family) {
    List<Symbol> symbols = new ArrayList<>();
    Stream.of("a", "b").forEach(name -> symbols.add(Symbol.free(name, 0)));
    Stream.of("f", "g").forEach(name -> symbols.add(Symbol.free(name, 1)));
    symbols.add(Symbol.free("h", 2));
    if (family.traits().contains(OrderFamily.Trait.MODULO_AC)) {
      symbols.addAll(List.of(Symbol.ac("+"), Symbol.of("k", 2, Axioms.C)));
    }
    return of(family, symbols, 0);
  }

  /** The laws on a few symbols of your choice, with the terms and orders of another seed. */
  public static OrderLaws of(OrderFamily family, List<Symbol> symbols, long seed) {
    return new OrderLaws(family, symbols, seed);
  }

  /**
   * Checks every law that the family {@link Law#isClaimedBy claims}.
   *
   * @throws AssertionError with a counterexample for each that fails
   */
  public void verify() {
    String failures =
        Arrays.stream(Law.values())
            .filter(law -> law.isClaimedBy(family))
            .flatMap(law -> check(law).stream())
            .map(counterexample -> family.name() + ": " + counterexample)
            .collect(joining("\n"));
    if (!failures.isEmpty()) {
      throw new AssertionError(failures);
    }
  }

  /** The smallest counterexample that was found to a law, whether the family claims it or not. */
  public Optional<Counterexample> check(Law law) {
    return switch (law) {
      case IRREFLEXIVE -> smallest(law, relations, Relation::reflexive);
      case TRANSITIVE -> smallest(law, relations, Relation::intransitive);
      case STABLE -> smallest(law, relations, Relation::unstable);
      case MONOTONE -> smallest(law, relations, Relation::notMonotone);
      case WELL_FOUNDED -> smallest(law, relations, Relation::selfEmbedding);
      case SUBTERM_PROPERTY -> smallest(law, relations, Relation::notAboveArguments);
      case GROUND_TOTAL -> smallest(law, groundTotal.get(), Relation::incomparable);
      case CONSISTENT ->
          smallest(law, relations, r -> r.differingFrom(family.order(r.order().parameters())));
      case ENCODING_SOUND -> smallest(law, models, Samples.Found::order, OrderLaws::unsound);
      case ENCODING_COMPLETE -> smallest(law, relations, this::incomplete);
    };
  }

  /** How many questions to the encoding took too much work, so that no law was tried on them. */
  int unanswered() {
    return samples.unanswered();
  }

  private List<Relation> last(List<Samples.Found> walk) {
    return walk.isEmpty()
        ? List.of()
        : List.of(new Relation(walk.get(walk.size() - 1).order(), terms));
  }

  private static Stream<Violation> unsound(Samples.Found found) {
    return found.encodedPairs().stream()
        .filter(pair -> !found.order().greater(pair.left(), pair.right(), Budget.unlimited()))
        .map(
            pair ->
                Violation.of(
                    "the encoding has %s > %s, but the definition has not",
                    pair.left(), pair.right()));
  }

  /** Adds the pairs of an order to the encoding, and shrinks the conflict if there is one. */
  private Stream<Violation> incomplete(Relation relation) {
    OrderSpace space =
        new OrderSpace(family, symbols, SearchOptions.defaults(), Budget.unlimited());
    Map<Formula, Rule> pairs = new LinkedHashMap<>();
    relation
        .sample()
        .forEach(pair -> pairs.putIfAbsent(space.greater(pair.left(), pair.right()), pair));
    if (!(space.circuit().solve(List.copyOf(pairs.keySet())) instanceof Conflict conflict)) {
      return Stream.empty();
    }
    List<Formula> needed = new ArrayList<>(conflict.assumptions());
    for (int i = needed.size() - 1; i >= 0; i--) {
      Formula dropped = needed.remove(i);
      if (!(space.circuit().solve(needed) instanceof Conflict)) {
        needed.add(i, dropped);
      }
    }
    List<Rule> missed =
        pairs.entrySet().stream()
            .filter(e -> needed.contains(e.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    String text =
        missed.stream()
            .map(pair -> pair.left() + " > " + pair.right())
            .collect(joining(" and ", "the encoding has no model of {", "}"));
    return Stream.of(new Violation(text + ", which the definition has", text.length()));
  }

  private static Optional<Counterexample> smallest(
      Law law, List<Relation> relations, Function<Relation, Stream<Violation>> violations) {
    return smallest(law, relations, Relation::order, violations);
  }

  private static <T> Optional<Counterexample> smallest(
      Law law,
      List<T> cases,
      Function<T, ReductionOrder> order,
      Function<T, Stream<Violation>> violations) {
    record Witness(Violation violation, Parameters parameters) {}
    return cases.stream()
        .flatMap(
            c ->
                violations
                    .apply(c)
                    .findFirst()
                    .map(v -> new Witness(v, order.apply(c).parameters()))
                    .stream())
        .min(Comparator.comparingInt(witness -> witness.violation().size()))
        .map(
            witness ->
                new Counterexample(law, witness.violation().statement(), witness.parameters()));
  }
}
