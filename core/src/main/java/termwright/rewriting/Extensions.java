package termwright.rewriting;

import java.util.ArrayList;
import java.util.List;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * The extensions of Peterson and Stickel. A {@link Rewriter} applies them by itself; overlaps and
 * narrowing need them as rules, or they silently lose answers.
 */
public final class Extensions {
  private Extensions() {}

  /**
   * The extensions of a rule that are not instances of it: {@code l + z -> r + z} under an AC root,
   * and up to three under a root that is only associative. Their new variables are numbered from
   * the rule's {@link Term#variableBound()}.
   */
  public static List<Rule> of(Rule rule) {
    List<Rule> extensions = new ArrayList<>();
    for (Term context : contexts(rule)) {
      Rule extension =
          new Rule(
              Substitution.of(Step.HOLE, rule.left()).apply(context),
              Substitution.of(Step.HOLE, rule.right()).apply(context));
      if (!Pattern.compile(sides(rule)).matches(sides(extension), Budget.unlimited())) {
        extensions.add(extension);
      }
    }
    return extensions;
  }

  /** The ways in which other arguments can surround the left side under its own root. */
  static List<Term> contexts(Rule rule) {
    if (!(rule.left() instanceof Application left && left.symbol().axioms().isAssociative())) {
      return List.of();
    }
    Symbol root = left.symbol();
    int fresh = Math.max(left.variableBound(), rule.right().variableBound());
    Variable after = Variable.numbered(fresh);
    Variable before = Variable.numbered(fresh + 1);
    return root.isAc()
        ? List.of(Application.of(root, Step.HOLE, after))
        : List.of(
            Application.of(root, Step.HOLE, after),
            Application.of(root, before, Step.HOLE),
            Application.of(root, before, Step.HOLE, after));
  }

  private static List<Term> sides(Rule rule) {
    return List.of(rule.left(), rule.right());
  }
}
