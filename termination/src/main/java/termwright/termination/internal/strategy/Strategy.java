package termwright.termination.internal.strategy;

import static termwright.termination.internal.Tuning.LINEAR;
import static termwright.termination.internal.Tuning.PRODUCTS;
import static termwright.termination.internal.Tuning.QUADRATIC;
import static termwright.termination.internal.Tuning.UNIT;
import static termwright.termination.internal.Tuning.UNIT_MATRICES;
import static termwright.termination.internal.Tuning.UNIT_PRODUCTS;
import static termwright.termination.internal.technique.Shapes.all;
import static termwright.termination.internal.technique.Shapes.forDefined;
import static termwright.termination.internal.technique.Shapes.matrices;
import static termwright.termination.internal.technique.Shapes.maximaWhereCopied;
import static termwright.termination.poly.Shape.Form.DIFFERENCE;
import static termwright.termination.poly.Shape.Form.MAXIMUM;
import static termwright.termination.poly.Shape.Form.PRODUCT;
import static termwright.termination.poly.Shape.Form.SQUARE;
import static termwright.termination.poly.Shape.Form.SUM;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.OrderFamily.Trait;
import termwright.orientation.SearchOptions;
import termwright.problem.InputException;
import termwright.term.Rule;
import termwright.termination.TerminationOptions;
import termwright.termination.internal.technique.FixedStep;
import termwright.termination.internal.technique.GraphProcessor;
import termwright.termination.internal.technique.InterpretationProcessor;
import termwright.termination.internal.technique.LoopProcessor;
import termwright.termination.internal.technique.OrderProcessor;
import termwright.termination.internal.technique.OrientationProcessor;
import termwright.termination.internal.technique.Processor;
import termwright.termination.internal.technique.Stage;
import termwright.termination.internal.technique.SubtermProcessor;
import termwright.termination.poly.Shape;
import termwright.termination.proof.Commutation;
import termwright.termination.proof.DependencyPairs;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Signatures;

/**
 * Which techniques to try on a goal.
 *
 * @param techniques those of each stage in the order in which they are tried, cheap ones first
 */
public record Strategy(List<Processor> techniques) {
  static final Processor COMMUTE =
      new FixedStep("commutation", Stage.ASSOCIATIVE_RULES, new Commutation());
  private static final Processor TAKE_PAIRS =
      new FixedStep("dependency-pairs", Stage.RULES, new DependencyPairs());

  /** The strategy that the options ask for, on these rules. */
  public static Strategy of(List<Rule> rules, TerminationOptions options) {
    options.order().ifPresent(family -> checkFits(family, rules));
    return options
        .order()
        .map(family -> ofOneOrder(family, options.search()))
        .orElseGet(() -> ofEverything(rules, options.search()));
  }

  List<Processor> processors(Obligation goal) {
    Stage stage = Stage.of(goal);
    return techniques.stream().filter(technique -> technique.stage() == stage).toList();
  }

  /** The set-up of "AC-KBO Revisited", section 9. */
  private static Strategy ofOneOrder(OrderFamily family, SearchOptions search) {
    return new Strategy(
        List.of(
            COMMUTE,
            TAKE_PAIRS,
            new GraphProcessor(),
            new OrderProcessor(family, search, false),
            new OrderProcessor(family, search, true)));
  }

  /** A new technique takes its place in this list. */
  private static Strategy ofEverything(List<Rule> rules, SearchOptions search) {
    OrderFamilies families = OrderFamilies.load();
    OrderFamily path = families.named("acrpo");
    BiFunction<String, Function<Obligation, Shape>, Processor> onRules =
        (name, shapes) -> new InterpretationProcessor(name, Stage.RULES, search.solver(), shapes);
    BiFunction<String, Function<Obligation, Shape>, Processor> onPairs =
        (name, shapes) -> new InterpretationProcessor(name, Stage.PAIRS, search.solver(), shapes);
    return new Strategy(
        List.of(
            COMMUTE,
            onRules.apply("monotone-sums", goal -> all(SUM, UNIT).strictlyMonotone()),
            new OrientationProcessor(path, search),
            TAKE_PAIRS,
            new GraphProcessor(),
            new SubtermProcessor(),
            onPairs.apply("sums", goal -> all(SUM, UNIT)),
            new OrderProcessor(path, search, false),
            onPairs.apply("some-maxima", goal -> maximaWhereCopied(UNIT, goal)),
            onPairs.apply("some-products", goal -> forDefined(PRODUCT, UNIT_PRODUCTS, goal)),
            onPairs.apply("differences", goal -> forDefined(DIFFERENCE, UNIT, goal)),
            onPairs.apply("linear", goal -> all(SUM, LINEAR)),
            new LoopProcessor(rules),
            onPairs.apply("products", goal -> all(PRODUCT, PRODUCTS)),
            new OrderProcessor(path, search, true),
            new OrderProcessor(families.named("poly"), search, true),
            onPairs.apply("unit-matrices", goal -> matrices(UNIT_MATRICES)),
            onPairs.apply("maxima", goal -> all(MAXIMUM, UNIT)),
            new OrderProcessor(families.named("ackbo"), search, true),
            onPairs.apply("monotone-linear", goal -> all(SUM, LINEAR).strictlyMonotone()),
            onPairs.apply("squares", goal -> all(SQUARE, QUADRATIC)),
            onPairs.apply("monotone-products", goal -> all(PRODUCT, QUADRATIC).strictlyMonotone()),
            onPairs.apply("matrices", goal -> matrices(LINEAR))));
  }

  static void checkFits(OrderFamily family, List<Rule> rules) {
    if (!family.provesTermination()) {
      throw new InputException(
          family.name() + " is not closed under contexts, which dependency pairs need");
    }
    // Any other family gets the associative symbols as AC.
    if (!family.traits().contains(Trait.MODULO_AC)) {
      Signatures.symbols(rules).forEach(family::requireSupported);
    }
  }
}
