package termwright.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import termwright.format.Format;
import termwright.format.ModelText;
import termwright.format.Revision;
import termwright.format.internal.proverif.ProverifModel;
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
    Optional<ProverifModel> proverif = ProverifModel.of(model.problem());
    if (proverif.isPresent()) {
      return forProverif(model, proverif.get(), diagnosis, options, budget);
    }
    List<Revision> revisions = Revisions.of(model.problem(), diagnosis);
    return revisions.isEmpty()
        ? Optional.empty()
        : Optional.of(applied(model, revisions, options, budget).accepted(revisions));
  }

  /** The attribute moves equations into one declaration, so it is tried only after the rest. */
  private static Optional<Fix> forProverif(
      ModelText model,
      ProverifModel read,
      Diagnosis diagnosis,
      CheckOptions options,
      Budget budget) {
    Optional<String> obstacle = diagnosis.proverif().flatMap(ProverifVerdict::inexpressible);
    if (obstacle.isPresent()) {
      throw new InputException(
          model.name(), "ProVerif cannot express the repair: " + obstacle.get());
    }
    List<Revision> plain = Revisions.of(read, diagnosis, false);
    if (plain.isEmpty()) {
      return Optional.empty();
    }
    Fix fix = applied(model, plain, options, budget);
    List<Revision> marked = Revisions.of(read, diagnosis, true);
    if (fix.diagnosis.answer() != Answer.YES && !marked.equals(plain)) {
      fix = applied(model, marked, options, budget);
    }
    if (fix.diagnosis.answer() != Answer.YES && diagnosis.repair().isEmpty()) {
      return Optional.empty();
    }
    if (fix.diagnosis.answer() != Answer.YES) {
      throw new InputException(
          model.name(),
          "the repair is not enough for ProVerif: "
              + fault(fix.diagnosis.proverif().orElseThrow()));
    }
    return Optional.of(fix);
  }

  private static String fault(ProverifVerdict verdict) {
    return Stream.concat(
            verdict.blocks().stream()
                .filter(block -> block.answer() != Answer.YES)
                .map(
                    block -> "in the block of " + block.equations().get(0) + ", " + block.reason()),
            verdict.destructors().stream()
                .filter(destructor -> destructor.answer() != Answer.YES)
                .map(
                    destructor ->
                        "in the destructor " + destructor.name() + ", " + destructor.reason()))
        .findFirst()
        .orElseThrow();
  }

  private static Fix applied(
      ModelText model, List<Revision> revisions, CheckOptions options, Budget budget) {
    ModelText revised = model.revised(revisions, budget);
    if (!DeepStack.call(
        () -> new ReadBack(model.problem(), revisions, budget).agrees(revised.problem()))) {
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
