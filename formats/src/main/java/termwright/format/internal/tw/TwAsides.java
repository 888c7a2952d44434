package termwright.format.internal.tw;

import static termwright.format.internal.text.Limits.quote;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.format.TermTree;
import termwright.format.TermTree.Shape;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.Source;

/**
 * Warns of an operator that looks meant to attach a condition or a remark to a statement: it has
 * such a spelling, and the file has it nowhere but at the root of a side.
 */
final class TwAsides {
  private static final Set<String> AFTER_A_CONDITION = Set.of("=>", "==>", "⇒", "⟹", "⊢", "|-");
  private static final Set<String> BEFORE_A_CONDITION =
      Set.of(":-", "<-", "<=", "<==", "⇐", "⟸", "←", "|");
  private static final Set<String> BEFORE_A_REMARK = Set.of("//", "///", "%", "%%", "***");

  private final Source source;
  private final Map<String, Integer> atRoots = new HashMap<>();
  private final Map<String, TermTree> firstUses = new LinkedHashMap<>();

  TwAsides(Source source) {
    this.source = source;
  }

  void note(TwStatement statement) {
    List<TermTree> sides = statement.sides();
    TermTree left = sides.get(0);
    TermTree right = sides.get(sides.size() - 1);
    if (left.shape() == Shape.INFIX && AFTER_A_CONDITION.contains(spelling(left))) {
      note(left, left.arguments().get(0));
    }
    if (right.shape() == Shape.INFIX
        && (BEFORE_A_CONDITION.contains(spelling(right))
            || BEFORE_A_REMARK.contains(right.name()))) {
      note(right, right.arguments().get(1));
    }
  }

  /** A mere name is no condition, and as a remark it is left to the doubts about constants. */
  private void note(TermTree side, TermTree aside) {
    if (!aside.arguments().isEmpty()) {
      atRoots.merge(side.name(), 1, Integer::sum);
      firstUses.putIfAbsent(spelling(side), side);
    }
  }

  /** A minus ends an operator, so {@code :-} is parsed as two. */
  private String spelling(TermTree side) {
    boolean minus = source.text().startsWith("- ", side.offset() + side.name().length());
    return minus ? side.name() + "-" : side.name();
  }

  void warn(TwOperators operators, Draft draft) {
    for (Map.Entry<String, TermTree> use : firstUses.entrySet()) {
      String spelling = use.getKey();
      String name = use.getValue().name();
      boolean onlyAtRoots =
          operators.uses(name) == atRoots.getOrDefault(name, 0) && !operators.hasAxioms(name);
      if (onlyAtRoots || !spelling.equals(name)) {
        draft.warn(
            source.at(use.getValue().offset()),
            "%s is read as a part of a term; %s, or write %s(s, t) if an operator is meant"
                .formatted(
                    quote(spelling),
                    BEFORE_A_REMARK.contains(name)
                        ? "a comment starts with #"
                        : "conditional rules are not supported, so remove the condition",
                    name));
      }
    }
  }
}
