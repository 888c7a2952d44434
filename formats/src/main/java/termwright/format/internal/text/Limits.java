package termwright.format.internal.text;

import com.google.common.base.Ascii;
import java.util.function.Supplier;
import termwright.limits.DeepStack;
import termwright.problem.InputException;

/** The sizes past which an input is refused. */
public final class Limits {
  /** The bytes of a file, together with those of the files that it includes. */
  public static final int BYTES = 64 << 20;

  /** The symbols above a leaf of a term, and the brackets that may be open at once. */
  public static final int DEPTH = 100_000;

  /** The arguments that a declaration may announce. */
  private static final int ARITY = 1_000_000;

  /** The files that one file may include, directly or not. */
  public static final int INCLUDES = 1_000;

  /** The characters of macro bodies, and the symbols of abbreviations, that may be expanded. */
  public static final int EXPANSION = 4_000_000;

  private static final int QUOTED_LENGTH = 60;

  /** The subsets of this many preprocessor flags are tried, to tell which a block needs. */
  public static final int FLAGS_OF_A_CONDITION = 8;

  private Limits() {}

  public static InputException tooDeep(Place place) {
    return place.error("the term is nested deeper than the limit of 100,000");
  }

  public static int arity(String digits, Place place) {
    if (!digits.matches("[0-9]{1,9}") || Integer.parseInt(digits) > ARITY) {
      throw place.error("expected an arity from 0 to 1,000,000, found " + quote(digits));
    }
    return Integer.parseInt(digits);
  }

  /** Runs a recursive reader of one term on a stack that holds whatever the source can nest. */
  public static <T> T withStackFor(Source source, Supplier<T> reader) {
    return DeepStack.call(Math.min(source.text().length(), DEPTH), reader);
  }

  /** Quotes the user's text in a message: on one line, and short. */
  public static String quote(String text) {
    return "'" + Ascii.truncate(text, QUOTED_LENGTH, "...").replaceAll("\\p{Cc}", "?") + "'";
  }
}
