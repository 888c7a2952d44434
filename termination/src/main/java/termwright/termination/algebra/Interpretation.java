package termwright.termination.algebra;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.orderings.InadmissibleException;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * A weakly monotone algebra on vectors of natural numbers, in which the axioms hold. One vector is
 * greater than another if its first component is, and no component is less. Dimension 1 gives
 * polynomial interpretations, and linear functions of a higher one give matrix interpretations.
 */
public final class Interpretation implements Algebra {
  private final int dimension;
  private final Map<Symbol, List<Maximum>> functions;

  /**
   * The algebra with these functions, one for each component of a symbol's value. Component k of
   * argument i is the variable {@code i * dimension + k}.
   *
   * @throws InadmissibleException if a function leaves the natural numbers or breaks an axiom
   */
  public Interpretation(int dimension, Map<Symbol, List<Maximum>> functions) {
    if (dimension < 1) {
      throw new InadmissibleException("a value needs a component");
    }
    this.dimension = dimension;
    this.functions = ImmutableMap.copyOf(Maps.transformValues(functions, List::copyOf));
    this.functions.forEach(this::checkDomain);
    if (components().flatMap(Maximum::constants).anyMatch(c -> c.signum() < 0)
        && components().flatMap(Maximum::monomials).anyMatch(m -> m.degree() > 1)) {
      throw new InadmissibleException("negative constants need linear polynomials");
    }
    this.functions.keySet().forEach(this::checkAxioms);
  }

  /** The number of components of a value. */
  public int dimension() {
    return dimension;
  }

  /** The function of each symbol. */
  public Map<Symbol, List<Maximum>> functions() {
    return functions;
  }

  /**
   * This algebra on more symbols. A new one is the sum of its arguments, which fits any axioms; a
   * new constant is 0.
   */
  public Interpretation withSums(Collection<Symbol> symbols) {
    Map<Symbol, List<Maximum>> all = new LinkedHashMap<>(functions);
    for (Symbol symbol : symbols) {
      all.computeIfAbsent(
          symbol,
          f ->
              IntStream.range(0, dimension)
                  .mapToObj(
                      k ->
                          Maximum.of(
                              IntStream.range(0, f.arity())
                                  .mapToObj(i -> Polynomial.of(1, Monomial.of(i * dimension + k)))
                                  .reduce(new Polynomial(Map.of()), Polynomial::plus)))
                  .toList());
    }
    return new Interpretation(dimension, all);
  }

  /** Whether, by absolute positiveness, s is greater than t for all values of the variables. */
  public boolean greater(Term s, Term t, Budget budget) {
    return comparison(budget).holds(s, t, true);
  }

  /** Whether, by absolute positiveness, s is at least t for all values of the variables. */
  public boolean greaterOrEqual(Term s, Term t, Budget budget) {
    return comparison(budget).holds(s, t, false);
  }

  @Override
  public boolean regards(Symbol symbol, int argument) {
    return function(symbol).stream()
        .flatMap(Maximum::monomials)
        .flatMap(monomial -> monomial.factors().stream())
        .anyMatch(variable -> variable / dimension == argument);
  }

