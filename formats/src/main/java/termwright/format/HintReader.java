package termwright.format;

import termwright.format.internal.text.Source;
import termwright.format.internal.tw.HintParser;
import termwright.problem.OrderHints;

/** Reads what a user fixes of an order, as in a line of a {@code .tw} file. */
public final class HintReader {
  private HintReader() {}

  /**
   * Reads chains such as {@code inv > * > 1, f > g}.
   *
   * @param origin what errors call the text, such as the name of its option
   */
  public static OrderHints precedence(String origin, String text) {
    return of(origin, text).precedence();
  }

  /**
   * Reads weights such as {@code inv=0 *=1}, separated by spaces or commas.
   *
   * @param origin what errors call the text, such as the name of its option
   */
  public static OrderHints weights(String origin, String text) {
    return of(origin, text).weights();
  }

  private static HintParser of(String origin, String text) {
    Source source = new Source(origin, text.replaceAll("\\R", " "));
    return new HintParser(source, 0, source.text().length());
  }
}
