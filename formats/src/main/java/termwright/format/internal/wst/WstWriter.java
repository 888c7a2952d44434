package termwright.format.internal.wst;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;
import termwright.format.internal.text.Source;
import termwright.format.internal.writing.Names;
import termwright.format.internal.writing.Notation;
import termwright.format.internal.writing.Output;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Axioms;

/** Writes the text format of the Workshop on Termination. */
final class WstWriter {
  private static final Pattern ILLEGAL =
      Pattern.compile("[\\s(),\"|→⟶]|->|==|^(VAR|RULES|THEORY|STRATEGY|COMMENT|EQUATIONS)$");

  private WstWriter() {}

  static void write(Problem problem, Output output) {
    output.warnIfEquations(problem);
    Names names =
        Names.of(problem, name -> Source.canHold(name) && !ILLEGAL.matcher(name).find(), output);
    output.line(
        "(VAR" + names.variables().stream().map(name -> " " + name).collect(joining()) + ")");
    String theories =
        problem.symbols().stream()
            .filter(symbol -> symbol.axioms() != Axioms.NONE)
            .map(symbol -> " (" + symbol.axioms() + " " + names.of(symbol) + ")")
            .collect(joining());
    if (!theories.isEmpty()) {
      output.line("(THEORY" + theories + ")");
    }
    Notation notation = new Notation(names);
    output.line("(RULES");
    for (Statement rule : problem.statements()) {
      output.line("  " + notation.print(rule.left()) + " -> " + notation.print(rule.right()));
    }
    output.line(")");
  }
}
