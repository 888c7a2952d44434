package termwright.format;

import static java.util.stream.Collectors.joining;

import java.util.List;
import termwright.format.internal.draft.TermSyntax;
import termwright.problem.Dialect;
import termwright.problem.Problem;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Substitution;
import termwright.term.Term;

/**
 * Shows terms to the author of a problem. Those of a Maude module are in its own syntax, with the
 * sorts of their variables; all others are as {@link Term#toString()} has them.
 */
public final class TermWriter {
  /** Writes as {@link Term#toString()} does. */
  public static final TermWriter PLAIN =
      new TermWriter(Dialect.Plain.INSTANCE, Sorts.NONE, Substitution.EMPTY);

  private final Dialect dialect;
  private final Sorts sorts;
  private final Substitution kinds;

  private TermWriter(Dialect dialect, Sorts sorts, Substitution kinds) {
    this.dialect = dialect;
    this.sorts = sorts;
    this.kinds = kinds;
  }

  /** A writer for terms over a problem's symbols. */
  public static TermWriter of(Problem problem) {
    return problem.sorts().all().isEmpty()
        ? PLAIN
        : new TermWriter(problem.provenance().dialect(), problem.sorts(), Substitution.EMPTY);
  }

  /** This writer, which has learnt the kinds of some variables from their places in these terms. */
  public TermWriter about(Term... terms) {
    return sorts.all().isEmpty()
        ? this
        : new TermWriter(
            dialect,
            sorts,
            kinds.andThen(
                sorts.inferKinds(kinds.apply(List.of(terms))).orElse(Substitution.EMPTY)));
  }

  /** A term. */
  public String write(Term term) {
    return dialect instanceof TermSyntax syntax
        ? syntax.write(about(term).kinds.apply(term))
        : term.toString();
  }

  /** A rule, with an arrow. */
  public String write(Rule rule) {
    TermWriter both = about(rule.left(), rule.right());
    return both.write(rule.left()) + " -> " + both.write(rule.right());
  }

  /** An equation. */
  public String write(Equation equation) {
    return dialect instanceof TermSyntax syntax
        ? syntax.writeEquation(equation.left(), equation.right())
        : equation.toString();
  }

  /** A substitution. */
  public String write(Substitution substitution) {
    return dialect instanceof TermSyntax
        ? substitution.bindings().entrySet().stream()
            .map(one -> write(new Rule(one.getKey(), one.getValue())))
            .collect(joining(", ", "{", "}"))
        : substitution.toString();
  }
}
