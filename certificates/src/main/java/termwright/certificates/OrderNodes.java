package termwright.certificates;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Functions;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.orderings.Coefficients;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.Statuses;
import termwright.orderings.Weights;
import termwright.term.Symbol;
import termwright.termination.algebra.Algebra;
import termwright.termination.algebra.ArcticInterpretation;
import termwright.termination.algebra.Interpretation;
import termwright.termination.algebra.Maximum;
import termwright.termination.algebra.Monomial;
import termwright.termination.algebra.Polynomial;
import termwright.termination.algebra.WeightedPathOrder;
import termwright.termination.internal.certifiable.Levels;
import termwright.termination.internal.certifiable.OrderKind;
import termwright.termination.poly.internal.WeightedOrder;
import termwright.termination.proof.ArgumentFilter;
import termwright.termination.proof.ReductionPair;

/** Writes the reduction pair of a step. */
final class OrderNodes {
  private final Map<Symbol, Symbol> marks;

  /**
   * The symbols that the step compares: those of its canonical rules, and those whose equations it
   * orients.
   */
  private final Set<Symbol> symbols;

  OrderNodes(Set<Symbol> symbols, Map<Symbol, Symbol> marks) {
    this.symbols = symbols;
    this.marks = marks;
  }

  /** The order must be one that a certifiable search takes. */
  Node of(ReductionPair pair) {
    if (pair instanceof ReductionPair.ByValue byValue) {
      return new Node.Order(algebra(byValue.algebra()));
    }
    ReductionPair.Filtered filtered = (ReductionPair.Filtered) pair;
    Parameters parameters = filtered.parameters();
    ArgumentFilter filter = filtered.filter();
    return new Node.Order(
        switch (OrderKind.named(filtered.family()).orElseThrow()) {
          case POLYNOMIAL -> {
            Interpretation algebra =
                parameters.require(Interpretation.class).withSums(images(filter).keySet());
            yield new InterpretationNodes(1, this::name)
                .of(Maps.toMap(symbols, f -> unfiltered(f, filter, algebra)));
          }
          case WEIGHTED_PATH -> weightedPath(parameters, filter);
          case PATH -> path(parameters, filter);
          case AC_KBO, KBO -> knuthBendix(parameters, filter);
        });
  }

  private Node algebra(Algebra algebra) {
    if (algebra instanceof Interpretation numbers) {
      // A symbol that no rule has any more may have no function.
      return new InterpretationNodes(numbers.dimension(), this::name)
          .of(Maps.toMap(symbols, Functions.forMap(numbers.withSums(symbols).functions())));
    }
    if (algebra instanceof ArcticInterpretation arctic) {
      return new InterpretationNodes(arctic.dimension(), this::name).ofArctic(arctic.functions());
    }
    WeightedPathOrder order = (WeightedPathOrder) algebra;
    List<Node> collapsed = new ArrayList<>();
    List<Node> ranked = new ArrayList<>();
    order
        .roles()
        .forEach(
            (f, role) -> {
              if (role instanceof WeightedPathOrder.Ranked stays) {
                ranked.add(
                    entry(
                        "precedenceStatusEntry",
                        f,
                        Node.text("precedence", stays.level()),
                        Node.positions("status", stays.status())));
              } else {
                // CeTA would give it the status of all arguments, and check that the weights allow
                // that.
                ranked.add(
                    entry(
                        "precedenceStatusEntry", f, Node.text("precedence", 0), Node.of("status")));
                collapsed.add(
                    entry(
                        "argumentFilterEntry",
                        f,
                        Node.text(
                            "collapsing", ((WeightedPathOrder.Collapsed) role).argument() + 1)));
              }
            });
    Node path =
        Node.of(
            "weightedPathOrder",
            Node.of("precedenceStatus", ranked.stream()),
            algebra(order.weights()));
    return collapsed.isEmpty()
        ? path
        : Node.of("filteredRedPair", Node.of("argumentFilter", collapsed.stream()), path);
  }

  Node name(Symbol symbol) {
    return new Node.Name(marks.getOrDefault(symbol, symbol).name(), marks.containsKey(symbol));
  }

  private static ArgumentFilter.Choice choice(Symbol symbol, ArgumentFilter filter) {
    return filter.choices().getOrDefault(symbol, ArgumentFilter.Choice.all(symbol));
  }

  /** The symbol that stands for this one after the filter, unless it collapses. */
  private static Optional<Symbol> image(Symbol symbol, ArgumentFilter filter) {
    ArgumentFilter.Choice choice = choice(symbol, filter);
    int arity = choice.kept().size();
    return choice.collapses()
        ? Optional.empty()
        : Optional.of(arity == symbol.arity() ? symbol : Symbol.free(symbol.name(), arity));
  }

  /** The symbols that the order meets after the filter, each with one that it stands for. */
  private Map<Symbol, Symbol> images(ArgumentFilter filter) {
    Map<Symbol, Symbol> images = new LinkedHashMap<>();
    symbols.forEach(
        symbol ->
            image(filter.unmarked().getOrDefault(symbol, symbol), filter)
                .ifPresent(f -> images.put(f, symbol)));
    return images;
  }

