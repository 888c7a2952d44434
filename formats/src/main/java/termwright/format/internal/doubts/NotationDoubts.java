package termwright.format.internal.doubts;

import static java.util.stream.Collectors.toSet;
import static termwright.format.internal.text.Limits.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import termwright.format.internal.text.Spelling;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** Finds the names that look like the products, powers, inverses and remarks of written algebra. */
final class NotationDoubts {
  /** A way to misread a name. Of each kind, one is reported. */
  enum Kind {
    PRODUCT,
    SUPERSCRIPT,
    PRIME,
    POWER,
    MULTIPLE,
    REMARK
  }

  private static final Pattern NUMBER = Pattern.compile("[2-9]|[1-9][0-9]++");
  private static final Set<String> POWERS = Set.of("^", "**");
  private static final Set<String> PRODUCTS = Set.of("*", "·", "⋅", "×");
  private static final Set<String> GROUP_OPERATORS =
      Set.of("* · ⋅ × . ∘ • + ⊕ ⊗ ∧ ∨ & | ∩ ∪".split(" "));

  private final Map<Term, List<Occurrence>> leaves;
  private final Set<String> variables = new HashSet<>();
  private final Set<String> definedOperators = new HashSet<>();
  private final List<Statement> statements;
  private @Nullable Juxtapositions juxtapositions;

  NotationDoubts(List<Statement> statements, Map<Term, List<Occurrence>> leaves) {
    this.statements = statements;
    this.leaves = leaves;
    for (Term leaf : leaves.keySet()) {
      if (leaf instanceof Variable variable) {
        variables.add(variable.name());
      }
    }
    for (Statement statement : statements) {
      for (Symbol symbol : statement.left().symbols()) {
        definedOperators.add(symbol.name());
      }
    }
  }

  /** The cause and the mend for the first of the names that are misread in one way. */
  String cause(Kind kind, List<String> names) {
    String name = names.get(0);
    return switch (kind) {
      case PRODUCT -> juxtapositions().cause(names);
      case SUPERSCRIPT ->
          "the superscript in %s is part of a constant; write x * x for x² and inv(x) for x⁻¹"
              .formatted(quote(name));
      case PRIME -> name + " is a name of its own, not an inverse; write inv(x) for x'";
      case POWER ->
          "no statement makes ^ with the constant %s a power; write the product out, as in a * a"
              .formatted(quote(name));
      case MULTIPLE ->
          "no statement makes the constant %s a number; write the sum out, as in x + x"
              .formatted(quote(name));
      case REMARK ->
          "%s is read as a constant, and the mark before it as an operator; a comment starts with #"
              .formatted(quote(name));
    };
  }

  /** Most files have no name that needs them. */
  private Juxtapositions juxtapositions() {
    if (juxtapositions == null) {
      juxtapositions = new Juxtapositions(statements, leaves);
    }
    return juxtapositions;
  }

  /** The way in which a constant or a variable looks misread, if any. */
  Optional<Kind> of(Term leaf, List<Occurrence> occurrences) {
    String name = Occurrence.name(leaf);
    if (WrittenAlgebra.isPrimed(name) && isInverse(name, occurrences)) {
      return Optional.of(Kind.PRIME);
    } else if (leaf instanceof Variable) {
      return Optional.empty();
    } else if (occurrences.stream().anyMatch(at -> isRemark(name, at, occurrences.size()))) {
      return Optional.of(Kind.REMARK);
    } else if (WrittenAlgebra.hasSuperscript(name)) {
      return Optional.of(Kind.SUPERSCRIPT);
    } else if (NUMBER.matcher(name).matches()) {
      return undefinedNumber(occurrences);
    }
    return name.length() > 1
            && !VariableDoubts.isUsualConstant(name)
            && juxtapositions().contains(name, occurrences)
        ? Optional.of(Kind.PRODUCT)
        : Optional.empty();
  }

  /** A second variable x' is common too, but it is not multiplied with x and then dropped. */
  private boolean isInverse(String name, List<Occurrence> occurrences) {
    String stem = WrittenAlgebra.stem(name);
    if (!variables.contains(stem) && !Spelling.looksLikeVariable(stem)) {
      return false;
    }
    Set<Integer> withStem = numbers(leaves.getOrDefault(Variable.named(stem), List.of()));
    Set<Integer> matched = numbers(occurrences.stream().filter(Occurrence::inPattern).toList());
    Set<Integer> kept = numbers(occurrences.stream().filter(at -> !at.inPattern()).toList());
    return occurrences.stream()
        .filter(at -> withStem.contains(at.number()))
        .filter(at -> !matched.contains(at.number()) || !kept.contains(at.number()))
        .anyMatch(
            at ->
                at.depth() == 0
                    || GROUP_OPERATORS.contains(at.above())
                    || (at.depth() == 1 && at.side().size() == 3 && at.otherSide().isGround()));
  }

  private static Set<Integer> numbers(List<Occurrence> occurrences) {
    return occurrences.stream().map(Occurrence::number).collect(toSet());
  }

  private boolean isRemark(String name, Occurrence at, int count) {
    Application parent = at.parent();
    return parent != null
        && at.depth() == 1
        && at.entry() == 1
        && parent.equals(at.statement().right())
        && Spelling.COMMENT_MARK.matcher(at.above()).matches()
        && (!definedOperators.contains(at.above()) || (count == 1 && name.length() > 1));
  }

  /** A number that is only ever an exponent or a factor has no value, unless a law gives it one. */
  private static Optional<Kind> undefinedNumber(List<Occurrence> occurrences) {
    boolean powers =
        occurrences.stream().allMatch(at -> POWERS.contains(at.above()) && at.entry() == 1);
    boolean factors = occurrences.stream().allMatch(at -> PRODUCTS.contains(at.above()));
    boolean negated = occurrences.stream().allMatch(at -> at.above().equals("-") && isExponent(at));
    if (!(powers || factors || negated) || occurrences.stream().anyMatch(NotationDoubts::defines)) {
      return Optional.empty();
    }
    return Optional.of(factors ? Kind.MULTIPLE : Kind.POWER);
  }

  private static boolean isExponent(Occurrence at) {
    return at.depth() == 2 && POWERS.contains(Occurrence.name(at.side()));
  }

  /** As in {@code x ^ 2 = x * x} and {@code 2 * x = x + x}, but not {@code x ^ 3 = x}. */
  private static boolean defines(Occurrence at) {
    return at.side().size() == 3
        && !at.side().isGround()
        && at.otherSide().size() > 1
        && !at.otherSide().isGround()
        && !Occurrence.name(at.otherSide()).equals(at.above());
  }
}
