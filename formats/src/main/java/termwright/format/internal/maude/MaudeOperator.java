package termwright.format.internal.maude;

import static termwright.format.internal.text.Limits.quote;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.format.internal.maude.modules.OperatorAttributes;
import termwright.format.internal.maude.modules.OperatorDeclaration;
import termwright.term.Sort;
import termwright.term.Sorts;

/**
 * An operator: the declarations that have one name and the same kinds.
 *
 * @param symbol the name of its symbol, which no other operator has
 * @param parts the tokens and underscores that make up its own name
 * @param kinds those of its arguments, and then that of its result
 * @param attributes those that its declarations share
 * @param gather for each argument, the greatest precedence that it may have without parentheses
 */
record MaudeOperator(
    String symbol,
    List<String> parts,
    List<Sort> kinds,
    List<OperatorDeclaration> declarations,
    OperatorAttributes attributes,
    int precedence,
    List<Integer> gather) {
  static final String HOLE = "_";

  /** The bound of an argument that takes any term. */
  static final int ANY = Integer.MAX_VALUE;

  /** The operator of these declarations, with Maude's defaults for what they leave open. */
  static MaudeOperator of(String symbol, List<OperatorDeclaration> declarations, Sorts sorts) {
    OperatorDeclaration first =
        declarations.stream()
            .filter(one -> !one.attributes().ditto())
            .findFirst()
            .orElse(declarations.get(0));
    List<String> parts = OperatorDeclaration.partsOf(first.name());
    int arity = first.domain().size();
    int holes = Collections.frequency(parts, HOLE);
    if (parts.isEmpty() || parts.equals(List.of(HOLE)) || (holes > 0 && holes != arity)) {
      throw first
          .place()
          .error(
              quote(first.name())
                  + " needs a name with one underscore for each of its "
                  + arity
                  + " arguments, or none");
    }
    OperatorAttributes attributes = first.attributes();
    if (!attributes.gather().isEmpty() && !attributes.gather().matches("[eE&]{" + arity + "}")) {
      throw first
          .place()
          .error("gather needs one of e, E and & for each argument of " + quote(first.name()));
    }
    boolean open = parts.get(0).equals(HOLE) || parts.get(parts.size() - 1).equals(HOLE);
    int precedence =
        holes > 0 && attributes.precedence() >= 0
            ? attributes.precedence()
            : !open ? 0 : arity == 1 ? 15 : 41;
    String pattern =
        holes == 0
            ? "&".repeat(arity)
            : attributes.gather().isEmpty()
                ? defaultGather(parts, precedence, declarations, attributes, sorts)
                : attributes.gather();
    List<Integer> gather =
        pattern
            .chars()
            .mapToObj(c -> c == '&' ? ANY : c == 'E' ? precedence : Math.max(0, precedence - 1))
            .toList();
    return new MaudeOperator(
        symbol, parts, kindsOf(first, sorts), declarations, attributes, precedence, gather);
  }

  static List<Sort> kindsOf(OperatorDeclaration declaration, Sorts sorts) {
    return declaration.sorts().stream()
        .map(name -> sorts.named(name).orElseThrow().kind())
        .toList();
  }

  /**
   * An infix operator nests to the right if it is associative, or else to the side that its sorts
   * allow.
   */
  private static String defaultGather(
      List<String> parts,
      int precedence,
      List<OperatorDeclaration> declarations,
      OperatorAttributes attributes,
      Sorts sorts) {
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).equals(HOLE)) {
        boolean enclosed =
            i > 0
                && i + 1 < parts.size()
                && !parts.get(i - 1).equals(HOLE)
                && !parts.get(i + 1).equals(HOLE);
        pattern.append(enclosed ? '&' : 'E');
      }
    }
    int last = pattern.length() - 1;
    if (precedence == 0
        || !parts.get(0).equals(HOLE)
        || !parts.get(parts.size() - 1).equals(HOLE)) {
      return pattern.toString();
    }
    List<Sort> kinds = kindsOf(declarations.get(0), sorts);
    boolean left = nests(declarations, 0, sorts);
    if (attributes.axioms().isAssociative()) {
      pattern.setCharAt(0, 'e');
    } else if (kinds.get(0).equals(kinds.get(last)) && left != nests(declarations, last, sorts)) {
      pattern.setCharAt(left ? last : 0, 'e');
    }
    return pattern.toString();
  }

  private static boolean nests(List<OperatorDeclaration> declarations, int place, Sorts sorts) {
    return Lists.cartesianProduct(declarations, declarations).stream()
        .anyMatch(
            pair ->
                sorts
                    .named(pair.get(0).range())
                    .orElseThrow()
                    .isWithin(sorts.named(pair.get(1).domain().get(place)).orElseThrow()));
  }

  /** The name as it is declared. */
  String written() {
    return declarations.get(0).name();
  }

  int arity() {
    return gather.size();
  }

  Sort range() {
    return kinds.get(arity());
  }

  boolean isAssociative() {
    return attributes.axioms().isAssociative();
  }

  boolean isMixfix() {
    return parts.contains(HOLE);
  }

  boolean startsOpen() {
    return parts.get(0).equals(HOLE);
  }

  boolean endsOpen() {
    return parts.get(parts.size() - 1).equals(HOLE);
  }

  /** Whether it has an argument on either side, and none within. */
  boolean isInfix() {
    return arity() == 2 && startsOpen() && endsOpen();
  }

  /** The token that announces the operator; for juxtaposition, an underscore. */
  String key() {
    return parts.get(startsOpen() ? 1 : 0);
  }

  /** The name as one token, which stands before a list of arguments. */
  String prefixForm() {
    return String.join("", parts);
  }

  /** The operators of one grammar differ in their symbols, and the parser compares them often. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MaudeOperator that && symbol.equals(that.symbol);
  }

  @Override
  public int hashCode() {
    return symbol.hashCode();
  }
}
