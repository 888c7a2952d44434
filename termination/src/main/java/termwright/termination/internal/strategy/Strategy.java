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
import termwright.termination.internal.certifiable.OrderKind;
import termwright.termination.proof.Signatures;

/** Which techniques to try on a goal, in which order, and with how much work. */
public final class Strategy {
  // The work in a goal's first round of a technique that is first due in that round.
  private static final long FIRST = Tuning.FIRST_ROUND_WORK;
  private static final long SECOND = FIRST / Tuning.ROUND_GROWTH;
  private static final long THIRD = SECOND / Tuning.ROUND_GROWTH;

  private static final long FOURTH = THIRD / Tuning.ROUND_GROWTH;

  private final Catalogue catalogue;
  private final List<String> leftOut = new ArrayList<>();
  private final Map<String, Turn> turns = new LinkedHashMap<>();

  /** Whether the user has fixed the order, so that success does not change it. */
  private final boolean fixed;

  /** The strategy that the options ask for. */
  public Strategy(Problem problem, TerminationOptions options) {
    catalogue = new Catalogue(problem, options.search(), options.certifiable());
    Techniques techniques = options.techniques();
    fixed =
        options.order().isPresent() || !techniques.selected().equals(List.of(Techniques.DEFAULT));
    add(Tuning.PROMPT_WORK, Catalogue.COMMUTATION);
    if (options.order().isPresent()) {
      addOneOrder(options.order().get(), problem.rules());
      return;
    }
    for (String name : techniques.selected()) {
      Processor plugin = techniques.plugins().get(name);
      if (plugin != null) {
        turns.put(name, new Turn(new Guarded(plugin, problem.rules()), Tuning.AMPLE_WORK));
      } else if (!name.equals(Techniques.DEFAULT)) {
        add(Tuning.AMPLE_WORK, name);
        if (!turns.containsKey(name)) {
          leftOut.add(name);
        }
      } else if (catalogue.isPlain()) {
        addWithoutAxioms(techniques.hasAutomata());
      } else {
        addModuloAxioms();
      }
    }
    // Taking pairs always succeeds, so unless the user has placed it, it comes after all else.
    if (!techniques.selected().contains(Catalogue.DEPENDENCY_PAIRS)) {
      turns.remove(Catalogue.DEPENDENCY_PAIRS);
    }
    if (turns.values().stream().anyMatch(turn -> turn.processor().stage() == Stage.PAIRS)) {
      add(Tuning.PROMPT_WORK, Catalogue.DEPENDENCY_PAIRS);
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
      add(Tuning.AMPLE_WORK, "direct-" + family.name());
    }
    add(Tuning.PROMPT_WORK, Catalogue.DEPENDENCY_PAIRS, Catalogue.GRAPH);
    add(Tuning.AMPLE_WORK, family.name(), "filtered-" + family.name());
  }

  private void addModuloAxioms() {
    add(Tuning.AMPLE_WORK, "monotone-sums", "direct-acrpo");
    if (catalogue.favoursRules()) {
      add(Tuning.AMPLE_WORK, "direct-ackbo", "direct-products");
    }
    add(Tuning.PROMPT_WORK, Catalogue.DEPENDENCY_PAIRS, Catalogue.GRAPH);
    add(Tuning.AMPLE_WORK, "subterm-criterion", "sums");
    if (!catalogue.favoursRules()) {
      add(Tuning.AMPLE_WORK, "acrpo");
    }
    add(
        Tuning.AMPLE_WORK,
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
    add(Tuning.AMPLE_WORK, "monotone-sums", "direct-acrpo");
    add(
        Tuning.PROMPT_WORK,
        "uncurrying",
        "constant-merging",
        Catalogue.DEPENDENCY_PAIRS,
        Catalogue.GRAPH);
    add(Tuning.AMPLE_WORK, "subterm-criterion");
    add(Tuning.PROMPT_WORK, "innermost", "usable-rules", "rewriting");
    add(Tuning.AMPLE_WORK, "sums");
    add(FIRST, "arctic", "quasi-lpo");
    add(Tuning.LOOP_WORK, Catalogue.LOOPS);
    add(FIRST, "ranking", "narrowing");
    add(SECOND, "linear", "unit-matrices", "wpo-maxima", "arctic-2", "some-maxima");
    if (automata) {
      add(SECOND, Catalogue.AUTOMATA);
    }
    add(THIRD, "acrpo", "wpo-sums", "monotone-linear", "some-products", "matrices-3", "arctic-3");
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
                turns.values(), turn -> turn.processor().stage() == stage && turn.suits(goal)));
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

  /** The techniques that the user has named, and that cannot serve here. */
  public List<String> leftOut() {
    return List.copyOf(leftOut);
  }
}
