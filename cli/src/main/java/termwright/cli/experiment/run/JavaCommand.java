package termwright.cli.experiment.run;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts this program again: the same Java, options and class path. */
public final class JavaCommand {
  /** Options that suit only this process: it has the terminal, and a debugger's port. */
  private static final List<String> NOT_INHERITED =
      List.of("-Dtermwright.terminal", "-agentlib:", "-javaagent:");

  private JavaCommand() {}

  /** The words that run a class of {@code termwright.cli}, with further options for Java. */
  public static List<String> of(String mainClass, String... options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> NOT_INHERITED.stream().noneMatch(option::startsWith))
        .forEach(command::add);
    command.addAll(List.of(options));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), "termwright.cli." + mainClass));
    return command;
  }
}