  private Node weightedPath(Parameters parameters, ArgumentFilter filter) {
    Map<Symbol, Symbol> images = images(filter);
    Map<Symbol, Symbol> marked =
        Maps.transformValues(
            Maps.filterValues(images, marks::containsKey), Functions.forMap(marks));
    Node order =
        new OrderNodes(images.keySet(), marked)
            .algebra(
                WeightedOrder.of(parameters).extendedTo(List.copyOf(images.keySet())).definition());
    return filter.choices().isEmpty() ? order : Node.of("filteredRedPair", filter(filter), order);
  }

  /** A filter and a polynomial together are a polynomial that ignores some arguments. */
  private static List<Maximum> unfiltered(
      Symbol given, ArgumentFilter filter, Interpretation algebra) {
    Symbol symbol = filter.unmarked().getOrDefault(given, given);
    List<Integer> kept = choice(symbol, filter).kept();
    Polynomial function =
        image(symbol, filter)
            .map(f -> requireNonNull(algebra.functions().get(f)).get(0).alternatives().get(0))
            .orElse(Polynomial.of(1, Monomial.of(0)));
    Map<Monomial, BigInteger> terms = new HashMap<>();
    function
        .coefficients()
        .forEach(
            (monomial, c) ->
                terms.put(new Monomial(monomial.factors().stream().map(kept::get).toList()), c));
    return List.of(Maximum.of(new Polynomial(terms)));
  }

  private Node path(Parameters parameters, ArgumentFilter filter) {
    Map<Symbol, Integer> ranks =
        ranks(Levels.of(parameters.require(Precedence.class)).orElseThrow());
    Statuses statuses = parameters.get(Statuses.class).orElse(Statuses.LEX);
    List<Node> entries = new ArrayList<>();
    for (Symbol symbol : symbols) {
      image(symbol, filter)
          .ifPresent(
              f ->
                  entries.add(
                      entry(
                          "statusPrecedenceEntry",
                          symbol,
                          Node.text("precedence", ranks.getOrDefault(f, 0)),
                          Node.of(statuses.status(f).toString()))));
    }
    return Node.of(
        "recursivePathOrder", Node.of("statusPrecedence", entries.stream()), filter(filter));
  }

  private Node knuthBendix(Parameters parameters, ArgumentFilter filter) {
    Map<Symbol, Integer> levels = Levels.of(parameters.require(Precedence.class)).orElseThrow();
    Weights weights = parameters.require(Weights.class);
    Coefficients coefficients = parameters.get(Coefficients.class).orElse(Coefficients.ONES);
    boolean sums =
        symbols.stream().anyMatch(symbol -> image(symbol, filter).filter(Symbol::isAc).isPresent());
    Map<Symbol, Integer> numbers = sums ? levels : ranks(levels);
    List<Node> entries = new ArrayList<>();
    for (Symbol symbol : symbols) {
      Symbol f = image(symbol, filter).orElse(null);
      if (f != null) {
        List<Node> parts =
            Lists.newArrayList(
                Node.text("precedence", numbers.getOrDefault(f, 0)),
                Node.text("weight", weights.bySymbol().getOrDefault(f, weights.w0())));
        List<Integer> factors =
            IntStream.range(0, f.arity()).mapToObj(i -> coefficients.coefficient(f, i)).toList();
        if (sums) {
          parts.add(Node.text("isAC", f.isAc()));
        } else if (factors.stream().anyMatch(c -> c > 1)) {
          parts.add(
              Node.of(
                  "subtermCoefficientEntries", factors.stream().map(c -> Node.text("entry", c))));
        }
        entries.add(entry("precedenceWeightEntry", symbol, parts.toArray(Node[]::new)));
      }
    }
    return Node.of(
        sums ? "ACKBO" : "knuthBendixOrder",
        Node.text("w0", weights.w0()),
        Node.of("precedenceWeight", entries.stream()),
        filter(filter));
  }

  /**
   * Outside AC-KBO, symbols of one number would be equivalent. Any total extension will do there.
   */
  private static Map<Symbol, Integer> ranks(Map<Symbol, Integer> levels) {
    Map<Symbol, Integer> ranks = new HashMap<>();
    levels.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .forEach(entry -> ranks.put(entry.getKey(), ranks.size() + 1));
    return ranks;
  }

  private Node filter(ArgumentFilter filter) {
    return Node.of(
        "argumentFilter",
        symbols.stream()
            .filter(filter.choices()::containsKey)
            .map(
                symbol -> {
                  ArgumentFilter.Choice choice = choice(symbol, filter);
                  return entry(
                      "argumentFilterEntry",
                      symbol,
                      choice.collapses()
                          ? Node.text("collapsing", choice.kept().get(0) + 1)
                          : Node.positions("nonCollapsing", choice.kept()));
                }));
  }

  /** An element that starts with a symbol and its arity. */
  Node entry(String tag, Symbol symbol, Node... rest) {
    return Node.of(
        tag,
        Stream.concat(
            Stream.of(name(symbol), Node.text("arity", symbol.arity())), Stream.of(rest)));
  }
}
