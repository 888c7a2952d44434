package termwright.variants.narrowing;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import termwright.limits.Budget;
import termwright.rewriting.Rewriter;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.variants.internal.Tuning;
import termwright.variants.theory.RootRule;

/**
 * Proves that a symbol has infinitely many variants. It takes a variant that is a {@link Pump}, a
 * reason for its {@link Growth}, and a proof that all its members are variants.
 *
 * <p>They are if their arguments and results are irreducible. A {@link TermGrammar} that gives all
 * of those decides it, with the left sides made linear, which match more. A left side that repeats
 * a variable is left out for terms whose leaves are distinct variables.
 */
final class Pumping {
  /** A leaf that some member repeats is repeated within two layers. */
  private static final int LAYERS_THAT_TELL = 3;

  private final List<Rule> rules;
  private final Supplier<Rewriter> allMadeLinear;
  private final Supplier<Rewriter> linearAlready;

  Pumping(List<Rule> rules) {
    this.rules = rules;
    allMadeLinear = Suppliers.memoize(() -> detector(left -> true));
    linearAlready = Suppliers.memoize(() -> detector(Term::isLinear));
  }

  /** Only reducibility is asked of it, so any right side will do. */
  private Rewriter detector(Predicate<Term> wanted) {
    Term anything = Application.of(Symbol.free("", 0));
    return Rewriter.of(
        rules.stream()
            .map(Rule::left)
            .filter(wanted)
            .map(left -> new Rule(madeLinear(left, new AtomicInteger()), anything))
            .toList());
  }

  private static Term madeLinear(Term term, AtomicInteger next) {
    if (!(term instanceof Application application)) {
      return Variable.numbered(next.getAndIncrement());
    }
    List<Term> arguments = application.arguments().stream().map(t -> madeLinear(t, next)).toList();
    return Application.of(application.symbol(), arguments);
  }

  /**
   * An infinite family of variants.
   *
   * @param pump gives its members
   */
  record Family(Pump pump, Growth growth) {}

  /** The infinite family that starts with this variant, if one is found. */
  Optional<Family> familyOf(RootRule variant, Budget budget) {
    return budget
        .attempt(Tuning.PUMPING_WORK, slice -> search(variant, slice))
        .flatMap(found -> found);
  }

  private Optional<Family> search(RootRule variant, Budget budget) {
    for (Pump pump : Pump.in(variant, budget)) {
      Optional<Growth> growth =
          Arrays.stream(Growth.values()).filter(reason -> reason.holds(pump, rules)).findFirst();
      if (growth.isPresent() && isIrreducible(pump, budget)) {
        return Optional.of(new Family(pump, growth.get()));
      }
    }
    return Optional.empty();
  }

  private boolean isIrreducible(Pump pump, Budget budget) {
    ListMultimap<Variable, Term> productions = LinkedListMultimap.create();
    pump.counters()
        .bindings()
        .forEach((z, layer) -> productions.putAll(z, List.of(TermGrammar.ANY, layer)));
    // In the arguments an accumulator is bare, so it has productions only for the result.
    ListMultimap<Variable, Term> ofArguments = ImmutableListMultimap.copyOf(productions);
    pump.accumulators()
        .bindings()
        .forEach((y, layer) -> productions.putAll(y, List.of(TermGrammar.ANY, layer)));
    Term innermost =
        pump.callTerm().replaceVariables(x -> ofArguments.containsKey(x) ? TermGrammar.ANY : x);
    productions.putAll(Pump.CALL, List.of(innermost, pump.context()));

    List<List<Term>> samples =
        Lists.transform(pump.members(LAYERS_THAT_TELL, budget), RootRule::terms);
    int arity = pump.call().size();
    for (int i = 0; i <= arity; i++) {
      Term first = samples.get(0).get(i);
      // A term that the second member shares with the first is in all, and is irreducible.
      if (!first.equals(samples.get(1).get(i))) {
        Rewriter detector = detectorFor(samples.get(LAYERS_THAT_TELL - 1).get(i));
        TermGrammar grammar = new TermGrammar(i < arity ? ofArguments : productions, detector);
        if (!grammar.isIrreducible(i < arity ? first : Pump.CALL, budget)) {
          return false;
        }
      }
    }
    return true;
  }

  private Rewriter detectorFor(Term sample) {
    boolean distinctLeaves =
        sample.isLinear() && sample.symbols().stream().noneMatch(f -> f.arity() == 0);
    return (distinctLeaves ? linearAlready : allMadeLinear).get();
  }
}
