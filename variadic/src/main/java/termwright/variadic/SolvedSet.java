package termwright.variadic;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One answer: an equation for each variable. It stands for every choice of their values. */
public final class SolvedSet {
  private final List<PatternVariable> variables;
  private final Chain<Binding> bindings;
  private final Chain<Step> steps;
  private final Associativity associativity;
  private final boolean fromInfiniteSet;

  SolvedSet(
      List<PatternVariable> variables,
      Chain<Binding> bindings,
      Chain<Step> steps,
      Associativity associativity,
      boolean fromInfiniteSet) {
    this.fromInfiniteSet = fromInfiniteSet;
    this.variables = variables;
    this.bindings = bindings;
    this.steps = steps;
    this.associativity = associativity;
  }

  /** The value of each variable, in the order of the pattern. */
  public Map<PatternVariable, Value> equations() {
    Map<PatternVariable, Value> latest = new HashMap<>();
    bindings.forEach(binding -> latest.computeIfAbsent(binding.variable(), x -> binding.value()));
    return Maps.toMap(variables, variable -> Objects.requireNonNull(latest.get(variable)));
  }

  /** The steps that led here, in order. */
  public List<Step> derivation() {
    return steps.oldestFirst();
  }

  /** Whether this stands for infinitely many substitutions, as {@code [f]} does if it is lax. */
  public boolean isInfinite() {
    return equations().values().stream().anyMatch(this::isInfinite);
  }

  /** Whether this matcher comes from an {@linkplain #isInfinite infinite} solved set. */
  public boolean isOneOfInfinitelyMany() {
    return fromInfiniteSet;
  }

  boolean isInfinite(Value value) {
    return associativity == Associativity.LAX
        && value instanceof Value.Sequences sequences
        && sequences.flattenedBy().isPresent();
  }

  /** This set with some of its equations replaced. */
  SolvedSet narrowedBy(Chain<Binding> narrower, boolean infinite) {
    return new SolvedSet(
        variables, bindings.pushAll(narrower.oldestFirst()), steps, associativity, infinite);
  }

  @Override
  public String toString() {
    return equations().entrySet().stream()
        .map(equation -> equation.getKey().name() + " = " + equation.getValue())
        .collect(joining(", ", "{", "}"));
  }
}
