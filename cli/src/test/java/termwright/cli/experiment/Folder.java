package termwright.cli.experiment;

import static org.junit.jupiter.api.Assertions.assertNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import termwright.cli.Cli;
import termwright.cli.experiment.run.JavaCommand;
import termwright.testing.Prerequisites;

/** An output folder, read without the product's reader. */
record Folder(Path path) {
  /** Runs {@code experiment} into this folder, in this process. */
  Cli run(Object... arguments) {
    return Cli.run(words(List.of(), arguments).toArray());
  }

  /** The same call as a process of its own. */
  ProcessBuilder process(Object... arguments) {
    String home = "-Dtermwright.home=" + Prerequisites.home();
    return new ProcessBuilder(
        words(JavaCommand.of("Main", home, "-XX:TieredStopAtLevel=1"), arguments));
  }

  private List<String> words(List<String> program, Object... arguments) {
    List<String> words = new ArrayList<>(program);
    words.addAll(List.of("experiment", "--out=" + path));
    List.of(arguments).forEach(argument -> words.add(argument.toString()));
    return words;
  }

  /** A folder with the files of a run, made from a results file of the tests' resources. */
  static Folder ofFixture(String name, Path path) throws IOException {
    Folder folder = new Folder(path);
    Files.createDirectory(path);
    Files.write(folder.results(), Resources.toByteArray(Resources.getResource(Folder.class, name)));
    folder.run("merge", path);
    return folder;
  }

  Path results() {
    return path.resolve("results.jsonl");
  }

  String text(String name) {
    try {
      return Files.readString(path.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<JsonNode> lines() {
    return new Cli(0, text("results.jsonl"), "").jsonLines();
  }

  /** The results by "problem column". None may be there twice. */
  Map<String, JsonNode> items() {
    Map<String, JsonNode> items = new TreeMap<>();
    for (JsonNode line : lines().stream().skip(1).toList()) {
      String item = line.path("problem").asText() + " " + line.path("column").asText();
      assertNull(items.put(item, line), item + " is there twice");
    }
    return items;
  }

  Map<String, String> answers() {
    Map<String, String> answers = new TreeMap<>();
    items().forEach((item, line) -> answers.put(item, line.path("answer").asText()));
    return answers;
  }

  /** A column of {@code table.csv}, which must have no quoted cell. */
  List<String> column(String heading) {
    List<List<String>> rows =
        text("table.csv").lines().map(line -> List.of(line.split(",", -1))).toList();
    int index = rows.get(0).indexOf(heading);
    return rows.stream().skip(1).map(row -> row.get(index)).toList();
  }
}
