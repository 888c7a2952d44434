package termwright.certificates;

import termwright.limits.Budget;
import termwright.limits.DeepStack;

/** A claim with its proof, which can be spelled in either version of CPF. It is immutable. */
public final class Certificate {
  final Node input;
  final String property;
  final Node answer;
  final Node proof;

  /** The input of CPF 2, which has no place for an answer beside it. */
  final Node formerInput;

  Certificate(Node input, String property, Node answer, Node proof, Node formerInput) {
    this.input = input;
    this.property = property;
    this.answer = answer;
    this.proof = proof;
    this.formerInput = formerInput;
  }

  Certificate(Node input, String property, boolean holds, Node proof) {
    this(input, property, Node.of(holds ? "yes" : "no"), proof, input);
  }

  /**
   * The XML document, in ASCII.
   *
   * @throws termwright.limits.LimitReached if the budget runs out. XML cannot share subterms.
   * @throws termwright.problem.InputException if a name has a character that XML forbids
   */
  public String toXml(CpfVersion version, Budget budget) {
    return DeepStack.call(() -> new Speller(version, budget).document(this));
  }
}
