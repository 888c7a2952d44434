package termwright.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import termwright.format.Revision;
import termwright.format.internal.proverif.ProverifModel;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Identities;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;

/** Compares what a changed text says with what it should. It knows nothing of how it was edited. */
final class ReadBack {
  private final Problem input;
  private final Budget budget;
  private final Map<String, Symbol> symbols = new HashMap<>();
  private final List<Rule> expected;

  ReadBack(Problem input, List<Revision> revisions, Budget budget) {
    this.input = input;
    this.budget = budget;
    input.symbols().forEach(symbol -> symbols.put(symbol.name(), symbol));
    List<Statement> kept = new ArrayList<>(written(input));
    List<Rule> fresh = new ArrayList<>();
    for (Revision revision : revisions) {
      revision.declared().forEach(symbol -> symbols.put(symbol.name(), symbol));
      revision.removed().forEach(kept::remove);
      revision.turned().forEach(kept::remove);
      revision.turned().forEach(statement -> fresh.add(statement.asRule().reversed()));
      fresh.addAll(revision.added());
    }
    this.expected =
        Stream.concat(kept.stream().map(Statement::asRule), fresh.stream())
            .map(rule -> new Rule(redeclared(rule.left()), redeclared(rule.right())))
            .toList();
  }

  /** Whether the result has the expected rules and no others, over the same symbols. */
  boolean agrees(Problem result) {
    List<Rule> rules = written(result).stream().map(Statement::asRule).toList();
    return result.symbols().stream()
            .allMatch(symbol -> symbol.equals(symbols.getOrDefault(symbol.name(), symbol)))
        && result.provenance().format().equals(input.provenance().format())
        && result.provenance().privateNames().equals(input.provenance().privateNames())
        && result.provenance().destructors().equals(input.provenance().destructors())
        && covers(rules, expected)
        && covers(expected, rules);
  }

  /** The reader of ProVerif adds projections, which come and go with the sides of equations. */
  private static List<Statement> written(Problem problem) {
    return ProverifModel.of(problem)
        .map(
            model ->
                Stream.concat(
                        model.declarations().stream().map(ProverifModel.Declaration::equations),
                        model.destructors().stream()
                            .flatMap(destructor -> destructor.steps().stream()))
                    .flatMap(List::stream)
                    .toList())
        .orElse(new Identities(problem.sorts()).written(problem.statements()));
  }

  private boolean covers(List<Rule> rules, List<Rule> others) {
    return others.stream()
        .allMatch(
            other -> rules.stream().anyMatch(rule -> RepairSearch.areAlike(rule, other, budget)));
  }

  private Term redeclared(Term term) {
    return RepairProof.redeclared(term, symbols, budget);
  }
}
