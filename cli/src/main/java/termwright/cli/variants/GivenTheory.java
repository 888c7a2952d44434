package termwright.cli.variants;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import termwright.cli.complete.CompletionReports;
import termwright.cli.frame.CommonOptions;
import termwright.cli.frame.Listing;
import termwright.cli.frame.input.Inputs;
import termwright.cli.frame.input.TheoryOptions;
import termwright.completion.Presentation;
import termwright.format.TermWriter;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.problem.Problem;
import termwright.term.Term;
import termwright.variants.FiniteVariants;
import termwright.variants.FvpOptions;
import termwright.variants.FvpResult;
import termwright.variants.Method;
import termwright.variants.evaluation.Answers;
import termwright.variants.evaluation.Evaluator;
import termwright.variants.evaluation.Reasoner;
import termwright.variants.evaluation.TrivialReasoner;
import termwright.variants.saved.SavedTheoryReader;
import termwright.variants.saved.TheoryFile;
import termwright.variants.theory.RewriteTheory;

/**
 * The theory of {@code -t}.
 *
 * @param problem its equations, over whose symbols the terms are read
 * @param saved the rewrite theory, if the file is a saved one
 */
public record GivenTheory(Problem problem, Optional<RewriteTheory> saved) {
  /** Loads the saved theory that the options name, or else reads a problem. */
  public static GivenTheory load(TheoryOptions options, Supplier<Problem> reader, Budget budget) {
    return options
        .file()
        .map(Inputs::path)
        .filter(TheoryFile::isSaved)
        .map(file -> TheoryFile.read(file, budget))
        .map(theory -> new GivenTheory(SavedTheoryReader.problemOf(theory), Optional.of(theory)))
        .orElseGet(() -> new GivenTheory(reader.get(), Optional.empty()));
  }

  /** Where sorts restrict, terms are shown with them, in the syntax of their module. */
  public TermWriter writer() {
    return problem.sorts().restrict() ? TermWriter.of(problem) : TermWriter.PLAIN;
  }

  /**
   * The saved reasoner, or that of a rewrite theory found now.
   *
   * @throws LimitReached if none is found; the listing then tells what was tried
   */
  public Reasoning reasoning(
      List<Term> terms, CommonOptions options, Listing listing, Budget budget) {
    return new Reasoning(
        reasoner(options, listing, budget),
        terms.stream().map(Presentation.of(problem)::lift).toList());
  }

  private Reasoner reasoner(CommonOptions options, Listing listing, Budget budget) {
    if (saved.isPresent()) {
      return new Evaluator(saved.get());
    }
    FvpOptions wanted = new FvpOptions(Method.AUTO, List.of(), options.searchOptions());
    FvpResult result = FiniteVariants.search(problem, wanted, budget);
    if (result instanceof FvpResult.Found found) {
      return new Evaluator(found.theory());
    }
    if (result instanceof FvpResult.Trivial trivial) {
      listing.note("Note: " + CompletionReports.triviality(trivial.collapse()) + ".");
      listing.field("trivial", true);
      return new TrivialReasoner(RewriteTheory.leastNameFor(problem.symbols()));
    }
    FvpResult.Unknown unknown = (FvpResult.Unknown) result;
    FvpReports.lines(unknown).forEach(listing::note);
    throw new LimitReached(
        LimitReached.Kind.WORK, "no rewrite theory was found: " + unknown.reason());
  }

  /** Gives answers to a listing, which need not see them one by one if it only counts. */
  public static <T> void list(
      Answers<T> answers,
      Function<T, String> text,
      Function<T, Object> json,
      Listing listing,
      Budget budget) {
    if (answers.count().compareTo(BigInteger.valueOf(Long.MAX_VALUE)) < 0
        && listing.addCount(answers.count().longValue())) {
      return;
    }
    for (Iterator<T> all = answers.stream().iterator(); all.hasNext(); ) {
      T answer = all.next();
      budget.spend(8);
      listing.add(() -> text.apply(answer), () -> json.apply(answer));
    }
  }
}
