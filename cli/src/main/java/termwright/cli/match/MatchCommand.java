package termwright.cli.match;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import termwright.cli.frame.Choices;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.Listing;
import termwright.cli.frame.ListingOptions;
import termwright.cli.frame.TermCommand;
import termwright.format.TermReader;
import termwright.format.TermWriter;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.rewriting.Identities;
import termwright.term.Term;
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
  /**
   * A word that ends in an underscore, and has no other as the prefix form of an operator would.
   */
  private static final Pattern VARIADIC_VARIABLE =
      Pattern.compile("(?<![\\w`])[\\p{L}\\p{N}]+(_+(?![\\w(])|(?<=\\b\\p{Lu})_\\()");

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
    Problem theory = readTheory();
    if (!new Identities(theory.sorts()).written(theory.statements()).isEmpty()) {
      warn("match uses the theory's A and C symbols, not its rules and equations");
    }
    if (isSorted(theory)) {
      matchWithSorts(theory, listing, budget);
      return;
    }
    VariadicMatching matching = read(theory);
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

  /** A pattern with variables such as {@code x_} asks for variadic matching, which has no sorts. */
  private boolean isSorted(Problem theory) {
    boolean variadic =
        trace
            || associativity != Associativity.CLASSICAL
            || VARIADIC_VARIABLE.matcher(pattern).find();
    if (variadic && theory.sorts().restrict()) {
      throw new InputException(
          "variadic matching, with x_, --trace or --associativity, cannot respect subsorts; write a variable as in X:"
              + theory.sorts().all().get(0));
    }
    if (variadic && !theory.sorts().identities().isEmpty()) {
      warn(
          "variadic matching does not use the identities; with variables such as X:"
              + theory.sorts().all().get(0)
              + ", match does");
    }
    return !variadic && theory.sorts().matter();
  }

  private void matchWithSorts(Problem theory, Listing listing, Budget budget) {
    List<Term> terms = readTerms(theory, pattern, subject);
    TermWriter writer = TermWriter.of(theory).about(terms.get(0), terms.get(1));
    new Identities(theory.sorts())
        .forEachMatcher(
            terms.get(0),
            terms.get(1),
            budget,
            matcher ->
                listing.add(
                    () ->
                        matcher.bindings().entrySet().stream()
                            .map(one -> one.getKey().name() + " = " + writer.write(one.getValue()))
                            .collect(joining(", ", "{", "}")),
                    () -> matcher));
  }

  @Override
  protected boolean equatesTerms() {
    return true;
  }

  private VariadicMatching read(Problem theory) {
    if (theory.statements().isEmpty() && !theoryOptions().variables().isEmpty()) {
      throw new InputException("match takes no --vars: a variable ends in underscores, as x_ does");
    }

    TermReader notation = TermReader.of(theory, symbols(theory), List.of());
    VariadicReader left = reader("pattern", pattern, notation);
    VariadicReader right = reader("subject", subject, notation);
    VariadicMatching matching = VariadicMatching.of(left.pattern(), right.subject(), associativity);
    notation.warnings(false).forEach(this::warn);
    left.warnings(right).forEach(this::warn);
    warnOfIdleAxioms(theory, Sets.union(left.names(), right.names()));
    return matching;
  }

  private static VariadicReader reader(String role, String argument, TermReader notation) {
    return termFile(argument)
        .map(file -> VariadicReader.of(file, notation))
        .orElseGet(() -> VariadicReader.of(role, argument, notation));
  }

  static final class Readings extends Choices<Associativity> {
    Readings() {
      super(List.of(Associativity.values()));
    }
  }
}
