package termwright.format.internal.maude;

import static java.util.stream.Collectors.toSet;
import static termwright.format.internal.text.Limits.quote;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import termwright.format.TermTree;
import termwright.format.internal.maude.modules.FlatModule;
import termwright.format.internal.maude.modules.OperatorAttributes;
import termwright.format.internal.maude.modules.OperatorDeclaration;
import termwright.format.internal.maude.modules.Prelude;
import termwright.format.internal.text.Place;
import termwright.problem.InputException;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Sort;
import termwright.term.Sorts;
import termwright.term.Symbol;
import termwright.term.Variable;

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
      refusalOf(operator).ifPresent(cause -> lose(operator.symbol(), cause));
    }
  }

  private Optional<InputException> refusalOf(MaudeOperator operator) {
    for (OperatorDeclaration one : operator.declarations()) {
      OperatorAttributes own = one.attributes();
      if (own.unsupported().isPresent()) {
        return own.unsupported();
      }
      if (!own.ditto()
          && !(own.axioms() == operator.attributes().axioms()
              && own.identity().equals(operator.attributes().identity()))) {
        return Optional.of(
            one.place()
                .error(
                    "the declarations of "
                        + quote(one.name())
                        + " differ in their axioms; repeat them, or write ditto"));
      }
      if (own.identity().isPresent()
          && one.identityElement().flatMap(grammar::operator).isEmpty()) {
        return Optional.of(
            one.place()
                .unsupported(
                    "the identity %s of %s, which is no declared constant of its kind"
                        .formatted(quote(own.identity().get().constant()), quote(one.name()))));
      }
    }
    Place place = operator.declarations().get(0).place();
    if (!hasKindsForAxioms(operator)) {
      return Optional.of(
          place.error("the sorts of " + quote(operator.written()) + " do not fit its axioms"));
    }
    if (operator.isAssociative() && operator.arity() == 2) {
      Optional<List<Sort>> triple = unassociative(operator);
      if (triple.isPresent()) {
        return Optional.of(
            place.unsupported(
                "%s is associative, but the sort of its term over %s depends on the parentheses"
                    .formatted(quote(operator.written()), triple.get())));
      }
    }
    return builtInModuleOf(operator)
        .map(
            module ->
                place.unsupported("built-in data: " + quote(operator.written()) + " of " + module));
  }

  private static boolean hasKindsForAxioms(MaudeOperator operator) {
    if (operator.arity() != 2) {
      // The draft refuses axioms here, in its own words.
      return true;
    }
    Axioms axioms = operator.attributes().axioms();
    Optional<OperatorAttributes.Unit> unit = operator.attributes().identity();
    List<Sort> kinds = operator.kinds();
    boolean keepsLeft =
        axioms.isAssociative() || unit.filter(OperatorAttributes.Unit::right).isPresent();
    boolean keepsRight =
        axioms.isAssociative() || unit.filter(OperatorAttributes.Unit::left).isPresent();
    return (!axioms.isCommutative() || kinds.get(0).equals(kinds.get(1)))
        && (!keepsLeft || kinds.get(0).equals(operator.range()))
        && (!keepsRight || kinds.get(1).equals(operator.range()));
  }

  /** Sorts for which {@code (x y) z} and {@code x (y z)} have different sorts, if there are any. */
  private Optional<List<Sort>> unassociative(MaudeOperator operator) {
    Sorts.Builder builder = grammar.module().signature().allowErrorsIn(operator.range().name());
    operator
        .declarations()
        .forEach(one -> builder.declare(operator.symbol(), one.domain(), one.range()));
    Sorts sorts = builder.build();
    Symbol f =
        Symbol.of(
            operator.symbol(), 2, Axioms.of(false, operator.attributes().axioms().isCommutative()));
    List<Sort> places = sorts.declared(f).stream().flatMap(one -> one.domain().stream()).toList();
    // Sorts that fit the same places behave alike.
    Map<List<Sort>, Variable> samples = new LinkedHashMap<>();
    sorts.all().stream()
        .filter(sort -> sort.kind().equals(operator.range()))
        .forEach(
            sort ->
                samples.putIfAbsent(
                    places.stream().filter(sort::isWithin).toList(),
                    Variable.named("x").withSort(sort)));
    return Lists.cartesianProduct(Collections.nCopies(3, List.copyOf(samples.values()))).stream()
        .filter(
            x ->
                !sorts
                    .leastSorts(Application.of(f, Application.of(f, x.get(0), x.get(1)), x.get(2)))
                    .equals(
                        sorts.leastSorts(
                            Application.of(f, x.get(0), Application.of(f, x.get(1), x.get(2))))))
        .findFirst()
        .map(triple -> triple.stream().map(x -> x.sort().orElseThrow()).toList());
  }

  /** A declaration that overloads a built-in operator has its built-in meaning too. */
  private Optional<String> builtInModuleOf(MaudeOperator operator) {
    FlatModule module = grammar.module();
    Set<Sort> builtIn =
        module.builtInSorts.stream()
            .map(name -> grammar.sorts().named(name).orElseThrow().kind())
            .collect(toSet());
    return module.builtInModules.stream()
        .filter(
            name ->
                builtIn.containsAll(operator.kinds())
                    && Prelude.operators(name).contains(operator.prefixForm()))
        .findFirst();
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

  /** Under an identity, a left side may collapse to one of its arguments. */
  private void loseRoot(TermTree left, InputException cause) {
    if (left.shape() == TermTree.Shape.VARIABLE) {
      loseKind(Optional.empty(), cause);
      return;
    }
    lose(left.name(), cause);
    if (grammar.operator(left.name()).flatMap(grammar::identityOf).isPresent()) {
      left.arguments().stream()
          .filter(one -> one.shape() != TermTree.Shape.VARIABLE)
          .forEach(one -> loseRoot(one, cause));
    }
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
