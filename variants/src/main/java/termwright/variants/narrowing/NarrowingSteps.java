package termwright.variants.narrowing;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import termwright.limits.Budget;
import termwright.rewriting.Extensions;
import termwright.rewriting.Rewriter;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.unification.Unifier;
import termwright.variants.theory.Redexes;
import termwright.variants.theory.RootRule;

/**
 * One step of variant narrowing. Only innermost steps with irreducible substitutions are taken: a
 * reducible instance has an innermost redex, and any one step is enough to make progress on it.
 */
final class NarrowingSteps {
  /** A larger variant counts as work by its size, which a copying rule doubles with each step. */
  private static final int ORDINARY_SIZE = 100;

  /** The left side of a rule or of its extension. */
  private record Redex(Rule rule, Application left) {}

  private final Rewriter rewriter;
  private final Unifier unifier = new Unifier();
  private final ListMultimap<Symbol, Redex> redexes = LinkedListMultimap.create();

  /** The rules' variables are numbered below this and the variants' from it, so they never meet. */
  private final int firstVariable;

  private long generated;

  NarrowingSteps(List<Rule> rules) {
    rewriter = Rewriter.of(rules);
    for (Rule rule : rules) {
      Rule numbered = Renaming.numberingFrom(0).apply(rule);
      addRedex(rule, numbered);
      Extensions.of(numbered).forEach(extension -> addRedex(rule, extension));
    }
    firstVariable =
        redexes.values().stream().mapToInt(redex -> redex.left.variableBound()).max().orElse(0);
  }

  private void addRedex(Rule rule, Rule form) {
    Application left = (Application) form.left();
    redexes.put(left.symbol(), new Redex(rule, left));
  }

  long generated() {
    return generated;
  }

  /** The symbols that some rule has at its root. */
  Set<Symbol> definedSymbols() {
    return redexes.keySet();
  }

  /**
   * The variant under the empty substitution, of a term whose variables are the rule's arguments.
   */
  Node root(RootRule start, Budget budget) {
    RootRule identity = start.renamed(Renaming.numberingFrom(firstVariable));
    Term normal = rewriter.normalize(identity.result(), budget);
    return new Node(new RootRule(start.symbol(), identity.arguments(), normal), null, null);
  }

  /** Gives the sink every variant that is one step from this one. */
  void forEachChild(Node parent, Budget budget, Consumer<Node> sink) {
    Set<List<Term>> seen = new HashSet<>();
    List<Term> arguments = parent.rule.arguments();
    for (Term subterm : parent.rule.result().subterms()) {
      if (!(subterm instanceof Application position) || position.isGround()) {
        continue;
      }
      for (Redex redex : redexes.get(position.symbol())) {
        List<Term> irreducible = new ArrayList<>(arguments);
        irreducible.addAll(Redexes.termsBelow(position));
        irreducible.addAll(Redexes.termsBelow(redex.left));
        unifier
            .of(position, redex.left)
            .freshFrom(arguments.stream().mapToInt(Term::variableBound).max().orElse(0))
            .pruning(irreducible, term -> rewriter.isReducible(term, budget))
            .forEach(
                budget,
                unifier -> {
                  generated++;
                  Renaming renaming = Renaming.numberingFrom(firstVariable);
                  List<Term> instances = renaming.apply(unifier.apply(arguments));
                  if (seen.add(instances)) {
                    Term result = renaming.apply(unifier.apply(parent.rule.result()));
                    Term normal = rewriter.normalize(result, budget);
                    RootRule rule = new RootRule(parent.rule.symbol(), instances, normal);
                    long size = RootRule.boundedSize(rule.terms());
                    budget.spend(Math.max(0, size - ORDINARY_SIZE));
                    sink.accept(new Node(rule, parent, redex.rule));
                  }
                  return true;
                });
      }
    }
  }
}
