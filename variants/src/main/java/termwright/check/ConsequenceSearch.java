package termwright.check;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.check.Consequence.Kind;
import termwright.check.Findings.Finding;
import termwright.completion.Confluence;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.lemma.Lemma;
import termwright.completion.internal.lemma.Replay;
import termwright.format.Format;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Step;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Equation;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.proof.Signatures;

/** Searches each part of a problem for telling consequences, and replays those that it keeps. */
final class ConsequenceSearch {
  private final Problem problem;
  private final Budget budget;

  ConsequenceSearch(Problem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget.slice(Tuning.CONSEQUENCE_WORK);
  }

  List<Consequence> run() {
    List<Consequence> found = new ArrayList<>();
    for (List<Rule> part :
        Parts.ofUser(problem.statements().stream().filter(this::isUsable).toList())) {
      try {
        Budget share = budget.slice(Tuning.CONSEQUENCE_OVERLAP_WORK);
        if (!part.stream().allMatch(Rule::isWellFormed)
            || Confluence.check(part, share).answer() != Answer.YES) {
          search(part, found);
        }
      } catch (LimitReached limit) {
        break;
      }
    }
    // Of two consequences of a kind, the shorter is nearer to the mistake.
    found.sort(Comparator.comparing(Consequence::kind).thenComparingInt(ConsequenceSearch::length));
    // A collapse says everything, and an equation without a meaning is only the last resort.
    boolean one =
        !found.isEmpty() && List.of(Kind.COLLAPSE, Kind.UNORIENTABLE).contains(found.get(0).kind());
    return one
        ? List.of(found.get(0))
        : found.stream()
            .filter(c -> c.kind() != Kind.UNORIENTABLE)
            .limit(Tuning.CONSEQUENCES_SHOWN)
            .toList();
  }

  private static int length(Consequence consequence) {
    Equation equation = consequence.equation();
    return consequence.kind() == Kind.UNORIENTABLE
        ? equation.left().size() + equation.right().size()
        : consequence.steps().size();
  }

  /** Leaving a statement out loses consequences, and adds none. */
  private boolean isUsable(Statement statement) {
    // The rule of a ProVerif destructor is an evaluation that may fail, and no equation.
    return statement.left() instanceof Application left
        && !(problem.provenance().format().equals(Format.PROVERIF.id())
            && problem.provenance().destructors().contains(left.symbol().name()))
        && Sets.union(left.symbols(), statement.right().symbols()).stream()
            .noneMatch(symbol -> symbol.axioms() == Axioms.A);
  }

  private void search(List<Rule> part, List<Consequence> found) {
    Lemmas lemmas = new Lemmas(part);
    try {
      lemmas.saturate(budget.slice(Tuning.CONSEQUENCE_SATURATION_WORK));
    } catch (LimitReached limit) {
      budget.check();
    }
    List<Symbol> symbols =
        problem.symbols().stream().filter(Signatures.symbols(part)::contains).toList();
    new Findings(part, lemmas, budget)
        .about(symbols).stream()
            .sorted(Comparator.comparing(Finding::kind))
            .limit(Tuning.CONSEQUENCES_REPLAYED)
            .forEach(
                finding ->
                    budget
                        .attempt(
                            Tuning.CONSEQUENCE_SATURATION_WORK,
                            work -> replayed(finding, lemmas, work))
                        .ifPresent(found::add));
  }

  private Consequence replayed(Finding finding, Lemmas lemmas, Budget work) {
    Renaming names =
        Renaming.readable(problem.symbols().stream().map(Symbol::name).collect(toSet()));
    Rule claim = names.apply(finding.proof().asRule());
    List<Step> steps =
        withoutDetours(lemmas.unfold(finding.proof().steps(), work)).stream()
            .map(step -> Lemmas.instantiated(step, names::apply))
            .toList();
    Conversion proof =
        new Conversion(claim.left(), claim.right(), steps, Optional.empty(), List.of(), List.of());
    if (!Replay.succeeds(problem.rules(), List.of(new Lemma(proof, false, 0)), work)) {
      throw new IllegalStateException(
          "the derivation of " + claim.asEquation() + " does not replay");
    }
    return new Consequence(finding.kind(), finding.meaning(), claim.asEquation(), steps);
  }

  /** Goes on from the last visit of each term. */
  private static List<Step> withoutDetours(List<Step> steps) {
    Map<Term, Integer> lastVisit = new HashMap<>();
    for (int i = 0; i < steps.size(); i++) {
      lastVisit.put(steps.get(i).target(), i + 1);
    }
    List<Step> direct = new ArrayList<>();
    int next = 0;
    while (next < steps.size()) {
      int last = lastVisit.getOrDefault(steps.get(next).source(), next);
      if (last == next) {
        direct.add(steps.get(next));
      }
      next = Math.max(last, next + 1);
    }
    return direct;
  }
}
