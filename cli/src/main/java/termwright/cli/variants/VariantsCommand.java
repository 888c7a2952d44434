package termwright.cli.variants;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.Listing;
import termwright.cli.frame.ListingOptions;
import termwright.cli.frame.TermCommand;
import termwright.format.TermWriter;
import termwright.limits.Budget;
import termwright.term.Term;
import termwright.variants.evaluation.Reasoner;
import termwright.variants.evaluation.Variant;

/** The {@code variants} command. */
@Command(
    name = "variants",
    description = "List the most general variants of a term in a theory.",
    footer = "  termwright variants -t examples/xor.tw 'x + y'")
public final class VariantsCommand extends TermCommand {
  @Parameters(paramLabel = "TERM", description = "The term, or @FILE.")
  private String text = "";

  @Mixin private ListingOptions wanted = new ListingOptions();

  @Override
  protected ExitStatus run() {
    return list("variants", wanted, this::variants);
  }

  private void variants(Listing listing, Budget budget) {
    GivenTheory theory = GivenTheory.load(theoryOptions(), this::readTheory, budget);
    List<Term> terms = readTerms(theory.problem(), text);
    Reasoning reasoning =
        theory.problem().sorts().matter()
            ? new SortedTheory(theory.problem(), terms, options(), budget).forVariants(this::warn)
            : theory.reasoning(terms, options(), listing, budget);
    TermWriter writer = theory.writer();
    long limit = wanted.limit().orElse(Reasoner.ALL);
    GivenTheory.list(
        reasoning.reasoner().variants(reasoning.terms().get(0), limit, budget),
        variant -> writer.write(variant.term()) + "  with " + writer.write(variant.substitution()),
        VariantsCommand::json,
        listing,
        budget);
  }

  private static Object json(Variant variant) {
    return ImmutableMap.of("term", variant.term(), "substitution", variant.substitution());
  }
}
