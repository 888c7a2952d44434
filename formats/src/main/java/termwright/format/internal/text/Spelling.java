package termwright.format.internal.text;

import java.util.Set;
import java.util.regex.Pattern;

/** How Termwright spells names: in its own files, in terms that stand alone, and in advice. */
public final class Spelling {
  public static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_'′’]*+");

  /** A minus ends an operator, so that {@code x*-y} and {@code a=-b} need no spaces. */
  public static final String JOINING_MARK = "[+*/^<>=!&|~@$%?:.\\\\]";

  public static final Set<String> KEYWORDS =
      Set.of("vars", "ac", "comm", "assoc", "precedence", "weights");

  /** The marks that start a comment elsewhere, and that nobody puts before a single argument. */
  public static final Pattern COMMENT_MARK = Pattern.compile("//++|%++|;|/\\*++|\\*{3,}+");

  private static final Pattern OPERATOR =
      Pattern.compile(JOINING_MARK + "++|[-;]|[\\p{S}\\p{Po}&&[^\\p{ASCII}→⟶−≈≠′]]");
  private static final Pattern VARIABLE = Pattern.compile("[u-z][0-9'′’₀-₉]*+");

  private Spelling() {}

  public static boolean isOperator(String name) {
    return !name.equals("=") && OPERATOR.matcher(name).matches();
  }

  public static boolean looksLikeVariable(String name) {
    return VARIABLE.matcher(name).matches();
  }

  /** The name as a {@code .tw} file has it where no operator may stand. */
  public static String word(String name) {
    boolean plain = WORD.matcher(name).matches() && !KEYWORDS.contains(name);
    return plain ? name : quoted(name);
  }

  public static String quoted(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
