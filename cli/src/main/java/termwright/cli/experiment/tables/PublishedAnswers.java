package termwright.cli.experiment.tables;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import termwright.cli.experiment.results.Result;
import termwright.cli.experiment.results.Results;
import termwright.cli.experiment.tables.Table.Column;
import termwright.cli.frame.input.Inputs;
import termwright.problem.InputException;

/**
 * The answers of other tools, from a table with tabs. Its first column names the problems, and each
 * other one is a tool. A cell is YES or NO, or says that there was no answer. A tool's cell may
 * also be {@code yes} or {@code no}, for whether it gave the answer in the column {@code
 * terminates}.
 */
public final class PublishedAnswers {
  /** No table. */
  public static final PublishedAnswers NONE = new PublishedAnswers("", List.of(), Map.of());

  private static final String KNOWN = "terminates";
  private static final List<String> ANSWERS = List.of("YES", "NO");
  private static final Set<String> NO_ANSWER =
      Set.of("", "-", "?", "open", "maybe", "timeout", "error");

  private final String file;
  private final List<String> tools;
  private final Map<String, List<String>> answers;

  private PublishedAnswers(String file, List<String> tools, Map<String, List<String>> answers) {
    this.file = file;
    this.tools = tools;
    this.answers = answers;
  }

  /**
   * Reads a table.
   *
   * @throws InputException if it is malformed
   */
  public static PublishedAnswers read(String file) {
    List<String> lines = lines(file);
    Splitter tabs = Splitter.on('\t').trimResults();
    List<String> header = tabs.splitToList(lines.isEmpty() ? "" : lines.get(0));
    if (header.size() < 2
        || !header.get(0).equalsIgnoreCase("problem")
        || Set.copyOf(header).size() < header.size()) {
      throw new InputException(
          file + ":1",
          "expected 'problem' and the different names of tools, with tabs between them");
    }
    Map<String, List<String>> answers = new HashMap<>();
    for (int i = 1; i < lines.size(); i++) {
      if (lines.get(i).isBlank()) {
        continue;
      }
      String place = file + ":" + (i + 1);
      List<String> cells = tabs.splitToList(lines.get(i));
      if (cells.size() != header.size()) {
        throw new InputException(
            place, "expected " + header.size() + " cells, found " + cells.size());
      }
      int known = header.indexOf(KNOWN);
      List<String> row =
          IntStream.range(1, cells.size())
              .mapToObj(
                  k ->
                      answer(
                          cells.get(k), known < 0 || known == k ? null : cells.get(known), place))
              .toList();
      if (answers.put(cells.get(0), row) != null) {
        throw new InputException(place, cells.get(0) + " has two rows");
      }
    }
    return new PublishedAnswers(
        String.valueOf(Path.of(file).getFileName()), header.subList(1, header.size()), answers);
  }

  private static List<String> lines(String file) {
    if (!Files.isRegularFile(Inputs.path(file))) {
      throw new InputException(file, "no such file");
    }
    try {
      return Files.readString(Path.of(file)).replaceFirst("^\\uFEFF", "").lines().toList();
    } catch (IOException e) {
      throw new InputException(file, "cannot be read as text in UTF-8");
    }
  }

  private static String answer(String cell, @Nullable String known, String place) {
    if (ANSWERS.contains(cell)) {
      return cell;
    }
    if (known != null && cell.equals("yes") && ANSWERS.contains(known)) {
      return known;
    }
    if (NO_ANSWER.contains(Ascii.toLowerCase(cell)) || (known != null && cell.equals("no"))) {
      return "";
    }
    throw new InputException(place, "expected YES, NO or MAYBE, found '" + cell + "'");
  }

  /** The row whose name is the longest end of the file's path, with or without its extension. */
  private List<String> row(Result result) {
    Path path = Path.of(result.json().path("file").asText()).toAbsolutePath().normalize();
    return IntStream.range(0, path.getNameCount())
        .mapToObj(i -> path.subpath(i, path.getNameCount()).toString())
        .flatMap(name -> Stream.of(name, name.replaceFirst("\\.[^./]*$", "")))
        .map(answers::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(List.of());
  }

  List<Column> columns() {
    return tools.stream()
        .flatMap(
            tool ->
                ANSWERS.stream()
                    .map(
                        answer ->
                            Column.figure(
                                "",
                                (tool.equals(KNOWN) ? "known" : tool)
                                    + ": "
                                    + Ascii.toLowerCase(answer))))
        .toList();
  }

  List<String> cells(List<Result> some) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < tools.size(); i++) {
      int tool = i;
      ANSWERS.forEach(
          answer ->
              cells.add(
                  Counts.problems(
                      some, result -> answer.equals(Iterables.get(row(result), tool, "")))));
    }
    return cells;
  }

  List<String> notes(Results results) {
    if (tools.isEmpty()) {
      return List.of();
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        "The other answers are those of %s, which has %s of these problems. They were not measured here."
            .formatted(file, Counts.problems(results.all(), result -> !row(result).isEmpty())));
    notes.addAll(contradictions(results));
    return notes;
  }

  /** The contradictions, or that no row is about these problems. */
  public List<String> warnings(Results results) {
    return tools.isEmpty() || results.all().stream().anyMatch(result -> !row(result).isEmpty())
        ? contradictions(results)
        : List.of(file + " names none of these problems");
  }

  private List<String> contradictions(Results results) {
    return results.all().stream()
        .filter(result -> result.isDecided() && row(result).contains(result.isYes() ? "NO" : "YES"))
        .map(
            result ->
                "The %s for %s contradicts %s."
                    .formatted(result.answer(), result.item().problem(), file))
        .toList();
  }
}
