package termwright.cli.rewriting;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.Listing;
import termwright.cli.frame.ListingOptions;
import termwright.cli.frame.TermCommand;
import termwright.cli.frame.input.TermPair;
import termwright.cli.variants.GivenTheory;
import termwright.cli.variants.Reasoning;
import termwright.cli.variants.SortedTheory;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.term.Renaming;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.unification.Unification;
import termwright.unification.Unifier;
import termwright.variants.evaluation.Answers;
import termwright.variants.evaluation.Reasoner;

/** The {@code unify} command. */
@Command(
    name = "unify",
    description = "List the most general unifiers of two terms, in a theory or modulo axioms.",
    footer = "  termwright unify --ac + 'x + a' 'y + b'")
public final class UnifyCommand extends TermCommand {
  @Mixin private TermPair pair = new TermPair();

  @Mixin private ListingOptions wanted = new ListingOptions();

  @Override
  protected boolean equatesTerms() {
    return true;
  }

  @Override
  protected ExitStatus run() {
    return list("unifiers", wanted, this::unify);
  }

  private void unify(Listing listing, Budget budget) {
    GivenTheory given = GivenTheory.load(theoryOptions(), this::readTheory, budget);
    Problem theory = given.problem();
    List<Term> terms = readTerms(theory, pair.arguments());
    long limit = wanted.limit().orElse(Reasoner.ALL);
    if (!theory.statements().isEmpty() || theory.sorts().matter()) {
      Reasoning reasoning =
          theory.sorts().matter()
              ? new SortedTheory(theory, terms, options(), budget).convergent(this::warn)
              : given.reasoning(terms, options(), listing, budget);
      List<Term> sides = reasoning.terms();
      Answers<Substitution> unifiers =
          reasoning.reasoner().unifiers(sides.get(0), sides.get(1), limit, budget);
      GivenTheory.list(unifiers, given.writer()::write, unifier -> unifier, listing, budget);
      return;
    }
    terms.forEach(Unification::requireSupported);
    Renaming names = Renaming.ofFresh(terms, theory.symbols());
    new Unifier()
        .of(terms.get(0), terms.get(1))
        .forEachMostGeneral(
            limit,
            budget,
            unifier ->
                listing.add(() -> names.apply(unifier).toString(), () -> names.apply(unifier)));
  }
}
