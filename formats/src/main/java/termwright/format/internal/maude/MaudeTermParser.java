package termwright.format.internal.maude;

import static termwright.format.internal.text.Limits.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import termwright.format.TermTree;
import termwright.format.internal.maude.modules.FlatModule;
import termwright.format.internal.maude.modules.Prelude;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Trees;
import termwright.problem.InputException;

/** Picks the one reading of a term or an equation, or says why there is none or more than one. */
final class MaudeTermParser {
  /**
   * The sides of an equation.
   *
   * @param sign the index of the token between them
   */
  record Sides(TermTree left, TermTree right, int sign) {}

  static final String ILL_KINDED =
      "the sorts do not fit: an argument or a side is of another kind than its place needs";

  private final MaudeGrammar grammar;
  private final Source source;
  private final List<Token> tokens;

  /** The sort of each variable so far, by its name in the trees. */
  private final Map<String, String> sorts;

  private Predicate<Token> isNew = token -> false;
  private Function<MaudeOperator, String> naming = MaudeOperator::symbol;
  private Consumer<String> onMix = mix -> {};
  private int furthest;

  MaudeTermParser(
      MaudeGrammar grammar, Source source, List<Token> tokens, Map<String, String> sorts) {
    this.grammar = grammar;
    this.source = source;
    this.tokens = tokens;
    this.sorts = sorts;
  }

  /** The offset up to which the last attempt has made sense of the text. */
  int position() {
    return furthest == 0 ? 0 : tokens.get(Math.min(furthest, tokens.size()) - 1).end();
  }

  /** Reads an equation, whose operators get the symbols that {@code names} gives. */
  Sides equation(Place place, Function<MaudeOperator, String> names) {
    naming = names;
    requireKnownTokens();
    List<List<Parse>> readings = equations(parser(true));
    if (readings.isEmpty()) {
      int reached = furthest;
      throw equations(parser(false)).isEmpty() ? noParse(place, "'='") : illKinded(reached, place);
    }
    List<Parse> sides = readings.get(0);
    if (readings.size() > 1) {
      List<Parse> other = readings.get(1);
      int side = sides.get(0).equals(other.get(0)) ? 1 : 0;
      throw ambiguity(sides.get(side), other.get(side));
    }
    return new Sides(tree(sides.get(0)), tree(sides.get(1)), sides.get(0).end);
  }

  /** Reads one side of an equation, whose operators get the symbols that {@code names} gives. */
  TermTree side(Function<MaudeOperator, String> names) {
    naming = names;
    return term(false, warning -> {});
  }

  private MixfixParser parser(boolean checksKinds) {
    return new MixfixParser(grammar, source, tokens, isNew, checksKinds);
  }

  private List<List<Parse>> equations(MixfixParser parser) {
    List<List<Parse>> readings = new ArrayList<>();
    for (Parse left : parser.from(0)) {
      for (Parse right : parser.is(left.end, "=") ? parser.from(left.end + 1) : List.<Parse>of()) {
        if (right.end == tokens.size() && parser.fits(right, left.kind)) {
          readings.add(List.of(left, right));
        }
      }
    }
    furthest = parser.furthest();
    return readings;
  }

  /**
   * Reads a term outside the module.
   *
   * @param lenient whether it may have new constants and functions, and arguments of the wrong kind
   * @param warnings is told if another notation will read the term otherwise than Maude could
   */
  TermTree term(boolean lenient, Consumer<String> warnings) {
    isNew = token -> lenient && Spelling.WORD.matcher(token.text()).matches() && !isKnown(token);
    onMix = warnings;
    List<Parse> readings = terms(parser(true));
    int reached = furthest;
    if (readings.isEmpty()) {
      readings = terms(parser(false));
      if (readings.isEmpty()) {
        requireKnownTokens();
        throw noParse(source.at(0), "the end of the term");
      }
      if (!lenient) {
        throw illKinded(reached, source.at(0));
      }
      warnings.accept(
          illKinded(reached, source.at(0)).getMessage() + "; here the sorts are merged");
    }
    if (readings.size() > 1) {
      throw ambiguity(readings.get(0), readings.get(1));
    }
    return tree(readings.get(0));
  }

  private List<Parse> terms(MixfixParser parser) {
    List<Parse> whole = parser.from(0).stream().filter(one -> one.end == tokens.size()).toList();
    furthest = parser.furthest();
    return whole;
  }

  private boolean isKnown(Token token) {
    String text = token.text();
    return token.kind() != Token.Kind.QUOTED
        && (grammar.words().contains(text)
            || text.matches("[(),=]")
            || grammar.sortOfVariable(token).isPresent()
            || !grammar.inPrefixForm(text).isEmpty()
            || (text.startsWith(".") && grammar.sorts().named(text.substring(1)).isPresent()));
  }

