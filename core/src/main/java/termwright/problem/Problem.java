package termwright.problem;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import termwright.term.Bracketing;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Symbol;

/**
 * A signature with rules and equations. The axioms are those of its symbols.
 *
 * @param symbols every symbol that is declared or used, in the order of the source
 * @param statements the rules and equations, in the order of the source
 * @param hints what the source fixes of the order
 * @param warnings what the reader found doubtful, as complete messages
 * @param provenance what else the source says, for the writers
 * @param sorts the sorts and identities of the symbols. The statements hold all that an identity
 *     means for rewriting: see {@code termwright.rewriting.Identities}.
 */
public record Problem(
    List<Symbol> symbols,
    List<Statement> statements,
    OrderHints hints,
    List<String> warnings,
    Provenance provenance,
    Sorts sorts) {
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

  /** A problem without sorts. */
  public Problem(
      List<Symbol> symbols,
      List<Statement> statements,
      OrderHints hints,
      List<String> warnings,
      Provenance provenance) {
    this(symbols, statements, hints, warnings, provenance, Sorts.NONE);
  }

  /** A problem that comes from no file. */
  public Problem(
      List<Symbol> symbols, List<Statement> statements, OrderHints hints, List<String> warnings) {
    this(symbols, statements, hints, warnings, Provenance.NONE);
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

  /**
   * The {@link #rules()} as their source has them, or else in some {@link Bracketing}. Each comes
   * once.
   */
  public List<Rule> writtenRules() {
    Bracketing bracketing = new Bracketing(symbols);
    ListMultimap<Rule, Rule> forms = Multimaps.index(provenance.written(), bracketing::canonical);
    return rules().stream()
        .flatMap(
            rule ->
                forms.containsKey(rule)
                    ? forms.get(rule).stream()
                    : Stream.of(bracketing.written(rule)))
        .distinct()
        .toList();
  }

  /** Every statement as an equation. */
  public List<Equation> equations() {
    return statements.stream().map(Statement::asEquation).toList();
  }

  /** Whether some statement has no direction. */
  public boolean hasEquations() {
    return statements.stream().anyMatch(statement -> !statement.isRule());
  }

  /** The {@link Sorts#scopeOf scope} of the left sides that the user has written. */
  public Sorts scope() {
    return sorts.scopeOf(
        statements.stream().filter(one -> !one.isBuiltIn()).map(Statement::left).toList());
  }

  /** This problem with other hints. */
  public Problem withHints(OrderHints other) {
    return new Problem(symbols, statements, other, warnings, provenance, sorts);
  }

  /** This problem with other statements. */
  public Problem withStatements(List<Statement> other) {
    return new Problem(symbols, other, hints, warnings, provenance(false, false), sorts);
  }

  /** This problem's signature with rules that the caller has proved convergent, for writing. */
  public Problem withConvergentRules(List<Rule> rules) {
    return withConvergentRules(rules, false);
  }

  /**
   * Like {@link #withConvergentRules(List)}.
   *
   * @param finiteVariants whether the caller has proved that the rules have finite variants too
   */
  public Problem withConvergentRules(List<Rule> rules, boolean finiteVariants) {
    List<Statement> proved = rules.stream().map(Statement::of).toList();
    return new Problem(
        symbols, proved, OrderHints.NONE, List.of(), provenance(true, finiteVariants), sorts);
  }

  private Provenance provenance(boolean convergent, boolean finiteVariants) {
    return new Provenance(
        provenance.format(),
        provenance.privateNames(),
        provenance.destructors(),
        convergent,
        finiteVariants,
        provenance.dialect(),
        provenance.written());
  }
}
