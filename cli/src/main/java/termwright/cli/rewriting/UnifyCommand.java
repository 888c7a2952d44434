package termwright.cli.rewriting;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.Listing;
import termwright.cli.frame.ListingOptions;
import termwright.cli.frame.TermCommand;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Renaming;
import termwright.term.Term;
import termwright.unification.Unification;
import termwright.unification.Unifier;

/** The {@code unify} command. */
@Command(
    name = "unify",
    description = "List the most general unifiers of two terms.",
    footer = "  termwright unify --ac + 'x + a' 'y + b'")
public final class UnifyCommand extends TermCommand {
  @Parameters(index = "0", paramLabel = "S", description = "A term, or @FILE.")
  private String left = "";

  @Parameters(index = "1", paramLabel = "T", description = "The other term.")
  private String right = "";

  @Mixin private ListingOptions wanted = new ListingOptions();

  @Override
  protected ExitStatus run() {
    return list("unifiers", wanted, this::unify);
  }

  private void unify(Listing listing, Budget budget) {
    Problem theory = readTheory();
    List<Term> terms = readTerms(theory, left, right);
    if (!theory.statements().isEmpty()) {
      throw new InputException("unify needs a theory without rules and equations");
    }
    terms.forEach(Unification::requireSupported);
    Renaming names = Renaming.ofFresh(terms, theory.symbols());
    new Unifier()
        .of(terms.get(0), terms.get(1))
        .forEachMostGeneral(
            wanted.limit().orElse(Long.MAX_VALUE),
            budget,
            unifier ->
                listing.add(() -> names.apply(unifier).toString(), () -> names.apply(unifier)));
  }
}
