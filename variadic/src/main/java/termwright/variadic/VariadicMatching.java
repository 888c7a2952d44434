package termwright.variadic;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variadic.VariadicPattern.Compound;
import termwright.variadic.VariadicPattern.Ground;
import termwright.variadic.VariadicPattern.UnderSymbol;
import termwright.variadic.VariadicPattern.UnderVariable;
import termwright.variadic.internal.Derivation;
import termwright.variadic.internal.Flattening;
import termwright.variadic.internal.Goal;
import termwright.variadic.internal.Patterns;
import termwright.variadic.internal.Strategy;
import termwright.variadic.internal.enumeration.Search;

/**
 * The problem {@code pattern ≪ subject}. A substitution is a matcher exactly if the pattern under
 * it has the normal form of the subject.
 *
 * <p>Answers come lazily, in memory that does not grow with their number. Iterating throws {@link
 * termwright.limits.LimitReached} when the budget runs out.
 */
public final class VariadicMatching {
  /**
   * A derivation that ends in failure.
   *
   * @param steps the steps, in order
   * @param stuckAt the equation or side condition that no rule solves together with them
   */
  public record DeadEnd(List<Step> steps, String stuckAt) {}

  private final Associativity associativity;
  private final Flattening flattening;
  private final Multiset<PatternVariable> occurrences = LinkedHashMultiset.create();
  private final Set<Symbol> symbols = new LinkedHashSet<>();
  private final Goal goal;

  private VariadicMatching(VariadicPattern pattern, Term subject, Associativity associativity) {
    this.associativity = associativity;
    this.flattening = new Flattening(associativity);
    this.goal = new Goal.Match(survey(pattern), normalize(subject), null);
  }

  /**
   * The problem of matching a pattern, which is not a bare sequence variable, to a ground term over
   * variadic symbols.
   */
  public static VariadicMatching of(
      VariadicPattern pattern, Term subject, Associativity associativity) {
    checkArgument(subject.isGround(), "the subject has variables");
    checkArgument(
        !Patterns.isSequenceVariable(pattern), "a sequence variable needs a symbol above it");
    return DeepStack.call(() -> new VariadicMatching(pattern, subject, associativity));
  }

  /** The solved sets. Together they stand for every matcher, and no two for the same one. */
  public Iterable<SolvedSet> solvedSets(Budget budget) {
    List<PatternVariable> variables = List.copyOf(occurrences.elementSet());
    return derivations(budget)
        .filter(derivation -> derivation.active().isEmpty())
        .transform(
            done -> new SolvedSet(variables, done.bindings(), done.steps(), flattening, false));
  }

  /**
   * The matchers, each once, as solved sets whose sequences are all {@linkplain
   * Value.Sequences#isExact exact}. If they are infinitely many, those with fewer {@code f()} put
   * in come first, so each is reached.
   */
  public Iterable<SolvedSet> matchers(Budget budget) {
    return () ->
        new AbstractIterator<>() {
          private Iterator<SolvedSet> sets = solvedSets(budget).iterator();
          private Iterator<SolvedSet> matchers = Collections.emptyIterator();
          private int fillers;
          private boolean infinite;

          @Override
          protected @Nullable SolvedSet computeNext() {
            while (!matchers.hasNext()) {
              if (!sets.hasNext()) {
                if (!infinite) {
                  return endOfData();
                }
                fillers++;
                sets = solvedSets(budget).iterator();
              }
              SolvedSet next = sets.next();
              infinite = infinite || next.isInfinite();
              matchers = next.matchers(fillers, budget).iterator();
            }
            return matchers.next();
          }
        };
  }

  /** If there is no matcher, the longest derivation, which shows why. */
  public Optional<DeadEnd> longestDeadEnd(Budget budget) {
    Derivation longest = Derivation.startingAt(goal);
    for (Derivation derivation : derivations(budget)) {
      if (derivation.active().isEmpty()) {
        return Optional.empty();
      }
      longest = derivation.steps().size() >= longest.steps().size() ? derivation : longest;
    }
    return Optional.of(
        new DeadEnd(Step.of(longest.steps()), longest.active().orElseThrow().toString()));
  }

  private FluentIterable<Derivation> derivations(Budget budget) {
    Set<PatternVariable> repeated =
        ImmutableSet.copyOf(Sets.filter(occurrences.elementSet(), x -> occurrences.count(x) > 1));
    List<Symbol> collapsing =
        associativity == Associativity.CLASSICAL
            ? symbols.stream().filter(symbol -> symbol.axioms().isAssociative()).toList()
            : List.of();
    Strategy strategy =
        new Strategy(new Patterns.Context(associativity, repeated), collapsing, budget);
    return Search.nodes(Derivation.startingAt(goal), strategy::successors, budget);
  }

  /** Notes the variables and symbols of a pattern, and normalises its ground parts. */
  private VariadicPattern survey(VariadicPattern pattern) {
    if (pattern instanceof Ground ground) {
      return new Ground(normalize(ground.term()));
    }
    if (pattern instanceof UnderSymbol fixed) {
      symbols.add(fixed.head());
      return new UnderSymbol(fixed.head(), surveyArguments(fixed));
    }
    if (pattern instanceof UnderVariable open) {
      occurrences.add(open.head());
      return new UnderVariable(open.head(), surveyArguments(open));
    }
    PatternVariable variable = (PatternVariable) pattern;
    checkArgument(variable.kind() != PatternVariable.Kind.FUNCTION, "%s needs arguments", variable);
    occurrences.add(variable);
    return variable;
  }

  private List<VariadicPattern> surveyArguments(Compound pattern) {
    List<VariadicPattern> arguments = new ArrayList<>();
    for (VariadicPattern argument : pattern.arguments()) {
      arguments.add(survey(argument));
    }
    return arguments;
  }

  private Term normalize(Term term) {
    for (Symbol symbol : term.symbols()) {
      checkArgument(symbol.isVariadic(), "%s is not variadic", symbol);
      symbols.add(symbol);
    }
    return flattening.normalize(term);
  }
}
