package termwright.format.internal.tw;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import termwright.format.internal.text.Source;
import termwright.problem.InputException;

/** Adds to an error in {@code .tw} text what the author of its line may have meant. */
final class TwMends {
  static final String LATEX = "LaTeX is not read, so type the sign itself, as in x ⊕ y or x * y";

  private record Mend(Pattern sign, String advice) {
    Mend(String regex, String advice) {
      this(Pattern.compile(regex), advice);
    }
  }

  private static final String NAMES = "s?\\b:?\\h++[^\\s(=-][^=]*+$";

  /** Who has written a declaration's keyword needs no advice on that. */
  private static final String MISSPELLED = "^\\h*+(?!(vars|consts|ac)\\h)(?i)";

  /** The first that fits the line is given. */
  private static final List<Mend> BY_LINE =
      List.of(
          new Mend("\\\\[a-zA-Z]{2,}+(?!\\()|[\\^_]\\{|^\\h*+\\$|&=|\\\\\\\\\\h*+$", LATEX),
          new Mend(
              MISSPELLED + "((var|variable)" + NAMES + "|forall\\h|∀)",
              "variables are listed on a line of their own, such as `vars m k`"),
          new Mend(
              MISSPELLED + "(const|constant)" + NAMES,
              "constants are listed on a line such as `consts X k`"),
          new Mend(
              MISSPELLED + "(ac|associative|commutative)" + NAMES,
              "axioms are declared by `ac +`, `comm +` or `assoc +`"),
          new Mend(
              "^\\h*+(\\(\\p{L}*+\\d++\\)|\\[[\\w-]++]|[\\w-]{2,}+:|\\d++[.:)])\\h",
              "a statement has no label, except behind a #"),
          new Mend("^\\h*+;|(?<!\\S)(//|%|--\\h|/\\*|\\(\\*\\h)", "a comment starts with #"),
          new Mend("\\)['′’]", "a prime is part of a name, so write an inverse as inv(x * y)"),
          new Mend("\\)[²³⁴-⁹]", "there are no powers, so write the product out"),
          new Mend(
              "(^|[(,=>]\\h?)[?$]\\p{L}", "a variable is a plain name, listed as in `vars m k`"),
          new Mend("!=|≠", "a file holds equations and rules, and no disequations"));

  private static final List<Mend> BY_CAUSE =
      List.of(
          new Mend(
              "^expected .*, found '[\\p{L}\\p{N}(]|^'[u-z]' has arity|is a variable, so it cannot be",
              "a product needs its operator and a function its parentheses, as in x * f(y)"),
          new Mend("is not associative", "a line such as `ac + *` or `assoc *` allows one"),
          new Mend("^expected the end of the line, found ','", "a line holds one statement"));

  private static final Pattern POSITION = Pattern.compile(":(\\d++):\\d++: (?!not supported)");

  private TwMends() {}

  static InputException mended(InputException error, Source source) {
    String message = error.getMessage();
    Matcher position = POSITION.matcher(message);
    if (!message.startsWith(source.name())
        || !position.region(source.name().length(), message.length()).lookingAt()) {
      return error;
    }
    int start = source.offset(Integer.parseInt(position.group(1)), 1);
    String line = source.text().substring(start, source.endOfLine(start)).split("#", 2)[0];
    String cause = message.substring(position.end());
    return BY_LINE.stream()
        .filter(mend -> mend.sign().matcher(line).find())
        .findFirst()
        .or(() -> BY_CAUSE.stream().filter(mend -> mend.sign().matcher(cause).find()).findFirst())
        .map(mend -> new InputException(message + "; " + mend.advice()))
        .orElse(error);
  }
}
