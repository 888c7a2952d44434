package termwright.cli.match;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import termwright.cli.frame.Choices;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.Listing;
import termwright.cli.frame.ListingOptions;
import termwright.cli.frame.TermCommand;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Axioms;
import termwright.variadic.Associativity;
import termwright.variadic.SolvedSet;
import termwright.variadic.VariadicMatching;
import termwright.variadic.VariadicReader;

/** The {@code match} command. */
@Command(
    name = "match",
    description = "List the matchers of a pattern on a subject.",
    footer = "  termwright match --ac f 'f(x_, ys___)' 'f(a, b)'")
public final class MatchCommand extends TermCommand {
  @Parameters(
      index = "0",
      paramLabel = "PATTERN",
      description =
          "A term, or @FILE. x_ is one term, xs___ any sequence, xs__ a non-empty one,"
              + " and F_(...) a function variable.")
  private String pattern = "";

  @Parameters(
      index = "1",
      paramLabel = "SUBJECT",
      description = "A term without variables, or @FILE.")
  private String subject = "";

  @Option(
      names = "--associativity",
      paramLabel = "READING",
      converter = Readings.class,
      description = "classical (default: f(a) is a), strict, or lax (an inner f() vanishes).")
  private Associativity associativity = Associativity.CLASSICAL;

  @Option(names = "--expand", description = "List substitutions instead of solved sets.")
  private boolean expand;

  @Option(names = "--trace", description = "Show the derivation of each answer, rule by rule.")
  private boolean trace;

  @Mixin private ListingOptions wanted = new ListingOptions();

  @Override
  protected ExitStatus run() {
    return list("matchers", wanted, this::match);
  }

  private void match(Listing listing, Budget budget) {
    Map<String, Axioms> axioms = axioms();
    VariadicMatching matching =
        VariadicMatching.of(
            reader("pattern", pattern, axioms).pattern(),
            reader("subject", subject, axioms).subject(),
            associativity);
    MatchPrinter printer = new MatchPrinter(listing, trace, budget);
    boolean matched = false;
    for (SolvedSet answer : expand ? matching.matchers(budget) : matching.solvedSets(budget)) {
      matched = true;
      if (answer.isOneOfInfinitelyMany()) {
        if (wanted.limit().isEmpty()) {
          throw new InputException(
              "there are infinitely many matchers: give --limit, or leave out --expand for the"
                  + " solved sets");
        }
        printer.infinitelyMany();
      }
      if (!printer.answer(answer)) {
        return;
      }
    }
    if (trace && !matched) {
      matching.longestDeadEnd(budget).ifPresent(printer::deadEnd);
    }
  }

  private Map<String, Axioms> axioms() {
    if (!theoryOptions().variables().isEmpty()) {
      throw new InputException("match takes no --vars: a variable ends in underscores, as x_ does");
    }
    Problem theory = readTheory();
    if (!theory.statements().isEmpty()) {
      warn("match uses the theory's A and C symbols, not its rules and equations");
    }
    Map<String, Axioms> axioms = new HashMap<>();
    symbols(theory).forEach(symbol -> axioms.put(symbol.name(), symbol.axioms()));
    return axioms;
  }

  private static VariadicReader reader(String role, String argument, Map<String, Axioms> axioms) {
    return termFile(argument)
        .map(file -> VariadicReader.of(file, axioms))
        .orElseGet(() -> VariadicReader.of(role, argument, axioms));
  }

  static final class Readings extends Choices<Associativity> {
    Readings() {
      super(List.of(Associativity.values()));
    }
  }
}
