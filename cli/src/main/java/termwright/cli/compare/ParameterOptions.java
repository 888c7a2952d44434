package termwright.cli.compare;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine.Option;
import termwright.format.HintReader;
import termwright.orderings.Coefficients;
import termwright.orderings.Parameter;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.orderings.Status;
import termwright.orderings.Statuses;
import termwright.orderings.Weights;
import termwright.orientation.OrderFamily;
import termwright.problem.InputException;
import termwright.problem.OrderHints;
import termwright.term.Symbol;

/** The options that select one order from its family. Nothing is searched. */
final class ParameterOptions {
  @Option(
      names = "--precedence",
      order = 11,
      paramLabel = "CHAINS",
      description = "The precedence, as in 'f > + > a, g > a' (default: empty).")
  private List<String> precedences = new ArrayList<>();

  @Option(
      names = "--weights",
      order = 12,
      paramLabel = "WEIGHTS",
      description = "The weights, as in 'f=0 a=2 w0=1' (default: w0 for constants, else 1).")
  private List<String> weights = new ArrayList<>();

  @Option(
      names = "--coefficients",
      order = 13,
      paramLabel = "LISTS",
      description = "The subterm coefficients, as in 'f=2,1 g=3' (default: 1).")
  private List<String> coefficients = new ArrayList<>();

  @Option(
      names = "--status",
      order = 14,
      paramLabel = "STATUSES",
      description = "The statuses of a path order, as in 'f=mul g=lex' (default: lex).")
  private List<String> statuses = new ArrayList<>();

  @Option(
      names = "--parameter",
      order = 15,
      paramLabel = "TEXT",
      description =
          "A parameter of the family's own kind; for poly and wpo, as in '[f](x) = 2*x + 1; [a] = 1'.")
  private List<String> others = new ArrayList<>();

  /** The order on these symbols. The options add to what the theory's file fixes. */
  ReductionOrder order(
      OrderFamily family,
      Collection<Symbol> symbols,
      OrderHints ofTheory,
      Consumer<String> warnings) {
    OrderHints hints =
        ofTheory
            .and(HintReader.precedence("--precedence", String.join(", ", precedences)))
            .and(HintReader.weights("--weights", String.join(" ", weights)));
    List<Symbol> signature = signature(symbols, hints, warnings);
    List<Parameter> stated = new ArrayList<>();
    others.forEach(text -> stated.add(family.parameter(text, List.copyOf(symbols))));
    stated.add(Precedence.stated(signature, hints));
    stated.add(Weights.stated(signature, hints));
    stated.add(
        new Coefficients(
            bySymbol(
                "--coefficients", coefficients, symbols, ParameterOptions::numbers, warnings)));
    stated.add(
        new Statuses(bySymbol("--status", statuses, symbols, ParameterOptions::status, warnings)));
    ReductionOrder order = family.order(new Parameters(stated));
    warnIfIgnored("--precedence", precedences, Precedence.class, order, warnings);
    warnIfIgnored("--weights", weights, Weights.class, order, warnings);
    warnIfIgnored("--coefficients", coefficients, Coefficients.class, order, warnings);
    warnIfIgnored("--status", statuses, Statuses.class, order, warnings);
    return order;
  }

  /**
   * A name that only the hints have stays in the signature, since a chain may pass through it. It
   * is taken to be binary, which puts no condition on its weight.
   */
  private static List<Symbol> signature(
      Collection<Symbol> symbols, OrderHints hints, Consumer<String> warnings) {
    List<Symbol> signature = new ArrayList<>(symbols);
    List<String> weighed =
        hints.weights().keySet().stream().filter(name -> !name.equals("w0")).toList();
    for (String name : Iterables.concat(Iterables.concat(hints.precedence()), weighed)) {
      if (signature.stream().noneMatch(symbol -> symbol.name().equals(name))) {
        signature.add(Symbol.free(name, 2));
        warnings.accept(absent(name));
      }
    }
    return signature;
  }

  private static <V> Map<Symbol, V> bySymbol(
      String option,
      List<String> texts,
      Collection<Symbol> symbols,
      Function<String, V> reader,
      Consumer<String> warnings) {
    Map<Symbol, V> values = new LinkedHashMap<>();
    for (String word :
        Splitter.onPattern(",?\\s+").omitEmptyStrings().split(String.join(" ", texts))) {
      int mark = word.lastIndexOf('=');
      if (mark <= 0) {
        throw new InputException(option, "expected SYMBOL=VALUE, found '" + word + "'");
      }
      String name = word.substring(0, mark);
      V value = reader.apply(word.substring(mark + 1));
      Symbol symbol = symbols.stream().filter(f -> f.name().equals(name)).findFirst().orElse(null);
      if (symbol == null) {
        warnings.accept(absent(name));
      } else if (values.put(symbol, value) != null) {
        throw new InputException(option, name + " is given twice");
      }
    }
    return values;
  }

  private static List<Integer> numbers(String text) {
    List<Integer> numbers = new ArrayList<>();
    for (String word : Splitter.on(',').split(text)) {
      Integer number = Ints.tryParse(word);
      if (number == null) {
        throw new InputException(
            "--coefficients", "expected numbers such as 2,1, found '" + text + "'");
      }
      numbers.add(number);
    }
    return numbers;
  }

  private static Status status(String text) {
    return Arrays.stream(Status.values())
        .filter(status -> status.toString().equals(text))
        .findFirst()
        .orElseThrow(
            () -> new InputException("--status", "expected lex or mul, found '" + text + "'"));
  }

  private static String absent(String name) {
    return "the parameters name " + name + ", which is not a symbol of the terms";
  }

  private static void warnIfIgnored(
      String option,
      List<String> given,
      Class<? extends Parameter> kind,
      ReductionOrder order,
      Consumer<String> warnings) {
    if (!given.isEmpty() && order.parameters().get(kind).isEmpty()) {
      warnings.accept("this order makes no use of " + option);
    }
  }
}
