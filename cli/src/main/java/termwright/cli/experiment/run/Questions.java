package termwright.cli.experiment.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import termwright.cli.experiment.results.Experiment;
import termwright.cli.experiment.results.Item;
import termwright.cli.experiment.results.Lines;
import termwright.cli.experiment.results.Plan;
import termwright.cli.experiment.results.Result;
import termwright.cli.experiment.results.Source;
import termwright.cli.frame.CpfOption;
import termwright.problem.InputException;

/**
 * Turns each item of a plan into the command line that a user would type, and its answer into a
 * result.
 */
final class Questions {
  /** The options of an experiment that its command takes as they are. */
  private static final List<String> PASSED_ON =
      List.of(
          "timeout",
          "solver",
          "from",
          "vars",
          "defines",
          "module",
          "total",
          "cpf",
          "max-coefficient",
          "method");

  private final Plan plan;
  private final Map<String, Source> problems;

  private final Optional<Ceta> ceta;

  Questions(Plan plan, Consumer<String> warnings) {
    this.ceta =
        Optional.ofNullable(plan.options().get("cpf"))
            .flatMap(number -> Ceta.of(CpfOption.version(number), warnings));
    this.plan = plan;
    this.problems = Maps.uniqueIndex(plan.problems(), Source::name);
  }

  Duration timeout() {
    return Duration.ofNanos((long) (plan.timeout().doubleValue() * 1e9));
  }

  Result answer(Item item, Isolation isolation) throws InterruptedException {
    Source source = Objects.requireNonNull(problems.get(item.problem()));
    ObjectNode json = Lines.JSON.createObjectNode().put("file", source.file());
    if (plan.experiment().comparesOrders()) {
      json.put("order", item.column());
    }
    if (plan.experiment() == Experiment.HARDNESS) {
      json.setAll(answerFormula(source, item, isolation));
    } else {
      json.setAll(isolation.answer(withOptions(aboutFile(source, item))));
    }
    if (ceta.isPresent()) {
      ceta.get().check(json, timeout());
    }
    // Checked afterwards, so that no result comes from other content than the header names.
    if (!Source.digest(Path.of(source.file())).equals(source.sha256())) {
      throw new InputException(source.file(), "has changed during the experiment");
    }
    return new Result(
        json.put("file", source.file())
            .put("problem", item.problem())
            .put("column", item.column()));
  }

  private ObjectNode answerFormula(Source source, Item item, Isolation isolation)
      throws InterruptedException {
    SatQuestion question;
    try {
      question = SatQuestion.read(source.file());
    } catch (InputException e) {
      return Lines.JSON
          .createObjectNode()
          .put("answer", "ERROR")
          .put("seconds", 0)
          .put("reason", e.getMessage());
    }
    boolean membership = item.column().equals(Plan.MEMBERSHIP);
    ObjectNode json =
        isolation.answer(withOptions(membership ? question.membership() : aboutFile(source, item)));
    question.check(json, /* hasModel= */ !membership, timeout());
    return json;
  }

  private List<String> aboutFile(Source source, Item item) {
    List<String> words = new ArrayList<>(List.of(plan.experiment().command()));
    if (plan.experiment().comparesOrders()) {
      words.add("--order=" + item.column());
    }
    words.addAll(List.of("--", source.file()));
    return words;
  }

  /** Each item gets one thread, so that its time does not depend on what else runs. */
  private List<String> withOptions(List<String> command) {
    List<String> words =
        new ArrayList<>(List.of(command.get(0), "--json", "--with-text", "--jobs=1"));
    Maps.filterKeys(plan.options(), PASSED_ON::contains)
        .forEach((name, value) -> words.add("--" + name + "=" + value));
    plan.plugins().forEach(jar -> words.add("--plugin=" + jar.file()));
    words.addAll(command.subList(1, command.size()));
    return words;
  }
}
