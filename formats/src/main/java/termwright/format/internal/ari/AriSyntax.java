package termwright.format.internal.ari;

import java.util.ArrayList;
import java.util.List;
import termwright.format.TermTree;
import termwright.format.internal.draft.TermSyntax;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.text.Trees;
import termwright.term.Symbol;

/** The S-expressions of ARI, for a term that stands alone. */
record AriSyntax() implements TermSyntax {
  @Override
  public Lexicon lexicon() {
    return AriReader.LEXICON;
  }

  @Override
  public TermTree term(Tokens tokens, Context context) {
    if (!tokens.at("(")) {
      return Trees.name(name(tokens, context, false));
    }
    Token opening = tokens.open("(");
    Token head = name(tokens, context, true);
    List<TermTree> arguments = new ArrayList<>();
    do {
      arguments.add(term(tokens, context));
    } while (!tokens.at(")") && !tokens.atEnd());
    tokens.close(opening, ")");
    return Trees.apply(head, arguments);
  }

  /** ARI would take {@code x+y} for a name, and {@code (a + b)} for an application of a. */
  private static Token name(Tokens tokens, Context context, boolean applied) {
    Token name = tokens.name("a name");
    Symbol known = context.symbols().get(name.text());
    if (known != null && (known.arity() > 0) != applied) {
      throw tokens.error(name, name.quoted() + " has arity " + known.arity() + " in the theory");
    }
    if (known == null && !Spelling.WORD.matcher(name.text()).matches()) {
      throw tokens.error(name, "the theory has no symbol " + name.quoted());
    }
    return name;
  }
}
