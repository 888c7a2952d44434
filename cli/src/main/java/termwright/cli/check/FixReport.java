package termwright.cli.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import termwright.check.Check;
import termwright.check.CheckOptions;
import termwright.check.Diagnosis;
import termwright.check.Fix;
import termwright.cli.frame.Report;
import termwright.cli.frame.input.Inputs;
import termwright.format.Format;
import termwright.format.ModelText;
import termwright.limits.Budget;
import termwright.problem.Answer;
import termwright.term.Symbol;

/** The answer of {@code check --fix}: YES with the repaired model, or why there is none. */
final class FixReport {
  private FixReport() {}

  static Report of(
      ModelText model, CheckOptions options, Consumer<String> warnings, Budget budget) {
    model.requireEditable();
    Inputs.refuseRewritingModuloEquations(model.problem());
    Diagnosis before = Check.diagnose(model.problem(), options, budget);
    Optional<Fix> found = Fix.of(model, before, options, budget);
    if (found.isEmpty()) {
      return Report.maybe(
              "no repair was found, so no model is printed; without --fix, check explains its "
                  + before.answer())
          .with("before", before.answer());
    }
    Fix fix = found.get();
    Answer after = fix.diagnosis().answer();
    if (after != Answer.YES) {
      warnings.accept(
          model.name() + ": the result is convergent, but check says " + after + " of it");
    }
    if (model.problem().provenance().format().equals(Format.TAMARIN.id())
        && !model.problem().symbols().containsAll(acSymbols(fix))) {
      warnings.accept(model.name() + ": the new attribute [AC] needs a Tamarin later than 1.12.0");
    }
    return Report.yes()
        .with("before", before.answer())
        .with("after", after)
        .with("changed", fix.changed())
        .with("model", fix.model().text())
        .withDocument(fix.model());
  }

  private static List<Symbol> acSymbols(Fix fix) {
    return fix.model().problem().symbols().stream().filter(Symbol::isAc).toList();
  }
}
