package termwright.format.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression that is compiled on its first use. Most of those that recognize formats and
 * slips are never needed in a call, and compiling them all would lengthen its start.
 */
public final class LazyPattern {
  private final String regex;

  /** Threads that race here compile equal patterns. */
  private volatile @Nullable Pattern compiled;

  public LazyPattern(String regex) {
    this.regex = regex;
  }

  public Pattern get() {
    Pattern pattern = compiled;
    if (pattern == null) {
      pattern = Pattern.compile(regex);
      compiled = pattern;
    }
    return pattern;
  }

  public Matcher matcher(CharSequence text) {
    return get().matcher(text);
  }
}
