package termwright.format.internal.tw;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import termwright.format.TermTree;
import termwright.format.TermTree.Shape;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.draft.Outline;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;

/**
 * A rule, an equation or a chain of equations, as a {@code .tw} file has it.
 *
 * @param sides two, or more in a chain
 * @param sign the first sign, as it is spelled
 */
record TwStatement(List<TermTree> sides, Token sign) {
  /**
   * What joins terms and never equations. Any other mark may, as in {@code a = b => c = d}, and
   * then makes them look like a chain.
   */
  private static final Set<String> ARITHMETIC =
      Set.of("+ - * / ^ ** ++ · ⋅ × ∗ ∘ • ⊕ ⊗ ∪ ∩ ⊔ ⊓ ⁻".split(" "));

  /** Parses two terms around {@code =} or {@code ->}, which fill their line. */
  static TwStatement plain(Tokens tokens, TwTermParser terms) {
    TermTree left = terms.term();
    terms.requireOnThisLine("'=' or '->'");
    if (tokens.at("->=")) {
      throw tokens.unsupported(tokens.peek(), "relative rules (->=)");
    }
    if (!TwLayout.isUsual(tokens.peek())) {
      throw tokens.expected("'=' or '->'");
    }
    Token sign = tokens.next();
    return new TwStatement(List.of(left, after(sign, tokens, terms)), sign);
  }

  /** Parses the sides where a layout has them. */
  static TwStatement of(TwLayout layout, int start, Tokens tokens, TwTermParser terms) {
    List<Token> signs = layout.signs();
    if (signs.size() > 1) {
      requireEquations(signs, tokens);
    }
    terms.restart(start, signs.get(0).offset());
    List<TermTree> sides = new ArrayList<>(List.of(terms.term()));
    if (!tokens.atEnd()) {
      throw tokens.expected(signs.get(0).quoted());
    }
    for (int i = 0; i < signs.size(); i++) {
      terms.restart(
          signs.get(i).end(), i + 1 < signs.size() ? signs.get(i + 1).offset() : layout.end());
      sides.add(after(signs.get(i), tokens, terms));
    }
    for (TermTree middle : sides.subList(1, sides.size() - 1)) {
      if (middle.shape() == Shape.INFIX
          && !ARITHMETIC.contains(middle.name())
          && !middle.name().equals(sides.get(0).name())) {
        throw tokens
            .source()
            .at(middle.offset())
            .unsupported(
                "conditional equations, or several joined by "
                    + Limits.quote(middle.name())
                    + "; write one equation a line");
      }
    }
    return new TwStatement(sides, signs.get(0));
  }

  /** A second arrow may be an implication, and a second {@code ==} or {@code ≡} an operator. */
  private static void requireEquations(List<Token> signs, Tokens tokens) {
    Token second = signs.get(1);
    if (!TwLayout.isUsual(second)) {
      throw tokens.error(
          second,
          "either this or the "
              + signs.get(0).quoted()
              + " before it may be an operator;"
              + " write = or -> between the sides");
    }
    if (!signs.stream().allMatch(sign -> sign.is("="))) {
      throw tokens.unsupported(
          second, "conditional rules, or several arrows; write one rule a line");
    }
  }

  private static TermTree after(Token sign, Tokens tokens, TwTermParser terms) {
    terms.requireOnThisLine("a term after " + sign.quoted());
    TermTree side = terms.term();
    if (terms.continues()) {
      throw tokens.at("if") || side.name().equals("|")
          ? tokens.unsupported(tokens.peek(), "conditional rules")
          : tokens.expected("the end of the line");
    }
    return side;
  }

  /** Where the sides stand, if the statement lies between a place and an offset. */
  Outline.Entry entry(Place place, int end) {
    String text = place.source().text();
    int leftEnd = sign.offset();
    while (Character.isWhitespace(text.charAt(leftEnd - 1))) {
      leftEnd--;
    }
    int right = Tokens.skipBlanks(place.source(), List.of(), sign.end());
    return new Outline.Entry(place, place.offset(), leftEnd, right, end);
  }

  void addTo(Draft draft, Place place) {
    for (int i = 1; i < sides.size(); i++) {
      if (TwLayout.isArrow(sign)) {
        draft.rule(sides.get(i - 1), sides.get(i), place);
      } else {
        draft.equation(sides.get(i - 1), sides.get(i), place);
      }
    }
  }
}
