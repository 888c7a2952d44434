package termwright.cli.frame.input;

import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Adds the next word to an option's list. Picocli's own way refuses a word that starts like one of
 * our options, as in {@code -e '-h(x) = x'} and {@code --sbatch=-qlong}.
 */
public final class AnyText implements IParameterConsumer {
  @Override
  @SuppressWarnings("JdkObsolete") // Picocli's interface has the Stack.
  public void consumeParameters(Stack<String> rest, ArgSpec option, CommandSpec command) {
    if (rest.isEmpty()) {
      String name = ((OptionSpec) option).longestName();
      throw new ParameterException(
          command.commandLine(), name + " needs its " + option.paramLabel());
    }
    option.<List<String>>getValue().add(rest.pop());
  }
}
