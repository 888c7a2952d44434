package termwright.cli.compare;

import com.google.common.collect.Iterables;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.Report;
import termwright.cli.frame.TermCommand;
import termwright.cli.frame.input.TermPair;
import termwright.limits.Budget;
import termwright.orderings.Explanation;
import termwright.orderings.InadmissibleException;
import termwright.orderings.ReductionOrder;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Symbol;
import termwright.term.Term;

/** {@code termwright compare}. */
@Command(
    name = "compare",
    description = "Decide whether S is greater than T in a given order, and show why.",
    footer = "  termwright compare --ac + --precedence 'f > + > a' 'f(a + a)' 'f(a) + a'")
public final class CompareCommand extends TermCommand {
  @Mixin private TermPair pair = new TermPair();

  @Option(
      names = "--order",
      order = 10,
      paramLabel = "NAME",
      description =
          "The family: ackbo (default), steinbach, kv, kv-prime, ackbo-sc, acrpo, kbo, lpo, poly, wpo, or"
              + " that of a plug-in.")
  private String name = "ackbo";

  @Mixin private ParameterOptions stated = new ParameterOptions();

  @Override
  protected ExitStatus run() {
    if (name.equals(OrderFamilies.ALL) || name.contains(",")) {
      throw new InputException("compare takes one --order");
    }
    OrderFamily family = options().families().named(name);
    return answer(
        budget -> {
          try {
            return compare(family, budget);
          } catch (InadmissibleException e) {
            throw new InputException("not admissible for " + family.name() + ": " + e.getMessage());
          }
        });
  }

  private Report compare(OrderFamily family, Budget budget) {
    Problem theory = readTheory();
    List<Term> terms = readTerms(theory, pair.arguments());
    Set<Symbol> symbols = new LinkedHashSet<>(theory.symbols());
    terms.forEach(term -> symbols.addAll(term.symbols()));
    symbols.forEach(family::requireSupported);
    ReductionOrder order = stated.order(family, symbols, theory.hints(), this::warn);
    Explanation why = order.explain(terms.get(0), terms.get(1), budget);
    List<String> cases = why.lines();
    List<String> heading = List.of("order: " + family.description());
    return Report.decided(why.holds())
        .with("order", family.name())
        .with("parameters", order.parameters().fields())
        .with("explanation", cases)
        .withText(
            () -> String.join("\n", Iterables.concat(heading, order.parameters().lines(), cases)));
  }
}
