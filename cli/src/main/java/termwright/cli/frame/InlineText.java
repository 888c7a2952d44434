package termwright.cli.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Stack;
import java.util.regex.Pattern;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/**
 * Takes the value of {@code -e}. Picocli's own way refuses a text that starts like an option, as
 * {@code -h(x) = x} does.
 */
final class InlineText implements IParameterConsumer {
  static final String OPTION = "-e";

  /** A sign of a statement, or the start of a declaration or a presentation. */
  private static final String PROBLEM =
      "(?s)(?!--).*(=|->|[→⟶≈≡\n]|<.*[|].*>).*|(ac|comm|assoc|builtins:) .*";

  /** A negated term that starts like a short option. */
  private static final Pattern NEGATED = Pattern.compile("(?s)-e[^=].*|-[hqt][\\s(].*");

  static boolean looksLikeProblem(String argument) {
    return argument.matches(PROBLEM);
  }

  /** The arguments of a command on terms, with a space before each term that is no option. */
  static String[] shieldTerms(String[] arguments) {
    String[] shielded = arguments.clone();
    boolean hasTheory =
        Arrays.stream(arguments).anyMatch(word -> word.equals("-t") || word.startsWith("--theory"));
    for (int i = 0; i < arguments.length && !arguments[i].equals("--"); i++) {
      boolean isOption =
          arguments[i].equals(OPTION)
              && i + 1 < arguments.length
              && (!hasTheory || looksLikeProblem(arguments[i + 1]));
      if (isOption) {
        hasTheory = true;
        i++;
      } else if (arguments[i].equals(OPTION) || NEGATED.matcher(arguments[i]).matches()) {
        shielded[i] = " " + arguments[i];
      }
    }
    return shielded;
  }

  @Override
  @SuppressWarnings("JdkObsolete") // Picocli's interface has the Stack.
  public void consumeParameters(Stack<String> rest, ArgSpec option, CommandSpec command) {
    if (rest.isEmpty()) {
      throw new ParameterException(command.commandLine(), "-e needs the text of a problem");
    }
    option.<List<String>>getValue().add(rest.pop());
  }
}
