package termwright.format.internal.doubts;

import static java.util.Comparator.comparingInt;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import termwright.term.Symbol;

/** Finds the symbol that a user may have meant by a name. */
final class NearestName {
  /** Spellings of one operation that no distance relates. */
  private static final List<Set<String>> SYNONYMS =
      List.of(
          Set.of("xor", "⊕"),
          Set.of("+", "plus", "add", "sum"),
          Set.of("++", "union"),
          Set.of("*", "·", "⋅", "×", "∗", "mul", "mult", "multiply", "times"),
          Set.of("^", "**", "exp", "pow"),
          Set.of("-", "⁻", "⁻¹", "inv", "inverse", "i", "neg", "minus"),
          Set.of("s", "suc", "succ"),
          Set.of("h", "hash"),
          Set.of("0", "zero"),
          Set.of("1", "one"));

  /** The distance is quadratic, and no slip of the pen lies further into a name. */
  private static final int COMPARED_LENGTH = 40;

  private NearestName() {}

  /** The nearest candidate; of several, the first with the same arity. */
  static Optional<Symbol> among(Collection<Symbol> candidates, Symbol wanted) {
    return candidates.stream()
        .min(
            comparingInt((Symbol other) -> distance(wanted.name(), other.name()))
                .thenComparing(other -> other.arity() != wanted.arity()));
  }

  /** The edits between two names: 0 for synonyms, and for those that differ in case or quotes. */
  static int distance(String first, String second) {
    String s = folded(first);
    String t = folded(second);
    if (SYNONYMS.stream().anyMatch(names -> names.contains(s) && names.contains(t))) {
      return 0;
    }
    int[] row = new int[t.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 0; i < s.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (s.charAt(i) == t.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[t.length()];
  }

  private static String folded(String name) {
    boolean quoted = name.length() > 2 && name.startsWith("'") && name.endsWith("'");
    String bare = quoted ? name.substring(1, name.length() - 1) : name;
    return bare.substring(0, Math.min(bare.length(), COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
  }
}
