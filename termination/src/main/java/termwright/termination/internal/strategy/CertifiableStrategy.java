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
import static termwright.termination.poly.Shape.Form.MAXIMUM;
import static termwright.termination.poly.Shape.Form.PRODUCT;
import static termwright.termination.poly.Shape.Form.SQUARE;
import static termwright.termination.poly.Shape.Form.SUM;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.problem.Problem;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.termination.TerminationOptions;
import termwright.termination.internal.certifiable.CoarseGraph;
import termwright.termination.internal.certifiable.OrderKind;
import termwright.termination.internal.certifiable.WrittenPairsStep;
import termwright.termination.internal.certifiable.WrittenSubterms;
import termwright.termination.internal.certifiable.WrittenSystem;
import termwright.termination.internal.technique.GraphProcessor;
import termwright.termination.internal.technique.InterpretationProcessor;
import termwright.termination.internal.technique.LoopProcessor;
import termwright.termination.internal.technique.OrderProcessor;
import termwright.termination.internal.technique.OrientationProcessor;
import termwright.termination.internal.technique.Processor;
import termwright.termination.internal.technique.Stage;
import termwright.termination.poly.Shape;
import termwright.termination.proof.Obligation;

/** The techniques whose steps CPF can express and CeTA checks. Polynomials stand in for AC-RPO. */
public final class CertifiableStrategy {
  private final WrittenSystem system;
  private final SearchOptions search;
  private final OrderFamilies families = OrderFamilies.load();
  private final List<Processor> techniques = new ArrayList<>(List.of(Strategy.COMMUTE));

  private CertifiableStrategy(Problem problem, SearchOptions search) {
    this.system = new WrittenSystem(problem);
    this.search = search;
  }

  /** The strategy that the options ask for. A family that CPF lacks has no technique. */
  public static Strategy of(Problem problem, TerminationOptions options) {
    options.order().ifPresent(family -> Strategy.checkFits(family, problem.rules()));
    CertifiableStrategy strategy = new CertifiableStrategy(problem, options.search());
    if (strategy.system.has(Axioms.A)) {
      strategy.withoutPairs(options.order());
    } else {
      options
          .order()
          .ifPresentOrElse(strategy::oneOrder, () -> strategy.everything(problem.rules()));
    }
    return new Strategy(List.copyOf(strategy.techniques));
  }

  /** The pairs of a symbol that is made commutative are not those that CeTA takes. */
  private void withoutPairs(Optional<OrderFamily> order) {
    if (order.isEmpty()) {
      interpret("monotone-sums", Stage.RULES, goal -> all(SUM, LINEAR).strictlyMonotone());
      interpret(
          "monotone-products", Stage.RULES, goal -> all(PRODUCT, QUADRATIC).strictlyMonotone());
    }
    orientDirectly(order.orElseGet(() -> families.named("ackbo")));
  }

  private void oneOrder(OrderFamily family) {
    // CPF's AC-KBO cannot orient the pairs of associativity, but it can orient rules.
    if (system.has(Axioms.AC)
        && OrderKind.of(family.name()).equals(Optional.of(OrderKind.AC_KBO))) {
      orientDirectly(family);
    }
    takePairs();
    orient(family, false);
    orient(family, true);
  }

  private void everything(List<Rule> rules) {
    OrderFamily path = families.named("acrpo");
    interpret("monotone-sums", Stage.RULES, goal -> all(SUM, UNIT).strictlyMonotone());
    orientDirectly(path);
    if (system.has(Axioms.AC)) {
      orientDirectly(families.named("ackbo"));
      interpret("direct-products", Stage.RULES, goal -> all(PRODUCT, PRODUCTS).strictlyMonotone());
    }
    takePairs();
    techniques.add(new WrittenSubterms(system));
    interpret("sums", Stage.PAIRS, goal -> all(SUM, UNIT));
    if (!system.has(Axioms.AC)) {
      orient(path, false);
    }
    interpret("some-maxima", Stage.PAIRS, goal -> maximaWhereCopied(UNIT, goal));
    interpret("some-products", Stage.PAIRS, goal -> forDefined(PRODUCT, UNIT_PRODUCTS, goal));
    interpret("linear", Stage.PAIRS, goal -> all(SUM, LINEAR));
    techniques.add(new LoopProcessor(rules));
    interpret("products", Stage.PAIRS, goal -> all(PRODUCT, PRODUCTS));
    orient(path, true);
    orient(families.named("poly"), true);
    interpret("unit-matrices", Stage.PAIRS, goal -> matrices(UNIT_MATRICES));
    interpret("maxima", Stage.PAIRS, goal -> all(MAXIMUM, UNIT));
    orient(families.named("ackbo"), true);
    interpret("monotone-linear", Stage.PAIRS, goal -> all(SUM, LINEAR).strictlyMonotone());
    interpret("squares", Stage.PAIRS, goal -> all(SQUARE, QUADRATIC));
    interpret("monotone-products", Stage.PAIRS, goal -> all(PRODUCT, QUADRATIC).strictlyMonotone());
    interpret("matrices", Stage.PAIRS, goal -> matrices(LINEAR));
  }

  private void takePairs() {
    techniques.add(new WrittenPairsStep(system));
    techniques.add(new GraphProcessor((goal, budget) -> CoarseGraph.edges(system, goal, budget)));
  }

  private void interpret(String name, Stage stage, Function<Obligation, Shape> shapes) {
    techniques.add(new InterpretationProcessor(name, stage, search.solver(), shapes));
  }

  private void orientDirectly(OrderFamily family) {
    OrderKind.of(family.name())
        .filter(kind -> kind.takes(system))
        .ifPresent(kind -> techniques.add(new OrientationProcessor(kind.restrict(family), search)));
  }

  private void orient(OrderFamily family, boolean mayDrop) {
    OrderKind.of(family.name())
        .ifPresent(
            kind ->
                techniques.add(
                    new OrderProcessor(kind.restrict(family), search, mayDrop, kind.lacking())));
  }
}
