package termwright.orientation.circuit.internal.backend;

import com.google.common.base.CharMatcher;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import termwright.orientation.circuit.internal.arithmetic.Bound;
import termwright.orientation.circuit.internal.arithmetic.LinearForm;
import termwright.term.Symbol;

/**
 * Clauses, bounds and edges as SMT-LIB. Node n is {@code bn}, unknown n is {@code xn}, and an edge
 * compares ranks {@code rn}. The user's names appear in comments only.
 */
public final class SmtScript implements Clauses {
  private static final CharMatcher LINE_BREAKING =
      CharMatcher.javaIsoControl().or(CharMatcher.anyOf("\u2028\u2029"));

  private final List<String> unknowns;
  private final List<Symbol> symbols;
  private final StringBuilder assertions = new StringBuilder();
  private final BitSet variables = new BitSet();

  /** Whether every rational solution scales to an integer one. */
  private boolean scalable = true;

  /** The lists may still grow. */
  public SmtScript(List<String> unknowns, List<Symbol> symbols) {
    this.unknowns = unknowns;
    this.symbols = symbols;
  }

  @Override
  public void addClause(int... literals) {
    StringJoiner clause = literals.length == 1 ? new StringJoiner("") : application("or");
    for (int literal : literals) {
      clause.add(literal(literal));
    }
    assertions.append("(assert ").append(clause).append(")\n");
  }

  @Override
  public void addBound(int literal, Bound bound) {
    LinearForm form = bound.form();
    StringJoiner sum = form.unknowns.length == 1 ? new StringJoiner("") : application("+");
    for (int i = 0; i < form.unknowns.length; i++) {
      String unknown = "x" + form.unknowns[i];
      long factor = form.coefficients[i];
      sum.add(factor == 1 ? unknown : "(* " + number(factor) + " " + unknown + ")");
    }
    scalable &= bound.survivesScaling();
    imply(literal, (bound.isLower() ? "(>= " : "(<= ") + sum + " " + number(bound.limit()) + ")");
  }

  @Override
  public void addEdge(int literal, int from, int to) {
    imply(literal, "(> r" + from + " r" + to + ")");
  }

  /** The script from its logic to its last assertion. */
  public String text() {
    String sort = scalable ? "Real" : "Int";
    StringBuilder text =
        new StringBuilder(scalable ? "(set-logic QF_LRA)\n" : "(set-logic QF_LIA)\n");
    for (int i = 0; i < unknowns.size(); i++) {
      text.append("(declare-const x" + i + " " + sort + ")" + comment(unknowns.get(i)));
      text.append("(assert (>= x" + i + " 0))\n");
    }
    for (int i = 0; i < symbols.size(); i++) {
      text.append("(declare-const r" + i + " " + sort + ")" + comment("rank of " + symbols.get(i)));
    }
    variables.stream().forEach(i -> text.append("(declare-const b" + i + " Bool)\n"));
    return text.append(assertions).toString();
  }

  /** The nodes that the script declares. */
  int[] variables() {
    return variables.stream().toArray();
  }

  private void imply(int literal, String atom) {
    assertions.append("(assert (=> " + literal(literal) + " " + atom + "))\n");
  }

  private String literal(int literal) {
    variables.set(Math.abs(literal));
    return literal > 0 ? "b" + literal : "(not b" + -literal + ")";
  }

  private static StringJoiner application(String function) {
    return new StringJoiner(" ", "(" + function + " ", ")");
  }

  private static String number(long number) {
    return number >= 0 ? Long.toString(number) : "(- " + -number + ")";
  }

  private static String comment(String text) {
    return " ; " + LINE_BREAKING.replaceFrom(text, '?') + "\n";
  }
}
