package termwright.check;

import java.util.List;
import java.util.Optional;
import termwright.format.Format;
import termwright.format.ModelText;
import termwright.format.Revision;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.problem.Answer;
import termwright.problem.InputException;

/**
 * A model whose equations are repaired in place. Its text has been read back, found to say what the
 * repair says, and judged again.
 *
 * @param model the very text that was given, if that needs nothing
 * @param changed whether it differs from the given one
 * @param diagnosis that of the new model. Its answer is NO only for a {@code .tw} text that has
 *     become convergent, but has infinite variants.
 */
public record Fix(ModelText model, boolean changed, Diagnosis diagnosis) {
  /**
   * Applies what a diagnosis of the model's problem advises.
   *
   * @return nothing if the model may fail and no repair is known
   * @throws InputException if no repair can exist, if the model's verifier cannot take the one that
   *     was found, or if it must be made in another file
   */
  public static Optional<Fix> of(
      ModelText model, Diagnosis diagnosis, CheckOptions options, Budget budget) {
    model.requireEditable();
    if (diagnosis.answer() == Answer.YES) {
      return Optional.of(new Fix(model, false, diagnosis));
    }
    if (diagnosis.repair().orElse(null) instanceof Repair.Trivial trivial) {
      throw new InputException(
          model.name(),
          "no repair can keep these equations: all terms are equal, since "
              + trivial.collapse()
              + " follows");
    }
    List<Revision> revisions = Revisions.of(model.problem(), diagnosis);
    return revisions.isEmpty()
        ? Optional.empty()
        : Optional.of(DeepStack.call(() -> applied(model, revisions, options, budget)).accepted(revisions));
  }

  private static Fix applied(
      ModelText model, List<Revision> revisions, CheckOptions options, Budget budget) {
    ModelText revised = model.revised(revisions, budget);
    if (!new ReadBack(model.problem(), revisions, budget).agrees(revised.problem())) {
      throw new IllegalStateException("the changed text does not say what the repair says");
    }
    return new Fix(revised, true, Check.diagnose(revised.problem(), options, budget));
  }

  /** A verifier hangs on infinite variants, so convergence alone is of use only without one. */
  private Fix accepted(List<Revision> revisions) {
    boolean finite = revisions.stream().allMatch(Revision::convergent);
    if (diagnosis.termination().answer() == Answer.NO
        || diagnosis.confluence().answer() == Answer.NO
        || (finite && diagnosis.answer() == Answer.NO)) {
      throw new IllegalStateException("the repaired model fails the check");
    }
    boolean forVerifier = !model.problem().provenance().format().equals(Format.TW.id());
    if (forVerifier && !finite && diagnosis.answer() != Answer.YES) {
      throw new InputException(
          model.name(),
          "the repair makes the equations convergent, but their variants "
              + (diagnosis.variants().answer() == Answer.NO ? "never end" : "may never end")
              + ", and then the verifier hangs");
    }
    return this;
  }
}
