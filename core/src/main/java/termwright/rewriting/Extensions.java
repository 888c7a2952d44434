package termwright.rewriting;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Sorts;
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
      if (!absorbs(rule, (Application) context)) {
        Term left = Substitution.of(Step.HOLE, rule.left()).apply(context);
        extensions.add(new Rule(left, Substitution.of(Step.HOLE, rule.right()).apply(context)));
      }
    }
    return extensions;
  }

  /**
   * Whether a rule needs an extension to rewrite the sums that have a sort in the {@code scope}. A
   * variable of the greatest sort absorbs the rest of those, though not that of an error term.
   */
  public static boolean areNeeded(Rule rule, Sorts scope, Budget budget) {
    List<Rule> extensions = of(rule);
    if (extensions.isEmpty() || !scope.restrict()) {
      return !extensions.isEmpty();
    }
    Pattern own = Pattern.compile(List.of(rule.left(), rule.right()));
    return !extensions.stream()
        .allMatch(
            extension ->
                scope.sortings(extension.left(), budget).stream()
                    .allMatch(
                        sorting ->
                            own.matches(
                                sorting.apply(List.of(extension.left(), extension.right())),
                                budget)));
  }

  /**
   * The variables that may stand in for the rule's AC extension, as x does in {@code x + 0 -> x}.
   * In an overlap, the value of such a variable holds the rest of the sum too, so it can be larger
   * than the redex.
   */
  public static Set<Term> absorbingVariables(Rule rule, Sorts scope, Budget budget) {
    return rule.left() instanceof Application left
            && left.symbol().isAc()
            && !areNeeded(rule, scope, budget)
        ? loneVariables(left, left.symbol(), arguments -> arguments)
        : Set.of();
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

  /** Whether the rule in this context is an instance of the rule. */
  private static boolean absorbs(Rule rule, Application context) {
    Symbol root = context.symbol();
    if (root.isAc()) {
      return absorbsAt(rule, root, arguments -> arguments);
    }
    return (context.argument(0).equals(Step.HOLE)
            || absorbsAt(rule, root, word -> word.subList(0, 1)))
        && (context.argument(context.count() - 1).equals(Step.HOLE)
            || absorbsAt(rule, root, word -> word.subList(word.size() - 1, word.size())));
  }

  /**
   * Whether the rule can take in a new argument z at one of these places, decided in linear time.
   *
   * <p>Each side of the extension has z once, directly under the root, and no axiom erases or
   * copies anything. So a matcher brings z to each side by a variable that stands in such a place
   * and nowhere else on that side. The two are the same variable, or neither occurs on the other
   * side. Conversely, {@code x -> x + z} for such variables is a matcher.
   */
  private static boolean absorbsAt(Rule rule, Symbol root, UnaryOperator<List<Term>> places) {
    Set<Term> left =
        Sets.filter(loneVariables(rule.left(), root, places), Extensions::takesAnyTerm);
    Set<Term> right =
        Sets.filter(loneVariables(rule.right(), root, places), Extensions::takesAnyTerm);
    return !Collections.disjoint(left, right)
        || (!rule.left().variables().containsAll(right)
            && !rule.right().variables().containsAll(left));
  }

  private static boolean takesAnyTerm(Term variable) {
    return !((Variable) variable).isRestricted();
  }

  /** The variables that stand at one of these places under the root, and occur only there. */
  private static Set<Term> loneVariables(Term side, Symbol root, UnaryOperator<List<Term>> places) {
    if (!(side instanceof Application top && top.hasRoot(root))) {
      return side instanceof Variable ? Set.of(side) : Set.of();
    }
    Map<Variable, Integer> occurrences = side.occurrences();
    return places.apply(IntStream.range(0, top.count()).mapToObj(top::argument).toList()).stream()
        .filter(argument -> argument instanceof Variable x && occurrences.getOrDefault(x, 0) == 1)
        .collect(toSet());
  }
}
