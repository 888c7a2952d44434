package termwright.rewriting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;

/**
 * Rewrites modulo A, C and AC with an indexed set of rules and all their extensions.
 *
 * <p>Normalisation is innermost. If it does not stop, it throws {@link LimitReached}: when the
 * budget ends, when it finds a loop, or when the term grows out of bounds. Many threads may rewrite
 * at once, as long as none adds or removes a rule.
 */
public final class Rewriter {
  private final Map<Rule, CompiledRule> rules = new LinkedHashMap<>();
  private final RuleIndex index = new RuleIndex();

  /** A rewriter without rules. */
  public Rewriter() {}

  /** A rewriter with these rules, which must be {@link Rule#isWellFormed() well formed}. */
  public static Rewriter of(Collection<Rule> rules) {
    Rewriter rewriter = new Rewriter();
    rules.forEach(rewriter::add);
    return rewriter;
  }

  /** A rewriter with the same rules, which are not compiled again. */
  public Rewriter copy() {
    Rewriter copy = new Rewriter();
    copy.rules.putAll(rules);
    rules.values().forEach(copy.index::add);
    return copy;
  }

  /** Adds a {@link Rule#isWellFormed() well-formed} rule, unless it is there. */
  public void add(Rule rule) {
    if (!rules.containsKey(rule)) {
      CompiledRule compiled = new CompiledRule(rule);
      rules.put(rule, compiled);
      index.add(compiled);
    }
  }

  /** Removes a rule, if it is there. */
  public void remove(Rule rule) {
    CompiledRule compiled = rules.remove(rule);
    if (compiled != null) {
      index.remove(compiled);
    }
  }

  /** The rules, the oldest first. */
  public List<Rule> rules() {
    return List.copyOf(rules.keySet());
  }

  /** A normal form of the term. */
  public Term normalize(Term term, Budget budget) {
    return index.mayReduce(term) ? normalize(term, Substitution.EMPTY, budget) : term;
  }

  /** A normal form of an instance. The substitution must be normal, and is not looked into. */
  public Term normalize(Term term, Substitution normal, Budget budget) {
    return new Normalizer(index, normal, budget, null).normalize(term);
  }

  /** The steps by which {@link #normalize(Term, Budget)} reaches its result. */
  public List<Step> derivation(Term term, Budget budget) {
    List<Step> steps = new ArrayList<>();
    new Normalizer(index, Substitution.EMPTY, budget, steps::add).normalize(term);
    return steps;
  }

  /** Whether a rule applies anywhere in the term. */
  public boolean isReducible(Term term, Budget budget) {
    if (!index.mayReduce(term)) {
      return false;
    }
    RuleIndex.Lookup lookup = index.new Lookup(budget);
    return DeepStack.call(term.depth(), () -> hasRedex(term, lookup));
  }

  /** Whether a rule applies to the term, or to some of its arguments under an associative root. */
  public boolean isReducibleAtRoot(Term term, Budget budget) {
    return term instanceof Application root && index.new Lookup(budget).ruleFor(root) != null;
  }

  private boolean hasRedex(Term term, RuleIndex.Lookup lookup) {
    if (!(term instanceof Application application && index.mayReduce(term))) {
      return false;
    }
    for (int i = 0; i < application.count(); i++) {
      if (hasRedex(application.argument(i), lookup)) {
        return true;
      }
    }
    return lookup.ruleFor(application) != null;
  }

  /** One innermost step, unless the term is normal. */
  public Optional<Step> step(Term term, Budget budget) {
    RuleIndex.Lookup lookup = index.new Lookup(budget);
    return DeepStack.call(term.depth(), () -> Optional.ofNullable(innermostStep(term, lookup)));
  }

  private @Nullable Step innermostStep(Term term, RuleIndex.Lookup lookup) {
    if (!(term instanceof Application application && index.mayReduce(term))) {
      return null;
    }
    for (int i = 0; i < application.count(); i++) {
      Step inner = innermostStep(application.argument(i), lookup);
      if (inner != null) {
        return new Step(
            application.withArgument(i, inner.context()), inner.rule(), inner.substitution());
      }
    }
    CompiledRule rule = lookup.ruleFor(application);
    if (rule == null) {
      return null;
    }
    Term[] bindings = lookup.bindings(rule);
    return new Step(rule.context(bindings), rule.rule, rule.pattern.substitution(bindings));
  }

  /** Every step from the term: with each rule, at each place, by each matcher. Outermost first. */
  public List<Step> steps(Term term, Budget budget) {
    List<Step> steps = new ArrayList<>();
    DeepStack.run(term.depth(), () -> collectSteps(term, hole -> hole, steps, budget));
    return steps;
  }

  private void collectSteps(
      Term term, UnaryOperator<Term> around, List<Step> steps, Budget budget) {
    if (!(term instanceof Application application && index.mayReduce(term))) {
      return;
    }
    for (CompiledRule rule : rules.values()) {
      if (term.hasRoot(rule.left.symbol())) {
        rule.placements().forEach(placement -> placement.addSteps(term, around, steps, budget));
      }
    }
    for (int i = 0; i < application.count(); i++) {
      int entry = i;
      UnaryOperator<Term> inside = hole -> around.apply(application.withArgument(entry, hole));
      collectSteps(application.argument(i), inside, steps, budget);
    }
  }
}
