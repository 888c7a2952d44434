package termwright.completion.internal.overlap;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.limits.Budget;
import termwright.rewriting.Extensions;
import termwright.rewriting.Step;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * A rule that is ready for overlaps. It has one copy with even variables and one with odd ones, so
 * that any two rules are apart without renaming them for each pair.
 */
public final class PreparedRule {
  private final Rule rule;
  private final List<Variable> variables;
  private final Copy outer;
  private final Copy inner;
  private final List<Position> positions;
  private final boolean needsExtension;
  private final boolean syntactic;

  /**
   * The rule under other variables.
   *
   * @param images those that stand for the variables of the rule, in their order
   * @param rest the variable of the extension
   * @param absorbing those that may stand in for the extension
   */
  record Copy(
      Application left, Term right, List<Variable> images, Variable rest, Set<Term> absorbing) {
    /** The term, or if {@code extended} its sum with the extension's variable. */
    Term extend(Term term, boolean extended) {
      return extended ? Application.of(left.symbol(), term, rest) : term;
    }
  }

  /** The left side must not be a variable. The right side may have variables of its own. */
  public PreparedRule(Rule rule, Budget budget) {
    this(rule, Sorts.NONE, budget);
  }

  /** A rule for the overlaps that have a sort in the {@code scope}. */
  public PreparedRule(Rule rule, Sorts scope, Budget budget) {
    this.rule = rule;
    this.variables = List.copyOf(Sets.union(rule.left().variables(), rule.right().variables()));
    this.needsExtension =
        ((Application) rule.left()).symbol().isAc() && Extensions.areNeeded(rule, scope, budget);
    this.outer = copy(rule, variables, 0, scope, budget);
    this.inner = copy(rule, variables, 1, scope, budget);
    this.positions = Position.in(outer.left(), budget);

    this.syntactic =
        positions.stream().allMatch(at -> at.subterm().symbol().axioms() == Axioms.NONE)
            && variables.stream().noneMatch(Variable::isRestricted);
  }

  private static Copy copy(
      Rule rule, List<Variable> variables, int parity, Sorts scope, Budget budget) {
    Map<Variable, Term> renaming = new HashMap<>();
    List<Variable> images = new ArrayList<>();
    for (Variable variable : variables) {
      Variable image = variable.renumbered(2 * images.size() + parity);
      renaming.put(variable, image);
      images.add(image);
    }
    Substitution rename = new Substitution(renaming);
    Rule renamed = new Rule(rename.apply(rule.left()), rename.apply(rule.right()));
    return new Copy(
        (Application) renamed.left(),
        renamed.right(),
        images,
        Variable.numbered(2 * images.size() + parity),
        Extensions.absorbingVariables(renamed, scope, budget));
  }

  /** The copy that is overlapped into. */
  Copy outer() {
    return outer;
  }

  /** The copy that applies at a position of another rule. */
  Copy inner() {
    return inner;
  }

  /** The positions of the outer copy's left side. */
  List<Position> positions() {
    return positions;
  }

  /** Whether the rule has an AC extension that is not an instance of it. */
  boolean needsExtension() {
    return needsExtension;
  }

  /** Whether the left side has free symbols only, and no sort restricts a variable. */
  boolean isSyntactic() {
    return syntactic;
  }

  /** The step that an instance of one copy makes, stated with the rule as it was given. */
  Step step(Term context, Copy copy, Substitution unifier) {
    Map<Variable, Term> bindings = new LinkedHashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      bindings.put(variables.get(i), unifier.get(copy.images().get(i)));
    }
    return new Step(unifier.apply(context), rule, new Substitution(bindings));
  }
}
