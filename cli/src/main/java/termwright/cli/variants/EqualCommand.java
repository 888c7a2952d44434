package termwright.cli.variants;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import termwright.certificates.Certificates;
import termwright.cli.complete.CompletionReports;
import termwright.cli.frame.CpfOption;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.Report;
import termwright.cli.frame.TermCommand;
import termwright.cli.frame.input.TermPair;
import termwright.completion.CompletionOptions;
import termwright.format.TermReader;
import termwright.format.TermWriter;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.rewriting.Rewriter;
import termwright.term.Equation;
import termwright.term.Term;
import termwright.variants.WordProblem;

/** The {@code equal} command. */
@Command(
    name = "equal",
    description = "Decide whether two terms are equal in a theory.",
    footer = "  termwright equal -t examples/dh.tw '(g ^ a) ^ b' '(g ^ b) ^ a'")
public final class EqualCommand extends TermCommand {
  @Mixin private TermPair pair = new TermPair();

  @Mixin private CpfOption cpf = new CpfOption();

  @Override
  protected boolean certifies() {
    return cpf.isSet();
  }

  @Override
  protected boolean instantiatesVariables() {
    return false;
  }

  @Override
  protected boolean equatesTerms() {
    return true;
  }

  @Override
  protected ExitStatus run() {
    return answer(
        budget -> {
          GivenTheory given = GivenTheory.load(theoryOptions(), this::readTheory, budget);
          return cpf.isSet()
              ? certify(given.problem(), budget)
              : report(decide(given, budget), given.writer());
        });
  }

  private Report certify(Problem theory, Budget budget) {
    TermReader reader = reader(theory);
    readTerms(theory, reader, pair.arguments());
    List<Term> written = reader.written();
    Problem declared =
        new Problem(
            symbols(theory),
            theory.statements(),
            theory.hints(),
            List.of(),
            theory.provenance(),
            theory.sorts());
    CompletionOptions wanted =
        CompletionOptions.defaults()
            .withSearch(options().searchOptions())
            .withThreads(options().jobs());
    return cpf.report(
        Certificates.equal(declared, new Equation(written.get(0), written.get(1)), wanted, budget),
        forms -> report(new WordProblem.Forms(forms.left(), forms.right()), TermWriter.PLAIN),
        budget);
  }

  private WordProblem.Result decide(GivenTheory given, Budget budget) {
    List<Term> terms = readTerms(given.problem(), pair.arguments());
    Term s = terms.get(0);
    Term t = terms.get(1);
    if (given.problem().sorts().matter()
        && new SortedTheory(given.problem(), terms, options(), budget).isConvergent(this::warn)) {
      Rewriter rules = Rewriter.of(given.problem().rules());
      return new WordProblem.Forms(rules.normalize(s, budget), rules.normalize(t, budget));
    }
    return given.saved().isPresent()
        ? WordProblem.decide(given.saved().get(), s, t, budget)
        : WordProblem.decide(given.problem(), s, t, options().searchOptions(), budget);
  }

  private static Report report(WordProblem.Result result, TermWriter writer) {
    if (result instanceof WordProblem.Forms forms) {
      return Report.decided(forms.equal())
          .with("forms", List.of(forms.left(), forms.right()))
          .withText(
              () ->
                  forms.equal()
                      ? "Both terms reduce to " + writer.write(forms.left())
                      : "The normal forms differ:\n  "
                          + writer.write(forms.left())
                          + "\n  "
                          + writer.write(forms.right()));
    }
    if (result instanceof WordProblem.Trivial trivial) {
      return Report.yes()
          .with("trivial", true)
          .withText(() -> "Note: " + CompletionReports.triviality(trivial.collapse()) + ".");
    }
    return CompletionReports.of(((WordProblem.Unknown) result).completion(), false);
  }
}
