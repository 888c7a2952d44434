package termwright.format.internal.doubts;

import static java.util.stream.Collectors.joining;
import static termwright.format.internal.text.Limits.quote;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.format.internal.text.Spelling;
import termwright.problem.Statement;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** Finds the constants that look like several names side by side, and tells how to write those. */
final class Juxtapositions {
  private static final Set<String> PRODUCTS = Set.of("*", "·", "⋅", "×", "∘");

  /** What is applied without parentheses in print, as in sx and ffx. */
  private static final Set<String> FUNCTIONS = Set.of("f", "g", "h", "i", "s");

  private final Set<Symbol> symbols = new LinkedHashSet<>();
  private final Set<String> constants = new LinkedHashSet<>();
  private final Set<String> variables = new LinkedHashSet<>();
  private final Multiset<String> namesByLetter = HashMultiset.create();

  Juxtapositions(List<Statement> statements, Map<Term, List<Occurrence>> leaves) {
    for (Term leaf : leaves.keySet()) {
      (leaf instanceof Variable ? variables : constants).add(Occurrence.name(leaf));
    }
    for (Statement statement : statements) {
      symbols.addAll(statement.left().symbols());
      symbols.addAll(statement.right().symbols());
    }
    // Without any function, the statements are about words or about states.
    if (symbols.size() == constants.size()) {
      leaves
          .keySet()
          .forEach(
              leaf ->
                  namesByLetter.addAll(Set.copyOf(WrittenAlgebra.factors(Occurrence.name(leaf)))));
    }
  }

  /** Whether a constant looks like a product, a multiple or an application. */
  boolean contains(String name, List<Occurrence> occurrences) {
    if (!WrittenAlgebra.isProduct(name, letter -> true)) {
      return false;
    }
    List<String> letters = WrittenAlgebra.factors(name);
    return WrittenAlgebra.isProduct(
            name, letter -> constants.contains(letter) || isVariable(letter))
        || isApplication(letters)
        || (letters.size() == 2 && letters.stream().anyMatch(this::isUnknownOfTheFile))
        || (WrittenAlgebra.isWord(name)
            && occurrences.stream()
                .anyMatch(at -> at.depth() == 0 || PRODUCTS.contains(at.above())))
        || isWordOfRelation(name, letters, occurrences);
  }

  private boolean isVariable(String letter) {
    return variables.contains(letter) || "xyz".contains(letter);
  }

  /** Beside u, v and w, one more letter makes too many words, such as up and iv. */
  private boolean isUnknownOfTheFile(String letter) {
    return variables.contains(letter) && "xyz".contains(letter);
  }

  private boolean isWordOfRelation(
      String name, List<String> letters, List<Occurrence> occurrences) {
    boolean betweenNames =
        occurrences.stream().anyMatch(at -> at.depth() == 0 && at.otherSide().size() == 1);
    return (betweenNames && WrittenAlgebra.isUnspeakable(name) && Set.copyOf(letters).size() <= 2)
        || (!namesByLetter.isEmpty() && letters.stream().anyMatch(variables::contains))
        || letters.stream().allMatch(letter -> namesByLetter.count(letter) > 1);
  }

  private boolean isApplication(List<String> letters) {
    int last = letters.size() - 1;
    return variables.contains(letters.get(last))
        && letters.subList(0, last).stream().allMatch(letter -> isFunction(letter, letters.get(0)));
  }

  /** One that the file lacks is only guessed where it is the first letter too, unlike in fix. */
  private boolean isFunction(String letter, String first) {
    return (symbols.contains(Symbol.free(letter, 1)) && !Spelling.looksLikeVariable(letter))
        || (FUNCTIONS.contains(letter) && !constants.contains(letter) && letter.equals(first));
  }

  /** The cause and the mend for the first of these names, with the lines that all of them need. */
  String cause(List<String> names) {
    String name = names.get(0);
    List<String> letters = WrittenAlgebra.factors(name);
    String start = quote(name) + " is one constant, not ";
    if (Character.isDigit(name.charAt(0))) {
      return start + "a multiple; write the sum out, as in x + x";
    }
    if (isApplication(letters)) {
      String nested = String.join("(", letters) + ")".repeat(letters.size() - 1);
      return start + "an application; write " + quote(nested);
    }
    Symbol product =
        symbols.stream()
            .filter(symbol -> symbol.arity() == 2 && PRODUCTS.contains(symbol.name()))
            .findFirst()
            .orElse(Symbol.free("*", 2));
    List<String> lines = linesFor(names, product);
    return start
        + "a product; write "
        + quote(String.join(" " + product.name() + " ", letters))
        + (lines.isEmpty() ? "" : lines.stream().collect(joining("' and '", " below '", "'")));
  }

  /** A chain needs associativity, and generators would be doubted as variables in their turn. */
  private List<String> linesFor(List<String> names, Symbol product) {
    List<List<String>> words =
        names.stream().map(WrittenAlgebra::factors).filter(word -> !isApplication(word)).toList();
    List<String> lines = new ArrayList<>();
    if (!product.axioms().isAssociative() && words.stream().anyMatch(word -> word.size() > 2)) {
      lines.add("assoc " + product.name());
    }
    List<String> generators =
        words.stream()
            .flatMap(List::stream)
            .filter(letter -> Character.isLetter(letter.charAt(0)))
            .filter(letter -> !variables.contains(letter) && !Spelling.looksLikeVariable(letter))
            .distinct()
            .sorted()
            .toList();
    if (!generators.isEmpty()) {
      lines.add("consts " + Doubts.list(generators));
    }
    return lines;
  }
}
