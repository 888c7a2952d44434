package termwright.format.internal.maude;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Spelling;

/** The tokens of a term that is typed for a module. */
final class TermLexicon {
  /** A name must not end in the middle of a word. */
  private static final String BOUNDARY = "(?!(?<=[\\p{L}\\p{N}_'])[\\p{L}\\p{N}_'])";

  private TermLexicon() {}

  /**
   * Maude splits at spaces alone, and would make a new constant of {@code a+b}. Here a token is a
   * prefix form, a name with a sort, the longest that the module has, or else a word.
   */
  static Lexicon of(MaudeGrammar grammar) {
    String prefixForm =
        grammar.operators().stream()
            .filter(MaudeOperator::isMixfix)
            .map(operator -> withBackquotes(operator.prefixForm()) + "(?=\\()|")
            .collect(joining());
    String word = Spelling.WORD.pattern();
    String sort = longestOf(grammar.module().sorts);
    String sorted =
        "(?:"
            + longestOf(grammar.variables().keySet())
            + "|[#%]?"
            + word
            + "):(?:"
            + sort
            + "|\\["
            + sort
            + "])";
    String declared = longestOf(Sets.union(grammar.words(), grammar.variables().keySet()));
    String token = prefixForm + String.join("|", sorted, "\\." + sort, declared, word);
    return new Lexicon(List.of(), "", false, Pattern.compile(token), Lexicon.NO_LONG_MARKS);
  }

  private static String withBackquotes(String name) {
    return name.codePoints()
        .mapToObj(c -> "`?" + Pattern.quote(Character.toString(c)))
        .collect(joining());
  }

  private static String longestOf(Collection<String> names) {
    return names.stream()
        .sorted(comparingInt(String::length).reversed())
        .map(name -> Pattern.quote(name) + "|")
        .collect(joining("", "(?:", "(?!))" + BOUNDARY));
  }
}
