package termwright.format;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Variable;

/** Writes the {@code .tw} format. Quotes let it keep every name that fits on a line. */
final class TwWriter extends Notation {
  private TwWriter(Names names) {
    super(names);
  }

  static void write(Problem problem, Output output) {
    TwWriter writer = new TwWriter(Names.of(problem, Source::canHold, output));
    output.line(list("vars", writer.names.variables().stream().map(TwWriter::word).toList()));
    writer.declare("ac", Axioms.AC, problem, output);
    writer.declare("comm", Axioms.C, problem, output);
    writer.declare("assoc", Axioms.A, problem, output);
    hints(problem.hints(), output);
    for (Statement statement : problem.statements()) {
      String sign = statement.isRule() ? " -> " : " = ";
      output.line(writer.print(statement.left()) + sign + writer.print(statement.right()));
    }
  }

  private void declare(String keyword, Axioms axioms, Problem problem, Output output) {
    List<String> declared =
        problem.symbols().stream()
            .filter(symbol -> symbol.axioms() == axioms)
            .map(this::name)
            .toList();
    if (!declared.isEmpty()) {
      output.line(list(keyword, declared));
    }
  }

  private static void hints(OrderHints hints, Output output) {
    for (List<String> chain : hints.precedence()) {
      output.line("precedence " + chain.stream().map(TwWriter::inHint).collect(joining(" > ")));
    }
    if (!hints.weights().isEmpty()) {
      output.line(
          list(
              "weights",
              hints.weights().entrySet().stream()
                  .map(weight -> inHint(weight.getKey()) + "=" + weight.getValue())
                  .toList()));
    }
  }

  private static String list(String keyword, Collection<String> entries) {
    return keyword + entries.stream().map(entry -> " " + entry).collect(joining());
  }

  @Override
  String variable(Variable variable) {
    return word(names.of(variable));
  }

  @Override
  String name(Symbol symbol) {
    String name = names.of(symbol);
    return symbol.arity() > 0 && TwTermParser.isOperator(name) ? name : word(name);
  }

  @Override
  boolean isInfix(Symbol symbol) {
    return symbol.arity() == 2 && TwTermParser.isOperator(names.of(symbol));
  }

  @Override
  boolean isFlat() {
    return true;
  }

  private static String word(String name) {
    boolean plain = TwTermParser.WORD.matcher(name).matches() && !TwReader.KEYWORDS.contains(name);
    return plain ? name : quoted(name);
  }

  private static String inHint(String name) {
    return HintReader.WORD.matcher(name).matches() && Tokens.asMark(name).equals(name)
        ? name
        : quoted(name);
  }

  private static String quoted(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
