package termwright.cli.match;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import termwright.cli.frame.Listing;
import termwright.limits.Budget;
import termwright.variadic.SolvedSet;
import termwright.variadic.Step;
import termwright.variadic.Value;
import termwright.variadic.VariadicMatching.DeadEnd;

/** Shows solved sets and their derivations, as text and as JSON. */
final class MatchPrinter {
  private final Listing listing;
  private final boolean trace;
  private final Budget budget;
  private final List<Object> derivations = new ArrayList<>();
  private boolean infinite;

  MatchPrinter(Listing listing, boolean trace, Budget budget) {
    this.listing = listing;
    this.trace = trace;
    this.budget = budget;
  }

  /** Shows one answer, and tells whether to go on. */
  boolean answer(SolvedSet answer) {
    return listing.add(
        () -> answer + (trace ? text(answer.derivation()) : ""),
        () -> {
          if (trace) {
            derivations.add(json(answer.derivation()));
            listing.field("derivations", derivations);
          }
          return json(answer);
        });
  }

  void infinitelyMany() {
    if (!infinite) {
      infinite = true;
      listing.note("There are infinitely many matchers.");
      listing.field("infinite", true);
    }
  }

  void deadEnd(DeadEnd end) {
    listing.note("The longest derivation:" + text(end.steps()) + "\n  stuck at " + end.stuckAt());
    listing.field("deadEnd", ImmutableMap.of("steps", json(end.steps()), "stuckAt", end.stuckAt()));
  }

  private String text(List<Step> steps) {
    StringBuilder lines = new StringBuilder();
    for (Step step : steps) {
      List<String> outcome = step.outcome();
      String result = outcome.isEmpty() ? "" : "  ~>  " + String.join(";  ", outcome);
      lines.append("\n  %-14s%s%s".formatted(step.rule(), equation(step), result));
    }
    return lines.toString();
  }

  private List<Object> json(List<Step> steps) {
    return List.copyOf(
        Lists.transform(
            steps,
            step ->
                ImmutableMap.of(
                    "rule", step.rule(), "equation", equation(step), "outcome", step.outcome())));
  }

  private static Map<String, Object> json(SolvedSet answer) {
    Map<String, Object> values = new LinkedHashMap<>();
    answer.equations().forEach((variable, value) -> values.put(variable.name(), json(value)));
    return values;
  }

  private static Object json(Value value) {
    if (value instanceof Value.Individual individual) {
      return individual.term();
    }
    if (value instanceof Value.Head head) {
      return head.symbol().name();
    }
    Value.Sequences set = (Value.Sequences) value;
    if (set.isExact()) {
      return set.terms();
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("terms", set.readableTerms());
    fields.put("anyOrder", set.anyOrder());
    set.flattenedBy().ifPresent(symbol -> fields.put("flattenedBy", symbol.name()));
    return fields;
  }

  /** Each step repeats most of the one before, so the trace of a large term needs the budget. */
  private String equation(Step step) {
    String equation = step.equation();
    budget.spend(equation.length());
    return equation;
  }
}
