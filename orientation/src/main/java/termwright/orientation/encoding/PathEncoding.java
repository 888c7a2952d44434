package termwright.orientation.encoding;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import termwright.orderings.Parameters;
import termwright.orderings.Status;
import termwright.orderings.Statuses;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;

/** AC-RPO (Definition 7.2), which is LPO if there are no axioms and every status is lex. */
final class PathEncoding extends RecursiveEncoding {
  private final boolean chooseStatus;
  private final Map<Symbol, Formula> multisetStatus = new HashMap<>();

  /** A term that a sum embeds (Definition 7.1) under a condition on the precedence. */
  private record Embedding(Formula condition, Term term) {}

  PathEncoding(Circuit circuit, boolean chooseStatus) {
    super(circuit);
    this.chooseStatus = chooseStatus;
  }

  @Override
  public void declare(Symbol f) {
    boolean free = f.axioms() == Axioms.NONE;
    multisetStatus.put(
        f, free && chooseStatus && f.arity() > 1 ? circuit.variable() : Formula.of(!free));
  }

  @Override
  protected Formula compare(Application s, Term t) {
    if (t instanceof Application right && t.hasRoot(s.symbol())) {
      return s.symbol().isAc() ? compareSums(s, right) : compareArguments(s, right);
    }
    Formula bySubterm = someReaches(s, 0, t);
    if (bySubterm.isTrue() || !(t instanceof Application right)) {
      return bySubterm;
    }
    Formula byRoot =
        circuit.and(circuit.above(s.symbol(), right.symbol()), exceedsAll(s, right, 0));
    return circuit.or(bySubterm, byRoot);
  }

  /** Cases 0 and 2, without the comparisons that follow from the others by transitivity. */
  private Formula compareArguments(Application s, Application t) {
    Formula isMultiset = requireNonNull(multisetStatus.get(s.symbol()));
    if (isMultiset.isTrue()) {
      return multiset(s, t);
    }
    int later = Remainders.firstDifference(s, t) + 1;
    Formula byList =
        circuit.or(
            circuit.and(lexicographic(s, t), exceedsAll(s, t, later)), someReaches(s, later, t));
    if (isMultiset.isFalse()) {
      return byList;
    }
    Formula byMultiset = multiset(s, t);
    return byList.equals(byMultiset)
        ? byList
        : circuit.or(circuit.and(isMultiset, byMultiset), circuit.and(isMultiset.not(), byList));
  }

  /** Cases 0, 3 and 4. */
  private Formula compareSums(Application s, Application t) {
    Remainders rest = Remainders.of(s, t);
    if (rest.left().isEmpty() || rest.right().isEmpty()) {
      return Formula.of(rest.right().isEmpty());
    }
    if (!s.variables().containsAll(t.variables())) {
      return Formula.FALSE;
    }
    Formula bySubterm = someReaches(s, 0, t);
    if (bySubterm.isTrue()) {
      return bySubterm;
    }
    Formula byEmbedding =
        some(embeddings(s), e -> circuit.and(e.condition(), greaterOrEqual(e.term(), t)));
    Formula bySums = sums(s, t);
    if (!bySums.isFalse()) {
      bySums =
          circuit.and(
              bySums,
              all(embeddings(t), e -> circuit.implies(e.condition(), greater(s, e.term()))));
    }
    return circuit.or(bySubterm, byEmbedding, bySums);
  }

  private Formula someReaches(Application s, int from, Term t) {
    return some(entries(s, from), argument -> greaterOrEqual(argument, t));
  }

  private Formula exceedsAll(Application s, Application t, int from) {
    return all(entries(t, from), argument -> greater(s, argument));
  }

  private List<Embedding> embeddings(Application sum) {
    List<Embedding> embeddings = new ArrayList<>();
    for (int i = 0; i < sum.count(); i++) {
      if (sum.argument(i) instanceof Application summand) {
        for (Term inner : entries(summand, 0)) {
          circuit.spend();
          Formula below = circuit.above(sum.symbol(), summand.symbol());
          embeddings.add(new Embedding(below, sum.withArgument(i, inner)));
        }
      }
    }
    return embeddings;
  }

  private static List<Term> entries(Application term, int from) {
    return IntStream.range(from, term.count()).mapToObj(term::argument).toList();
  }

  @Override
  public Parameters parameters(Model model, List<Symbol> symbols) {
    Map<Symbol, Status> statuses =
        Maps.toMap(
            symbols,
            f -> model.holds(requireNonNull(multisetStatus.get(f))) ? Status.MUL : Status.LEX);
    return Parameters.of(model.precedence(symbols), new Statuses(statuses));
  }
}
