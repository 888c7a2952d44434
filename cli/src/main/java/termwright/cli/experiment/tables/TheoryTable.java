package termwright.cli.experiment.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import termwright.cli.experiment.results.Result;
import termwright.cli.experiment.results.Results;
import termwright.cli.experiment.tables.Table.Column;

/** A row for each theory, as Table I of Cheval and Fontaine has. */
final class TheoryTable {
  private static final List<String> FIGURES = List.of("time (s)", "generated", "kept", "conv.");

  private TheoryTable() {}

  static Table of(Results results) {
    boolean compared = results.all().stream().anyMatch(result -> published(result).isPresent());
    List<Column> columns =
        new ArrayList<>(List.of(Column.text("theory"), new Column(Summary.OURS, "method", false)));
    FIGURES.forEach(name -> columns.add(Column.figure(Summary.OURS, name)));
    List<String> notes = new ArrayList<>();
    notes.add(
        "Generated: the rules made under the order that succeeded. Kept: the rules of the rewrite theory, with an"
            + " identity rule for each symbol. Conv.: whether it is convergent.");
    if (compared) {
      FIGURES.forEach(name -> columns.add(Column.figure(Published.TABLE_I_GROUP, name)));
      notes.add(Published.tableINote());
    }
    List<List<String>> rows = new ArrayList<>();
    for (Result result : results.all()) {
      List<String> theirs =
          published(result).orElse(Collections.nCopies(compared ? FIGURES.size() : 0, ""));
      rows.add(Stream.concat(ours(result).stream(), theirs.stream()).toList());
    }
    List<String> total = new ArrayList<>(Collections.nCopies(columns.size(), ""));
    total.set(0, "total");
    total.set(1, results.all().stream().filter(Result::isYes).count() + " of " + rows.size());
    total.set(2, Summary.seconds(results.all().stream().mapToDouble(Result::seconds).sum()));
    return new Table(results.plan().experiment().title(), columns, rows, List.of(total), notes);
  }

  private static Optional<List<String>> published(Result result) {
    return Published.ofTheory(Files.getNameWithoutExtension(result.item().problem()));
  }

  private static List<String> ours(Result result) {
    String name = result.item().problem();
    String time = Summary.seconds(result.seconds());
    if (!result.isYes()) {
      return List.of(name, result.isTimeout() ? "timeout" : result.answer(), time, "", "", "");
    }
    JsonNode json = result.json();
    return List.of(
        name,
        json.path("method").asText(),
        time,
        json.path("generated").asText(),
        String.valueOf(json.path("rules").size()),
        json.path("convergent").asBoolean() ? "yes" : "no");
  }
}
