package termwright.check;

import java.util.List;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.proof.Signatures;

/** What can be done about rules that fail the check, without changing their equational theory. */
public sealed interface Repair {
  /**
   * A convergent system for the same theory, and how it differs from the user's statements.
   *
   * @param system the rules, ready for {@link termwright.format.Problems#write}
   * @param finiteVariants whether it is proved to have finite variants
   * @param axioms the statements that become axioms of their root symbol in {@code system}; one
   *     without a line is not in the input, but follows from it
   * @param turned the statements that it has from right to left
   * @param removed the statements that it does without
   * @param added its new rules, with the extensions that the source's tool needs
   */
  record Convergent(
      Problem system,
      boolean finiteVariants,
      List<Statement> axioms,
      List<Statement> turned,
      List<Statement> removed,
      List<Rule> added)
      implements Repair {
    /** Copies the lists. */
    public Convergent {
      axioms = List.copyOf(axioms);
      turned = List.copyOf(turned);
      removed = List.copyOf(removed);
      added = List.copyOf(added);
    }

    /** The symbol, with all its axioms, that is declared in place of one of the {@link #axioms}. */
    public Symbol declaredFor(Statement axiom) {
      String name = Signatures.root(axiom.left()).name();
      return system.symbols().stream().filter(f -> f.name().equals(name)).findFirst().orElseThrow();
    }

    boolean changesNothing() {
      return axioms.isEmpty() && turned.isEmpty() && removed.isEmpty() && added.isEmpty();
    }
  }

  /** The equations have finite variants, by a rewrite theory that is not convergent. */
  record NotConvergent() implements Repair {}

  /**
   * All terms are equal, so only other equations can help.
   *
   * @param collapse a consequence: a variable equals a term that lacks it
   */
  record Trivial(Equation collapse) implements Repair {}
}
