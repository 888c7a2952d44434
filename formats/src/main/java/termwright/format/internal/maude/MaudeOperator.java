package termwright.format.internal.maude;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * An operator of a Maude module.
 *
 * @param written its name as declared, with an underscore for each argument of a mixfix operator
 * @param parts the tokens and underscores that make up the name
 * @param gather the gathering pattern, such as {@code "eE"}, or empty if none is declared
 */
record MaudeOperator(
    String written,
    List<String> parts,
    int arity,
    boolean associative,
    int precedence,
    String gather) {
  static final String HOLE = "_";

  private static final Pattern PART = Pattern.compile("[_()\\[\\]{},]|[^_()\\[\\]{},`\\s]+");

  /** Splits a declared name; spaces and backquotes only separate. */
  static List<String> partsOf(String written) {
    return PART.matcher(written).results().map(MatchResult::group).toList();
  }

  /** The precedence that Maude gives to an operator that declares none. */
  static int defaultPrecedence(List<String> parts, int arity) {
    boolean open = parts.get(0).equals(HOLE) || parts.get(parts.size() - 1).equals(HOLE);
    return !open ? 0 : arity == 1 ? 15 : 41;
  }

  boolean isMixfix() {
    return parts.contains(HOLE);
  }

  boolean startsOpen() {
    return parts.get(0).equals(HOLE);
  }

  boolean endsOpen() {
    return parts.get(parts.size() - 1).equals(HOLE);
  }

  /** The token that announces the operator; for juxtaposition, an underscore. */
  String key() {
    return parts.get(startsOpen() && parts.size() > 1 ? 1 : 0);
  }

  /** Whether the operator is one token with an argument on either side, or is juxtaposition. */
  boolean isInfix() {
    return arity == 2 && startsOpen() && endsOpen() && parts.size() <= 3;
  }

  /** The name without underscores, if that is a single token that stands before an argument. */
  String shortName() {
    boolean prefix = arity == 1 && parts.size() == 2 && endsOpen();
    return prefix || (isInfix() && parts.size() == 3) ? key() : written;
  }
}
