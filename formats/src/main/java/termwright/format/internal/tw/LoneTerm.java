package termwright.format.internal.tw;

import java.util.ArrayList;
import java.util.List;
import termwright.format.TermTree;
import termwright.format.internal.draft.TermSyntax;
import termwright.format.internal.draft.TermSyntax.Context;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Tokens;
import termwright.problem.Dialect;
import termwright.problem.InputException;

/**
 * Parses a source that holds one term: in the notation of the theory's format, and failing that, in
 * the notation of {@code .tw} files, in which answers are printed.
 */
public final class LoneTerm {
  private LoneTerm() {}

  public static TermTree parse(Source source, Dialect dialect, Context context) {
    Tokens plain = new Tokens(source, TwTermParser.LEXICON);
    if (!(dialect instanceof TermSyntax syntax)) {
      try {
        return plainTerm(plain);
      } catch (InputException error) {
        throw TwMends.mended(error, source);
      }
    }
    Tokens own = new Tokens(source, syntax.lexicon());
    try {
      return ended(syntax.term(own, context), own);
    } catch (InputException refusal) {
      // A sort that the format has refused must not pass for a new operator.
      if (isAtColon(own) && !context.symbols().containsKey(":")) {
        throw refusal;
      }
      TermTree term;
      try {
        term = plainTerm(plain);
      } catch (InputException other) {
        // The notation that got further is more likely the one that was meant.
        throw plain.position() > own.position() ? other : refusal;
      }
      return adopt(term, syntax, context);
    }
  }

  private static boolean isAtColon(Tokens tokens) {
    String text = tokens.source().text();
    return text.startsWith(":", tokens.position()) || text.startsWith(":", tokens.position() - 1);
  }

  private static TermTree plainTerm(Tokens tokens) {
    return ended(TwTermParser.acrossLines(tokens).term(), tokens);
  }

  private static TermTree ended(TermTree term, Tokens tokens) {
    if (!tokens.atEnd()) {
      throw tokens.expected("the end of the term");
    }
    return term;
  }

  private static TermTree adopt(TermTree term, TermSyntax syntax, Context context) {
    List<TermTree> arguments = new ArrayList<>();
    for (TermTree argument : term.arguments()) {
      arguments.add(adopt(argument, syntax, context));
    }
    return syntax.adopt(new TermTree(term.name(), arguments, term.shape(), term.offset()), context);
  }
}
