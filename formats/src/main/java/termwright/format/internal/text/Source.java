package termwright.format.internal.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import termwright.problem.InputException;

/** A named text with plain line ends and spaces, in which an offset has a line and a column. */
public final class Source {
  private static final LazyPattern LINE_END = new LazyPattern("\r\n?|[\u0085\u2028\u2029]");
  private static final LazyPattern ODD_SPACE = new LazyPattern("[\\p{Zs}\u001A&&[^ ]]");
  private static final LazyPattern INVISIBLE = new LazyPattern("\\p{Cf}");

  private final String name;
  private final String text;
  private final int[] lineStarts;

  public Source(String name, String text) {
    this.name = name;
    this.text = normalized(text);
    this.lineStarts = lineStarts(this.text);
  }

  /** Returns the text so spelled that what looks the same in an editor is the same. */
  private static String normalized(String text) {
    if (isPlainAscii(text)) {
      return text;
    }
    String visible = INVISIBLE.matcher(text).replaceAll("");
    String spaced = ODD_SPACE.matcher(visible).replaceAll(" ");
    return Normalizer.normalize(LINE_END.matcher(spaced).replaceAll("\n"), Normalizer.Form.NFC);
  }

  /** Whether a name is read back as it is, if it is written on one line. */
  public static boolean canHold(String name) {
    return !name.isEmpty()
        && name.chars().noneMatch(Character::isISOControl)
        && normalized(name).equals(name);
  }

  private static boolean isPlainAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '~' || c == '\r' || c == '\u001A') {
        return false;
      }
    }
    return true;
  }

  private static int[] lineStarts(String text) {
    int lines = 1;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      lines++;
    }
    int[] starts = new int[lines];
    for (int line = 1; line < lines; line++) {
      starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
    }
    return starts;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns the offset of the line end that follows, or of the end of the text. */
  public int endOfLine(int offset) {
    int line = line(offset);
    return line < lineStarts.length ? lineStarts[line] - 1 : text.length();
  }

  /** Returns the offset nearest to a line and a column, both counted from 1. */
  public int offset(int line, int column) {
    int start = lineStarts[Math.max(1, Math.min(line, lineStarts.length)) - 1];
    return Math.min(start + Math.max(column, 1) - 1, text.length());
  }

  /** Returns a matcher for the text from an offset on, which can look behind it. */
  public Matcher matcher(Pattern pattern, int offset) {
    return pattern.matcher(text).region(offset, text.length()).useTransparentBounds(true);
  }

  public Place at(int offset) {
    return new Place(this, offset);
  }

  public InputException error(int offset, String cause) {
    int line = line(offset);
    return new InputException(
        name, line, text.codePointCount(lineStarts[line - 1], offset) + 1, cause);
  }
}
