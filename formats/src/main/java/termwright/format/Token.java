package termwright.format;

/**
 * A token.
 *
 * @param text the spelling; of a quoted token, what stands between the quotes
 * @param startsLine whether a line end comes between the token before and this one
 */
record Token(Kind kind, String text, int offset, int end, boolean startsLine) {
  enum Kind {
    WORD,
    QUOTED,
    MARK,
    END
  }

  /** Tells whether this is the given keyword or mark. Quoted text is neither. */
  boolean is(String spelling) {
    return kind != Kind.QUOTED && text.equals(spelling);
  }

  boolean isWord() {
    return kind == Kind.WORD;
  }

  boolean isName() {
    return kind == Kind.WORD || kind == Kind.QUOTED;
  }

  /** Returns the token as a message shows it. */
  String quoted() {
    return kind == Kind.END ? "the end of the input" : Limits.quote(text);
  }
}
