package termwright.cli.orient;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import termwright.cli.frame.CommonOptions;
import termwright.format.HintReader;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.problem.InputException;
import termwright.problem.OrderHints;

/** The options that say which orders to search. */
public final class OrderOptions {
  @Option(
      names = "--order",
      split = ",",
      order = 10,
      paramLabel = "NAME",
      description =
          "The families of orders: ackbo, steinbach, kv, kv-prime, ackbo-sc, acrpo, or all for these"
              + " six; kbo, lpo and wpo without axioms; poly; or that of a plug-in.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--precedence",
      order = 11,
      paramLabel = "CHAINS",
      description = "Fix a part of the precedence, as in 'f > + > a, g > a'.")
  private List<String> precedences = new ArrayList<>();

  @Option(
      names = "--weights",
      order = 12,
      paramLabel = "WEIGHTS",
      description = "Fix some weights, as in 'f=0 a=2 w0=1'.")
  private List<String> weights = new ArrayList<>();

  @Option(names = "--total", order = 13, description = "Demand a total precedence.")
  private boolean total;

  @Option(
      names = "--max-coefficient",
      order = 14,
      paramLabel = "N",
      description = "The greatest subterm coefficient to try (default: 4).")
  private int maxCoefficient = SearchOptions.DEFAULT_MAX_COEFFICIENT;

  /** Whether the user has named any family. */
  public boolean hasFamilies() {
    return !names.isEmpty();
  }

  /** The families that the user has named, or else the six of the paper. */
  public List<OrderFamily> families(CommonOptions common) {
    return common.families().select(hasFamilies() ? names : List.of(OrderFamilies.ALL));
  }

  /** What the search must keep to, apart from what a problem fixes itself. */
  public SearchOptions searchOptions(CommonOptions common) {
    checkMaxCoefficient(maxCoefficient);
    OrderHints hints = OrderHints.NONE;
    for (String text : precedences) {
      hints = hints.and(HintReader.precedence("--precedence", text));
    }
    for (String text : weights) {
      hints = hints.and(HintReader.weights("--weights", text));
    }
    return common
        .searchOptions()
        .withTotal(total)
        .withHints(hints)
        .withMaxCoefficient(maxCoefficient);
  }

  /** Refuses a value of {@code --max-coefficient} that is out of range. */
  public static void checkMaxCoefficient(int maxCoefficient) {
    if (maxCoefficient < 1 || maxCoefficient > SearchOptions.COEFFICIENT_LIMIT) {
      throw new InputException(
          "--max-coefficient must be from 1 to " + SearchOptions.COEFFICIENT_LIMIT);
    }
  }
}
