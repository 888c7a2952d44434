package termwright.variants;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.problem.Problem;
import termwright.rewriting.Rewriter;
import termwright.term.Equation;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variants.evaluation.Evaluator;
import termwright.variants.theory.RewriteTheory;
import termwright.variants.theory.RootRule;

/** Makes a rewrite theory of what a method has found, and checks it without that method's code. */
final class Assembly {
  private Assembly() {}

  /** The theory with these proper rules, each symbol's after its identity rule, smallest first. */
  static RewriteTheory theory(
      Problem problem,
      NamedOrder order,
      List<RootRule> proper,
      List<Rule> normalizing,
      boolean convergent) {
    Symbol least = RewriteTheory.leastNameFor(problem.symbols());
    List<Symbol> roots = new ArrayList<>(problem.symbols());
    if (proper.stream().anyMatch(rule -> mentions(rule, least))) {
      roots.add(least);
    }
    ImmutableListMultimap<Symbol, RootRule> byRoot = Multimaps.index(proper, RootRule::symbol);
    List<RootRule> rules = new ArrayList<>();
    for (Symbol root : roots) {
      rules.add(RootRule.identity(root));
      byRoot.get(root).stream()
          .sorted(comparingInt(rule -> rule.left().size()))
          .forEach(rules::add);
    }
    Set<String> taken = roots.stream().map(Symbol::name).collect(toSet());
    return new RewriteTheory(
        problem.symbols(),
        problem.equations(),
        rules.stream().map(rule -> rule.renamed(Renaming.readable(taken))).toList(),
        normalizing.stream().map(rule -> Renaming.readable(taken).apply(rule)).toList(),
        order.order(),
        order.family(),
        least,
        convergent);
  }

  private static boolean mentions(RootRule rule, Symbol symbol) {
    return rule.terms().stream().anyMatch(term -> term.symbols().contains(symbol));
  }

  /**
   * Checks that the order orients R↓, that R alone proves each equation and each rule of R↓, and,
   * in a convergent theory, that R↓ takes each rule's normal arguments to its result. That the
   * rules follow from the equations is known by then: both methods replay their derivations.
   *
   * @throws IllegalStateException if not, which is a fault of the method
   */
  static FvpResult checked(FvpResult result, Budget budget) {
    if (result instanceof FvpResult.Found found) {
      check(found.theory(), budget);
    }
    return result;
  }

  private static void check(RewriteTheory theory, Budget budget) {
    ReductionOrder order = theory.orderWith(List.of());
    List<Equation> claims = new ArrayList<>(theory.equations());
    for (Rule rule : theory.normalizing()) {
      checkState(order.greater(rule.left(), rule.right(), budget), "%s does not decrease", rule);
      claims.add(rule.asEquation());
    }
    // Evaluation knows no sorts. A sorted theory comes from a completion that has joined its
    // equations.
    if (!theory.isSorted()) {
      Evaluator evaluator = Evaluator.byRootRules(theory);
      for (Equation claim : claims) {
        checkState(evaluator.equal(claim.left(), claim.right(), budget), "%s is lost", claim);
      }
    }
    if (theory.convergent()) {
      Rewriter rewriter = Rewriter.of(theory.normalizing());
      for (RootRule rule : theory.properRules()) {
        Term normal = rewriter.normalize(rule.left(), budget);
        checkState(
            normal.equals(rule.result())
                && rule.arguments().stream().noneMatch(t -> rewriter.isReducible(t, budget)),
            "%s is not a variant",
            rule);
      }
    }
  }
}
