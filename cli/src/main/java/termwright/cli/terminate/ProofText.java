package termwright.cli.terminate;

import java.util.ArrayList;
import java.util.List;
import termwright.termination.description.Description;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Proof;

/** A proof for people: numbered goals, each with the steps that whittle it down or split it. */
public final class ProofText {
  private final List<String> lines = new ArrayList<>();

  private ProofText() {}

  /** The steps of a finished proof. */
  public static String of(Proof proof) {
    ProofText text = new ProofText();
    text.steps(proof, "");
    return String.join("\n", text.lines);
  }

  static String ofOpenGoals(Proof attempt) {
    ProofText text = new ProofText();
    for (Obligation goal : attempt.open()) {
      text.lines.add(
          goal instanceof Obligation.Pairs ? "These pairs remain:" : "These rules remain:");
      text.goal(goal);
    }
    return String.join("\n", text.lines);
  }

  private void steps(Proof proof, String number) {
    Proof.Inference inference = (Proof.Inference) proof;
    Description step = inference.describe();
    List<Proof> premises = inference.premises();
    step.sentences().forEach(sentence -> list(sentence.text(), sentence.items()));
    for (int i = 0; i < premises.size(); i++) {
      String next = premises.size() == 1 && !number.isEmpty() ? number : number + (i + 1) + ".";
      if (step.splits()) {
        Obligation goal = premises.get(i).goal();
        if (!next.equals(number)) {
          lines.add("");
          lines.add(
              next
                  + (goal instanceof Obligation.Pairs
                      ? " These pairs have no infinite minimal "
                          + (goal.innermost().isEmpty() ? "chain:" : "innermost chain:")
                      : " These rules terminate:"));
        }
        goal(goal);
      }
      steps(premises.get(i), step.splits() ? next : number);
    }
  }

  private void goal(Obligation goal) {
    if (goal instanceof Obligation.Pairs open) {
      open.pairs().forEach(pair -> lines.add("  " + pair));
      open.axiomPairs().forEach(pair -> lines.add("  " + pair + "    (of associativity)"));
    } else {
      goal.rules().forEach(rule -> lines.add("  " + rule));
    }
  }

  private void list(String heading, List<?> items) {
    lines.add(heading);
    items.forEach(item -> lines.add("  " + item));
  }
}
