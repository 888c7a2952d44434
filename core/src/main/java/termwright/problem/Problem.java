package termwright.problem;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Symbol;

/**
 * A signature with rules and equations. The axioms are those of its symbols.
 *
 * @param symbols every symbol that is declared or used, in the order of the source
 * @param statements the rules and equations, in the order of the source
 * @param hints what the source fixes of the order
 * @param warnings what the reader found doubtful, as complete messages
 */
public record Problem(
    List<Symbol> symbols, List<Statement> statements, OrderHints hints, List<String> warnings) {
  /** Copies the lists, and adds the symbols that only the statements have. */
  public Problem {
    Set<Symbol> all = new LinkedHashSet<>(symbols);
    for (Statement statement : statements) {
      all.addAll(statement.left().symbols());
      all.addAll(statement.right().symbols());
    }
    symbols = List.copyOf(all);
    statements = List.copyOf(statements);
    warnings = List.copyOf(warnings);
  }

  /** The problem with these rules. */
  public static Problem ofRules(List<Rule> rules) {
    return of(rules.stream().map(Statement::of).toList());
  }

  /** The problem with these equations. */
  public static Problem ofEquations(List<Equation> equations) {
    return of(equations.stream().map(Statement::of).toList());
  }

  private static Problem of(List<Statement> statements) {
    return new Problem(List.of(), statements, OrderHints.NONE, List.of());
  }

  /** Every statement as a rule; equations are read from left to right. */
  public List<Rule> rules() {
    return statements.stream().map(Statement::asRule).toList();
  }

  /** Every statement as an equation. */
  public List<Equation> equations() {
    return statements.stream().map(Statement::asEquation).toList();
  }

  /** Whether some statement has no direction. */
  public boolean hasEquations() {
    return statements.stream().anyMatch(statement -> !statement.isRule());
  }

  /** This problem with other hints. */
  public Problem withHints(OrderHints other) {
    return new Problem(symbols, statements, other, warnings);
  }
}
