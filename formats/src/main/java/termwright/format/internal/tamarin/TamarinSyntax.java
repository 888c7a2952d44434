package termwright.format.internal.tamarin;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import termwright.format.TermTree;
import termwright.format.internal.draft.TermSyntax;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.text.Tokens;

/** Tamarin's notation for a term that stands alone. */
record TamarinSyntax() implements TermSyntax {
  /** Unlike in a model, a name may end in primes, so that {@code x'} is a variable as elsewhere. */
  private static final Lexicon LEXICON =
      new Lexicon(List.of(), "'", false, Spelling.WORD, Pattern.compile("\\+\\+|%\\+|%1"));

  @Override
  public Lexicon lexicon() {
    return LEXICON;
  }

  @Override
  public TermTree term(Tokens tokens, Context context) {
    return TamarinTermParser.ofLoneTerm(tokens, context.symbols()).term();
  }

  @Override
  public Optional<String> declaration(String name) {
    String meant = TamarinTermParser.operatorName(name, Map.of());
    return Arrays.stream(TamarinBuiltIn.values())
        .filter(
            builtIn ->
                builtIn.theory().symbols().stream()
                    .anyMatch(symbol -> symbol.name().equalsIgnoreCase(meant)))
        .findFirst()
        .map(builtIn -> "builtins: " + builtIn.id());
  }

  @Override
  public TermTree adopt(TermTree term, Context context) {
    String name = TamarinTermParser.operatorName(term.name(), context.symbols());
    return context.symbols().containsKey(name)
        ? new TermTree(name, term.arguments(), term.shape(), term.offset())
        : term;
  }
}
