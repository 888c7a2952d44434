package termwright.check.internal.proverif;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import termwright.format.internal.proverif.ProverifModel;
import termwright.limits.Budget;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.proof.Signatures;

/**
 * ProVerif's test of termination: a lexicographic path order whose precedence is guessed in one
 * pass over the equations. It decides how a block is treated, and proves nothing. It fails on many
 * systems that terminate, and it passes some that loop, since of two terms with one root it
 * compares the arguments only.
 */
public final class TerminationGuess {
  private final MutableGraph<Symbol> precedence = GraphBuilder.directed().build();
  private final Budget budget;

  /**
   * The order for a model: the one that it sets, or else a guess that starts at its last equations.
   */
  public TerminationGuess(ProverifModel model, Budget budget) {
    this.budget = budget;
    List<Rule> rules =
        Lists.reverse(model.declarations()).stream()
            .flatMap(declaration -> declaration.equations().stream())
            .map(Statement::asRule)
            .toList();
    Map<String, Symbol> symbols = Maps.uniqueIndex(Signatures.symbols(rules), Symbol::name);
    symbols.values().forEach(precedence::addNode);
    if (model.symbolOrder().isEmpty()) {
      rules.forEach(rule -> guess(rule.left(), rule.right()));
    }
    List<Symbol> chain =
        model.symbolOrder().stream().distinct().map(symbols::get).filter(Objects::nonNull).toList();
    for (int i = 1; i < chain.size(); i++) {
      precedence.putEdge(chain.get(i - 1), chain.get(i));
    }
  }

  /** Whether the statement, read from left to right, passes the test. */
  public boolean accepts(Statement statement) {
    return greater(statement.left(), statement.right());
  }

  /** Puts the outermost symbols of s that t lacks above all of t's, unless that makes a cycle. */
  private void guess(Term term, Term t) {
    if (!(term instanceof Application s)) {
      return;
    }
    budget.spend(t.size());
    Set<Symbol> below = t.symbols();
    if (!below.contains(s.symbol())) {
      if (below.stream().noneMatch(g -> reaches(g, s.symbol()))) {
        below.forEach(g -> precedence.putEdge(s.symbol(), g));
      }
      return;
    }
    s.arguments().forEach(argument -> guess(argument, t));
    for (int i = 0; t.hasRoot(s.symbol()) && i < s.count(); i++) {
      guess(s.argument(i), ((Application) t).argument(i));
    }
  }

  private boolean reaches(Symbol f, Symbol g) {
    Set<Symbol> reached = Graphs.reachableNodes(precedence, f);
    budget.spend(reached.size());
    return reached.contains(g);
  }

  private boolean greater(Term left, Term right) {
    budget.spend();
    if (!(left instanceof Application s && right instanceof Application t)) {
      return left instanceof Application && left.variables().contains(right);
    }
    if (s.arguments().stream().anyMatch(argument -> argument.equals(t) || greater(argument, t))) {
      return true;
    }
    if (!s.symbol().equals(t.symbol())) {
      return reaches(s.symbol(), t.symbol())
          && t.arguments().stream().allMatch(argument -> greater(s, argument));
    }
    OptionalInt first =
        IntStream.range(0, s.count()).filter(i -> !s.argument(i).equals(t.argument(i))).findFirst();
    return first.isPresent() && greater(s.argument(first.getAsInt()), t.argument(first.getAsInt()));
  }
}
