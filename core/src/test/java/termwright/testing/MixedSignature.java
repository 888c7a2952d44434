package termwright.testing;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** A signature with a symbol of each kind: + and * are AC, k is commutative, cat associative. */
public final class MixedSignature {
  private static final List<Symbol> SYMBOLS =
      List.of(
          Symbol.ac("+"),
          Symbol.ac("*"),
          Symbol.of("k", 2, Axioms.C),
          Symbol.of("cat", 2, Axioms.A),
          Symbol.free("h", 2),
          Symbol.free("f", 1),
          Symbol.free("a", 0),
          Symbol.free("b", 0));

  private MixedSignature() {}

  /** A term with infix + and *, which may have further free symbols. */
  public static Term term(String text) {
    return InfixParser.parse(text, SYMBOLS);
  }

  /** The rule {@code left -> right}. */
  public static Rule rule(String text) {
    String[] sides = text.split("->");
    return new Rule(term(sides[0]), term(sides[1]));
  }

  /** Random terms over some of the symbols and variables; one named twice is twice as likely. */
  public static RandomTerms random(Random random, String symbols, String variables) {
    return new RandomTerms(
        random,
        names(symbols)
            .flatMap(name -> SYMBOLS.stream().filter(symbol -> symbol.name().equals(name)))
            .toList(),
        names(variables).map(Variable::named).toList());
  }

  private static Stream<String> names(String list) {
    return Stream.of(list.split(" ")).filter(name -> !name.isEmpty());
  }
}
