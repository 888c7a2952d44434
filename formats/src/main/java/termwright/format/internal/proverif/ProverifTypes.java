package termwright.format.internal.proverif;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import termwright.format.internal.draft.Outline.Item;
import termwright.format.internal.editing.Manuscript;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Place;
import termwright.problem.InputException;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Writes new equations for a ProVerif model. It infers the types of their variables, and puts back
 * the type converters that reading has erased.
 */
final class ProverifTypes {
  /** The declared type of a function or a constant. */
  record Typed(Place place, String name, List<String> arguments, String result) implements Item {}

  /** The attribute {@code typeConverter} of a function. */
  record Converter(Place place, String name) implements Item {}

  /** A type that has no name outside its macro. */
  record LocalType(Place place, String name) implements Item {}

  private static final String BITSTRING = "bitstring";
  private static final String SUCCESSOR = "_succ";

  private final Manuscript text;
  private final boolean typed;
  private final Map<String, Typed> functions = new HashMap<>();
  private final List<Typed> converters = new ArrayList<>();
  private final Set<String> localTypes = new HashSet<>();

  /** Knows what is declared before an item, after which the new equations will stand. */
  ProverifTypes(Manuscript text, ProverifModel model, Item last) {
    this.text = text;
    this.typed = ProverifFrontEnd.isTyped(text.source());
    Place nowhere = last.place();
    List.of(
            new Typed(nowhere, "true", List.of(), "bool"),
            new Typed(nowhere, "false", List.of(), "bool"),
            new Typed(nowhere, "0", List.of(), "nat"),
            new Typed(nowhere, SUCCESSOR, List.of("nat"), "nat"))
        .forEach(builtIn -> functions.put(builtIn.name(), builtIn));
    List<Item> items = text.outline().items();
    for (Item item : items.subList(0, items.indexOf(last))) {
      if (item instanceof Typed function) {
        functions.put(function.name(), function);
      } else if (item instanceof LocalType type) {
        localTypes.add(type.name());
      } else if (item instanceof Converter converter && !model.keepsTypes()) {
        Optional.ofNullable(functions.get(converter.name()))
            .filter(function -> function.arguments().size() == 1 && isVisible(function.name()))
            .ifPresent(converters::add);
      }
    }
  }

  /** Whether a variable of this name would hide a type. */
  boolean isType(String name) {
    return functions.values().stream()
        .anyMatch(f -> f.result().equals(name) || f.arguments().contains(name));
  }

  /** For each variable, a type that converts to all that its places ask for, if there is one. */
  Map<Variable, String> variables(Rule rule) {
    SetMultimap<Variable, String> wanted = LinkedHashMultimap.create();
    collect(rule.left(), result(rule.right()), wanted);
    collect(rule.right(), result(rule.left()), wanted);
    Map<Variable, String> types = new LinkedHashMap<>();
    for (Term side : List.of(rule.left(), rule.right())) {
      for (Variable x : side.variables()) {
        Set<String> all = wanted.get(x);
        List<String> candidates = new ArrayList<>(all);
        converters.forEach(converter -> candidates.add(converter.arguments().get(0)));
        String first = all.stream().findFirst().orElse(BITSTRING);
        types.put(
            x,
            candidates.stream()
                .filter(
                    from ->
                        !all.isEmpty()
                            && all.stream().allMatch(to -> convert("", from, to).isPresent()))
                .findFirst()
                .orElse(first));
      }
    }
    return types;
  }

  private void collect(Term term, @Nullable String type, SetMultimap<Variable, String> wanted) {
    if (term instanceof Application application) {
      Typed function = functions.get(application.symbol().name());
      List<Term> arguments = application.arguments();
      for (int i = 0; i < arguments.size(); i++) {
        collect(arguments.get(i), function == null ? null : function.arguments().get(i), wanted);
      }
    } else if (type != null) {
      wanted.put((Variable) term, type);
    }
  }

  /** The type of a term that is no variable. Tuples are bitstrings. */
  private @Nullable String result(Term term) {
    if (!(term instanceof Application application)) {
      return null;
    }
    Typed function = functions.get(application.symbol().name());
    return function == null ? BITSTRING : function.result();
  }

  /** The equation with its {@code forall}. */
  String equation(Rule rule) {
    Map<Variable, String> types = variables(rule);
    String left = print(rule.left(), rule, types);
    String right = print(rule.right(), rule, types);
    if (!typed) {
      return left + " = " + right;
    }
    if (types.values().stream().anyMatch(localTypes::contains)) {
      throw refusal(rule, "which has a type that is local to a macro");
    }
    String leftType = type(rule.left(), types);
    String rightType = type(rule.right(), types);
    String sides =
        convert(right, rightType, leftType)
            .map(converted -> left + " = " + converted)
            .or(
                () ->
                    convert(left, leftType, rightType).map(converted -> converted + " = " + right))
            .orElseThrow(() -> illTyped(rule, rightType, leftType));
    return types.isEmpty()
        ? sides
        : types.entrySet().stream()
            .map(variable -> variable.getKey().name() + ": " + variable.getValue())
            .collect(joining(", ", "forall ", "; " + sides));
  }

  private String type(Term term, Map<Variable, String> types) {
    return Optional.ofNullable(result(term))
        .orElseGet(() -> types.getOrDefault((Variable) term, BITSTRING));
  }

  private String print(Term term, Rule rule, Map<Variable, String> types) {
    if (!(term instanceof Application application)) {
      return ((Variable) term).name();
    }
    Symbol symbol = application.symbol();
    Typed function = functions.get(symbol.name());
    List<String> parts = new ArrayList<>();
    for (Term argument : application.arguments()) {
      String from = type(argument, types);
      String to = function == null || !typed ? from : function.arguments().get(parts.size());
      parts.add(
          convert(print(argument, rule, types), from, to)
              .orElseThrow(() -> illTyped(rule, from, to)));
    }
    String arguments = "(" + String.join(", ", parts) + ")";
    if (ProverifModel.isTuple(symbol)) {
      return arguments;
    }
    if (symbol.name().equals(SUCCESSOR)) {
      return parts.get(0) + " + 1";
    }
    if (!isVisible(symbol.name())) {
      throw refusal(rule, "which has a function that is local to a macro");
    }
    return symbol.name() + (parts.isEmpty() ? "" : arguments);
  }

  private static boolean isVisible(String name) {
    return !name.startsWith("_");
  }

  /** The term under the fewest converters that lead from one type to another. */
  private Optional<String> convert(String term, String from, String to) {
    Map<String, String> reached = new HashMap<>(Map.of(from, term));
    Deque<String> pending = new ArrayDeque<>(List.of(from));
    while (!pending.isEmpty()) {
      String type = pending.remove();
      for (Typed converter : converters) {
        if (converter.arguments().get(0).equals(type) && !reached.containsKey(converter.result())) {
          reached.put(converter.result(), converter.name() + "(" + reached.get(type) + ")");
          pending.add(converter.result());
        }
      }
    }
    return Optional.ofNullable(reached.get(to));
  }

  private InputException illTyped(Rule rule, String from, String to) {
    return refusal(rule, "which is ill typed without a typeConverter from " + from + " to " + to);
  }

  private InputException refusal(Rule rule, String why) {
    return text.refusal(
        "the repair needs " + Limits.quote(rule.asEquation().toString()) + ", " + why);
  }
}
