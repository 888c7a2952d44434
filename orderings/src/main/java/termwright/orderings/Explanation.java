package termwright.orderings;

import static termwright.orderings.internal.Abbreviation.brief;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import termwright.term.Term;

/**
 * The answer to {@code left > right}, with the case of the definition that decides it and the
 * smaller comparisons on which that case rests. Words are made only on request, so an order can
 * decide and explain with the same code.
 */
public final class Explanation {
  private static final int MAX_LINES = 200;

  private final Term left;
  private final Term right;
  private final boolean holds;
  private final Supplier<String> reason;
  private final List<Explanation> premises;

  private Explanation(
      Term left, Term right, boolean holds, Supplier<String> reason, List<Explanation> premises) {
    this.left = left;
    this.right = right;
    this.holds = holds;
    this.reason = reason;
    this.premises = premises;
  }

  /** States that {@code left > right} holds or fails, for a reason such as "case 1: f > g". */
  public static Explanation of(
      Term left, Term right, boolean holds, Supplier<String> reason, List<Explanation> premises) {
    return new Explanation(left, right, holds, reason, List.copyOf(premises));
  }

  /** The term that is claimed to be greater. */
  public Term left() {
    return left;
  }

  /** The term that is claimed to be smaller. */
  public Term right() {
    return right;
  }

  /** Whether {@code left > right}. */
  public boolean holds() {
    return holds;
  }

  /** The case that applies, or why none does. */
  public String reason() {
    return reason.get();
  }

  /** The comparisons that the reason refers to. */
  public List<Explanation> premises() {
    return premises;
  }

  /**
   * The explanation for a person: a line for each comparison, with its premises indented below it.
   * A comparison is explained once. Huge terms and all but the first 200 lines are elided.
   */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (!write("", lines, new HashSet<>())) {
      lines.add("... (further comparisons are not shown)");
    }
    return lines;
  }

  /** Returns whether all lines fitted. */
  private boolean write(String indent, List<String> lines, Set<List<Term>> explained) {
    if (lines.size() == MAX_LINES) {
      return false;
    }
    String claim = indent + brief(left) + " > " + brief(right) + (holds ? "" : " fails");
    if (!explained.add(List.of(left, right))) {
      lines.add(claim + "  [as above]");
      return true;
    }
    lines.add(claim + "  [" + reason() + "]");
    return premises.stream().allMatch(premise -> premise.write(indent + "  ", lines, explained));
  }

  @Override
  public String toString() {
    return String.join("\n", lines());
  }
}
