package termwright.format.internal.maude;

import static java.util.stream.Collectors.toSet;
import static termwright.format.internal.text.Limits.quote;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

/** Tells whether the declarations of an operator give it a meaning that can be reasoned about. */
record OperatorSupport(MaudeGrammar grammar) {
  /** Why they do not, if they do not. */
  Optional<InputException> refusalOf(MaudeOperator operator) {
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
    if (operator.attributes().axioms() == Axioms.A
        && operator
            .attributes()
            .identity()
            .filter(unit -> unit.left() != unit.right())
            .isPresent()) {
      return Optional.of(
          place.unsupported(
              quote(operator.written())
                  + " is associative and not commutative, with an identity on one side only"));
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
                place.unsupported("built-in data: " + quote(operator.written()) + " of " + module))
        .or(
            () ->
                Optional.of(
                        place.unsupported(
                            quote(operator.written())
                                + " is declared only with ditto, so its attributes are in a module that is not read"))
                    .filter(cause -> operator.attributes().ditto()));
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
}
