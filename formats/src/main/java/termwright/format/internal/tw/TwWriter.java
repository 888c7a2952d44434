package termwright.format.internal.tw;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import termwright.format.internal.doubts.Doubts;
import termwright.format.internal.draft.Signature;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.writing.Names;
import termwright.format.internal.writing.Notation;
import termwright.format.internal.writing.Output;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Variable;

/** Writes the {@code .tw} format. Quotes let it keep every name that fits on a line. */
final class TwWriter extends Notation {
  private static final Set<Symbol> MINUSES = Set.of(Symbol.free("-", 1), Signature.SUBTRACTION);

  /** Whether a statement has both, so that the reader takes them apart without a doubt. */
  private final boolean twoMinuses;

  TwWriter(Problem problem, Output output) {
    super(Names.of(problem, Source::canHold, output));
    twoMinuses =
        problem.symbols().containsAll(MINUSES)
            && problem.statements().stream()
                .anyMatch(
                    s -> Sets.union(s.left().symbols(), s.right().symbols()).containsAll(MINUSES));
  }

  static void write(Problem problem, Output output) {
    TwWriter writer = new TwWriter(problem, output);
    output.line(list("vars", writer.names.variables().stream().map(Spelling::word).toList()));
    writer.settleDoubts(problem, output);
    writer.declare("ac", Axioms.AC, problem, output);
    writer.declare("comm", Axioms.C, problem, output);
    writer.declare("assoc", Axioms.A, problem, output);
    hints(problem.hints(), output);
    for (Statement statement : problem.statements()) {
      String sign = statement.isRule() ? " -> " : " = ";
      output.line(writer.print(statement.left()) + sign + writer.print(statement.right()));
    }
  }

  /** Lists the constants about which the reader would warn. */
  private void settleDoubts(Problem problem, Output output) {
    Set<String> doubted =
        new Doubts(problem.statements(), Set.of(), true)
            .all().stream().flatMap(doubt -> doubt.names().stream()).collect(toSet());
    List<String> constants =
        problem.symbols().stream()
            .filter(symbol -> symbol.arity() == 0 && doubted.contains(symbol.name()))
            .map(this::name)
            .toList();
    if (!constants.isEmpty()) {
      output.line(list("consts", constants));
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
  protected String variable(Variable variable) {
    return Spelling.word(names.of(variable));
  }

  @Override
  protected String name(Symbol symbol) {
    String name = names.of(symbol);
    if (twoMinuses && symbol.equals(Signature.SUBTRACTION)) {
      return "-";
    }
    boolean likeComment = symbol.arity() == 1 && Spelling.COMMENT_MARK.matcher(name).lookingAt();
    return symbol.arity() > 0 && Spelling.isOperator(name) && !likeComment
        ? name
        : Spelling.word(name);
  }

  @Override
  protected boolean isInfix(Symbol symbol) {
    return symbol.arity() == 2 && Spelling.isOperator(name(symbol));
  }

  @Override
  protected boolean isFlat() {
    return true;
  }

  private static String inHint(String name) {
    return HintParser.WORD.matcher(name).matches() && Tokens.asMark(name).equals(name)
        ? name
        : Spelling.quoted(name);
  }
}
