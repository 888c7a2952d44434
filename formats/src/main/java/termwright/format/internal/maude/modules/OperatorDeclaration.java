package termwright.format.internal.maude.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;

/**
 * One declaration of an operator, over the names of sorts. That of a partial operator is over
 * kinds.
 *
 * @param name with an underscore for each argument of a mixfix operator, and without backquotes
 * @param alone whether its statement declares no other operator
 */
public record OperatorDeclaration(
    String name,
    List<String> domain,
    String range,
    OperatorAttributes attributes,
    Place place,
    boolean alone) {
  private static final Pattern PART = Pattern.compile("[_()\\[\\]{},]|[^_()\\[\\]{},`\\s]+");

  /** Splits a name into its tokens and underscores; spaces and backquotes only separate. */
  public static List<String> partsOf(String name) {
    return PART.matcher(name).results().map(MatchResult::group).toList();
  }

  /** Reads an {@code op} or {@code ops} statement. */
  static List<OperatorDeclaration> read(MaudeStatement statement) {
    Tokens tokens = statement.tokens();
    List<Token> names = new ArrayList<>();
    do {
      names.add(name(tokens, Set.of(":", ":->"), statement.keyword().is("ops")));
    } while (!tokens.at(":") && !tokens.at(":->"));
    List<String> sorts =
        tokens.next().is(":") ? sorts(tokens) : List.of(MaudeStatement.sort(tokens));
    OperatorAttributes attributes = OperatorAttributes.read(tokens);
    MaudeStatement.requireEnd(tokens);
    int arity = sorts.size() - 1;
    return names.stream()
        .map(
            name ->
                new OperatorDeclaration(
                    name.text(),
                    sorts.subList(0, arity),
                    sorts.get(arity),
                    attributes,
                    tokens.place(name),
                    names.size() == 1))
        .toList();
  }

  static OperatorDeclaration ofConstant(String name, String sort, Place place) {
    return new OperatorDeclaration(name, List.of(), sort, OperatorAttributes.NONE, place, false);
  }

  /** Reads the domain, the arrow and the range. */
  public static List<String> sorts(Tokens tokens) {
    List<String> sorts = new ArrayList<>();
    while (!tokens.at("->") && !tokens.at("~>") && !tokens.at("→")) {
      sorts.add(MaudeStatement.sort(tokens));
    }
    boolean partial = tokens.next().is("~>");
    sorts.add(MaudeStatement.sort(tokens));
    return partial ? sorts.stream().map(MaudeStatement::kindOf).toList() : sorts;
  }

  /** Joins the tokens of a name such as {@code <_,_>}; among several names, spaces separate. */
  public static Token name(Tokens tokens, Set<String> stops, boolean several) {
    Token first = tokens.peek();
    do {
      if (tokens.atEnd()) {
        throw tokens.expected("':' with spaces around it");
      }
      if (tokens.at("(")) {
        tokens.skipGroup(tokens.next(), ")");
      } else {
        tokens.next();
      }
    } while (stops.stream().noneMatch(tokens::at)
        && (!several || tokens.peek().offset() == tokens.position()));
    String name = tokens.source().text().substring(first.offset(), tokens.position());
    return new Token(Token.Kind.WORD, spelling(name), first.offset(), tokens.position(), false);
  }

  /** A backquote shields a bracket or a comma, and between two words it stands for a space. */
  static String spelling(String written) {
    return written
        .replaceFirst("(?s)^\\((.+)\\)$", "$1")
        .replaceAll("`(?=[()\\[\\]{},])", "")
        .replaceAll("[`\\s]+", " ")
        .strip();
  }

  /** The domain, and then the range. */
  public List<String> sorts() {
    return Stream.concat(domain.stream(), Stream.of(range)).toList();
  }

  /** A declaration that the constant of this one's identity element must be of a kind with. */
  public Optional<OperatorDeclaration> identityElement() {
    return attributes
        .identity()
        .filter(unit -> domain.size() == 2)
        .map(unit -> ofConstant(unit.constant(), domain.get(unit.left() ? 0 : 1), place));
  }
}
