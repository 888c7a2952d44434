package termwright.variants;

import java.util.Locale;

/** A way to find a rewrite theory. */
public enum Method {
  /** Both of the others, with equal effort. A convergent result is preferred. */
  AUTO,
  /** Completion under a searched order, then folding variant narrowing. */
  NARROWING,
  /** Algorithm 1 of Cheval and Fontaine, which needs no convergent system. */
  SATURATION;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
