package termwright.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import termwright.format.internal.proverif.ProverifModel;
import termwright.format.internal.proverif.ProverifModel.Claim;
import termwright.format.internal.proverif.ProverifModel.Declaration;
import termwright.limits.Budget;
import termwright.problem.Answer;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Symbol;

/** Repairs the blocks that ProVerif fails on, and asks whether it would take the result. */
record ProverifRepair(Problem problem, ProverifModel model, CheckOptions options, Budget budget) {
  /** The diagnosis with the verdict, and with a repair if one is found. */
  Diagnosis addTo(Diagnosis diagnosis, ProverifVerdict verdict) {
    List<Statement> failing =
        verdict.blocks().stream()
            .filter(block -> block.answer() == Answer.NO && !block.needsAttribute())
            .flatMap(block -> block.equations().stream())
            .toList();
    Optional<Repair> repair =
        failing.isEmpty() ? Optional.empty() : search(withNeighbours(failing));
    Optional<String> obstacle =
        repair.orElse(null) instanceof Repair.Convergent changes
            ? obstacle(changes)
            : Optional.empty();
    return diagnosis
        .with(repair)
        .with(new ProverifVerdict(verdict.blocks(), verdict.destructors(), obstacle));
  }

  /** A block with an attribute may share symbols with others, and must then merge with them. */
  private List<Statement> withNeighbours(List<Statement> failing) {
    List<Statement> all =
        model.declarations().stream().flatMap(d -> d.equations().stream()).toList();
    return Parts.of(all).stream()
        .filter(part -> !Collections.disjoint(part, failing))
        .flatMap(List::stream)
        .toList();
  }

  /** The equations count as rules, since a turned one may get a tuple as its left side. */
  private Optional<Repair> search(List<Statement> equations) {
    Problem rules =
        new Problem(
            List.of(), directed(equations, true), OrderHints.NONE, List.of(), problem.provenance());
    Optional<Repair> found =
        new RepairSearch(rules, options, budget)
            .run(Check.judgeRules(rules, options, budget.slice(Tuning.MODEL_PROPERTIES_WORK)));
    if (!(found.orElse(null) instanceof Repair.Convergent repair)) {
      // A rewrite theory that is not convergent is of no use for a block that ProVerif has failed
      // on.
      return found.filter(Repair.Trivial.class::isInstance);
    }
    return repair.changesNothing()
        ? Optional.empty()
        : Optional.of(
            new Repair.Convergent(
                repair.system(),
                repair.finiteVariants(),
                directed(repair.axioms(), false),
                directed(repair.turned(), false),
                directed(repair.removed(), false),
                repair.added()));
  }

  private static List<Statement> directed(List<Statement> statements, boolean isRule) {
    return statements.stream()
        .map(s -> new Statement(s.left(), s.right(), isRule, s.line(), s.source()))
        .toList();
  }

  private Optional<String> obstacle(Repair.Convergent repair) {
    Optional<Symbol> builtIn =
        repair.axioms().stream().map(repair::declaredFor).max(Comparator.comparing(Symbol::isAc));
    if (builtIn.isPresent()) {
      return builtIn.map(
          f ->
              f.isAc()
                  ? "it needs %s associative and commutative, and ProVerif has no such symbols"
                      .formatted(f)
                  : "it needs rules modulo the commutativity of %s, and ProVerif has no such rules"
                      .formatted(f));
    }
    Declaration repaired = new Declaration(repair.system().statements(), Claim.CONVERGENT);
    return new ProverifJudge(model.withOnly(repaired), options, budget)
        .verdict().blocks().stream()
            .filter(block -> block.answer() != Answer.YES)
            .map(ProverifVerdict.Block::reason)
            .findFirst();
  }
}
