package termwright.orderings.internal;

import termwright.term.Application;
import termwright.term.Term;

/** Keeps explanations readable where terms are huge. */
public final class Abbreviation {
  private static final int MAX_TERM_SIZE = 500;

  private Abbreviation() {}

  /** The term, or only its root if it would fill pages. */
  public static String brief(Term term) {
    return term.size() > MAX_TERM_SIZE && term instanceof Application application
        ? application.symbol() + "(... " + term.size() + " symbols)"
        : term.toString();
  }
}
