package termwright.format.internal.writing;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import termwright.format.internal.text.Limits;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Coherence;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Symbol;
import termwright.term.Variable;

/** The text that a writer produces, and what it has to tell the user. */
public final class Output {
  /** Printing about this many characters costs as much as one attempt to match. */
  private static final int CHARACTERS_PER_UNIT = 16;

  private final StringBuilder text = new StringBuilder();
  private final String format;
  private final Consumer<String> warnings;
  private final Budget budget;

  public Output(String format, Consumer<String> warnings, Budget budget) {
    this.format = format;
    this.warnings = warnings;
    this.budget = budget;
  }

  /** Returns the problem with names that people can read in place of numbered variables. */
  public static Problem withNamedVariables(Problem problem) {
    Set<String> taken = problem.symbols().stream().map(Symbol::name).collect(toSet());
    List<Statement> statements =
        problem.statements().stream().map(statement -> named(statement, taken)).toList();
    return new Problem(
        problem.symbols(),
        statements,
        problem.hints(),
        List.of(),
        problem.provenance(),
        problem.sorts());
  }

  private static Statement named(Statement old, Set<String> taken) {
    if (old.left().variableBound() == 0 && old.right().variableBound() == 0) {
      return old;
    }
    Renaming renaming = Renaming.readable(taken);
    return new Statement(
        renaming.apply(old.left()),
        renaming.apply(old.right()),
        old.isRule(),
        old.line(),
        old.source());
  }

  public void line(String line) {
    budget.spend(1L + line.length() / CHARACTERS_PER_UNIT);
    text.append(line).append('\n');
  }

  public String text() {
    return text.toString();
  }

  public void warn(String cause) {
    warnings.accept(cause);
  }

  public Budget budget() {
    return budget;
  }

  /**
   * For a text without sorts: refuses a variable that its sort restricts, and warns of the loss.
   */
  public void dropSorts(Problem problem) {
    for (Statement statement : problem.statements()) {
      for (Variable x : Names.variablesOf(statement)) {
        if (x.isRestricted()) {
          throw refusal(
              "%s holds only where %s has the sort %s, and without sorts it would say more"
                  .formatted(cite(statement), x.name(), x.sort().orElseThrow()));
        }
      }
    }
    if (!problem.sorts().areUniform()) {
      warn("the sorts are merged into one, so terms that are not well sorted count too");
    }
  }

  public void warnIfEquations(Problem problem) {
    if (problem.hasEquations()) {
      warn(format + " has only rules, so the equations are written as rules, from left to right");
    }
  }

  /** Refuses the statements that the target's rewriting engine would reject or ignore. */
  public void requireWellFormed(List<Statement> statements) {
    for (Statement statement : statements) {
      if (!statement.asRule().isWellFormed()) {
        throw refusal(
            cite(statement)
                + (statement.left() instanceof Variable
                    ? " has a variable as its left side"
                    : " has a variable on the right that the left side lacks")
                + "; `complete` may find rules that can be written");
      }
    }
  }

  /** Returns the extension rules that Maude's variants need beside these well-formed rules. */
  public List<Statement> extensions(List<Statement> statements, List<Symbol> signature) {
    return extensions(statements, signature, Sorts.NONE);
  }

  public List<Statement> extensions(
      List<Statement> statements, List<Symbol> signature, Sorts sorts) {
    List<Rule> rules = statements.stream().map(Statement::asRule).toList();
    return Coherence.missingExtensions(rules, signature, sorts, budget).stream()
        .map(missing -> Statement.of(missing.extension()))
        .toList();
  }

  public static String cite(Statement statement) {
    String citation = statement.citation();
    return Limits.quote(statement.toString()) + (citation.isEmpty() ? "" : " (" + citation + ")");
  }

  public InputException refusal(String cause) {
    return new InputException("cannot write " + format + ": " + cause);
  }
}
