package termwright.bench;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import termwright.bench.jmh.JmhCommand;
import termwright.bench.peers.PeersCommand;
import termwright.problem.InputException;

/** The command {@code bench/run}. */
@Command(
    name = "bench/run",
    description = "Measure Termwright.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {JmhCommand.class, PeersCommand.class})
public final class Main {
  private Main() {}

  /** Runs a command, and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (thrown, line, parsed) -> {
              line.getErr().println("error: " + thrown.getMessage());
              return thrown instanceof InputException ? 2 : 1;
            });
  }
}
