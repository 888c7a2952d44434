package termwright.rewriting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import termwright.format.Problems;
import termwright.format.TermReader;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.term.Term;
import termwright.testing.Prerequisites;

/** Rewriting with systems as files have them. */
class RewritingExamplesTest {
  private final Budget budget = Budget.unlimited();

  @Test
  void aCopiedVariableDoesNotTakeTheWholeProduct() {
    Problem arithmetic = Problems.read(Prerequisites.example("binary-arithmetic.tw"));
    TermReader reader = TermReader.of(arithmetic);
    Term product = reader.read(String.join(" * ", Collections.nCopies(30, "i(i(i(nil)))")));
    Term power = Rewriter.of(arithmetic.rules()).normalize(product, Budget.ofWork(100_000));
    String lowestBitFirst =
        power.toString().replaceAll("nil|[()]", "").replace('i', '1').replace('o', '0');
    assertEquals(
        BigInteger.valueOf(7).pow(30),
        new BigInteger(new StringBuilder(lowestBitFirst).reverse().toString(), 2));
  }

  @Test
  void rewritesUnderANestedSum() {
    Problem problem =
        Problems.parse("vars x y z k l\nac u\ntop(x, u(p(y, top(z, k)), l)) -> g(k, l)");
    TermReader reader = TermReader.of(problem);
    List<Step> steps =
        Rewriter.of(problem.rules())
            .derivation(reader.read("top(a, u(d, p(a, top(a, b))))"), budget);
    assertEquals(List.of(reader.read("g(b, d)")), steps.stream().map(Step::target).toList());
  }
}
