package termwright.termination.poly;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import termwright.problem.InputException;
import termwright.term.Symbol;
import termwright.termination.algebra.Interpretation;
import termwright.termination.algebra.Maximum;
import termwright.termination.algebra.Monomial;
import termwright.termination.algebra.Polynomial;

/**
 * Reads an interpretation as it is printed: {@code [f](x1) = 2*x1 + 1; [g](x1, x2) = max(x1, x2);
 * [a] = 0}.
 */
final class InterpretationReader {
  private static final Pattern FUNCTION =
      Pattern.compile("\\[(?<name>.+)](?:\\((?<formals>[^()]*)\\))?\\s*=(?<body>[^=]*)");

  private InterpretationReader() {}

  /** The functions of the text. Each symbol that it leaves out is the sum of its arguments. */
  static Interpretation read(String text, List<Symbol> symbols, boolean maxima) {
    Map<Symbol, List<Maximum>> functions = new LinkedHashMap<>();
    for (String line : Splitter.onPattern("[;\n]").trimResults().omitEmptyStrings().split(text)) {
      Matcher function = FUNCTION.matcher(line);
      if (!function.matches()) {
        throw new InputException(
            "expected a function such as '[f](x) = 2*x + 1', found '" + line + "'");
      }
      String listed = function.group("formals");
      List<String> formals =
          Splitter.on(',')
              .trimResults()
              .omitEmptyStrings()
              .splitToList(listed == null ? "" : listed);
      Symbol symbol = symbol(function.group("name"), formals.size(), symbols);
      String body = function.group("body").strip();
      List<String> parts =
          maxima && body.startsWith("max(") && body.endsWith(")")
              ? Splitter.on(',').splitToList(body.substring("max(".length(), body.length() - 1))
              : List.of(body);
      if (functions.put(
              symbol,
              List.of(new Maximum(Lists.transform(parts, part -> polynomial(part, formals)))))
          != null) {
        throw new InputException(symbol + " has two functions");
      }
    }
    return new Interpretation(1, functions).withSums(symbols);
  }

  /** A symbol that the terms do not have may be interpreted all the same. */
  private static Symbol symbol(String name, int arity, List<Symbol> symbols) {
    Symbol symbol =
        symbols.stream()
            .filter(f -> f.name().equals(name))
            .findFirst()
            .orElse(Symbol.free(name, arity));
    if (symbol.arity() != arity) {
      throw new InputException(
          "the arity of %s is %s, not %s".formatted(name, symbol.arity(), arity));
    }
    return symbol;
  }

  private static Polynomial polynomial(String text, List<String> formals) {
    Polynomial sum = Polynomial.of(0, Monomial.ONE);
    for (String product : Splitter.on('+').split(text)) {
      BigInteger coefficient = BigInteger.ONE;
      List<Integer> variables = new ArrayList<>();
      for (String factor : Splitter.on('*').trimResults().split(product)) {
        if (factor.matches("\\d+")) {
          coefficient = coefficient.multiply(new BigInteger(factor));
        } else if (formals.contains(factor)) {
          variables.add(formals.indexOf(factor));
        } else {
          throw new InputException(
              "expected a natural number or an argument, found '%s' in '%s'"
                  .formatted(factor, text.strip()));
        }
      }
      sum = sum.plus(new Polynomial(Map.of(new Monomial(variables), coefficient)));
    }
    return sum;
  }
}
