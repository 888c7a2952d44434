package termwright.cli.frame;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import termwright.cli.frame.ReportPrinter.Layout;
import termwright.cli.frame.input.Inputs;
import termwright.cli.frame.input.TheoryOptions;
import termwright.format.TermReader;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;

/** A command that answers one question about terms in a theory. */
public abstract class TermCommand extends BaseCommand {
  @Mixin private TheoryOptions theoryOptions = new TheoryOptions();
  private boolean countsOnly;

  @Override
  final boolean printsForProgram() {
    return countsOnly || certifies();
  }

  /** The options that give the terms their theory. */
  protected final TheoryOptions theoryOptions() {
    return theoryOptions;
  }

  /** Runs work that ends in one report. Reading the theory and the terms belongs in it. */
  protected final ExitStatus answer(Function<Budget, Report> work) {
    ReportPrinter printer =
        new ReportPrinter(console(), options(), certifies() ? Layout.CERTIFICATE : Layout.SINGLE);
    return Batch.run(List.of(new Item(labels(), warnings(), true, work)), options(), printer);
  }

  /**
   * Runs work that gives its answers to a {@link Listing} as it finds them.
   *
   * @param noun what they are, in the plural, which is also their JSON field
   * @param work returns normally when there are no more, or when the listing wants no more
   */
  protected final ExitStatus list(
      String noun, ListingOptions wanted, BiConsumer<Listing, Budget> work) {
    countsOnly = wanted.countOnly();
    Listing listing = new Listing(console(), options(), wanted, noun, warnings());
    Item item =
        new Item(
            labels(),
            warnings(),
            true,
            budget -> {
              work.accept(listing, budget);
              return listing.report();
            });
    return Batch.run(List.of(item), options(), listing);
  }

  /** The problem of {@code --theory} or {@code -e}, or one without statements. */
  protected final Problem readTheory() {
    Problem theory =
        theoryOptions
            .input()
            .map(input -> input.read(options().reading(theoryOptions.variables()), console().in()))
            .orElseGet(() -> Problem.ofRules(List.of()));
    theory.warnings().forEach(this::warn);
    return theory;
  }

  /** The symbols of a theory, and those that the options declare. */
  protected final List<Symbol> symbols(Problem theory) {
    List<Symbol> symbols = new ArrayList<>(theory.symbols());
    theoryOptions.axioms().forEach((name, axioms) -> declare(Symbol.of(name, 2, axioms), symbols));
    return symbols;
  }

  /** Reads terms over a theory's symbols and any new ones. A term may be {@code @FILE}. */
  protected final List<Term> readTerms(Problem theory, String... arguments) {
    return readTerms(theory, reader(theory), arguments);
  }

  /** A reader of terms over a theory's symbols, and those that the options declare. */
  protected final TermReader reader(Problem theory) {
    return TermReader.of(theory, symbols(theory), theoryOptions.variables());
  }

  /**
   * Like {@link #readTerms(Problem, String...)}, with a {@link #reader} that the caller can ask for
   * more.
   */
  protected final List<Term> readTerms(Problem theory, TermReader reader, String... arguments) {
    List<Term> terms = new ArrayList<>();
    for (String argument : arguments) {
      terms.add(termFile(argument).map(reader::read).orElseGet(() -> reader.read(argument)));
    }
    if (terms.size() == 2 && equatesTerms()) {
      reader.requireOneKind(terms.get(0), terms.get(1));
    }
    reader.warnings(instantiatesVariables()).forEach(this::warn);
    Set<String> names = new HashSet<>();
    terms.forEach(term -> term.symbols().forEach(symbol -> names.add(symbol.name())));
    warnOfIdleAxioms(theory, names);
    return terms;
  }

  /**
   * Whether the question is about an equation between two terms, which must then be of one kind.
   */
  protected boolean equatesTerms() {
    return false;
  }

  /** Whether the answer can depend on which names of the terms are variables. */
  protected boolean instantiatesVariables() {
    return true;
  }

  /** Warns of each symbol that an option declares, but neither the theory nor the terms have. */
  protected final void warnOfIdleAxioms(Problem theory, Set<String> namesInTerms) {
    for (Map.Entry<String, Axioms> declared : theoryOptions.axioms().entrySet()) {
      String name = declared.getKey();
      if (!namesInTerms.contains(name)
          && theory.symbols().stream().noneMatch(symbol -> symbol.name().equals(name))) {
        warn(
            "'%s' is declared %s, but does not occur; spell it as the terms do, and put commas between symbols"
                .formatted(name, declared.getValue()));
      }
    }
  }

  /** The file that a term argument names as {@code @FILE}, if it does. */
  protected static Optional<Path> termFile(String argument) {
    if (argument.matches("--[a-z][a-z-]+(=.*)?")) {
      throw new InputException("unknown option " + argument);
    }
    return argument.startsWith("@") && !argument.startsWith("@(")
        ? Optional.of(Inputs.path(argument.substring(1)))
        : Optional.empty();
  }

  private static void declare(Symbol symbol, List<Symbol> symbols) {
    if (symbols.contains(symbol)) {
      return;
    }
    if (symbols.stream().anyMatch(other -> other.name().equals(symbol.name()))) {
      throw new InputException(
          "the theory has "
              + symbol
              + " without the axioms "
              + symbol.axioms()
              + "; declare them in its file");
    }
    symbols.add(symbol);
  }

  private Map<String, String> labels() {
    return theoryOptions.input().map(input -> Map.of("file", input.label())).orElse(Map.of());
  }
}
