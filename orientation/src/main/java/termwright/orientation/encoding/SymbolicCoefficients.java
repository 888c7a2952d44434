package termwright.orientation.encoding;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import termwright.orderings.Coefficients;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Linear;
import termwright.orientation.circuit.Model;
import termwright.term.Axioms;
import termwright.term.Symbol;

/**
 * Unknown subterm coefficients up to a bound. A coefficient is written in unary, so that a conflict
 * about one value also excludes all greater or all smaller ones.
 */
final class SymbolicCoefficients {
  private final Circuit circuit;
  private final int bound;
  private final Map<Symbol, List<Coefficient>> bySymbol = new HashMap<>();

  /** Entry i of {@code exceeds} says that the coefficient is above i + 1. */
  private record Coefficient(String name, List<Formula> exceeds, Map<Amount, Amount> products) {}

  SymbolicCoefficients(Circuit circuit, int bound) {
    this.circuit = circuit;
    this.bound = bound;
  }

  /** An AC symbol has coefficient 1 (Theorem 8.2), and a commutative one the same on both sides. */
  void declare(Symbol f) {
    List<Coefficient> coefficients = new ArrayList<>();
    for (int i = 0; i < f.arity(); i++) {
      boolean shared = i > 0 && f.axioms() != Axioms.NONE;
      coefficients.add(
          shared
              ? coefficients.get(0)
              : fresh("sc(" + f + "," + (i + 1) + ")", f.isAc() ? 1 : bound));
    }
    bySymbol.put(f, coefficients);
  }

  /** An amount times the coefficient of an entry of a term with root f. */
  Amount times(Symbol f, int entry, Amount amount) {
    Coefficient coefficient = of(f).get(f.isAc() ? 0 : entry);
    return coefficient.exceeds().isEmpty()
        ? amount
        : coefficient.products().computeIfAbsent(amount, a -> product(coefficient, a));
  }

  /** That no coefficient of these symbols is above 1, one formula for each that could be. */
  List<Formula> ones(Iterable<Symbol> symbols) {
    List<Formula> ones = new ArrayList<>();
    for (Symbol f : symbols) {
      of(f).forEach(c -> c.exceeds().stream().limit(1).forEach(above -> ones.add(above.not())));
    }
    return ones;
  }

  Coefficients valueIn(Model model, List<Symbol> symbols) {
    return new Coefficients(
        Maps.toMap(
            symbols,
            f ->
                of(f).stream()
                    .map(c -> 1 + (int) c.exceeds().stream().filter(model::holds).count())
                    .toList()));
  }

  private List<Coefficient> of(Symbol f) {
    return requireNonNull(bySymbol.get(f));
  }

  private Coefficient fresh(String name, int greatest) {
    List<Formula> exceeds = new ArrayList<>();
    for (int i = 0; i < greatest - 1; i++) {
      circuit.spend();
      exceeds.add(circuit.variable());
      if (i > 0) {
        circuit.require(circuit.implies(exceeds.get(i), exceeds.get(i - 1)));
      }
    }
    return new Coefficient(name, exceeds, new HashMap<>());
  }

  /** The amount plus an unknown excess, so that it is plain that a product is no smaller. */
  private Amount product(Coefficient coefficient, Amount amount) {
    Linear excess = circuit.auxiliary("excess due to " + coefficient.name());
    List<Formula> notOver = new ArrayList<>(List.of(amount.notOver()));
    List<Formula> notUnder = new ArrayList<>(List.of(amount.notUnder()));
    Formula reaches = Formula.TRUE;
    for (int extra = 0; extra < bound; extra++) {
      circuit.spend();
      Formula exceeds = extra < bound - 1 ? coefficient.exceeds().get(extra) : Formula.FALSE;
      Linear multiple = amount.value().times(extra);
      notOver.add(circuit.or(exceeds, circuit.atLeast(multiple, excess)));
      notUnder.add(circuit.implies(reaches, circuit.atLeast(excess, multiple)));
      reaches = exceeds;
    }
    return new Amount(amount.value().plus(excess), circuit.and(notOver), circuit.and(notUnder));
  }
}
