package termwright.cli.terminate;

import com.google.common.base.Joiner;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import termwright.term.Symbol;
import termwright.termination.algebra.Interpretation;
import termwright.termination.proof.Commutation;
import termwright.termination.proof.Components;
import termwright.termination.proof.DependencyPairs;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.PairRemoval;
import termwright.termination.proof.Proof;
import termwright.termination.proof.ProofStep;
import termwright.termination.proof.ReductionPair;
import termwright.termination.proof.RuleRemoval;
import termwright.termination.proof.SubtermCriterion;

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
      if (goal instanceof Obligation.Pairs pairs) {
        text.lines.add("These pairs remain:");
        text.pairs(pairs);
      } else {
        text.list("These rules remain:", goal.rules());
      }
    }
    return String.join("\n", text.lines);
  }

  private void steps(Proof proof, String number) {
    Proof.Inference inference = (Proof.Inference) proof;
    ProofStep step = inference.step();
    List<Proof> premises = inference.premises();
    step(step, inference.goal(), premises.size());
    boolean splits = step instanceof DependencyPairs || step instanceof Components;
    for (int i = 0; i < premises.size(); i++) {
      String next = premises.size() == 1 && !number.isEmpty() ? number : number + (i + 1) + ".";
      if (splits) {
        if (!next.equals(number)) {
          lines.add("");
          lines.add(next + " These pairs have no infinite minimal chain:");
        }
        pairs((Obligation.Pairs) premises.get(i).goal());
      }
      steps(premises.get(i), splits ? next : number);
    }
  }

  private void step(ProofStep step, Obligation goal, int premises) {
    if (step instanceof Commutation) {
      lines.add("It suffices to show termination with the associative symbols commutative too.");
    } else if (step instanceof DependencyPairs) {
      lines.add(premises == 0 ? "There are no dependency pairs." : "Dependency pairs are taken.");
    } else if (step instanceof Components) {
      lines.add(
          switch (premises) {
            case 0 -> "No cycle of the dependency graph is left.";
            case 1 -> "The dependency graph leaves one component:";
            default -> "The dependency graph leaves " + premises + " components.";
          });
    } else if (step instanceof SubtermCriterion subterm) {
      var positions =
          Maps.transformValues(subterm.projection().positions().asMap(), ProofJson::fromOne);
      list(
          "The subterm criterion, projecting " + show(positions) + ", removes:", subterm.removed());
    } else if (step instanceof RuleRemoval removal) {
      order("Rule removal", removal.order());
      list("Nothing increases, and these decrease:", removal.removed());
    } else if (step instanceof PairRemoval removal) {
      order("Reduction pair", removal.order());
      List<?> usable = removal.usableRules(goal);
      if (!usable.isEmpty()) {
        list("The usable rules do not increase:", usable);
      }
      list("No pair increases, and these decrease:", removal.removed());
    }
  }

  private void order(String technique, ReductionPair order) {
    if (order instanceof ReductionPair.Filtered filtered) {
      list(technique + " by " + filtered.family() + ":", filtered.parameters().lines());
      if (!filtered.filter().choices().isEmpty()) {
        lines.add(
            "  filter "
                + show(Maps.transformValues(filtered.filter().choices(), ProofJson::choice)));
      }
      filtered
          .filter()
          .unmarked()
          .forEach((mark, f) -> lines.add("  " + mark + " is read as " + f));
    } else {
      Interpretation algebra = ((ReductionPair.Interpreted) order).interpretation();
      String domain = algebra.dimension() == 1 ? "" : "vectors of ";
      list(technique + " by an interpretation in " + domain + "natural numbers:", algebra.lines());
    }
  }

  private void pairs(Obligation.Pairs goal) {
    goal.pairs().forEach(pair -> lines.add("  " + pair));
    goal.axiomPairs().forEach(pair -> lines.add("  " + pair + "    (of associativity)"));
  }

  private void list(String heading, List<?> items) {
    lines.add(heading);
    items.forEach(item -> lines.add("  " + item));
  }

  private static String show(Map<Symbol, ?> bySymbol) {
    return Joiner.on(", ").withKeyValueSeparator(" to ").join(bySymbol);
  }
}
