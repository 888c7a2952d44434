package termwright.termination.transformation;

import static termwright.termination.proof.InvalidProofException.check;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;
import termwright.termination.proof.InvalidProofException;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.ProofStep;

/**
 * Writes some constants as others. Each step of the rules is then one of the new rules, so
 * termination of these is enough.
 *
 * @param images what each of those constants becomes
 */
public record ConstantMerge(Map<Symbol, Symbol> images) implements ProofStep {
  /** Copies the map. */
  public ConstantMerge {
    images = ImmutableMap.copyOf(images);
  }

  @Override
  public List<Obligation> premises(Obligation goal, Budget budget) {
    List<Rule> rules = InvalidProofException.expect(Obligation.Rules.class, goal).rules();
    images.forEach(
        (c, image) -> check(c.arity() == 0 && image.arity() == 0, "only constants can be merged"));
    return List.of(
        new Obligation.Rules(
            rules.stream()
                .map(rule -> new Rule(merge(rule.left(), budget), merge(rule.right(), budget)))
                .distinct()
                .toList()));
  }

  private Term merge(Term term, Budget budget) {
    budget.spend();
    if (!(term instanceof Application call)) {
      return term;
    }
    Symbol image = images.get(call.symbol());
    return image == null
        ? call.mapArguments(argument -> merge(argument, budget))
        : Application.of(image, List.of());
  }

  @Override
  public Description describe(Obligation goal, List<Obligation> premises) {
    Map<String, Symbol> shown = new LinkedHashMap<>();
    images.forEach((c, image) -> shown.put(c.name(), image));
    return new Description(
        "constant-merging",
        Map.of("images", shown),
        List.of(
            new Sentence(
                "These constants are written as others:",
                images.entrySet().stream()
                    .map(one -> one.getKey() + " as " + one.getValue())
                    .toList())),
        /* splits= */ false);
  }
}
