package termwright.orderings;

import java.util.Locale;

/** How a path order compares the arguments of two terms with the same root. */
public enum Status {
  /** Lexicographically, from left to right. */
  LEX,
  /** As multisets. */
  MUL;

  /** The name in proofs and JSON: {@code lex} or {@code mul}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
