package termwright.cli.experiment.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import termwright.cli.experiment.results.Result;
import termwright.cli.frame.Report;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.Weights;
import termwright.orderings.hardness.Cnf;
import termwright.orderings.hardness.DimacsReader;
import termwright.orderings.hardness.MembershipReduction;
import termwright.orderings.hardness.OrientabilityReduction;
import termwright.problem.InputException;
import termwright.problem.OrderHints;
import termwright.problem.Problem;

/** An item of {@code hardness}: a question about orders whose answer a formula decides. */
record SatQuestion(Cnf formula) {
  static SatQuestion read(String file) {
    Cnf formula;
    try {
      formula = DimacsReader.parse(file, new String(Files.readAllBytes(Path.of(file)), UTF_8));
    } catch (IOException e) {
      throw new InputException(file, "cannot read the file: " + e);
    }
    if (formula.clauses().isEmpty()) {
      throw new InputException(file, "the reductions need a formula with a clause");
    }
    return new SatQuestion(formula);
  }

  /** The call of {@code compare} for Theorem 6.1. */
  List<String> membership() {
    MembershipReduction reduction = MembershipReduction.of(formula);
    Parameters parameters = reduction.order().parameters();
    String weights =
        parameters.require(Weights.class).bySymbol().entrySet().stream()
            .map(Map.Entry::toString)
            .collect(joining(" "));
    return List.of(
        "compare",
        "--order=kv-prime",
        "--ac=+",
        "--precedence=" + parameters.require(Precedence.class),
        "--weights=" + weights,
        reduction.left().toString(),
        reduction.right().toString());
  }

  /**
   * Holds an answer against the formula, and makes a wrong one an ERROR. If a YES has a model, that
   * is its precedence; any other answer is compared with that of a separate decision procedure.
   */
  void check(ObjectNode json, boolean hasModel, Duration timeout) {
    Result result = new Result(json);
    json.put("atoms", formula.atoms().size()).put("clauses", formula.clauses().size());
    json.put("checked", false);
    if (!result.isDecided()) {
      return;
    }
    boolean agrees;
    try {
      agrees =
          (result.isYes() && hasModel)
              ? isModel(json.path("parameters").path("precedence"))
              : formula.isSatisfiable(Budget.ofTime(timeout)) == result.isYes();
    } catch (LimitReached tooHardToCheck) {
      return;
    }
    json.put("checked", agrees);
    if (!agrees) {
      json.put(
          "reason", Report.FAULT + "the answer " + result.answer() + " disagrees with the formula");
      json.put("answer", "ERROR");
    }
  }

  private boolean isModel(JsonNode pairs) {
    List<List<String>> chains = new ArrayList<>();
    pairs.forEach(pair -> chains.add(List.of(pair.path(0).asText(), pair.path(1).asText())));
    OrientabilityReduction reduction = new OrientabilityReduction(formula);
    Precedence precedence =
        Precedence.stated(
            Problem.ofRules(reduction.rules()).symbols(), new OrderHints(chains, Map.of()));
    return formula.isSatisfiedBy(reduction.assignment(precedence));
  }
}
