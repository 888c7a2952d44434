package termwright.cli.variants;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import termwright.cli.complete.CompletionReports;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.Report;
import termwright.cli.frame.TermCommand;
import termwright.cli.frame.input.TermPair;
import termwright.limits.Budget;
import termwright.term.Term;
import termwright.variants.WordProblem;

/** The {@code equal} command. */
@Command(
    name = "equal",
    description = "Decide whether two terms are equal in a theory.",
    footer = "  termwright equal -t examples/dh.tw '(g ^ a) ^ b' '(g ^ b) ^ a'")
public final class EqualCommand extends TermCommand {
  @Mixin private TermPair pair = new TermPair();

  @Override
  protected boolean instantiatesVariables() {
    return false;
  }

  @Override
  protected ExitStatus run() {
    return answer(budget -> report(decide(budget)));
  }

  private WordProblem.Result decide(Budget budget) {
    GivenTheory given = GivenTheory.load(theoryOptions(), this::readTheory, budget);
    List<Term> terms = readTerms(given.problem(), pair.arguments());
    Term s = terms.get(0);
    Term t = terms.get(1);
    return given.saved().isPresent()
        ? WordProblem.decide(given.saved().get(), s, t, budget)
        : WordProblem.decide(given.problem(), s, t, options().searchOptions(), budget);
  }

  private static Report report(WordProblem.Result result) {
    if (result instanceof WordProblem.Forms forms) {
      return Report.decided(forms.equal())
          .with("forms", List.of(forms.left(), forms.right()))
          .withText(
              () ->
                  forms.equal()
                      ? "Both terms reduce to " + forms.left()
                      : "The normal forms differ:\n  " + forms.left() + "\n  " + forms.right());
    }
    if (result instanceof WordProblem.Trivial trivial) {
      return Report.yes()
          .with("trivial", true)
          .withText(() -> "Note: " + CompletionReports.triviality(trivial.collapse()) + ".");
    }
    return CompletionReports.of(((WordProblem.Unknown) result).completion(), false);
  }
}
