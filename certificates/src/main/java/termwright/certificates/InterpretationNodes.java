package termwright.certificates;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.term.Symbol;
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
      Node type =
          Node.of(
              "matrixInterpretation",
              domain,
              Node.text("dimension", dimension),
              Node.text("strictDimension", 1));
      return interpretation(
          type, entries(functions, (f, value) -> new Node.Function(matrices(f, value))));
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

  private static Node interpretation(Node type, Stream<Node> entries) {
    return Node.of("interpretation", Stream.concat(Stream.of(Node.of("type", type)), entries));
  }

  private Stream<Node> entries(
      Map<Symbol, List<Maximum>> functions, BiFunction<Symbol, List<Maximum>, Node> value) {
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

  private Node matrices(Symbol symbol, List<Maximum> value) {
    List<Node> terms = new ArrayList<>();
    terms.add(
        Node.of(
            "vector",
            value.stream().map(row -> Node.text("integer", only(row).coefficient(Monomial.ONE)))));
    for (int i = 0; i < symbol.arity(); i++) {
      int first = i * dimension;
      Stream<Node> rows =
          value.stream()
              .map(
                  row ->
                      Node.of(
                          "vector",
                          IntStream.range(0, dimension)
                              .mapToObj(
                                  k ->
                                      Node.text(
                                          "integer",
                                          only(row).coefficient(Monomial.of(first + k))))));
      terms.add(Node.of("product", Node.of("matrix", rows), Node.text("variable", i + 1)));
    }
    return Node.of("sum", terms.stream());
  }
}
