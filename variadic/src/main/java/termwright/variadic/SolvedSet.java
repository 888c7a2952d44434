package termwright.variadic;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import termwright.limits.Budget;
import termwright.variadic.internal.Binding;
import termwright.variadic.internal.Expansion;
import termwright.variadic.internal.Flattening;
import termwright.variadic.internal.Inference;
import termwright.variadic.internal.enumeration.Chain;

/** One answer: an equation for each variable. It stands for every choice of their values. */
public final class SolvedSet {
  private final List<PatternVariable> variables;
  private final Chain<Binding> bindings;
  private final Chain<Inference> steps;
  private final Flattening flattening;
  private final boolean fromInfiniteSet;

  SolvedSet(
      List<PatternVariable> variables,
      Chain<Binding> bindings,
      Chain<Inference> steps,
      Flattening flattening,
      boolean fromInfiniteSet) {
    this.fromInfiniteSet = fromInfiniteSet;
    this.variables = variables;
    this.bindings = bindings;
    this.steps = steps;
    this.flattening = flattening;
  }

  /** The value of each variable, in the order of the pattern. */
  public Map<PatternVariable, Value> equations() {
    Map<PatternVariable, Value> latest = new HashMap<>();
    bindings.forEach(binding -> latest.computeIfAbsent(binding.variable(), x -> binding.value()));
    return Maps.toMap(variables, variable -> Objects.requireNonNull(latest.get(variable)));
  }

  /** The steps that led here, in order. */
  public List<Step> derivation() {
    return Step.of(steps);
  }

  /** Whether this stands for infinitely many substitutions, as {@code [f]} does if it is lax. */
  public boolean isInfinite() {
    return equations().values().stream().anyMatch(flattening::isInfinite);
  }

  /** Whether this matcher comes from an {@linkplain #isInfinite infinite} solved set. */
  public boolean isOneOfInfinitelyMany() {
    return fromInfiniteSet;
  }

  /** The matchers that this set stands for, with exactly this many {@code f()} put in. */
  Iterable<SolvedSet> matchers(int fillers, Budget budget) {
    Expansion expansion = new Expansion(equations(), flattening, budget);
    return Iterables.transform(
        expansion.withFillers(fillers),
        exact ->
            new SolvedSet(
                variables, bindings.pushAll(exact), steps, flattening, expansion.isInfinite()));
  }

  @Override
  public String toString() {
    return equations().entrySet().stream()
        .map(equation -> equation.getKey().name() + " = " + equation.getValue())
        .collect(joining(", ", "{", "}"));
  }
}
