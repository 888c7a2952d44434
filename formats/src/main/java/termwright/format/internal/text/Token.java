package termwright.format.internal.text;

/**
 * A token.
 *
 * @param text the spelling; of a quoted token, what stands between the quotes
 * @param startsLine whether a line end comes between the token before and this one
 */
public record Token(Kind kind, String text, int offset, int end, boolean startsLine) {
  /** What a token is to the lexicon. */
  public enum Kind {
    WORD,
    QUOTED,
    MARK,
    END
  }

  /** Tells whether this is the given keyword or mark. Quoted text is neither. */
  public boolean is(String spelling) {
    return kind != Kind.QUOTED && text.equals(spelling);
  }

  public boolean isWord() {
    return kind == Kind.WORD;
  }

  public boolean isName() {
    return kind == Kind.WORD || kind == Kind.QUOTED;
  }

  /** Returns the token as a message shows it. */
  public String quoted() {
    return kind == Kind.END ? "the end of the input" : Limits.quote(text);
  }
}
