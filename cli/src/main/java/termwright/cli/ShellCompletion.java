package termwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import termwright.cli.frame.Console;

/** Writes the completion script for bash and zsh that the release holds. */
public final class ShellCompletion {
  private ShellCompletion() {}

  /** Takes the file to write. */
  public static void main(String[] arguments) throws IOException {
    Files.writeString(
        Path.of(arguments[0]),
        AutoComplete.bash("termwright", Main.commandLine(Console.system(), "")));
  }
}
