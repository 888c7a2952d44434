package termwright.format.internal.writing;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import termwright.format.internal.draft.Signature;
import termwright.format.internal.text.Limits;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Symbol;
import termwright.term.Variable;

/**
 * A one-to-one map from symbols and variables to names that a format allows. A legal name is kept,
 * and any other becomes a word of ASCII letters and digits that recalls it.
 */
public final class Names {
  /** With any digits after it, a name that every format must allow for a variable. */
  public static final String VARIABLE_STEM = "X";

  private static final Map<String, String> WORDS =
      Map.ofEntries(
          entry("+", "plus"),
          entry("-", "minus"),
          entry(Signature.SUBTRACTION.name(), "subtract"),
          entry(Signature.INVERSE.name(), "inverse"),
          entry("*", "times"),
          entry("/", "div"),
          entry("^", "pow"),
          entry("++", "append"),
          entry("⊕", "oplus"),
          entry("·", "dot"),
          entry(".", "dot"),
          entry(":", "cons"),
          entry("=", "equals"),
          entry("<", "less"),
          entry("<=", "leq"));

  private final Map<Symbol, String> symbols = new HashMap<>();
  private final Map<Variable, String> variables = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> counters = new HashMap<>();

  /** Names the symbols, and warns of each that is renamed. */
  public Names(List<Symbol> signature, BiPredicate<String, Symbol> legal, Output output) {
    for (Symbol symbol : signature) {
      if (legal.test(symbol.name(), symbol) && taken.add(symbol.name())) {
        symbols.put(symbol, symbol.name());
      }
    }
    for (Symbol symbol : signature) {
      if (!symbols.containsKey(symbol)) {
        String word = word(symbol.name(), symbol.arity() == 0 ? "c" : "f");
        String stem = legal.test(word + 1, symbol) ? word : "f" + word;
        symbols.put(symbol, fresh(stem, name -> legal.test(name, symbol)));
        output.warn(Limits.quote(symbol.name()) + " is written as " + of(symbol));
      }
    }
  }

  /** Names the symbols and the variables of a problem by one standard. */
  public static Names of(Problem problem, Predicate<String> legal, Output output) {
    return new Names(problem.symbols(), (name, symbol) -> legal.test(name), output)
        .withVariables(problem.statements(), legal);
  }

  /** Names the variables of these statements too. */
  public Names withVariables(List<Statement> statements, Predicate<String> legal) {
    Set<Variable> all = new LinkedHashSet<>();
    statements.forEach(statement -> all.addAll(variablesOf(statement)));
    for (Variable variable : all) {
      if (legal.test(variable.name()) && taken.add(variable.name())) {
        variables.put(variable, variable.name());
      }
    }
    all.forEach(variable -> variables.computeIfAbsent(variable, x -> fresh(VARIABLE_STEM, legal)));
    return this;
  }

  public static Set<Variable> variablesOf(Statement statement) {
    Set<Variable> both = new LinkedHashSet<>(statement.left().variables());
    both.addAll(statement.right().variables());
    return both;
  }

  public String of(Symbol symbol) {
    return Objects.requireNonNull(symbols.get(symbol));
  }

  public String of(Variable variable) {
    return Objects.requireNonNull(variables.get(variable));
  }

  public Collection<String> variables() {
    return variables.values();
  }

  /** Takes a name for a variable that the problem does not have. */
  public String freshVariable() {
    return fresh(VARIABLE_STEM, name -> true);
  }

  /** Takes a name that nothing else has: the stem, or the stem and a number. */
  public String fresh(String stem, Predicate<String> legal) {
    String name = stem;
    while (!legal.test(name) || !taken.add(name)) {
      name = stem + counters.merge(stem, 1, Integer::sum);
    }
    return name;
  }

  private static String word(String name, String initial) {
    String letters =
        Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("[^A-Za-z0-9]", "");
    return WORDS.getOrDefault(
        name,
        letters.isEmpty() || Character.isDigit(letters.charAt(0)) ? initial + letters : letters);
  }
}
