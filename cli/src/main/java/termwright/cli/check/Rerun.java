package termwright.cli.check;

import java.util.Optional;

/**
 * Spells out other commands on the same input, for the user to paste into a shell.
 *
 * @param from the format that the user named
 */
record Rerun(String file, Optional<String> from) {
  String command(String name) {
    String path = file.startsWith("-") && !file.equals("-") ? "./" + file : file;
    return "termwright "
        + name
        + " "
        + quoted(path)
        + from.map(f -> " --from " + quoted(f)).orElse("");
  }

  private static String quoted(String word) {
    return word.matches("[\\w./+,:@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
