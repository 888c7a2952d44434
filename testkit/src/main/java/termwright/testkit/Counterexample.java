package termwright.testkit;

import java.util.ArrayList;
import java.util.List;
import termwright.orderings.Parameters;

/**
 * A small case in which a law fails.
 *
 * @param law the law
 * @param statement what holds and what does not, such as "f(x) &gt; x, but not y + f(x) &gt; x + y"
 * @param parameters those of the order in which it fails
 */
public record Counterexample(Law law, String statement, Parameters parameters) {
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(List.of("the law '" + law + "' fails: " + statement));
    lines.addAll(parameters.lines());
    return String.join("\n  ", lines);
  }
}
