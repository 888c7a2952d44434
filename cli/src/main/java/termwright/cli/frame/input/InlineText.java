package termwright.cli.frame.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;
import termwright.format.Format;

/** The option {@code -e}. */
public final class InlineText {
  static final String OPTION = "-e";

  /** A sign of a statement, or the start of a declaration or a presentation. */
  private static final String PROBLEM =
      "(?s)(?!--).*(=|[-~]>|[←-⇿⟵-⟿≈≡≅≃≔＝\n]|<.*[|].*>).*|(ac|comm|assoc|builtins:) .*";

  /** A negated term that starts like a short option. */
  private static final Pattern NEGATED = Pattern.compile("(?s)-e[^=].*|-[hqt][\\s(].*");

  @Option(
      names = OPTION,
      order = 50,
      arity = "1",
      paramLabel = "TEXT",
      parameterConsumer = AnyText.class,
      description = "The problem itself, in place of a FILE. ';' separates its lines.")
  private List<String> texts = new ArrayList<>();

  /** The texts, which are numbered if there are several. */
  public List<Input> inputs() {
    return IntStream.range(0, texts.size())
        .mapToObj(i -> new Input(OPTION + (texts.size() == 1 ? "" : i + 1), texts.get(i)))
        .toList();
  }

  static boolean looksLikeProblem(String argument) {
    return argument.matches(PROBLEM);
  }

  /** The arguments of a command on terms, with a space before each term that is no option. */
  public static String[] shieldTerms(String[] arguments) {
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
      } else if (arguments[i].equals(OPTION)
          || NEGATED.matcher(arguments[i]).matches()
          || (arguments[i].startsWith("-D") && !setsFlag(arguments, i, hasTheory))) {
        shielded[i] = " " + arguments[i];
      }
    }
    return shielded;
  }

  /** {@code -D(x)} is a term, and so is {@code -Dx} unless the call names a Tamarin file. */
  private static boolean setsFlag(String[] arguments, int i, boolean hasTheory) {
    List<String> all = List.of(arguments);
    if (arguments[i].equals("-D")) {
      return (hasTheory || all.contains(OPTION)) && i + 1 < arguments.length;
    }
    return arguments[i].startsWith("-D=")
        || (arguments[i].matches("-D\\w+") && all.stream().anyMatch(InlineText::isTamarinFile));
  }

  private static boolean isTamarinFile(String word) {
    return Format.named(word.substring(word.lastIndexOf('.') + 1))
        .equals(Optional.of(Format.TAMARIN));
  }
}
