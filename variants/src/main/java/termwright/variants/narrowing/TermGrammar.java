package termwright.variants.narrowing;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.graph.Traverser;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import termwright.limits.Budget;
import termwright.rewriting.Rewriter;
import termwright.term.Application;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Infinite sets of terms, and a test that linear rules reduce none of them. A variable with
 * productions stands for each term that they give, and for one term within each production.
 *
 * <p>Linear left sides of depth d whose sums have at most w arguments cannot tell a term from its
 * <em>truncation</em>, which has no symbol below depth d and no summand more than w + 1 times. The
 * truncation of a term follows from those of its arguments, and there are finitely many. So it is
 * enough to apply the productions to truncations until no new one appears.
 */
final class TermGrammar {
  /** What is left of a variable, and of whatever is cut off. */
  static final Variable ANY = Variable.named("_");

  private final ListMultimap<Variable, Term> productions;
  private final Rewriter linear;
  private final int depth;
  private final int copies;

  /** The left sides of the rules must be linear. */
  TermGrammar(ListMultimap<Variable, Term> productions, Rewriter linear) {
    this.productions = productions;
    this.linear = linear;
    List<Term> parts =
        linear.rules().stream().flatMap(rule -> rule.left().subterms().stream()).toList();
    this.depth = parts.stream().mapToInt(Term::depth).max().orElse(1);
    this.copies =
        1
            + parts.stream()
                .mapToInt(part -> part instanceof Application sum ? sum.width() : 1)
                .max()
                .orElse(1);
  }

  /** Whether every term that this one stands for is irreducible. */
  boolean isIrreducible(Term start, Budget budget) {
    SetMultimap<Variable, Term> values = LinkedHashMultimap.create();
    Iterable<Variable> needed =
        Traverser.<Variable>forGraph(
                x ->
                    productions.get(x).stream()
                        .flatMap(term -> nonterminals(term).stream())
                        .toList())
            .depthFirstPostOrder(nonterminals(start));
    Set<Term> checked = new HashSet<>();
    Predicate<Term> reducible = term -> checked.add(term) && linear.isReducible(term, budget);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Variable x : needed) {
        for (Term production : productions.get(x)) {
          for (Term term : instances(production, values, budget)) {
            if (reducible.test(term)) {
              return false;
            }
            changed |= values.put(x, truncate(term, depth, budget));
          }
        }
      }
    }
    return instances(start, values, budget).stream().noneMatch(reducible);
  }

  private List<Variable> nonterminals(Term term) {
    return term.variables().stream().filter(productions::containsKey).toList();
  }

  private List<Term> instances(Term term, SetMultimap<Variable, Term> values, Budget budget) {
    List<Variable> open = nonterminals(term);
    budget.spend(
        open.stream()
            .mapToLong(x -> values.get(x).size())
            .reduce(1, (a, b) -> Ints.saturatedCast(a * b)));
    return Lists.cartesianProduct(open.stream().map(x -> List.copyOf(values.get(x))).toList())
        .stream()
        .map(
            choice ->
                term.replaceVariables(x -> open.contains(x) ? choice.get(open.indexOf(x)) : ANY))
        .toList();
  }

  private Term truncate(Term term, int levels, Budget budget) {
    budget.spend();
    if (levels == 0 || !(term instanceof Application application)) {
      return ANY;
    }
    List<Term> arguments = new ArrayList<>();
    for (Term argument : application.arguments()) {
      Term cut = truncate(argument, levels - 1, budget);
      if (!application.symbol().isAc() || Collections.frequency(arguments, cut) < copies) {
        arguments.add(cut);
      }
    }
    return Application.of(application.symbol(), arguments);
  }
}
