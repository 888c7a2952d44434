package termwright.termination.proof.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Recognises the normal forms of left-linear rules from the bottom up. All that matters of a normal
 * form is its <em>outline</em>: the proper subterms of left sides, other than variables, of which
 * it is an instance.
 */
public final class NormalForms {
  private final ListMultimap<Symbol, Application> redexes = ArrayListMultimap.create();
  private final SetMultimap<Symbol, Application> parts = LinkedHashMultimap.create();
  private final Budget budget;

  public NormalForms(List<Rule> rules, Budget budget) {
    this.budget = budget;
    for (Rule rule : rules) {
      Application left = (Application) rule.left();
      redexes.put(left.symbol(), left);
      for (Term part : left.subterms()) {
        if (part instanceof Application call && !part.equals(left)) {
          parts.put(call.symbol(), call);
        }
      }
    }
  }

  /**
   * The outline of a term whose arguments are normal forms with these outlines; none if it is a
   * redex.
   */
  public Optional<Set<Term>> outline(Symbol root, List<Set<Term>> arguments) {
    budget.spend(1L + redexes.get(root).size() + parts.get(root).size());
    Predicate<Application> matches =
        pattern ->
            IntStream.range(0, pattern.count())
                .allMatch(
                    i ->
                        pattern.argument(i) instanceof Variable
                            || arguments.get(i).contains(pattern.argument(i)));
    return redexes.get(root).stream().anyMatch(matches)
        ? Optional.empty()
        : Optional.of(ImmutableSet.<Term>copyOf(Sets.filter(parts.get(root), matches::test)));
  }
}
