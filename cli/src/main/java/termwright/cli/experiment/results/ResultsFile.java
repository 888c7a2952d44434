package termwright.cli.experiment.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import termwright.problem.InputException;

/**
 * The format of {@code results.jsonl}: a {@link Plan}, and then a {@link Result} a line. A line
 * counts once its line end is written; what follows the last one is what a kill left, and is
 * ignored.
 */
public final class ResultsFile {
  /** The name of the file in an output folder. */
  public static final String NAME = "results.jsonl";

  private static final String HEADER_START = "{\"format\":";

  private ResultsFile() {}

  /**
   * Reads a file, unless it does not exist or was cut off within its header.
   *
   * @throws InputException if it is damaged in a way that no kill explains
   */
  public static Optional<Results> read(Path file) {
    String text;
    try {
      text = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot read the file: " + e);
    }
    List<String> lines = text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
    if (lines.isEmpty() && (text.startsWith(HEADER_START) || HEADER_START.startsWith(text))) {
      return Optional.empty();
    }
    Plan plan = header(file, lines.isEmpty() ? text : lines.get(0));
    Set<Item> planned = Set.copyOf(plan.items());
    Map<Item, Result> results = new LinkedHashMap<>();
    for (int i = 1; i < lines.size(); i++) {
      Result result = new Result(object(file, i + 1, lines.get(i)));
      if (!result.isWellFormed() || !planned.contains(result.item())) {
        throw damaged(file, i + 1, "is not a result of this experiment");
      }
      Result earlier = results.putIfAbsent(result.item(), result);
      if (earlier != null && !earlier.answer().equals(result.answer())) {
        throw damaged(file, i + 1, "conflicts with an earlier answer for " + result.item());
      }
    }
    return Optional.of(new Results(plan, results));
  }

  /**
   * The results in a file, or in all results files under a folder, by file. Those without a result
   * are left out.
   */
  public static Map<Path, Results> under(Path path) {
    Map<Path, Results> runs = new LinkedHashMap<>();
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      files
          .filter(file -> Files.isRegularFile(file) && (file.equals(path) || file.endsWith(NAME)))
          .sorted()
          .forEach(
              file ->
                  read(file)
                      .filter(run -> !run.byItem().isEmpty())
                      .ifPresent(run -> runs.put(file, run)));
    } catch (NoSuchFileException absent) {
      return Map.of();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(path.toString(), "cannot list the directory: " + e.getMessage());
    }
    return runs;
  }

  /** The text of a file. */
  static String write(Results results) {
    StringBuilder text = new StringBuilder(Lines.of(results.plan())).append('\n');
    results.byItem().values().forEach(result -> text.append(line(result)));
    return text.toString();
  }

  /** The line of a result, with its line end. */
  public static String line(Result result) {
    return Lines.of(result.json()) + "\n";
  }

  private static Plan header(Path file, String line) {
    try {
      JsonNode header = Lines.JSON.readTree(line);
      if (header.path("format").asInt() > Plan.FORMAT) {
        throw new InputException(
            file.toString(),
            "has format version %s, but this Termwright reads only up to %s"
                .formatted(header.path("format"), Plan.FORMAT));
      }
      if (header.isObject()) {
        return Lines.JSON.treeToValue(header, Plan.class);
      }
    } catch (JsonProcessingException e) {
      throw notAHeader(file);
    }
    throw notAHeader(file);
  }

  private static InputException notAHeader(Path file) {
    return new InputException(
        file.toString(), 1, 1, "this is not the header of an experiment's results");
  }

  private static ObjectNode object(Path file, int number, String line) {
    try {
      if (Lines.JSON.readTree(line) instanceof ObjectNode object) {
        return object;
      }
      throw damaged(file, number, "is not a JSON object");
    } catch (JsonProcessingException e) {
      throw damaged(file, number, "is not JSON");
    }
  }

  private static InputException damaged(Path file, int line, String what) {
    return new InputException(
        file.toString(), line, 1, "this line " + what + "; delete it to go on");
  }
}
