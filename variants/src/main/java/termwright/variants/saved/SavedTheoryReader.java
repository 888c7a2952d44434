package termwright.variants.saved;

import java.util.List;
import termwright.format.ProblemReader;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.variants.theory.RewriteTheory;

/** Lets a saved theory stand for its equations wherever a problem is read. */
public final class SavedTheoryReader implements ProblemReader {
  /** The problem whose equations the theory mimics. */
  public static Problem problemOf(RewriteTheory theory) {
    List<Statement> statements = theory.equations().stream().map(Statement::of).toList();
    return new Problem(theory.symbols(), statements, OrderHints.NONE, List.of());
  }

  @Override
  public String name() {
    return "saved";
  }

  @Override
  public boolean recognizes(String text) {
    return TheoryFile.startsLikeOne(text);
  }

  @Override
  public Problem read(String name, String text) {
    // Only the equations are used, so the order need not be checked, for which there is no budget.
    return problemOf(TheoryFile.parse(name, text, theory -> {}));
  }
}
