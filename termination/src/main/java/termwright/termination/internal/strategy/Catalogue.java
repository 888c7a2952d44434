package termwright.termination.internal.strategy;

import static java.util.Objects.requireNonNull;
import static termwright.termination.internal.Tuning.LINEAR;
import static termwright.termination.internal.Tuning.PRODUCTS;
import static termwright.termination.internal.Tuning.QUADRATIC;
import static termwright.termination.internal.Tuning.SMALL_MATRICES;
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

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;
import termwright.problem.Problem;
import termwright.term.Axioms;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.internal.Tuning;
import termwright.termination.internal.automaton.AutomatonProcessor;
import termwright.termination.internal.certifiable.CoarseGraph;
import termwright.termination.internal.certifiable.OrderKind;
import termwright.termination.internal.certifiable.WrittenPairsStep;
import termwright.termination.internal.certifiable.WrittenSubterms;
import termwright.termination.internal.certifiable.WrittenSystem;
import termwright.termination.internal.sizes.RankingProcessor;
import termwright.termination.internal.technique.FixedStep;
import termwright.termination.internal.technique.GraphProcessor;
import termwright.termination.internal.technique.InterpretationProcessor;
import termwright.termination.internal.technique.LoopProcessor;
import termwright.termination.internal.technique.MergingProcessor;
import termwright.termination.internal.technique.NarrowingProcessor;
import termwright.termination.internal.technique.OrderProcessor;
import termwright.termination.internal.technique.OrientationProcessor;
import termwright.termination.internal.technique.RewritingProcessor;
import termwright.termination.internal.technique.SubtermProcessor;
import termwright.termination.internal.technique.UncurryingProcessor;
import termwright.termination.poly.InterpretationEncoding;
import termwright.termination.poly.Shape;
import termwright.termination.poly.internal.ArcticEncoding;
import termwright.termination.poly.internal.NoWeights;
import termwright.termination.poly.internal.OpenAlgebra;
import termwright.termination.poly.internal.OpenRoles;
import termwright.termination.poly.internal.Roles;
import termwright.termination.poly.internal.WeightedPathEncoding;
import termwright.termination.proof.Commutation;
import termwright.termination.proof.DependencyPairs;
import termwright.termination.proof.Obligation;
import termwright.termination.transformation.InnermostSwitch;
import termwright.termination.transformation.UnusableRemoval;

/**
 * The built-in techniques by name, as they are set up for one problem. Some cannot take its axioms,
 * or have no certificate.
 */
public final class Catalogue {
  static final String COMMUTATION = "commutation";
  static final String DEPENDENCY_PAIRS = "dependency-pairs";
  static final String GRAPH = "graph";
  static final String LOOPS = "loops";
  public static final String AUTOMATA = "automata";

  private final Map<String, Optional<Processor>> byName = new LinkedHashMap<>();
  private final WrittenSystem system;
  private final SearchOptions search;
  private final boolean certifiable;
  private final boolean plain;

  Catalogue(Problem problem, SearchOptions search, boolean certifiable) {
    this.system = new WrittenSystem(problem);
    this.search = search;
    this.certifiable = certifiable;
    this.plain = certifiable ? system.isPlain() : new Obligation.Rules(problem.rules()).isPlain();
    addFramework(problem);
    addInterpretations();
    addAlgebrasWithoutAxioms();
    OrderFamilies families = OrderFamilies.load();
    for (String name : List.of("acrpo", "ackbo", "poly")) {
      addOrders(families.named(name));
    }
  }

  /** The names, which are the same for every problem. */
  public static List<String> names() {
    return List.copyOf(
        new Catalogue(Problem.ofRules(List.of()), SearchOptions.defaults(), false).byName.keySet());
  }

  boolean isPlain() {
    return plain;
  }

  /** The technique, unless it cannot serve here. */
  Optional<Processor> get(String name) {
    return requireNonNull(byName.get(name), name);
  }

  private void add(Processor processor, boolean serves) {
    byName.put(processor.name(), serves ? Optional.of(processor) : Optional.empty());
  }

  private void addFramework(Problem problem) {
    add(new FixedStep(COMMUTATION, Stage.ASSOCIATIVE_RULES, new Commutation()), true);
    add(new UncurryingProcessor(problem.rules()), plain);
    if (certifiable) {
      // The pairs of a symbol that is made commutative are not those that CeTA takes.
      add(new WrittenPairsStep(system), !system.has(Axioms.A));
      add(new GraphProcessor((goal, budget) -> CoarseGraph.edges(system, goal, budget)), true);
    } else {
      add(new FixedStep(DEPENDENCY_PAIRS, Stage.RULES, new DependencyPairs()), true);
      add(new GraphProcessor(), true);
    }
    add(certifiable && !plain ? new WrittenSubterms(system) : new SubtermProcessor(), true);
    add(new FixedStep("innermost", Stage.PAIRS, new InnermostSwitch()), plain);
    add(new FixedStep("usable-rules", Stage.PAIRS, new UnusableRemoval()), plain);
    add(new RewritingProcessor(), plain);
    add(new NarrowingProcessor(), plain);
    add(new MergingProcessor(), plain && !certifiable);
    add(new RankingProcessor(search.solver()), plain && !certifiable);
    add(new LoopProcessor(problem.rules()), true);
    add(
        new AutomatonProcessor(problem.rules(), search.solver()),
        plain && problem.sorts().areUniform());
  }

