package termwright.format;

import java.util.List;
import termwright.problem.Statement;
import termwright.term.Rule;
import termwright.term.Symbol;

/**
 * Changes to one part of a problem, for {@link ModelText#revised}.
 *
 * @param part the statements that the changes concern or follow from, the changed ones included
 * @param declared symbols of the problem, with the axioms that they get
 * @param turned the statements whose sides change places
 * @param removed the statements that go
 * @param added the new rules; their variables get names that suit the text
 * @param convergent whether to claim that the result is convergent with finite variants, where the
 *     format has a use for that
 */
public record Revision(
    List<Statement> part,
    List<Symbol> declared,
    List<Statement> turned,
    List<Statement> removed,
    List<Rule> added,
    boolean convergent) {
  /** Copies the lists. */
  public Revision {
    part = List.copyOf(part);
    declared = List.copyOf(declared);
    turned = List.copyOf(turned);
    removed = List.copyOf(removed);
    added = List.copyOf(added);
  }
}
