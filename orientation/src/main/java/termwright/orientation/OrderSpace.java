package termwright.orientation;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.orderings.ReductionOrder;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * All orders of one family that keep to some options, as a circuit. A caller builds any Boolean
 * structure over the comparisons, without negating them, solves the {@link #circuit()}, and reads
 * the {@link #order} off a model.
 */
public final class OrderSpace {
  private final OrderFamily family;
  private final Circuit circuit;
  private final Encoding encoding;
  private final Set<Symbol> symbols = new LinkedHashSet<>();
  private final Set<Term> declaredTerms = new HashSet<>();

  /**
   * The orders on a signature, which grows with the terms that are compared.
   *
   * @throws termwright.problem.InputException if the family does not take a symbol, or the hints do
   *     not fit them
   * @throws termwright.limits.LimitReached if the budget ends while the symbols are declared
   */
  public OrderSpace(
      OrderFamily family, Collection<Symbol> signature, SearchOptions options, Budget budget) {
    this.family = family;
    boolean total = options.total() || family.traits().contains(OrderFamily.Trait.TOTAL_PRECEDENCE);
    this.circuit = new Circuit(options.solver(), total, budget);
    this.encoding = family.encode(circuit, options);
    signature.forEach(this::declare);
    for (var pair : FixedParameters.precedence(options.hints(), symbols)) {
      circuit.require(circuit.above(pair.greater(), pair.lesser()));
    }
  }

  /** The circuit that the comparisons belong to. */
  public Circuit circuit() {
    return circuit;
  }

  /** That {@code s > t}. */
  public Formula greater(Term s, Term t) {
    return encode(s, t, encoding::greater);
  }

  /** That {@code s >= t}. */
  public Formula greaterOrEqual(Term s, Term t) {
    return encode(s, t, encoding::greaterOrEqual);
  }

  /** The order of a model, on all symbols. None may have been added since it was found. */
  public ReductionOrder order(Model model) {
    return order(model, List.copyOf(symbols));
  }

  /** The order of a model, on some of the symbols. */
  public ReductionOrder order(Model model, List<Symbol> signature) {
    return family.order(encoding.parameters(model, signature));
  }

  List<Formula> preferences() {
    return encoding.preferences();
  }

  Optional<String> bound() {
    return encoding.bound();
  }

  private Formula encode(Term s, Term t, BiFunction<Term, Term, Formula> comparison) {
    for (Term term : List.of(s, t)) {
      if (!declaredTerms.contains(term)) {
        term.symbols().forEach(this::declare);
        declaredTerms.add(term);
      }
    }
    // A path order may descend one term and then the other, and a sum is as deep as it embeds.
    int depth = (int) Math.min(Integer.MAX_VALUE, (long) s.size() + t.size());
    return DeepStack.call(depth, () -> comparison.apply(s, t));
  }

  private void declare(Symbol symbol) {
    if (symbols.contains(symbol)) {
      return;
    }
    family.requireSupported(symbol);
    circuit.spend();
    encoding.declare(symbol);
    symbols.add(symbol);
  }
}