  private void addInterpretations() {
    // Where no pairs can follow, the removal of rules has to go further.
    boolean last = certifiable && system.has(Axioms.A);
    add(monotone("monotone-sums", Stage.RULES, all(SUM, last ? LINEAR : UNIT)), true);
    add(monotone("direct-products", Stage.RULES, all(PRODUCT, last ? QUADRATIC : PRODUCTS)), true);
    add(weak("sums", goal -> all(SUM, UNIT)), true);
    add(weak("linear", goal -> all(SUM, LINEAR)), true);
    add(weak("some-maxima", goal -> maximaWhereCopied(UNIT, goal)), true);
    add(weak("maxima", goal -> all(MAXIMUM, UNIT)), true);
    add(weak("differences", goal -> forDefined(DIFFERENCE, UNIT, goal)), !certifiable);
    add(weak("some-products", goal -> forDefined(PRODUCT, UNIT_PRODUCTS, goal)), true);
    add(weak("products", goal -> all(PRODUCT, PRODUCTS)), true);
    add(weak("squares", goal -> all(SQUARE, QUADRATIC)), true);
    add(weak("unit-matrices", goal -> matrices(UNIT_MATRICES)), true);
    add(weak("matrices", goal -> matrices(LINEAR)), true);
    add(weak("matrices-3", goal -> matrices(SMALL_MATRICES).withDimension(3)), true);
    add(
        weak(
            "difference-matrices",
            goal ->
                forDefined(DIFFERENCE, SMALL_MATRICES, goal)
                    .withDimension(Tuning.MATRIX_DIMENSION)),
        !certifiable);
    add(monotone("monotone-linear", Stage.PAIRS, all(SUM, LINEAR)), true);
    add(monotone("monotone-products", Stage.PAIRS, all(PRODUCT, QUADRATIC)), true);
  }

  private void addAlgebrasWithoutAxioms() {
    addArctic("arctic", Tuning.ARCTIC);
    addArctic("arctic-2", Tuning.ARCTIC_2);
    addArctic("arctic-3", Tuning.ARCTIC_3);
    addArctic("below-zero-2", Tuning.BELOW_ZERO_2);
    add(
        algebra(
            "quasi-lpo",
            (goal, circuit) -> {
              Roles roles = new OpenRoles(circuit);
              return new WeightedPathEncoding(circuit, new NoWeights(roles), roles);
            }),
        plain);
    addPath("wpo-sums", goal -> all(SUM, UNIT));
    addPath("wpo-maxima", goal -> maximaWhereCopied(UNIT, goal));
  }

  private void addArctic(String name, ArcticEncoding.Range range) {
    add(algebra(name, (goal, circuit) -> new ArcticEncoding(circuit, range)), plain);
  }

  private void addPath(String name, Function<Obligation, Shape> weights) {
    add(
        algebra(
            name,
            (goal, circuit) ->
                new WeightedPathEncoding(
                    circuit,
                    new InterpretationEncoding(circuit, weights.apply(goal)),
                    new OpenRoles(circuit))),
        plain);
  }

  private Processor monotone(String name, Stage stage, Shape shape) {
    return new InterpretationProcessor(
        name,
        stage,
        search.solver(),
        true,
        (goal, circuit) -> new InterpretationEncoding(circuit, shape.strictlyMonotone()));
  }

  private Processor weak(String name, Function<Obligation, Shape> shapes) {
    return algebra(
        name, (goal, circuit) -> new InterpretationEncoding(circuit, shapes.apply(goal)));
  }

  private Processor algebra(String name, BiFunction<Obligation, Circuit, OpenAlgebra> algebras) {
    return new InterpretationProcessor(name, Stage.PAIRS, search.solver(), false, algebras);
  }

  /**
   * Adds the techniques {@code direct-NAME}, {@code NAME} and {@code filtered-NAME} of a family.
   */
  void addOrders(OrderFamily family) {
    Optional<OrderKind> kind = certifiable ? OrderKind.of(family) : Optional.empty();
    OrderFamily searched = kind.map(one -> one.restrict(family)).orElse(family);
    add(
        new OrientationProcessor(searched, search),
        kind.map(one -> one.takes(system)).orElse(!certifiable));
    for (boolean mayDrop : List.of(false, true)) {
      add(
          new OrderProcessor(
              searched, search, mayDrop, kind.map(OrderKind::lacking).orElse(Set.of())),
          kind.isPresent() || !certifiable);
    }
  }

  /**
   * Whether certificates rule out the pairs that orders need, so that rules are best oriented as
   * they are.
   */
  boolean favoursRules() {
    return certifiable && (system.has(Axioms.AC) || system.has(Axioms.A));
  }
}
