package termwright.cli.experiment.run;

import com.google.common.base.Ascii;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Starts this program again: the same Java, options and class path. */
public final class JavaCommand {
  /**
   * The variables from which Java takes options. The command has those of this process already, so
   * it must run without them: they could overrule its heap, or pick a second collector.
   */
  public static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  /** Options that suit only this process: it has the terminal, and a debugger's port. */
  private static final List<String> NOT_INHERITED =
      List.of("-Dtermwright.terminal", "-agentlib:", "-javaagent:");

  /** Sizes of the heap or of a part of it, with the number and its unit. */
  private static final Pattern SIZE =
      Pattern.compile("(?:-Xm[sn]|-XX:\\w*(?:Heap|New|Old)Size=)(\\d+)([kKmMgGtT]?)");

  private JavaCommand() {}

  /** The words that run a class of {@code termwright.cli}, with further options for Java. */
  public static List<String> of(String mainClass, String... options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        // The lines of a file of -XX:Flags are listed too, without a dash.
        .filter(option -> option.startsWith("-"))
        .filter(option -> NOT_INHERITED.stream().noneMatch(option::startsWith))
        .forEach(command::add);
    command.addAll(List.of(options));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), "termwright.cli." + mainClass));
    return command;
  }

  /** The same with a heap of its own, and without the sizes that would crowd that heap. */
  static ProcessBuilder withHeap(String mainClass, long heapBytes) {
    List<String> command = of(mainClass, "-Xmx" + (heapBytes >> 20) + "m");
    command.removeIf(option -> bytes(option) > heapBytes / 2.0);
    ProcessBuilder builder = new ProcessBuilder(command);
    OPTION_VARIABLES.forEach(builder.environment()::remove);
    return builder;
  }

  /** The size that an option sets, or 0 if it sets none. */
  private static double bytes(String option) {
    Matcher size = SIZE.matcher(option);
    if (!size.matches()) {
      return 0;
    }
    int unit = size.group(2).isEmpty() ? 0 : "bkmgt".indexOf(Ascii.toLowerCase(size.group(2)));
    return Double.parseDouble(size.group(1)) * Math.pow(1024, unit);
  }
}
