package termwright.cli.check;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Spells out other commands on the same input, for the user to paste into a shell.
 *
 * @param from the format that the user named
 * @param arguments gives the words that name a file in a call
 */
record Rerun(String file, Optional<String> from, Function<String, List<String>> arguments) {
  Rerun about(String other) {
    return new Rerun(other, from, arguments);
  }

  /** Whether the input is a file or standard input, and no text on the command line. */
  boolean hasFile() {
    return arguments.apply(file).stream().findFirst().filter("-e"::equals).isEmpty();
  }

  String command(String name) {
    return "termwright "
        + name
        + " "
        + arguments.apply(file).stream().map(Rerun::quoted).collect(joining(" "))
        + from.map(f -> " --from " + quoted(f)).orElse("");
  }

  private static String quoted(String word) {
    return word.matches("[\\w./+,:@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
