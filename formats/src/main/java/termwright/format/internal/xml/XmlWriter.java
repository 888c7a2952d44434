package termwright.format.internal.xml;

import com.google.common.xml.XmlEscapers;
import termwright.format.internal.text.Source;
import termwright.format.internal.writing.Names;
import termwright.format.internal.writing.Notation;
import termwright.format.internal.writing.Output;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Variable;

/** Writes the XML format of the Termination Problem Database. */
final class XmlWriter extends Notation {
  private XmlWriter(Names names) {
    super(names);
  }

  static void write(Problem problem, Output output) {
    output.warnIfEquations(problem);
    XmlWriter writer = new XmlWriter(Names.of(problem, XmlWriter::isLegal, output));
    output.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    output.line("<problem type=\"termination\">\n<trs>\n<rules>");
    for (Statement rule : problem.statements()) {
      output.line(
          element(
              "rule",
              element("lhs", writer.print(rule.left()))
                  + element("rhs", writer.print(rule.right()))));
    }
    output.line("</rules>\n<signature>");
    for (Symbol symbol : problem.symbols()) {
      String theory = symbol.axioms() == Axioms.NONE ? "" : element("theory", symbol.axioms());
      output.line(
          element("funcsym", writer.name(symbol) + element("arity", symbol.arity()) + theory));
    }
    if (problem.symbols().isEmpty()) {
      output.warn("xml needs at least one symbol, so an unused constant is declared");
      output.line(element("funcsym", element("name", "unused") + element("arity", 0)));
    }
    output.line("</signature>\n</trs>\n<strategy>FULL</strategy>\n</problem>");
  }

  private static boolean isLegal(String name) {
    return Source.canHold(name) && name.strip().equals(name);
  }

  private static String element(String tag, Object content) {
    return "<" + tag + ">" + content + "</" + tag + ">";
  }

  @Override
  protected String variable(Variable variable) {
    return element("var", XmlEscapers.xmlContentEscaper().escape(names.of(variable)));
  }

  @Override
  protected String name(Symbol symbol) {
    return element("name", XmlEscapers.xmlContentEscaper().escape(names.of(symbol)));
  }

  @Override
  protected String constant(Symbol symbol) {
    return element("funapp", name(symbol));
  }

  @Override
  protected Brackets brackets(Symbol symbol) {
    return new Brackets("<funapp>" + name(symbol) + "<arg>", "</arg><arg>", "</arg></funapp>");
  }
}
