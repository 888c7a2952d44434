package termwright.format.internal.ari;

import java.util.Set;
import java.util.regex.Pattern;
import termwright.format.internal.text.Source;
import termwright.format.internal.writing.Names;
import termwright.format.internal.writing.Notation;
import termwright.format.internal.writing.Output;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Variable;

/** Writes the ARI format: TRS, or ETRS if a symbol has axioms. */
final class AriWriter extends Notation {
  private static final Pattern SIMPLE_SYMBOL = Pattern.compile("(?!\\d)[\\w~!@$%^&*+=<>.?/-]+");
  private static final Pattern QUOTABLE = Pattern.compile("[^\\s();|\\\\]+");
  private static final Set<String> KEYWORDS =
      Set.of("fun", "rule", "format", "sort", "theory", "define-fun", "prule", "->");

  private AriWriter(Names names) {
    super(names);
  }

  static void write(Problem problem, Output output) {
    output.warnIfEquations(problem);
    AriWriter writer = new AriWriter(Names.of(problem, AriWriter::isLegal, output));
    boolean plain = problem.symbols().stream().allMatch(symbol -> symbol.axioms() == Axioms.NONE);
    output.line(plain ? "(format TRS)" : "(format ETRS)");
    for (Symbol symbol : problem.symbols()) {
      String theory = symbol.axioms() == Axioms.NONE ? "" : " :theory " + symbol.axioms();
      output.line("(fun " + writer.name(symbol) + " " + symbol.arity() + theory + ")");
    }
    for (Statement rule : problem.statements()) {
      output.line("(rule " + writer.print(rule.left()) + " " + writer.print(rule.right()) + ")");
    }
  }

  private static boolean isLegal(String name) {
    return Source.canHold(name) && QUOTABLE.matcher(name).matches();
  }

  private static String spelled(String name) {
    return SIMPLE_SYMBOL.matcher(name).matches() && !KEYWORDS.contains(name)
        ? name
        : "|" + name + "|";
  }

  @Override
  protected String variable(Variable variable) {
    return spelled(names.of(variable));
  }

  @Override
  protected String name(Symbol symbol) {
    return spelled(names.of(symbol));
  }

  @Override
  protected Brackets brackets(Symbol symbol) {
    return new Brackets("(" + name(symbol) + " ", " ", ")");
  }
}
