package termwright.cli.experiment.results;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The experiments. Each asks one command about each problem, for each order if it compares orders.
 */
public enum Experiment {
  ORIENTABILITY("orient", "Orientability"),
  AC_DP("terminate", "Termination by AC dependency pairs"),
  COMPLETION("complete", "Completion"),
  FVP("fvp", "Finite variant property"),
  HARDNESS("orient", "Hardness: the reductions from SAT"),
  TERMINATION("terminate", "Termination by the default strategy");

  private final String command;
  private final String title;

  Experiment(String command, String title) {
    this.command = command;
    this.title = title;
  }

  /** The experiment that the command line calls so. */
  public static Optional<Experiment> named(String name) {
    return Arrays.stream(values()).filter(e -> e.toString().equals(name)).findFirst();
  }

  /** The command that answers its items. */
  public String command() {
    return command;
  }

  /** Its heading. */
  public String title() {
    return title;
  }

  /** Whether each problem is tried with each of several orders. */
  public boolean comparesOrders() {
    return !List.of(FVP, TERMINATION).contains(this);
  }

  /** Whether a result counts as a success: a YES, or where both are wanted also a NO. */
  public boolean isSuccess(Result result) {
    return (this == HARDNESS || this == TERMINATION) ? result.isDecided() : result.isYes();
  }

  /** The name on the command line and in results files. */
  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
