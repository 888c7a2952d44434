package termwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import termwright.cli.frame.Console;

/** A run of the command line inside the test's process. */
public record Cli(int status, String out, String err) {
  /** Runs with these arguments, each as its {@code toString}. */
  public static Cli run(Object... arguments) {
    return withInput("", arguments);
  }

  /** Runs on this standard input. */
  public static Cli withInput(String input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            false);
    int status =
        Main.run(console, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  /** The first line of standard output. */
  public String answer() {
    return out.lines().findFirst().orElse("");
  }

  /** The lines of standard output as JSON. */
  public List<JsonNode> jsonLines() {
    return out.lines().map(Cli::parse).toList();
  }

  /** Standard output as one JSON object. */
  public JsonNode json() {
    return parse(out);
  }

  private static JsonNode parse(String line) {
    try {
      return new ObjectMapper().readTree(line);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + line, e);
    }
  }
}
