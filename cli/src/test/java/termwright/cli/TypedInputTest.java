package termwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Input as people type it gets the answer that they meant, or a message that names the cause. */
class TypedInputTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
  private static final String NONE = "-";

  @TempDir Path folder;

  @ParameterizedTest(name = "{0} {2}")
  @CsvFileSource(resources = "typed.tsv", delimiter = '\t', numLinesToSkip = 1)
  void theAnswerIsRightOrComesWithItsCause(
      String name, String text, String call, String right, String cause) throws IOException {
    // The table spells a line end as \n.
    Path file = Files.writeString(folder.resolve(name), text.replace("\\n", "\n"));
    List<String> arguments = new ArrayList<>();
    WORD.matcher(call)
        .results()
        .map(word -> word.group(word.group(1) == null ? 0 : 1))
        .forEach(word -> arguments.add(word.equals("{}") ? file.toString() : word));
    Cli plain = Cli.run(arguments.toArray());
    arguments.add("--json");
    JsonNode json = Cli.run(arguments.toArray()).json();
    String found = right.startsWith("count=") ? "count=" + json.path("count") : plain.answer();
    if (found.equals(right)) {
      return;
    }
    assertNotEquals(NONE, cause, plain.toString());
    boolean refused = json.path("answer").asText().equals("ERROR");
    assertEquals(refused, plain.status() == 2, plain.toString());
    String told = (refused ? json.path("reason") : json.path("warnings")).toString();
    assertTrue(told.replace(file.toString(), "").contains(cause), told);
    String shown = refused ? plain.err() : plain.out().replaceAll("(?m)^(?!warning: ).*", "");
    assertTrue(shown.replace(file.toString(), "").contains(cause), plain.toString());
  }
}
