package termwright.format.internal.tw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import termwright.format.TermTree;
import termwright.format.TermTree.Shape;
import termwright.format.internal.draft.Signature;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.text.Trees;

/** Parses the terms of the {@code .tw} format. */
public final class TwTermParser {
  /** Minus signs that look like the start of a comment: before a space, or before a word. */
  static final String DASHES = "--++(?:\\s|$|\\p{L}{3,}+(?!\\())";

  private static final LazyPattern TRAILING_DASHES = new LazyPattern("(?<=\\s)" + DASHES);
  private static final Pattern LONG_MARK = Pattern.compile("->=?|" + Spelling.JOINING_MARK + "++");

  public static final Lexicon LEXICON =
      new Lexicon(List.of(Comment.line("#")), "\"", true, Spelling.WORD, LONG_MARK);

  private static final Set<String> PREFIX_OPERATORS = Set.of("-", "¬");
  private static final int ADDITIVE = 1;
  private static final Map<String, Integer> TIGHTNESS =
      Map.of("+", ADDITIVE, "-", ADDITIVE, "*", 2, "/", 2, "^", 3);

  private final Tokens tokens;
  private final boolean acrossLines;
  private int brackets;
  private boolean metInverse;

  private TwTermParser(Tokens tokens, boolean acrossLines) {
    this.tokens = tokens;
    this.acrossLines = acrossLines;
  }

  /** A parser for which a term ends with its line, unless a parenthesis is open. */
  static TwTermParser byLine(Tokens tokens) {
    return new TwTermParser(tokens, false);
  }

  static TwTermParser acrossLines(Tokens tokens) {
    return new TwTermParser(tokens, true);
  }

  /** Goes on with the text from {@code start} to {@code end}, also after an error. */
  void restart(int start, int end) {
    tokens.restart(start, end);
    brackets = 0;
  }

  /** Whether some {@code ⁻¹} stood where it cannot be an operator and a constant. */
  boolean metInverse() {
    return metInverse;
  }

  TermTree term() {
    return operation(operand(false), 0);
  }

  private TermTree nestedTerm() {
    brackets++;
    TermTree term = term();
    brackets--;
    return term;
  }

  /** Extends an operand by the operators that bind tighter than {@code outer}. */
  private TermTree operation(TermTree first, int outer) {
    TermTree left = first;
    while (atOperator() && (outer == 0 || tightness(tokens.peek()) > outer)) {
      Token operator = tokens.peek();
      List<TermTree> operands = new ArrayList<>(List.of(left));
      while (atOperator() && tokens.at(operator.text())) {
        refuseDashes(tokens.next());
        requireOnThisLine("a term after " + operator.quoted());
        TermTree right = operand(true);
        operands.add(tightness(operator) == 0 ? right : operation(right, tightness(operator)));
      }
      refuseMix(operator);
      left = new TermTree(operator.text(), operands, Shape.INFIX, operator.offset());
    }
    return left;
  }

  /** In a file, {@code x -- remark} is left to the reader of comments. */
  private void refuseDashes(Token operator) {
    if (!acrossLines
        && operator.is("-")
        && TwLayout.at(TRAILING_DASHES.get(), operator, tokens) != null) {
      throw tokens.error(operator, "'--' is no operator");
    }
  }

  /** Only + and - mix from left to right; {@code x / y * z} is read both ways in print. */
  private void refuseMix(Token before) {
    Token after = tokens.peek();
    if (atOperator()
        && (tightness(before) == 0
            || tightness(after) == 0
            || (tightness(before) == tightness(after) && tightness(before) != ADDITIVE))) {
      throw tokens.error(
          after, "a mix of " + before.quoted() + " and " + after.quoted() + " needs parentheses");
    }
  }

  private static int tightness(Token operator) {
    return TIGHTNESS.getOrDefault(operator.text(), 0);
  }

  /**
   * Parses an operand with each {@code ⁻¹} after it. The tree is that of the operator {@code ⁻} and
   * the constant {@code ¹}, and {@link Signature} knows whether that is an inverse.
   */
  private TermTree operand(boolean afterOperator) {
    boolean prefixed = !tokens.peek().isName() && PREFIX_OPERATORS.contains(tokens.peek().text());
    TermTree operand = primary();
    while (!prefixed && continues() && atInverse() && !isApplied(tokens.after(tokens.peek()))) {
      Token minus = tokens.next();
      List<TermTree> parts = List.of(operand, Trees.name(tokens.next()));
      operand = new TermTree(minus.text(), parts, Shape.INFIX, minus.offset());
      metInverse |= afterOperator || atOperator();
    }
    return operand;
  }

  private boolean atInverse() {
    if (!tokens.at("⁻")) {
      return false;
    }
    Token one = tokens.after(tokens.peek());
    return one.is("¹") && continuesWith(one);
  }

  private boolean isApplied(Token name) {
    Token next = tokens.after(name);
    return next.is("(") && continuesWith(next);
  }

  private TermTree primary() {
    if (tokens.at("(")) {
      Token opening = tokens.open("(");
      TermTree inner = nestedTerm();
      tokens.close(opening, ")");
      return inner;
    }
    Token name = tokens.peek();
    if (atInverse() && isApplied(tokens.after(name))) {
      // This is how the inverse is printed.
      metInverse = true;
      tokens.moveTo(tokens.after(name).end());
      return Trees.apply(
          Signature.INVERSE.name(), tokens.list("(", this::nestedTerm, ")"), name.offset());
    }
    if (!name.isName() && !Spelling.isOperator(name.text())) {
      throw tokens.expected("a term");
    }
    tokens.next();
    if (continues() && tokens.at("(")) {
      return Trees.apply(name, tokens.list("(", this::nestedTerm, ")"));
    }
    if (name.isName()) {
      return Trees.name(name);
    }
    if (PREFIX_OPERATORS.contains(name.text())) {
      return prefixed(name);
    }
    if (name.text().charAt(0) < 0x80) {
      throw tokens.error(name, "expected a term, found " + name.quoted());
    }
    return Trees.name(name);
  }

  private TermTree prefixed(Token operator) {
    requireOnThisLine("a term after " + operator.quoted());
    tokens.descend(operator);
    TermTree argument = primary();
    tokens.ascend();
    if (continues() && tokens.at("^")) {
      throw tokens.error(
          tokens.peek(), "a mix of prefix " + operator.quoted() + " and '^' needs parentheses");
    }
    return Trees.apply(operator, List.of(argument));
  }

  private boolean atOperator() {
    Token next = tokens.peek();
    return next.kind() == Token.Kind.MARK
        && !next.is(")")
        && !next.is(",")
        && continues()
        && Spelling.isOperator(next.text());
  }

  boolean continues() {
    return continuesWith(tokens.peek());
  }

  private boolean continuesWith(Token token) {
    return acrossLines || brackets > 0 || !token.startsLine();
  }

  void requireOnThisLine(String what) {
    if (!continues()) {
      throw tokens
          .source()
          .error(tokens.position(), "expected " + what + ", found the end of the line");
    }
  }
}
