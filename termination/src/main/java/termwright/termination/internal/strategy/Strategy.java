package termwright.termination.internal.strategy;

import com.google.common.collect.Collections2;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.orientation.OrderFamily;
import termwright.orientation.OrderFamily.Trait;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Rule;
import termwright.termination.Processor;
import termwright.termination.Stage;
import termwright.termination.Techniques;
import termwright.termination.TerminationOptions;
import termwright.termination.internal.Tuning;
import termwright.termination.internal.automaton.AutomatonProcessor;
import termwright.termination.internal.certifiable.OrderKind;
import termwright.termination.internal.sizes.RankingProcessor;
import termwright.termination.internal.technique.GraphProcessor;
import termwright.termination.internal.technique.LoopProcessor;
import termwright.termination.proof.Signatures;

/** Which techniques to try on a goal, in which order, and with how much work. */
public final class Strategy {
  // The work of a technique in a first round. The ordinals say in which round it is first due.
  private static final long EARLY = Tuning.ROUND_GROWTH * Tuning.FIRST_ROUND_WORK;
  private static final long FIRST = Tuning.FIRST_ROUND_WORK;
  private static final long SECOND = FIRST / Tuning.ROUND_GROWTH;
  private static final long THIRD = SECOND / Tuning.ROUND_GROWTH;

  private static final long FOURTH = THIRD / Tuning.ROUND_GROWTH;

  private final Catalogue catalogue;
  private final Map<String, Turn> turns = new LinkedHashMap<>();

  /** Whether the user has fixed the order, so that success does not change it. */
  private final boolean fixed;

  /** The strategy that the options ask for. */
  public Strategy(Problem problem, TerminationOptions options) {
    catalogue = new Catalogue(problem, options.search(), options.certifiable());
    Techniques techniques = options.techniques();
    fixed =
        options.order().isPresent() || !techniques.selected().equals(List.of(Techniques.DEFAULT));
    add(Turn.PROMPT, Catalogue.COMMUTATION);
    if (options.order().isPresent()) {
      addOneOrder(options.order().get(), problem.rules());
      return;
    }
    for (String name : techniques.selected()) {
      Processor plugin = techniques.plugins().get(name);
      if (plugin != null) {
        turns.putIfAbsent(name, new Turn(plugin, EARLY));
      } else if (!name.equals(Techniques.DEFAULT)) {
        add(EARLY, name);
      } else if (catalogue.isPlain()) {
        addWithoutAxioms(techniques.hasAutomata());
      } else {
        addModuloAxioms();
      }
    }
    if (turns.values().stream().anyMatch(turn -> turn.processor().stage() == Stage.PAIRS)) {
      add(Turn.PROMPT, Catalogue.DEPENDENCY_PAIRS);
    }
  }

  private void add(long work, String... names) {
    for (String name : names) {
      catalogue
          .get(name)
          .ifPresent(processor -> turns.putIfAbsent(name, new Turn(processor, work)));
    }
  }

  /** The set-up of "AC-KBO Revisited", section 9. */
  private void addOneOrder(OrderFamily family, List<Rule> rules) {
    if (!family.provesTermination()) {
      throw new InputException(
          family.name() + " is not closed under contexts, which dependency pairs need");
    }
    // Any other family gets the associative symbols as AC.
    if (!family.traits().contains(Trait.MODULO_AC)) {
      Signatures.symbols(rules).forEach(family::requireSupported);
    }
    catalogue.addOrders(family);
    // CPF's AC-KBO cannot orient the pairs of associativity, but it can orient rules.
    if (catalogue.get(Catalogue.DEPENDENCY_PAIRS).isEmpty()
        || (catalogue.favoursRules()
            && OrderKind.of(family).equals(Optional.of(OrderKind.AC_KBO)))) {
      add(EARLY, "direct-" + family.name());
    }
    add(Turn.PROMPT, Catalogue.DEPENDENCY_PAIRS, Catalogue.GRAPH);
    add(EARLY, family.name(), "filtered-" + family.name());
  }

  private void addModuloAxioms() {
    add(EARLY, "monotone-sums", "direct-acrpo");
    if (catalogue.favoursRules()) {
      add(EARLY, "direct-ackbo", "direct-products");
    }
    add(Turn.PROMPT, Catalogue.DEPENDENCY_PAIRS, Catalogue.GRAPH);
    add(EARLY, "subterm-criterion", "sums");
    if (!catalogue.favoursRules()) {
      add(EARLY, "acrpo");
    }
    add(
        EARLY,
        "some-maxima",
        "some-products",
        "differences",
        "linear",
        Catalogue.LOOPS,
        "products",
        "filtered-acrpo",
        "filtered-poly",
        "unit-matrices",
        "maxima",
        "filtered-ackbo",
        "monotone-linear",
        "squares",
        "monotone-products",
        "matrices");
  }

  private void addWithoutAxioms(boolean automata) {
    add(EARLY, "monotone-sums", "direct-acrpo");
    add(Turn.PROMPT, "uncurrying", "constant-merging", Catalogue.DEPENDENCY_PAIRS, Catalogue.GRAPH);
    add(EARLY, "subterm-criterion");
    add(Turn.PROMPT, "innermost", "usable-rules", "rewriting");
    add(EARLY, "sums");
    add(FIRST, "arctic", "quasi-lpo");
    add(2 * FIRST, Catalogue.LOOPS);
    add(FIRST, "ranking", "narrowing");
    add(SECOND, "unit-matrices", "wpo-maxima", "arctic-2", "some-maxima");
    if (automata) {
      add(SECOND, Catalogue.AUTOMATA);
    }
    add(
        THIRD,
        "linear",
        "acrpo",
        "wpo-sums",
        "monotone-linear",
        "some-products",
        "matrices-3",
        "arctic-3");
    add(
        FOURTH,
        "difference-matrices",
        "filtered-acrpo",
        "matrices",
        "below-zero-2",
        "products",
        "squares");
  }

  /**
   * The first round of a goal. A search that has just succeeded often does so again, so it comes
   * before the other searches, with the work that it had.
   */
  List<Turn> turns(Goal goal, Optional<Turn> favourite) {
    Stage stage = Stage.of(goal.obligation);
    List<Turn> round =
        new ArrayList<>(
            Collections2.filter(
                turns.values(),
                turn -> turn.processor().stage() == stage && suits(turn.processor(), goal)));
    favourite
        .filter(turn -> !fixed && catalogue.isPlain() && stage == Stage.PAIRS)
        .ifPresent(
            turn -> {
              int searches = Iterables.indexOf(round, Turn::seeksOrder);
              int old = Iterables.indexOf(round, one -> one.processor().equals(turn.processor()));
              if (old >= 0) {
                round.remove(old);
                round.add(searches, turn);
              }
            });
    return round;
  }

  private static boolean suits(Processor processor, Goal goal) {
    if (processor instanceof GraphProcessor) {
      return !goal.isComponent;
    }
    // What these could find below a speculative step, they find at less cost above it.
    if (processor instanceof LoopProcessor
        || processor instanceof AutomatonProcessor
        || processor instanceof RankingProcessor) {
      return goal.guesses == 0;
    }
    return goal.guesses < Tuning.MAX_GUESSES || !processor.isSpeculative();
  }
}
