package termwright.variadic.internal;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variadic.PatternVariable;
import termwright.variadic.PatternVariable.Kind;
import termwright.variadic.Value;
import termwright.variadic.Value.Sequences;
import termwright.variadic.internal.enumeration.Arguments;
import termwright.variadic.internal.enumeration.Chain;
import termwright.variadic.internal.enumeration.Search;

/**
 * The substitutions that a solved set stands for. Lax associativity lets any number of {@code f()}
 * into a sequence, so they are listed for one number of such fillers at a time.
 */
public final class Expansion {
  /** Values for the first {@code done} open variables, with fillers still to place. */
  private record Choice(int done, Chain<Binding> bindings, int fillers) {}

  /** The start of one sequence. */
  private record Prefix(Chain<Term> placed, Arguments left, int fillers) {}

  private final Flattening flattening;
  private final Budget budget;
  private final List<PatternVariable> variables = new ArrayList<>();
  private final List<Sequences> sets = new ArrayList<>();
  private int lastInfinite = -1;

  public Expansion(Map<PatternVariable, Value> equations, Flattening flattening, Budget budget) {
    this.flattening = flattening;
    this.budget = budget;
    for (Map.Entry<PatternVariable, Value> equation : equations.entrySet()) {
      if (equation.getValue() instanceof Sequences set && !set.isExact()) {
        lastInfinite = flattening.isInfinite(set) ? sets.size() : lastInfinite;
        variables.add(equation.getKey());
        sets.add(set);
      }
    }
  }

  public boolean isInfinite() {
    return lastInfinite >= 0;
  }

  /** The substitutions with exactly this many fillers, each as the equations that it narrows. */
  public Iterable<List<Binding>> withFillers(int fillers) {
    if (fillers > 0 && !isInfinite()) {
      return List.of();
    }
    return Search.nodes(new Choice(0, Chain.empty(), fillers), this::chooseNext, budget)
        .filter(choice -> choice.done() == sets.size())
        .transform(choice -> choice.bindings().oldestFirst());
  }

  private Iterable<Choice> chooseNext(Choice choice) {
    int index = choice.done();
    if (index == sets.size()) {
      return List.of();
    }
    PatternVariable variable = variables.get(index);
    int most = flattening.isInfinite(sets.get(index)) ? choice.fillers() : 0;
    return Search.range(index == lastInfinite ? most : 0, most)
        .transformAndConcat(
            fillers ->
                members(sets.get(index), fillers)
                    .filter(terms -> variable.kind() == Kind.SEQUENCE || !terms.isEmpty())
                    .transform(
                        terms ->
                            new Binding(variable, () -> Sequences.exactly(terms.oldestFirst())))
                    .transform(
                        binding ->
                            new Choice(
                                index + 1,
                                choice.bindings().push(binding),
                                choice.fillers() - fillers)));
  }

  private FluentIterable<Chain<Term>> members(Sequences set, int fillers) {
    Prefix empty =
        new Prefix(Chain.empty(), Arguments.of(set.readableTerms(), set.anyOrder()), fillers);
    return Search.nodes(empty, prefix -> extensions(prefix, set), budget)
        .filter(prefix -> prefix.left().size() == 0 && prefix.fillers() == 0)
        .transform(Prefix::placed);
  }

  /** The next member is a term as it stands, a group {@code f(t̃)} of terms, or a filler. */
  private static Iterable<Prefix> extensions(Prefix prefix, Sequences set) {
    Chain<Term> placed = prefix.placed();
    int fillers = prefix.fillers();
    Iterable<Prefix> plain =
        prefix
            .left()
            .splits(1, 1, 1)
            .transform(
                split -> new Prefix(placed.pushAll(split.taken().get()), split.rest(), fillers));
    if (set.flattenedBy().isEmpty()) {
      return plain;
    }
    Symbol head = set.flattenedBy().get();
    Iterable<Prefix> grouped =
        prefix
            .left()
            .splits(fillers > 0 ? 0 : 1, Integer.MAX_VALUE, 1)
            .transform(
                split -> {
                  List<Term> group = split.taken().get();
                  Chain<Term> longer = placed.push(Application.of(head, group));
                  return new Prefix(longer, split.rest(), fillers - (group.isEmpty() ? 1 : 0));
                });
    return Iterables.concat(plain, grouped);
  }
}
