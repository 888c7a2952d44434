package termwright.variants.saved;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import termwright.orderings.Coefficients;
import termwright.orderings.Parameter;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.orderings.Status;
import termwright.orderings.Statuses;
import termwright.orderings.Weights;
import termwright.orientation.OrderFamilies;
import termwright.problem.InputException;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.variants.theory.RewriteTheory;
import termwright.variants.theory.RootRule;

/** Reads what {@link TheoryPrinter} writes. */
final class TheoryParser {
  private final String file;
  private final Deque<String> words = new ArrayDeque<>();
  private final Map<String, Symbol> declared = new HashMap<>();
  private final List<Symbol> symbols = new ArrayList<>();
  private final List<Precedence.Pair> pairs = new ArrayList<>();
  private final Map<Symbol, BigInteger> weights = new LinkedHashMap<>();
  private final Map<Symbol, List<Integer>> coefficients = new LinkedHashMap<>();
  private final Map<Symbol, Status> statuses = new LinkedHashMap<>();
  private final List<Equation> equations = new ArrayList<>();
  private final List<Rule> normalizing = new ArrayList<>();
  private final List<RootRule> rules = new ArrayList<>();
  private BigInteger w0 = BigInteger.ONE;
  private String family = "";
  private Symbol least = RewriteTheory.leastNameFor(List.of());
  private boolean convergent;

  TheoryParser(String file) {
    this.file = file;
  }

  /**
   * The lines start with the header, which is passed over.
   *
   * @param check throws {@link IllegalArgumentException} if the theory is wrong
   */
  RewriteTheory parse(List<String> lines, Consumer<RewriteTheory> check) {
    int line = 1;
    try {
      while (line < lines.size()) {
        words.addAll(Splitter.on(' ').splitToList(lines.get(line++)));
        parseLine(next());
        checkArgument(words.isEmpty(), "the line is too long");
      }
      RewriteTheory theory = build();
      check.accept(theory);
      return theory;
    } catch (IllegalArgumentException e) {
      throw new InputException(file, line, 1, "the saved theory is wrong: " + e.getMessage());
    }
  }

  private void parseLine(String keyword) {
    switch (keyword) {
      case "convergent" -> convergent = next().equals("true");
      case "symbol" ->
          symbols.add(declare(Symbol.of(name(), Integer.parseInt(next()), Axioms.valueOf(next()))));
      case "least" -> least = declare(Symbol.free(name(), 0));
      case "order" -> family = name();
      case "above" -> pairs.add(new Precedence.Pair(symbol(), symbol()));
      case "w0" -> w0 = new BigInteger(next());
      case "weight" -> weights.put(symbol(), new BigInteger(next()));
      case "coefficients" ->
          coefficients.put(symbol(), repeat(words.size(), () -> Integer.parseInt(next())));
      case "status" -> statuses.put(symbol(), Status.valueOf(next()));
      case "equation" -> equations.add(new Equation(term(), term()));
      case "normalizing" -> normalizing.add(new Rule(term(), term()));
      case "rule" -> {
        Symbol root = symbol();
        rules.add(new RootRule(root, repeat(root.arity(), this::term), term()));
      }
      default -> throw new IllegalArgumentException("unknown keyword " + keyword);
    }
  }

  private Symbol declare(Symbol symbol) {
    checkArgument(declared.put(symbol.name(), symbol) == null, "%s is declared twice", symbol);
    return symbol;
  }

  private Symbol symbol() {
    String word = name();
    Symbol symbol = declared.get(word);
    if (symbol == null) {
      throw new IllegalArgumentException(word + " is not declared");
    }
    return symbol;
  }

  private Term term() {
    if (words.isEmpty() || !words.element().startsWith("?")) {
      Symbol symbol = symbol();
      return Application.of(symbol, repeat(symbol.arity(), this::term));
    }
    return Variable.numbered(Integer.parseInt(next().substring(1)));
  }

  private RewriteTheory build() {
    List<Parameter> parameters =
        List.of(
            Precedence.of(symbols, pairs),
            new Weights(w0, weights),
            new Coefficients(coefficients),
            new Statuses(statuses));
    ReductionOrder order = OrderFamilies.load().named(family).order(new Parameters(parameters));
    return new RewriteTheory(
        symbols, equations, rules, normalizing, order, family, least, convergent);
  }

  private String next() {
    checkArgument(!words.isEmpty(), "the line is too short");
    return words.remove();
  }

  private String name() {
    return URLDecoder.decode(next().replace("+", "%2B"), UTF_8);
  }

  private static <T> List<T> repeat(int times, Supplier<T> item) {
    return Stream.generate(item).limit(times).toList();
  }
}
