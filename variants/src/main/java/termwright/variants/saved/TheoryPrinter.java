package termwright.variants.saved;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import termwright.orderings.Coefficients;
import termwright.orderings.Parameter;
import termwright.orderings.Precedence;
import termwright.orderings.Statuses;
import termwright.orderings.Weights;
import termwright.problem.InputException;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.variants.theory.RewriteTheory;

/** Writes theories as lines of words, with terms in Polish notation. */
final class TheoryPrinter {
  private final List<String> lines = new ArrayList<>();

  private TheoryPrinter() {}

  static List<String> lines(String header, RewriteTheory theory) {
    TheoryPrinter printer = new TheoryPrinter();
    printer.lines.add(header);
    printer.print(theory);
    return printer.lines;
  }

  private void print(RewriteTheory theory) {
    line("convergent", theory.convergent());
    theory.symbols().forEach(f -> line("symbol", word(f), f.arity(), f.axioms()));
    line("least", word(theory.leastName()));
    line("order", escape(theory.orderFamily()));
    theory.order().parameters().all().forEach(parameter -> print(parameter, theory));
    theory.equations().forEach(e -> terms("equation", List.of(e.left(), e.right())));
    theory.normalizing().forEach(r -> terms("normalizing", List.of(r.left(), r.right())));
    theory.rules().forEach(rule -> terms("rule " + word(rule.symbol()), rule.terms()));
  }

  private void print(Parameter parameter, RewriteTheory theory) {
    if (parameter instanceof Precedence precedence) {
      precedence.pairs().forEach(pair -> line("above", word(pair.greater()), word(pair.lesser())));
    } else if (parameter instanceof Weights weights) {
      line("w0", weights.w0());
      weights.bySymbol().forEach((f, weight) -> line("weight", word(f), weight));
    } else if (parameter instanceof Coefficients coefficients) {
      coefficients
          .bySymbol()
          .forEach((f, c) -> line(Lists.asList("coefficients", word(f), c.toArray()).toArray()));
    } else if (parameter instanceof Statuses statuses) {
      statuses.bySymbol().forEach((f, status) -> line("status", word(f), status.name()));
    } else {
      throw new InputException(
          "the order " + theory.orderFamily() + " has parameters that cannot be saved");
    }
  }

  private void line(Object... words) {
    lines.add(Stream.of(words).map(String::valueOf).collect(joining(" ")));
  }

  private void terms(String keyword, List<Term> terms) {
    StringBuilder line = new StringBuilder(keyword);
    Renaming.numberingFrom(0).apply(terms).forEach(term -> append(term, line));
    lines.add(line.toString());
  }

  private static void append(Term term, StringBuilder line) {
    if (term instanceof Application application) {
      Symbol symbol = application.symbol();
      int copies = symbol.isAc() ? application.width() - 1 : 1;
      line.append((" " + word(symbol)).repeat(copies));
      application.arguments().forEach(argument -> append(argument, line));
    } else {
      line.append(" ?").append(((Variable) term).number());
    }
  }

  private static String word(Symbol symbol) {
    return escape(symbol.name());
  }

  /** Percent-encodes all but printable ASCII, and the two signs that the format uses itself. */
  private static String escape(String name) {
    StringBuilder word = new StringBuilder();
    for (byte b : name.getBytes(UTF_8)) {
      boolean plain = b > ' ' && b <= '~' && b != '%' && b != '?';
      word.append(plain ? String.valueOf((char) b) : "%%%02X".formatted(b));
    }
    return word.toString();
  }
}
