package termwright.format.internal.tptp;

import termwright.format.TermTree;
import termwright.format.internal.draft.TermSyntax;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.text.Trees;

/** TPTP's notation for a term that stands alone. */
record TptpSyntax() implements TermSyntax {
  @Override
  public Lexicon lexicon() {
    return TptpTermParser.LEXICON;
  }

  @Override
  public TermTree term(Tokens tokens, Context context) {
    return new TptpTermParser(tokens, Trees::name).term();
  }

  @Override
  public boolean isVariable(String name) {
    return !name.isEmpty() && TptpTermParser.isVariable(name);
  }
}
