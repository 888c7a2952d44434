package termwright.term;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A finite map from variables to terms. It leaves every other variable as it is.
 *
 * @param bindings the variables with their images, in the order in which they are shown
 */
public record Substitution(Map<Variable, Term> bindings) {
  /** The identity. */
  public static final Substitution EMPTY = new Substitution(Map.of());

  /** Copies the bindings. */
  public Substitution {
    bindings = Collections.unmodifiableMap(new LinkedHashMap<>(bindings));
  }

  /** The substitution with one binding. */
  public static Substitution of(Variable variable, Term image) {
    return new Substitution(Map.of(variable, image));
  }

  /** The image of a variable, which is the variable itself if it is not bound. */
  public Term get(Variable variable) {
    return bindings.getOrDefault(variable, variable);
  }

  /** The instance of a term, in canonical form. */
  public Term apply(Term term) {
    return bindings.isEmpty() ? term : term.replaceVariables(this::get);
  }

  /** The instances of the terms. */
  public List<Term> apply(List<? extends Term> terms) {
    return terms.stream().map(this::apply).toList();
  }

  /** The instance of a rule. */
  public Rule apply(Rule rule) {
    return new Rule(apply(rule.left()), apply(rule.right()));
  }

  /** Whether each variable {@link Variable#admits admits} its image. */
  public boolean isWellSorted() {
    return bindings.entrySet().stream().allMatch(entry -> entry.getKey().admits(entry.getValue()));
  }

  /** This substitution, and then {@code next}. */
  public Substitution andThen(Substitution next) {
    Map<Variable, Term> composed = new LinkedHashMap<>();
    bindings.forEach((variable, image) -> composed.put(variable, next.apply(image)));
    next.bindings.forEach(composed::putIfAbsent);
    return new Substitution(composed);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("{");
    bindings.forEach(
        (variable, image) -> {
          text.append(text.length() == 1 ? "" : ", ").append(variable.name()).append(" -> ");
          TermPrinter.print(image, text);
        });
    return text.append('}').toString();
  }
}
