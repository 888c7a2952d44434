package termwright.cli.terminate;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import termwright.problem.Problem;
import termwright.termination.Verdict;
import termwright.termination.proof.Automaton;

/** Shows an automaton whose terms rewrite for ever. */
final class AutomatonReport {
  private AutomatonReport() {}

  static List<String> lines(Verdict.Endless verdict, Problem problem) {
    Automaton automaton = verdict.automaton();
    Derivations derivations = new Derivations(problem);
    List<String> lines = new ArrayList<>();
    lines.add("The term " + verdict.start() + " rewrites for ever with these rules:");
    automaton.rules().forEach(rule -> lines.add("  " + derivations.cite(rule)));
    lines.add(
        "This automaton accepts it in "
            + automaton.accepting().stream().map(q -> "q" + q).collect(joining(" or "))
            + ". It accepts each reduct of a term that it accepts, and no normal form:");
    automaton.transitions().forEach(one -> lines.add("  " + one));
    automaton.transitions().stream()
        .map(Automaton.Transition::symbol)
        .filter(f -> !problem.symbols().contains(f))
        .distinct()
        .forEach(
            f ->
                lines.add(
                    f + " is a new constant. A variable in its place rewrites in the same way."));
    return lines;
  }

  static Map<String, Object> json(Verdict.Endless verdict) {
    Automaton automaton = verdict.automaton();
    return ImmutableMap.of(
        "start",
        verdict.start(),
        "rules",
        automaton.rules(),
        "accepting",
        List.copyOf(automaton.accepting()),
        "transitions",
        automaton.transitions().stream()
            .map(
                one ->
                    ImmutableMap.of(
                        "symbol",
                        one.symbol(),
                        "arguments",
                        one.arguments(),
                        "target",
                        one.target()))
            .toList());
  }
}