  @Override
  public boolean isStrictlyMonotone() {
    for (Symbol symbol : functions.keySet()) {
      for (Polynomial first : function(symbol).get(0).alternatives()) {
        for (int i = 0; i < symbol.arity(); i++) {
          if (first.coefficient(Monomial.of(i * dimension)).signum() <= 0) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The value of a term, as text in the term's own variables. */
  public String show(Term term, Budget budget) {
    Map<Variable, Integer> numbers = new LinkedHashMap<>();
    List<Maximum> value = value(term, numbers, new HashMap<>(), budget);
    return show(value, numbers.keySet().stream().map(Variable::name).toList());
  }

  private String show(List<Maximum> vector, List<String> names) {
    return Notation.vector(vector, names, Maximum::toString);
  }

  @Override
  public Map<String, Object> fields() {
    return Notation.fields(functions, Maximum::toString);
  }

  @Override
  public List<String> lines() {
    return Notation.lines(functions, Maximum::toString);
  }

  @Override
  public String name() {
    return "an interpretation in " + (dimension == 1 ? "" : "vectors of ") + "natural numbers";
  }

  @Override
  public Comparison comparison(Budget budget) {
    Map<Variable, Integer> variables = new HashMap<>();
    Map<Term, List<Maximum>> known = new HashMap<>();
    return (s, t, strictly) ->
        dominates(value(s, variables, known, budget), value(t, variables, known, budget), strictly);
  }

  private boolean dominates(List<Maximum> left, List<Maximum> right, boolean strictly) {
    return IntStream.range(0, dimension)
        .allMatch(k -> left.get(k).dominates(right.get(k), strictly && k == 0));
  }

  /** The variables are numbered as they are met. */
  private List<Maximum> value(
      Term term, Map<Variable, Integer> variables, Map<Term, List<Maximum>> known, Budget budget) {
    if (!DeepStack.holds(term.depth())) {
      return DeepStack.call(() -> value(term, variables, known, budget));
    }
    if (!(term instanceof Application application)) {
      return variable(variables.computeIfAbsent((Variable) term, x -> variables.size()));
    }
    List<Maximum> value = known.get(term);
    if (value == null) {
      List<List<Maximum>> arguments = new ArrayList<>();
      application
          .arguments()
          .forEach(argument -> arguments.add(value(argument, variables, known, budget)));
      Symbol symbol = application.symbol();
      value =
          symbol.axioms().isAssociative()
              ? arguments.stream()
                  .reduce((x, y) -> apply(symbol, List.of(x, y), budget))
                  .orElseThrow()
              : apply(symbol, arguments, budget);
      known.put(term, value);
    }
    return value;
  }

  private List<Maximum> variable(int number) {
    return IntStream.range(0, dimension)
        .mapToObj(k -> Maximum.variable(number * dimension + k))
        .toList();
  }

  private List<Maximum> apply(Symbol symbol, List<List<Maximum>> arguments, Budget budget) {
    List<Maximum> flat = arguments.stream().flatMap(List::stream).toList();
    return function(symbol).stream().map(component -> component.apply(flat, budget)).toList();
  }

  private List<Maximum> function(Symbol symbol) {
    List<Maximum> function = functions.get(symbol);
    if (function == null) {
      throw new InadmissibleException("the interpretation has no function for " + symbol);
    }
    return function;
  }

  private Stream<Maximum> components() {
    return functions.values().stream().flatMap(List::stream);
  }

  private void checkDomain(Symbol symbol, List<Maximum> function) {
    int variables = symbol.arity() * dimension;
    boolean fits = function.size() == dimension;
    for (Maximum component : function) {
      fits &= component.constants().anyMatch(c -> c.signum() >= 0);
      fits &=
          component
              .monomials()
              .flatMap(monomial -> monomial.factors().stream())
              .allMatch(variable -> variable >= 0 && variable < variables);
    }
    if (!fits) {
      throw new InadmissibleException(
          "[" + symbol + "] is not a function from its arguments to the natural numbers");
    }
  }

  private void checkAxioms(Symbol f) {
    Budget budget = Budget.unlimited();
    List<Maximum> x = variable(0);
    List<Maximum> y = variable(1);
    List<Maximum> z = variable(2);
    if (f.axioms().isCommutative()) {
      checkEqual(f, "commutative", function(f), apply(f, List.of(y, x), budget));
    }
    if (f.axioms().isAssociative()) {
      // With degree d in x, f(f(x, y), z) has degree d * d in it, and is long work to expand.
      if (dimension == 1 && function(f).get(0).monomials().anyMatch(Interpretation::hasPower)) {
        throw new InadmissibleException("[" + f + "] is not associative");
      }
      List<Maximum> left = apply(f, List.of(function(f), z), budget);
      List<Maximum> right = apply(f, List.of(x, apply(f, List.of(y, z), budget)), budget);
      checkEqual(f, "associative", left, right);
    }
  }

  private static boolean hasPower(Monomial monomial) {
    return monomial.factors().stream().distinct().count() < monomial.degree();
  }

  private void checkEqual(Symbol symbol, String law, List<Maximum> left, List<Maximum> right) {
    if (!dominates(left, right, false) || !dominates(right, left, false)) {
      throw new InadmissibleException("[" + symbol + "] is not " + law);
    }
  }
}