  private void requireKnownTokens() {
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (!isKnown(token) && !isNew.test(token)) {
        boolean colon = token.is(":") && i > 0;
        furthest = colon ? i + 1 : furthest;
        throw unknown(
            colon ? tokens.get(i - 1) : token, colon || token.text().matches("[^:]+:[^:]+"));
      }
    }
  }

  private InputException unknown(Token token, boolean hasSort) {
    Place place = source.at(token.offset());
    FlatModule module = grammar.module();
    if (token.isWord() && (hasSort || grammar.variables().containsKey(token.text()))) {
      return place.error(
          "the variable %s needs one of the module's sorts right after its colon: %s"
              .formatted(token.quoted(), String.join(", ", new TreeSet<>(module.sorts))));
    }
    if (token.text().matches(".+\\^[0-9]+")
        && grammar.words().contains(token.text().replaceFirst("\\^[0-9]+$", ""))) {
      return place.unsupported(
          "the notation " + token.quoted() + " for an iterated operator; write it out");
    }
    return builtIn(token, module.builtInModules.stream())
        .or(
            () ->
                module.gaps.stream()
                    .filter(FlatModule.Gap::parameterized)
                    .findFirst()
                    .map(
                        gap ->
                            place.unsupported(
                                "parameterized modules: "
                                    + token.quoted()
                                    + " may be an operator of "
                                    + quote(gap.module()))))
        .orElseGet(
            () ->
                place.error(
                    module.gaps.isEmpty()
                        ? "expected a declared operator or variable (tokens need spaces between them), found "
                            + token.quoted()
                        : token.quoted()
                            + " is not declared, and may be an operator of "
                            + missingImport()));
  }

  private Optional<InputException> builtIn(Token token, Stream<String> modules) {
    return modules
        .filter(module -> Prelude.knows(module, token))
        .findFirst()
        .map(
            module ->
                source
                    .at(token.offset())
                    .unsupported(
                        "built-in data: "
                            + quote(source.text().substring(token.offset(), token.end()))
                            + " of "
                            + module));
  }

  private String missingImport() {
    return quote(grammar.module().gaps.iterator().next().module())
        + ", which is not found; --lib can name its file";
  }

  private InputException noParse(Place whole, String expected) {
    if (furthest >= tokens.size()) {
      return (tokens.isEmpty() ? whole : source.at(position()))
          .error("the term ends too early, or lacks " + expected);
    }
    Token token = tokens.get(furthest);
    return source.error(
        token.offset(),
        "expected an operator that fits here, or " + expected + ", found " + token.quoted());
  }

  /** An operator may be declared for the user's sorts, and be meant as the built-in one. */
  private InputException illKinded(int reached, Place whole) {
    FlatModule module = grammar.module();
    Place place = reached < tokens.size() ? source.at(tokens.get(reached).offset()) : whole;
    return tokens.stream()
        .flatMap(
            token ->
                builtIn(
                    token,
                    module.builtInModules.stream().filter(name -> !Prelude.sorts(name).isEmpty()))
                    .stream())
        .findFirst()
        .orElseGet(
            () ->
                place.error(
                    ILL_KINDED
                        + (module.gaps.isEmpty()
                            ? ""
                            : "; a subsort or an operator may be in " + missingImport())));
  }

  private InputException ambiguity(Parse one, Parse other) {
    Token later = one.token.offset() > other.token.offset() ? one.token : other.token;
    Place place = source.at(later.offset());
    if (one.operator == null || other.operator == null) {
      return place.error(
          one.token.equals(other.token) && one.token.isWord()
              ? later.quoted() + " is both a variable and an operator"
              : "the term is ambiguous and needs parentheses");
    }
    String first = quote(one.operator.written());
    String second = quote(other.operator.written());
    if (one.operator.equals(other.operator)) {
      return place.error("a chain of " + first + " is ambiguous and needs parentheses");
    }
    if (first.equals(second)) {
      return place.error(
          first + " is declared for several kinds; say which is meant, as in (TERM).Sort");
    }
    String mix =
        "a mix of %s and %s needs parentheses"
            .formatted(
                later.equals(one.token) ? second : first, later.equals(one.token) ? first : second);
    // This is shown only if the notation of .tw files goes on to read the term.
    onMix.accept(
        place.warning(
            mix
                + " in this module; without them ^ binds tighter than *, and * than +, unlike in Maude"));
    return place.error(mix);
  }

  private TermTree tree(Parse parse) {
    if (parse.rival != null) {
      throw ambiguity(parse, parse.rival);
    }
    List<TermTree> arguments = new ArrayList<>();
    for (Parse argument : parse.arguments()) {
      arguments.add(tree(argument));
    }
    Token token = parse.token;
    MaudeOperator operator = parse.operator;
    if (operator != null) {
      String name = naming.apply(operator);
      return arguments.size() > operator.arity() && !operator.isAssociative()
          ? Trees.nestRight(name, arguments, token.offset())
          : Trees.apply(name, arguments, token.offset());
    }
    if (token.is("(")) {
      return arguments.get(0);
    }
    if (parse.kind != null) {
      return variable(token);
    }
    return tokens.get(parse.end - 1).is(")") ? Trees.apply(token, arguments) : Trees.name(token);
  }

  /**
   * Variables of one name and different sorts are different, so the later keeps its sort in its
   * name.
   */
  private TermTree variable(Token token) {
    String sort = grammar.sortOfVariable(token).orElseThrow().name();
    String text = token.text();
    String name =
        grammar.variables().containsKey(text) ? text : text.substring(0, text.lastIndexOf(':'));
    if (!sorts.computeIfAbsent(name, unused -> sort).equals(sort)) {
      name += ":" + sort;
      sorts.put(name, sort);
    }
    return Trees.variable(name, token.offset());
  }
}
