package termwright.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import termwright.cli.check.CheckCommand;
import termwright.cli.compare.CompareCommand;
import termwright.cli.complete.CompleteCommand;
import termwright.cli.convert.ConvertCommand;
import termwright.cli.experiment.ExperimentCommand;
import termwright.cli.frame.BaseCommand;
import termwright.cli.frame.Console;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.Report;
import termwright.cli.frame.TermCommand;
import termwright.cli.frame.Version;
import termwright.cli.frame.input.InlineText;
import termwright.cli.match.MatchCommand;
import termwright.cli.orient.OrientCommand;
import termwright.cli.rewriting.NormalizeCommand;
import termwright.cli.rewriting.UnifyCommand;
import termwright.cli.terminate.TerminateCommand;
import termwright.cli.variants.EqualCommand;
import termwright.cli.variants.FvpCommand;
import termwright.cli.variants.VariantsCommand;

/** The {@code termwright} command. */
@Command(
    name = "termwright",
    description = "Equational reasoning modulo associativity and commutativity.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Exit status: 0 if every answer is YES or NO, 3 if one is MAYBE, 2 if an input or",
      "the call is wrong, 1 for a fault of the program, 4 for a NO of check --strict."
    })
public final class Main {
  /** In the order of the help text. The command {@code name} is the class {@code NameCommand}. */
  private static final List<Class<? extends BaseCommand>> COMMANDS =
      List.of(
          OrientCommand.class,
          CompareCommand.class,
          TerminateCommand.class,
          CompleteCommand.class,
          FvpCommand.class,
          CheckCommand.class,
          NormalizeCommand.class,
          EqualCommand.class,
          UnifyCommand.class,
          VariantsCommand.class,
          MatchCommand.class,
          ConvertCommand.class,
          ExperimentCommand.class);

  private Main() {}

  /** Runs a command, and exits with its status. */
  public static void main(String[] arguments) {
    Console console = Console.system();
    // On Ctrl-C, no solver or worker stays behind, and what was written is kept.
    Runtime.getRuntime().addShutdownHook(new Thread(Main::stopChildren));
    int status = run(console, arguments);
    System.exit(status);
  }

  private static void stopChildren() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }

  /** Runs a command on this console, and returns its exit status. */
  public static int run(Console console, String... arguments) {
    try {
      String name = arguments.length == 0 ? "" : arguments[0];
      CommandLine root = commandLine(console, name);
      CommandLine called = root.getSubcommands().get(name);
      boolean takesTerms = called != null && called.getCommand() instanceof TermCommand;
      return root.execute(takesTerms ? InlineText.shieldTerms(arguments) : arguments);
    } finally {
      console.flush();
    }
  }

  static CommandLine commandLine(Console console, String wanted) {
    // Reflection over every command would be a third of the start-up time.
    List<Class<? extends BaseCommand>> named =
        COMMANDS.stream()
            .filter(command -> command.getSimpleName().equalsIgnoreCase(wanted + "Command"))
            .toList();
    CommandLine root = new CommandLine(new Main());
    StringBuilder examples = new StringBuilder("%nExamples:%n");
    for (Class<? extends BaseCommand> type : named.isEmpty() ? COMMANDS : named) {
      CommandLine line = new CommandLine(type);
      BaseCommand command = line.getCommand();
      command.attach(console);
      // A term such as -x + y is no option.
      line.setUnmatchedOptionsArePositionalParams(command instanceof TermCommand);
      line.getCommandSpec().usageMessage().footerHeading("%nExample:%n").sortOptions(false);
      examples.append(line.getCommandSpec().usageMessage().footer()[0]).append("%n");
      root.addSubcommand(line);
    }
    if (named.isEmpty()) {
      CommandLine help = new CommandLine(new HelpCommand());
      help.getCommandSpec().usageMessage().header("Show the options of a command.").description();
      root.addSubcommand(help);
    }
    root.getCommandSpec().usageMessage().footerHeading(examples.toString());
    return root.setOut(console.out())
        .setErr(console.err())
        .setUsageHelpWidth(100)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((wrong, arguments) -> refuse(console, wrong))
        .setExecutionExceptionHandler((thrown, line, parsed) -> fail(console, thrown));
  }

  private static int refuse(Console console, ParameterException wrong) {
    console.error(String.valueOf(wrong.getMessage()));
    UnmatchedArgumentException.printSuggestions(wrong, console.err());
    console
        .err()
        .println("See: " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return ExitStatus.WRONG_INPUT.code();
  }

  private static int fail(Console console, Exception thrown) {
    Report report = Report.ofFailure(thrown);
    console.error(report.reason().orElseThrow());
    return report.status().code();
  }
}
