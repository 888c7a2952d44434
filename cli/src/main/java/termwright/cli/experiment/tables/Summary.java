package termwright.cli.experiment.tables;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import termwright.cli.experiment.results.Machine;
import termwright.cli.experiment.results.Plan;
import termwright.cli.experiment.results.Result;
import termwright.cli.experiment.results.Results;
import termwright.cli.experiment.results.Shard;

/** The table of an experiment, with the conditions under which it was measured. */
public final class Summary {
  /** The heading of our figures, where published ones stand beside them. */
  static final String OURS = "Termwright";

  private Summary() {}

  /** The table of some results, which may be incomplete. */
  public static Table of(Results results, PublishedAnswers published) {
    Table table =
        switch (results.plan().experiment()) {
          case ORIENTABILITY, AC_DP, COMPLETION -> Counts.byOrder(results);
          case TERMINATION -> Counts.byFolder(results, published);
          case FVP -> TheoryTable.of(results);
          case HARDNESS -> Growth.of(results).table();
        };
    List<String> notes =
        ImmutableList.<String>builder().addAll(conditions(results)).addAll(table.notes()).build();
    return new Table(table.title(), table.columns(), table.rows(), table.totals(), notes);
  }

  private static List<String> conditions(Results results) {
    Plan plan = results.plan();
    List<String> notes = new ArrayList<>();
    if (!plan.shard().equals(Shard.WHOLE)) {
      notes.add("Incomplete: this is only shard " + plan.shard() + ".");
    }
    if (!results.missing().isEmpty()) {
      notes.add(
          "Incomplete: %s of %s results are missing."
              .formatted(results.missing().size(), plan.items().size()));
    }
    long unchecked = results.all().stream().filter(Result::isUnchecked).count();
    if (unchecked > 0) {
      notes.add("CeTA has given no verdict on " + unchecked + " of the certificates.");
    }
    String options =
        plan.options().entrySet().stream()
            .filter(option -> !Set.of("order", "timeout").contains(option.getKey()))
            .map(option -> option.getKey() + " " + option.getValue())
            .collect(joining(", "));
    int problems = plan.ownProblems().size();
    notes.add(
        "Termwright %s on %s %s, with one thread and a limit of %s s for each item (%s). Machine: %s."
            .formatted(
                plan.version(),
                problems,
                problems == 1 ? "problem" : "problems",
                plan.timeout().toPlainString(),
                options,
                plan.machines().stream().map(Machine::toString).collect(joining("; and "))));
    return notes;
  }

  static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.2f", seconds);
  }
}
