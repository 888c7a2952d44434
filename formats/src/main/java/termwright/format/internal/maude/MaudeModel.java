package termwright.format.internal.maude;

import static java.util.Objects.requireNonNull;
import static termwright.format.internal.text.Limits.quote;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import termwright.format.TermTree;
import termwright.format.internal.draft.TermSyntax;
import termwright.format.internal.maude.modules.FlatModule;
import termwright.format.internal.maude.modules.MaudeEquation;
import termwright.format.internal.maude.modules.TermTokens;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Tokens;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.rewriting.Identities;
import termwright.term.Rule;
import termwright.term.Sort;
import termwright.term.Sorts;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * What a problem keeps of its Maude module: the notation of terms, and how the equations were
 * marked.
 */
public final class MaudeModel implements TermSyntax {
  private final String name;
  private final MaudeGrammar grammar;
  private final Sorts sorts;
  private final Map<Rule, MaudeEquation> equations;
  private final Map<String, InputException> lost;

  MaudeModel(
      String name,
      MaudeGrammar grammar,
      Sorts sorts,
      Map<Rule, MaudeEquation> equations,
      Map<String, InputException> lost) {
    this.name = name;
    this.grammar = grammar;
    this.sorts = sorts;
    this.equations = equations;
    this.lost = lost;
  }

  public static Optional<MaudeModel> of(Problem problem) {
    return problem.provenance().dialect() instanceof MaudeModel model
        ? Optional.of(model)
        : Optional.empty();
  }

  /** The name of the module. */
  public String name() {
    return name;
  }

  /** Whether Maude-NPA unifies modulo some equation by an algorithm of its own. */
  public boolean hasOwnUnification() {
    return equations().stream().anyMatch(MaudeEquation::hasOwnUnification);
  }

  /**
   * Whether an import that was not read may put one of two sorts of a term's kind below the other.
   */
  public boolean mayLackSubsorts(Term term) {
    FlatModule module = grammar.module();
    Sort kind = sorts.kindOf(term).orElseThrow();
    return !module.gaps.isEmpty()
        && module.undeclared.keySet().stream()
                .filter(sort -> sorts.named(sort).orElseThrow().kind().equals(kind))
                .count()
            > 1;
  }

  MaudeGrammar grammar() {
    return grammar;
  }

  Optional<MaudeEquation> equation(Rule rule) {
    return Optional.ofNullable(equations.get(rule));
  }

  Collection<MaudeEquation> equations() {
    return equations.values();
  }

  /**
   * The term without identity elements, and with the sorts of its variables where those can matter.
   */
  static Term sorted(Term term, Map<String, String> variables, Sorts sorts) {
    Term sorted =
        sorts.restrict()
            ? term.replaceVariables(
                x -> x.withSort(sorts.named(requireNonNull(variables.get(x.name()))).orElseThrow()))
            : term;
    return new Identities(sorts).normalize(sorted);
  }

  @Override
  public TermTree term(Tokens tokens, Context context) {
    MaudeTermParser parser =
        new MaudeTermParser(grammar, tokens.source(), TermTokens.all(tokens), context.sorts());
    try {
      return parser.term(!sorts.restrict(), context.warnings());
    } catch (InputException refusal) {
      tokens.moveTo(parser.position());
      throw refusal;
    }
  }

  /** Where sorts restrict, a name without one would silently match no variable of an equation. */
  @Override
  public Term complete(Term term, Place place, Context context) {
    for (Symbol symbol : term.symbols()) {
      InputException cause = lost.get(symbol.name());
      if (cause != null) {
        throw place.error(
            quote(symbol.name()) + " is left out of the theory: " + cause.getMessage());
      }
      if (sorts.restrict() && sorts.declared(symbol).isEmpty()) {
        throw withoutSort(symbol.name(), place);
      }
    }
    for (Variable x : term.variables()) {
      String declared = grammar.variables().get(x.name());
      if (declared != null && sorts.named(declared).isPresent()) {
        context.sorts().putIfAbsent(x.name(), declared);
      }
      if (sorts.restrict() && !context.sorts().containsKey(x.name())) {
        throw withoutSort(x.name(), place);
      }
    }
    Term sorted = sorted(term, context.sorts(), sorts);
    if (sorts.restrict() && sorts.inferKinds(List.of(sorted)).isEmpty()) {
      throw place.error(MaudeTermParser.ILL_KINDED);
    }
    return sorted;
  }

  private InputException withoutSort(String word, Place place) {
    return place.error(
        "%s is not declared in %s, so it has no sort; a variable is written as in X:%s"
            .formatted(quote(word), name, sorts.all().get(0)));
  }

  @Override
  public Optional<Sort> kindOf(Term term, Context context) {
    return term instanceof Variable x
        ? Optional.ofNullable(context.sorts().get(x.name())).flatMap(sorts::named).map(Sort::kind)
        : sorts.kindOf(term);
  }

  @Override
  public String write(Term term) {
    return new MaudeNotation(grammar, grammar.variables()).print(term);
  }

  @Override
  public String writeEquation(Term left, Term right) {
    return write(new Rule(left, right), true);
  }

  /**
   * An equation with the sorts of its variables, but for those that the module declares if they are
   * {@code inScope}.
   */
  String write(Rule rule, boolean inScope) {
    Substitution kinds =
        sorts.inferKinds(List.of(rule.left(), rule.right())).orElse(Substitution.EMPTY);
    return new MaudeNotation(grammar, inScope ? grammar.variables() : Map.of())
        .print(kinds.apply(rule));
  }

  @Override
  public Lexicon lexicon() {
    return TermLexicon.of(grammar);
  }

  @Override
  public boolean isVariable(String word) {
    return grammar.variables().containsKey(word);
  }

  /** A problem holds its model, and two readings of one text must give equal problems. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MaudeModel that
        && name.equals(that.name)
        && sorts.equals(that.sorts)
        && grammar.variables().equals(that.grammar.variables());
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, sorts, grammar.variables());
  }
}
