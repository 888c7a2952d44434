package termwright.termination;

import static termwright.termination.poly.Shape.Form.DIFFERENCE;
import static termwright.termination.poly.Shape.Form.MAXIMUM;
import static termwright.termination.poly.Shape.Form.PRODUCT;
import static termwright.termination.poly.Shape.Form.SQUARE;
import static termwright.termination.poly.Shape.Form.SUM;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.OrderFamily.Trait;
import termwright.orientation.SearchOptions;
import termwright.problem.InputException;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.termination.poly.Shape;
import termwright.termination.proof.Commutation;
import termwright.termination.proof.DependencyPairs;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Signatures;

/**
 * Which processors to try on a goal, cheap ones first.
 *
 * @param forRules for rules; the last one takes their dependency pairs
 * @param forPairs for pairs
 */
record Strategy(List<Processor> forRules, List<Processor> forPairs) {
  private static final Processor COMMUTE = (goal, budget) -> Optional.of(new Commutation());
  private static final Processor TAKE_PAIRS = (goal, budget) -> Optional.of(new DependencyPairs());

  static Strategy of(List<Rule> rules, TerminationOptions options) {
    options.order().ifPresent(family -> checkFits(family, rules));
    return options
        .order()
        .map(family -> ofOneOrder(family, options.search()))
        .orElseGet(() -> ofEverything(options.search(), loops(rules)));
  }

  List<Processor> processors(Obligation goal) {
    if (goal instanceof Obligation.Pairs) {
      return forPairs;
    }
    return hasAssociativeOnly(goal.rules()) ? List.of(COMMUTE) : forRules;
  }

  private static boolean hasAssociativeOnly(List<Rule> rules) {
    return Signatures.symbols(rules).stream().anyMatch(f -> f.axioms() == Axioms.A);
  }

  /** A loop of the rules that {@link Commutation} makes says nothing about the given ones. */
  private static Processor loops(List<Rule> rules) {
    Processor search = new LoopProcessor();
    return hasAssociativeOnly(rules)
        ? (goal, budget) -> search.process(new Obligation.Rules(rules), budget)
        : search;
  }

  /** The set-up of "AC-KBO Revisited", section 9. */
  private static Strategy ofOneOrder(OrderFamily family, SearchOptions search) {
    return new Strategy(
        List.of(TAKE_PAIRS),
        List.of(
            new GraphProcessor(),
            new OrderProcessor(family, search, false),
            new OrderProcessor(family, search, true)));
  }

  private static Strategy ofEverything(SearchOptions search, Processor loops) {
    OrderFamilies families = OrderFamilies.load();
    OrderFamily path = families.named("acrpo");
    OrderFamily weight = families.named("ackbo");
    Function<Function<Obligation, Shape>, Processor> by =
        shapes -> new InterpretationProcessor(shapes, search.solver());
    Shape sums = Shape.of(Forms.all(SUM), 1, 2, 7);
    Shape linear = Shape.of(Forms.all(SUM), 3, 3, 15);
    return new Strategy(
        List.of(
            by.apply(goal -> sums.strictlyMonotone()),
            new OrientationProcessor(path, search),
            TAKE_PAIRS),
        List.of(
            new GraphProcessor(),
            new SubtermProcessor(),
            by.apply(goal -> sums),
            new OrderProcessor(path, search, false),
            by.apply(goal -> Shape.of(Forms.maximaWhereCopied(goal), 1, 2, 7)),
            by.apply(goal -> Shape.of(Forms.forDefined(PRODUCT, goal), 1, 2, 15)),
            by.apply(goal -> Shape.of(Forms.forDefined(DIFFERENCE, goal), 1, 2, 7)),
            by.apply(goal -> linear),
            loops,
            by.apply(goal -> Shape.of(Forms.all(PRODUCT), 2, 2, 15)),
            new OrderProcessor(path, search, true),
            new OrderProcessor(families.named("poly"), search, true),
            by.apply(goal -> Shape.of(Forms.all(SUM), 1, 1, 7).withDimension(2)),
            by.apply(goal -> Shape.of(Forms.all(MAXIMUM), 1, 2, 7)),
            new OrderProcessor(weight, search, true),
            by.apply(goal -> linear.strictlyMonotone()),
            by.apply(goal -> Shape.of(Forms.all(SQUARE), 3, 3, 31)),
            by.apply(goal -> Shape.of(Forms.all(PRODUCT), 3, 3, 31).strictlyMonotone()),
            by.apply(goal -> linear.withDimension(2))));
  }

  private static void checkFits(OrderFamily family, List<Rule> rules) {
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
