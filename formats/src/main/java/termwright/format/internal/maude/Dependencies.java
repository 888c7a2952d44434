package termwright.format.internal.maude;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import termwright.format.TermTree;
import termwright.problem.InputException;
import termwright.term.Sort;

/**
 * Tells which of a module's equations can be reasoned about although others cannot. An operator is
 * <em>lost</em> if something that is not supported gives it a meaning, and so is the root of an
 * equation that has a lost operator. What is left does not depend on what is lost.
 */
final class Dependencies {
  /** By symbol: the refusal that its use earns. */
  private final Map<String, InputException> lost = new LinkedHashMap<>();

  private final MaudeGrammar grammar;

  /** Starts with the operators whose own declarations are not supported. */
  Dependencies(MaudeGrammar grammar) {
    this.grammar = grammar;
    for (MaudeOperator operator : grammar.operators()) {
      new OperatorSupport(grammar)
          .refusalOf(operator)
          .ifPresent(cause -> lose(operator.symbol(), cause));
    }
  }

  void lose(String symbol, InputException cause) {
    lost.putIfAbsent(symbol, cause);
  }

  /** A membership may change the sort of any term of its kind. */
  void loseKind(Optional<Sort> kind, InputException cause) {
    grammar.operators().stream()
        .filter(operator -> kind.isEmpty() || operator.kinds().contains(kind.get()))
        .forEach(operator -> lose(operator.symbol(), cause));
  }

  /**
   * Loses the root of each equation that has a lost operator, and each operator with a lost
   * identity.
   */
  void propagate(List<List<TermTree>> equations) {
    for (int before = 0; before != lost.size(); ) {
      before = lost.size();
      for (List<TermTree> sides : equations) {
        refusalOf(sides).ifPresent(cause -> loseRoot(sides.get(0), cause));
      }
      for (MaudeOperator operator : grammar.operators()) {
        grammar
            .identityOf(operator)
            .map(element -> lost.get(element.symbol()))
            .ifPresent(cause -> lose(operator.symbol(), cause));
      }
    }
  }

  /**
   * Loses what a left side may match at its root. Under an identity, it may collapse to one of its
   * arguments.
   */
  void loseRoot(TermTree left, InputException cause) {
    if (collapsesToVariable(left)) {
      loseKind(
          grammar
              .operator(left.name())
              .filter(unused -> left.shape() != TermTree.Shape.VARIABLE)
              .map(MaudeOperator::range),
          cause);
      return;
    }
    lose(left.name(), cause);
    if (grammar.operator(left.name()).flatMap(grammar::identityOf).isPresent()) {
      left.arguments().stream()
          .filter(one -> one.shape() != TermTree.Shape.VARIABLE)
          .forEach(one -> loseRoot(one, cause));
    }
  }

  private boolean collapsesToVariable(TermTree term) {
    return term.shape() == TermTree.Shape.VARIABLE
        || grammar
            .operator(term.name())
            .flatMap(grammar::identityOf)
            .filter(
                element ->
                    term.arguments().stream()
                        .allMatch(
                            one -> one.name().equals(element.symbol()) || collapsesToVariable(one)))
            .isPresent();
  }

  /** Why these terms cannot be reasoned about, if they cannot. */
  Optional<InputException> refusalOf(List<TermTree> terms) {
    return lost.isEmpty()
        ? Optional.empty()
        : Streams.stream(Traverser.forTree(TermTree::arguments).breadthFirst(terms))
            .filter(tree -> tree.shape() != TermTree.Shape.VARIABLE)
            .map(tree -> lost.get(tree.name()))
            .filter(Objects::nonNull)
            .findFirst();
  }

  Map<String, InputException> lost() {
    return Collections.unmodifiableMap(lost);
  }
}
