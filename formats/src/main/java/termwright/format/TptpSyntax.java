package termwright.format;

/** TPTP's notation for a term that stands alone. */
record TptpSyntax() implements TermSyntax {
  @Override
  public Lexicon lexicon() {
    return TptpTermParser.LEXICON;
  }

  @Override
  public TermTree term(Tokens tokens, Context context) {
    return new TptpTermParser(tokens, TermTree::name).term();
  }

  @Override
  public boolean isVariable(String name) {
    return !name.isEmpty() && TptpTermParser.isVariable(name);
  }
}
