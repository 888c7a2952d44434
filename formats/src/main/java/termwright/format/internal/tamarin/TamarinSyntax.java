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
import termwright.problem.InputException;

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
    TermTree term = TamarinTermParser.ofLoneTerm(tokens, context.symbols()).term();
    return context.symbols().values().stream().anyMatch(TamarinSort::isTag)
        ? withTags(term, context)
        : term;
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
    if (term.name().matches("%[1+]") && context.symbols().containsKey(TamarinSort.NATURAL.sign())) {
      throw new InputException(
          "not supported: natural numbers in a theory that has a variable of sort nat");
    }
    String name = TamarinTermParser.operatorName(term.name(), context.symbols());
    return context.symbols().containsKey(name) && TamarinSort.ofSign(name).isEmpty()
        ? new TermTree(name, term.arguments(), term.shape(), term.offset())
        : withTag(term, context);
  }

  private static TermTree withTags(TermTree term, Context context) {
    List<TermTree> arguments = term.arguments().stream().map(t -> withTags(t, context)).toList();
    return withTag(new TermTree(term.name(), arguments, term.shape(), term.offset()), context);
  }

  /** Lets the sorted variables of the equations match a name such as {@code ~n} or {@code 'g'}. */
  private static TermTree withTag(TermTree term, Context context) {
    if (TamarinSort.ofSign(term.name()).isPresent()
        && context.symbols().containsKey(term.name())
        && term.arguments().size() == 1) {
      TermTree name = term.arguments().get(0);
      // An answer shows ~n as ~(~n), and must read back as the same term.
      if (name.name().equals(term.name())) {
        return name;
      }
      if (!name.arguments().isEmpty()) {
        throw new InputException(
            term.name() + "(...) marks a sort, so it can hold only a name of that sort");
      }
    }
    if (!term.arguments().isEmpty() || term.name().isEmpty()) {
      return term;
    }
    return TamarinSort.ofSign(
            term.name().startsWith("'") ? TamarinSort.PUBLIC.sign() : term.name().substring(0, 1))
        .filter(sort -> context.symbols().containsKey(sort.sign()))
        .map(sort -> sort.tagged(term))
        .orElse(term);
  }
}
