package termwright.format.internal.proverif;

import java.util.List;
import java.util.Set;
import termwright.format.TermTree;
import termwright.format.internal.draft.TermSyntax;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.text.Trees;
import termwright.format.internal.tw.TwTermParser;

/**
 * ProVerif's notation for a term that stands alone: that of {@code .tw} files without operators,
 * and with tuples.
 *
 * @param names all that the model declares
 * @param erased the type converters that its equations have lost
 */
record ProverifSyntax(Set<String> names, Set<String> erased, ProverifModel model)
    implements TermSyntax {
  ProverifSyntax {
    names = Set.copyOf(names);
    erased = Set.copyOf(erased);
  }

  @Override
  public Lexicon lexicon() {
    return TwTermParser.LEXICON;
  }

  @Override
  public TermTree term(Tokens tokens, Context context) {
    if (tokens.at("(")) {
      int offset = tokens.peek().offset();
      List<TermTree> parts = tokens.list("(", () -> term(tokens, context), ")");
      return parts.size() == 1
          ? parts.get(0)
          : Trees.apply(ProverifScope.TUPLE + parts.size(), parts, offset);
    }
    Token name = tokens.name("a term");
    if (tokens.accept(":")) {
      tokens.name("a type");
      return Trees.variable(name.text(), name.offset());
    }
    return tokens.at("(")
        ? adopt(Trees.apply(name, tokens.list("(", () -> term(tokens, context), ")")), context)
        : Trees.name(name);
  }

  @Override
  public TermTree adopt(TermTree term, Context context) {
    return term.arguments().size() == 1 && erased.contains(term.name())
        ? term.arguments().get(0)
        : term;
  }

  @Override
  public boolean knows(String name) {
    return names.contains(name) || name.startsWith(ProverifScope.TUPLE);
  }
}
