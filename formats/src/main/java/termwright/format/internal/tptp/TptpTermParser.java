package termwright.format.internal.tptp;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import termwright.format.TermTree;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.text.Trees;

/**
 * Parses the terms of TPTP, with the operators that Twee adds. As in Twee, a prefix operator binds
 * tighter than an infix one, and infix operators have no precedences.
 */
final class TptpTermParser {
  /** A minus ends an operator, so that {@code X*-Y} needs no spaces. */
  private static final String ASCII_OPERATOR = "-++>|(?:[+*^@.:<>#\\\\]|/(?!\\*))++";

  private static final String CONNECTIVE = "<=>|<~>|=>|<=|~[|&]";

  static final Lexicon LEXICON =
      new Lexicon(
          List.of(Comment.line("%"), Comment.block("/*", "*/")),
          "'\"",
          true,
          Pattern.compile("[0-9]++[./][0-9]++|[\\p{L}\\p{N}_$]++"),
          Pattern.compile("!=|" + CONNECTIVE + "|" + ASCII_OPERATOR));

  /** Superscripts are left out: they would stand behind their argument. */
  private static final Pattern OPERATOR =
      Pattern.compile("-|" + ASCII_OPERATOR + "|[\\p{S}\\p{Po}&&[^\\p{ASCII}⁺⁻′\uFFFD]]");

  private static final Pattern CONNECTIVES = Pattern.compile("[|&]|" + CONNECTIVE);

  private final Tokens tokens;
  private final Function<Token, TermTree> bareWord;

  /** The function tells what a word without quotes and arguments stands for. */
  TptpTermParser(Tokens tokens, Function<Token, TermTree> bareWord) {
    this.tokens = tokens;
    this.bareWord = bareWord;
  }

  static boolean isVariable(String word) {
    return Character.isUpperCase(word.codePointAt(0));
  }

  static boolean isConnective(Token token) {
    return token.kind() == Token.Kind.MARK && CONNECTIVES.matcher(token.text()).matches();
  }

  TermTree term() {
    return continued(operand());
  }

  /** Parses the rest of a term whose first operand has been read. */
  TermTree continued(TermTree left) {
    if (!atOperator()) {
      return left;
    }
    Token operator = tokens.next();
    TermTree right = operand();
    if (atOperator()) {
      throw tokens.error(
          tokens.peek(),
          "%s after %s needs parentheses, since operators have no precedences here"
              .formatted(tokens.peek().quoted(), operator.quoted()));
    }
    return Trees.apply(operator, List.of(left, right));
  }

  private boolean atOperator() {
    Token next = tokens.peek();
    return next.kind() == Token.Kind.MARK
        && OPERATOR.matcher(next.text()).matches()
        && !(next.is(".") && tokens.after(next).startsLine());
  }

  private TermTree operand() {
    if (tokens.at("(")) {
      Token opening = tokens.open("(");
      TermTree inner = term();
      tokens.close(opening, ")");
      return inner;
    }
    if (!atOperator()) {
      return named(tokens.name("a term"));
    }
    Token operator = tokens.next();
    if (tokens.at("(")) {
      return Trees.apply(operator, tokens.list("(", this::term, ")"));
    }
    tokens.descend(operator);
    TermTree argument = operand();
    tokens.ascend();
    return Trees.apply(operator, List.of(argument));
  }

  private TermTree named(Token name) {
    if (name.isWord() && (name.text().startsWith("$") || name.text().matches("[0-9]+[./].*"))) {
      throw tokens.unsupported(name, "the interpreted symbol " + name.quoted());
    }
    if (name.text().isEmpty() || tokens.source().text().charAt(name.offset()) == '"') {
      throw tokens.unsupported(name, "distinct objects and empty names");
    }
    if (name.isWord() && (isVariable(name.text()) || !tokens.at("("))) {
      return bareWord.apply(name);
    }
    return Trees.apply(name, tokens.at("(") ? tokens.list("(", this::term, ")") : List.of());
  }
}
