package termwright.certificates;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.term.Symbol;
import termwright.termination.algebra.ArcticInterpretation.Row;
import termwright.termination.algebra.Maximum;
import termwright.termination.algebra.Monomial;
import termwright.termination.algebra.Polynomial;

/**
 * Writes an interpretation as polynomials, as maxima of polynomials, or as matrices. No constant is
 * negative.
 */
record InterpretationNodes(int dimension, Function<Symbol, Node> names) {
  Node of(Map<Symbol, List<Maximum>> functions) {
    List<Maximum> components = functions.values().stream().flatMap(List::stream).toList();
    if (components.stream().anyMatch(one -> one.alternatives().size() > 1)) {
      return Node.of(
          "maxPoly",
          entries(
              functions,
              (f, value) ->
                  Node.of(
                      "max",
                      value.get(0).alternatives().stream().map(p -> polynomial(p, "constant")))));
    }
    Node domain = Node.of("domain", Node.of("naturals"));
    if (dimension > 1) {
      return matrices(
          domain,
          functions,
          (row, v) ->
              Node.text(
                  "integer",
                  only(row).coefficient(v == Row.CONSTANT ? Monomial.ONE : Monomial.of(v))));
    }
    int degree =
        components.stream()
            .flatMap(one -> only(one).coefficients().keySet().stream())
            .mapToInt(Monomial::degree)
            .reduce(1, Math::max);
    return interpretation(
        Node.of("polynomial", domain, Node.text("degree", degree)),
        entries(
            functions, (f, value) -> new Node.Function(polynomial(only(value.get(0)), "integer"))));
  }

  Node ofArctic(Map<Symbol, List<Row>> functions) {
    return matrices(
        Node.of("domain", Node.of("arctic", Node.of("domain", Node.of("integers")))),
        functions,
        (row, v) ->
            row.offsets().containsKey(v)
                ? Node.text("integer", requireNonNull(row.offsets().get(v)))
                : Node.of("minusInfinity"));
  }

  private static Node interpretation(Node type, Stream<Node> entries) {
    return Node.of("interpretation", Stream.concat(Stream.of(Node.of("type", type)), entries));
  }

  private <R> Stream<Node> entries(
      Map<Symbol, List<R>> functions, BiFunction<Symbol, List<R>, Node> value) {
    return functions.entrySet().stream()
        .map(
            one ->
                Node.of(
                    "interpret",
                    names.apply(one.getKey()),
                    Node.text("arity", one.getKey().arity()),
                    value.apply(one.getKey(), one.getValue())));
  }

  private static Polynomial only(Maximum function) {
    return function.alternatives().get(0);
  }

  private static Node polynomial(Polynomial polynomial, String numberTag) {
    List<Node> terms = new ArrayList<>();
    polynomial
        .coefficients()
        .forEach(
            (monomial, c) -> {
              Stream<Node> factors =
                  monomial.factors().stream().map(i -> Node.text("variable", i + 1));
              Node number = Node.text(numberTag, c);
              terms.add(
                  monomial.degree() == 0
                      ? number
                      : Node.of("product", Stream.concat(Stream.of(number), factors)));
            });
    return terms.isEmpty() ? Node.text(numberTag, 0) : Node.of("sum", terms.stream());
  }

  /** The entry of a row is that for a variable, or for {@link Row#CONSTANT}. */
  private <R> Node matrices(
      Node domain, Map<Symbol, List<R>> functions, BiFunction<R, Integer, Node> entry) {
    Node type =
        Node.of(
            "matrixInterpretation",
            domain,
            Node.text("dimension", dimension),
            Node.text("strictDimension", 1));
    return interpretation(
        type, entries(functions, (f, rows) -> new Node.Function(linear(f, rows, entry))));
  }

  private <R> Node linear(Symbol symbol, List<R> rows, BiFunction<R, Integer, Node> entry) {
    List<Node> terms = new ArrayList<>();
    terms.add(Node.of("vector", rows.stream().map(row -> entry.apply(row, Row.CONSTANT))));
    for (int i = 0; i < symbol.arity(); i++) {
      int first = i * dimension;
      Stream<Node> matrix =
          rows.stream()
              .map(
                  row ->
                      Node.of(
                          "vector",
                          IntStream.range(0, dimension)
                              .mapToObj(k -> entry.apply(row, first + k))));
      terms.add(Node.of("product", Node.of("matrix", matrix), Node.text("variable", i + 1)));
    }
    return Node.of("sum", terms.stream());
  }
}
