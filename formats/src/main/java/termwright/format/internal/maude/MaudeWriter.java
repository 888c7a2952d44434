package termwright.format.internal.maude;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import termwright.format.internal.maude.modules.MaudeModule;
import termwright.format.internal.text.Source;
import termwright.format.internal.writing.Names;
import termwright.format.internal.writing.Notation;
import termwright.format.internal.writing.Output;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Symbol;

/**
 * Writes a Maude module of one sort, {@code S}, with which Maude both reduces and finds variants. A
 * problem that came from Maude goes to the {@link ModuleWriter}.
 */
final class MaudeWriter extends Notation {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}']*");
  private static final Pattern OPERATOR =
      Pattern.compile("[+*/^<>|&@#!?%$~-]{1,2}|<=|>=|;|[\\p{Sm}·&&[^\\p{ASCII}→⟶−≈≠]]");
  private static final Set<String> RESERVED =
      Set.of("->", "~>", "<", "is", "if", "in", "to", "such", "that", "eof", "endv", "endo", "jbo");

  private MaudeWriter(Names names) {
    super(names);
  }

  static void write(Problem problem, Output output) {
    output.warnIfEquations(problem);
    Optional<MaudeModel> model =
        MaudeModel.of(problem).filter(own -> ModuleWriter.fits(problem, own));
    if (model.isPresent()) {
      new ModuleWriter(problem, model.get(), output).write();
      return;
    }
    output.dropSorts(problem);
    output.requireWellFormed(problem.statements());
    List<Statement> extensions = output.extensions(problem.statements(), problem.symbols());
    List<Statement> all = new ArrayList<>(problem.statements());
    all.addAll(extensions);
    Names names =
        new Names(problem.symbols(), (name, symbol) -> isWord(name) || isOperator(name), output)
            .withVariables(all, MaudeWriter::isWord);
    MaudeWriter writer = new MaudeWriter(names);
    // Maude would import BOOL silently, and make a symbol such as true ambiguous.
    output.line("set include BOOL off .\n\nfmod THEORY is\n  sort S .");
    problem.symbols().forEach(symbol -> output.line(writer.declaration(symbol)));
    if (!names.variables().isEmpty()) {
      output.line("  vars " + String.join(" ", names.variables()) + " : S .");
    }
    problem.statements().forEach(rule -> output.line("  eq " + writer.equation(rule)));
    extensions.forEach(rule -> output.line("  eq [extension] : " + writer.equation(rule)));
    output.line("endfm");
  }

  private static boolean isWord(String name) {
    return WORD.matcher(name).matches()
        && Source.canHold(name)
        && !RESERVED.contains(name)
        && !MaudeModule.isKeyword(name);
  }

  private static boolean isOperator(String name) {
    return OPERATOR.matcher(name).matches() && Source.canHold(name) && !RESERVED.contains(name);
  }

  private String declaration(Symbol symbol) {
    String attributes =
        switch (symbol.axioms()) {
          case NONE -> "";
          case A -> " [assoc]";
          case C -> " [comm]";
          case AC -> " [assoc comm]";
        };
    String name = isInfix(symbol) ? "_" + name(symbol) + "_" : name(symbol);
    return "  op " + name + " : " + "S ".repeat(symbol.arity()) + "-> S" + attributes + " .";
  }

  private String equation(Statement rule) {
    return print(rule.left()) + " = " + print(rule.right()) + " [variant] .";
  }

  @Override
  protected boolean isInfix(Symbol symbol) {
    return symbol.arity() == 2 && isOperator(name(symbol));
  }

  @Override
  protected boolean isFlat() {
    return true;
  }
}
