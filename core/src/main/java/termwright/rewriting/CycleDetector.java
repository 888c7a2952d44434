package termwright.rewriting;

import org.jspecify.annotations.Nullable;
import termwright.limits.LimitReached;
import termwright.term.Term;

/**
 * Notices when normalising a redex leads to that very redex, which the same strategy would then
 * follow for ever. As in Brent's method it remembers one redex, for twice as long each time.
 */
final class CycleDetector {
  /** A longer term would not help the reader of the message. */
  private static final int LARGEST_SHOWN = 60;

  private @Nullable Term remembered;
  private int height;
  private long steps;
  private long renewal = 1;

  /** Notes a redex that is rewritten under this many frames. */
  void rewrite(Term redex, int frames) {
    if (redex.equals(remembered)) {
      String shown = redex.size() <= LARGEST_SHOWN ? redex.toString() : "a subterm";
      throw new LimitReached(
          LimitReached.Kind.SIZE,
          "the rules loop: " + shown + " rewrites to a term that contains it");
    }
    if (++steps >= renewal || remembered == null) {
      renewal = steps >= renewal ? 2 * steps : renewal;
      remembered = redex;
      height = frames;
    }
  }

  /** Notes that only this many frames remain: a redex under more has reached its normal form. */
  void returnTo(int frames) {
    if (frames < height) {
      remembered = null;
    }
  }
}
