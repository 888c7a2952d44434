package termwright.testkit;

import java.util.ArrayList;
import java.util.List;
import termwright.limits.Budget;
import termwright.problem.Answer;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.termination.Processor;
import termwright.termination.Techniques;
import termwright.termination.Termination;
import termwright.termination.TerminationOptions;
import termwright.termination.proof.InvalidProofException;

/**
 * Tests a technique for termination on systems with a planted loop. It must not help to prove one,
 * and the kernel must accept each of its steps. That is a test and no proof.
 */
public final class TechniqueLaws {
  private static final int SYSTEMS = 60;

  /** The work for one system: a fraction of a second. */
  private static final long WORK = 300_000;

  /** What finishes a proof after a wrong step, under full and under innermost rewriting. */
  private static final List<List<String>> SETTINGS =
      List.of(
          List.of("graph", "subterm-criterion", "sums"),
          List.of("graph", "subterm-criterion", "innermost", "usable-rules", "sums"));

  private final Techniques techniques;
  private final String name;
  private final long seed;

  private TechniqueLaws(Techniques techniques, String name, long seed) {
    this.techniques = techniques;
    this.name = name;
    this.seed = seed;
  }

  /** The laws of a plug-in. */
  public static TechniqueLaws of(Processor processor) {
    return of(Techniques.builtIn().with(processor), processor.name(), 1);
  }

  /** The laws of the technique with this name, on the systems of this seed. */
  public static TechniqueLaws of(Techniques techniques, String name, long seed) {
    return new TechniqueLaws(techniques, name, seed);
  }

  /**
   * Runs the test.
   *
   * @return the share of the searches that came to an end. The others ran out of work, and show
   *     nothing.
   * @throws AssertionError with the rules, if a law is broken
   */
  public double verify() {
    int ended = 0;
    for (Problem problem : new PlantedLoops(seed).stream().limit(SYSTEMS).toList()) {
      for (List<String> setting : SETTINGS) {
        List<String> names = new ArrayList<>(setting);
        names.add(names.size() - 1, name);
        ended += ends(problem, techniques.select(names)) ? 1 : 0;
      }
    }
    return (double) ended / (SYSTEMS * SETTINGS.size());
  }

  private boolean ends(Problem problem, Techniques selected) {
    Budget budget = Budget.ofWork(WORK);
    String where =
        " on the looping rules "
            + problem.rules()
            + ", with --strategy "
            + String.join(",", selected.selected());
    Answer answer;
    try {
      answer =
          Termination.prove(
                  problem,
                  TerminationOptions.defaults().withThreads(1).withTechniques(selected),
                  budget)
              .answer();
    } catch (InputException | InvalidProofException refused) {
      throw new AssertionError(refused.getMessage() + where, refused);
    }
    if (answer == Answer.YES) {
      throw new AssertionError(name + " gives YES" + where);
    }
    return !budget.isExhausted();
  }
}
