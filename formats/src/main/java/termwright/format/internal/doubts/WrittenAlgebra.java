package termwright.format.internal.doubts;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import termwright.format.internal.text.LazyPattern;

/** What a name would mean on a blackboard, where {@code 2xy'} is a product and x' an inverse. */
final class WrittenAlgebra {
  private static final CharMatcher PRIMES = CharMatcher.anyOf("'′’");
  private static final CharMatcher SUPERSCRIPTS = CharMatcher.anyOf("⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ");
  private static final CharMatcher VOWELS = CharMatcher.anyOf("eou");
  private static final LazyPattern FACTOR = new LazyPattern("[0-9]++|\\p{L}['′’]*+");
  private static final LazyPattern FACTORS = new LazyPattern("[0-9]*+(?:\\p{L}['′’]*+)++");

  private WrittenAlgebra() {}

  /** The name without its final primes. */
  static String stem(String name) {
    return PRIMES.trimTrailingFrom(name);
  }

  static boolean isPrimed(String name) {
    String stem = stem(name);
    return !stem.isEmpty() && !stem.equals(name) && PRIMES.matchesNoneOf(stem);
  }

  static boolean hasSuperscript(String name) {
    return SUPERSCRIPTS.matchesAnyOf(name);
  }

  static String withoutSuperscripts(String name) {
    return SUPERSCRIPTS.removeFrom(name);
  }

  /** The numbers in a name, and its letters with their primes. */
  static List<String> factors(String name) {
    return FACTOR.matcher(name).results().map(MatchResult::group).toList();
  }

  /**
   * Whether the name looks like a word over generators, such as abab or pq, although none of its
   * letters is known. Generators are neighbours in the alphabet.
   */
  static boolean isWord(String name) {
    if (!isUnspeakable(name)) {
      return false;
    }
    int[] letters = stems(name).chars().distinct().sorted().toArray();
    return letters[letters.length - 1] - letters[0] == letters.length - 1;
  }

  /** Whether the name is several letters, without the vowels that would make it an English word. */
  static boolean isUnspeakable(String name) {
    return isProduct(name, letter -> true)
        && !VariableDoubts.isUsualConstant(name)
        && VOWELS.matchesNoneOf(stems(name));
  }

  private static String stems(String name) {
    return PRIMES.removeFrom(name).toLowerCase(Locale.ROOT);
  }

  /**
   * Whether the name is a product of several factors, and no usual variable such as xs.
   *
   * @param known tells the letters that may be factors
   */
  static boolean isProduct(String name, Predicate<String> known) {
    if (name.length() == 1
        || !FACTORS.matcher(name).matches()
        || VariableDoubts.isPlainVariable(name)) {
      return false;
    }
    List<String> factors = factors(name);
    return factors.size() > 1
        && factors.stream()
            .allMatch(factor -> Character.isDigit(factor.charAt(0)) || known.test(stem(factor)));
  }
}
