package termwright.check.internal.proverif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import termwright.check.ProverifVerdict;
import termwright.completion.internal.Names;
import termwright.format.internal.proverif.ProverifModel;
import termwright.problem.Answer;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;

/**
 * Whether a destructor has at most one result for equal arguments. Its rules are closed under the
 * equations, and compared within each step of {@code otherwise}. ProVerif leaves out of that test
 * what an earlier step overlaps.
 */
public final class Determinism {
  /** A rule with its arguments evaluated, and the statement that it comes from. */
  private record Closed(Rule rule, Statement source) {}

  private final Evaluation evaluation;

  /** A judge of destructors, modulo the equations that the evaluation stands for. */
  public Determinism(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** YES, NO if ProVerif refuses the destructor, or MAYBE if it overlooks a second result. */
  public ProverifVerdict.Destructor judge(ProverifModel.Destructor destructor) {
    List<Closed> earlier = new ArrayList<>();
    ProverifVerdict.Destructor verdict =
        new ProverifVerdict.Destructor(destructor.name(), Answer.YES, "");
    for (List<Statement> step : destructor.steps()) {
      List<Closed> rules = step.stream().flatMap(this::close).toList();
      for (int i = 0; i < rules.size(); i++) {
        for (Closed first : rules.subList(0, i)) {
          Closed second = rules.get(i);
          Optional<String> conflict = conflict(first, second, earlier);
          if (conflict.isPresent() && !overlaps(second, earlier) && !overlaps(first, earlier)) {
            return new ProverifVerdict.Destructor(destructor.name(), Answer.NO, conflict.get());
          }
          if (conflict.isPresent()) {
            verdict =
                new ProverifVerdict.Destructor(
                    destructor.name(), Answer.MAYBE, conflict.get() + "; ProVerif may not notice");
          }
        }
      }
      earlier.addAll(rules);
    }
    return verdict;
  }

  private Stream<Closed> close(Statement statement) {
    Rule rule = evaluation.apart(statement.asRule());
    Application left = (Application) rule.left();
    return evaluation.instances(left.arguments()).stream()
        .map(
            instance ->
                new Rule(
                    Application.of(left.symbol(), instance.values()),
                    instance.substitution().apply(rule.right())))
        .map(closed -> new Closed(evaluation.apart(closed), statement));
  }

  private boolean overlaps(Closed rule, List<Closed> earlier) {
    return earlier.stream()
        .anyMatch(other -> evaluation.unify(other.rule.left(), rule.rule.left()).isPresent());
  }

  /** Says where two rules differ, unless an earlier step takes all such arguments. */
  private Optional<String> conflict(Closed first, Closed second, List<Closed> earlier) {
    Substitution unifier = evaluation.unify(first.rule.left(), second.rule.left()).orElse(null);
    if (unifier == null) {
      return Optional.empty();
    }
    List<Term> terms =
        unifier.apply(List.of(first.rule.left(), first.rule.right(), second.rule.right()));
    if (evaluation.equal(terms.get(1), terms.get(2))
        || earlier.stream()
            .anyMatch(other -> evaluation.isInstance(terms.get(0), other.rule.left()))) {
      return Optional.empty();
    }
    List<Term> shown = Names.readable(terms.get(0).symbols()).apply(terms);
    return Optional.of(
        "it is not deterministic, since %s is %s by %s, and %s by %s"
            .formatted(
                shown.get(0),
                shown.get(1),
                first.source.citation(),
                shown.get(2),
                second.source.citation()));
  }
}
