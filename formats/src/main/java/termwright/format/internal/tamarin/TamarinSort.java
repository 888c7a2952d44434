package termwright.format.internal.tamarin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import termwright.format.TermTree;
import termwright.format.internal.text.Trees;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Variable;

/**
 * Tamarin's sorts below that of messages. They are disjoint, and no function of a user yields them.
 *
 * <p>So a value of such a sort is represented as its name under a free unary symbol, the sort's
 * tag, and the variable {@code ~x} as {@code ~(x)}, with an {@code x} that occurs under no other
 * symbol. Matching and unification of tagged terms are then those of the sorted terms, and every
 * algorithm answers for the sorted theory without knowing of sorts. A term that has more than a
 * name under a tag adds no loop and no divergence, since no rule looks below a tag or moves a term
 * out of one.
 */
enum TamarinSort {
  FRESH("~", "fresh", "fresh names"),
  PUBLIC("$", "pub", "public names"),
  NATURAL("%", "nat", "natural numbers");

  private final String sign;
  private final String suffix;
  private final String values;

  TamarinSort(String sign, String suffix, String values) {
    this.sign = sign;
    this.suffix = suffix;
    this.values = values;
  }

  /** The sort that stands before a variable, as in {@code ~x}. */
  static Optional<TamarinSort> ofSign(String text) {
    return Arrays.stream(values()).filter(sort -> sort.sign.equals(text)).findAny();
  }

  /** The sort that follows a variable, as in {@code x:fresh}. */
  static Optional<TamarinSort> ofSuffix(String text) {
    return Arrays.stream(values()).filter(sort -> sort.suffix.equals(text)).findAny();
  }

  static boolean isTag(Symbol symbol) {
    return symbol.arity() == 1 && ofSign(symbol.name()).isPresent();
  }

  /** Whether each tag stands for a sorted variable, and none is the whole left side. */
  static boolean isWritable(Rule rule) {
    return Stream.concat(rule.left().subterms().stream(), rule.right().subterms().stream())
        .noneMatch(
            term ->
                term instanceof Application tagged
                    && isTag(tagged.symbol())
                    && (term.equals(rule.left()) || !(tagged.argument(0) instanceof Variable)));
  }

  /** The name of the tag. */
  String sign() {
    return sign;
  }

  TermTree tagged(TermTree name) {
    return Trees.apply(sign, List.of(name), name.offset());
  }

  /** Tells the user how to read the tag in an answer, or in a file of another format. */
  String explanation() {
    return "%sx matches only %s; outside Tamarin's notation, the function %s(x) marks those"
        .formatted(sign, values, sign);
  }
}
