package termwright.termination.transformation;

import static termwright.termination.proof.InvalidProofException.check;
import static termwright.termination.proof.Signatures.root;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.ProofStep;
import termwright.termination.proof.Signatures;
import termwright.termination.proof.internal.Syntactic;

/** Replaces a pair by others, of which the results of a transformation are instances. */
public record Replacement(Transformation transformation, List<Rule> replacements)
    implements ProofStep {
  /** Copies the pairs. */
  public Replacement {
    replacements = List.copyOf(replacements);
  }

  /** The step to the most general results, with variables that can be read. */
  public static Replacement of(
      Transformation transformation, Obligation.Pairs goal, Budget budget) {
    List<Rule> kept = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    Signatures.symbols(goal.rules()).forEach(f -> taken.add(f.name()));
    Signatures.symbols(goal.pairs()).forEach(f -> taken.add(f.name()));
    for (Rule result : transformation.results(goal, budget)) {
      if (kept.stream().noneMatch(old -> Syntactic.subsumes(old, result, budget))) {
        kept.removeIf(old -> Syntactic.subsumes(result, old, budget));
        kept.add(Renaming.readable(taken).apply(result));
      }
    }
    return new Replacement(transformation, kept);
  }

  @Override
  public List<Obligation> premises(Obligation goal, Budget budget) {
    Obligation.Pairs before = Goals.plainPairs(goal);
    Rule pair = transformation.pair();
    check(before.pairs().contains(pair), "%s is not a pair", pair);
    for (Rule result : transformation.results(before, budget)) {
      check(
          replacements.stream().anyMatch(one -> Syntactic.subsumes(one, result, budget)),
          "%s is lost",
          result);
    }
    for (Rule one : replacements) {
      check(
          one.isWellFormed()
              && one.left().hasRoot(root(pair.left()))
              && one.right().hasRoot(root(pair.right()))
              && new Obligation.Rules(List.of(one)).isPlain(),
          "%s cannot stand for %s",
          one,
          pair);
    }
    return before.withPairs(
        before.pairs().stream()
            .flatMap(old -> old.equals(pair) ? replacements.stream() : Stream.of(old))
            .distinct()
            .toList());
  }

  @Override
  public Description describe(Obligation goal, List<Obligation> premises) {
    String start = "By " + transformation.name().replace('-', ' ') + ", " + transformation.pair();
    return new Description(
        transformation.name(),
        ImmutableMap.<String, Object>builder()
            .put("pair", transformation.pair())
            .putAll(transformation.fields())
            .put("replacements", replacements)
            .buildOrThrow(),
        List.of(
            new Sentence(
                start + (replacements.isEmpty() ? " is in no infinite chain." : " becomes:"),
                replacements)),
        /* splits= */ false);
  }
}
