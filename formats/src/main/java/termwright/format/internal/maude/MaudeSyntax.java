package termwright.format.internal.maude;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import termwright.format.TermTree;
import termwright.format.internal.draft.TermSyntax;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.text.Tokens;

/** The notation of a Maude module, for a term that stands alone. */
record MaudeSyntax(MaudeSignature signature) implements TermSyntax {
  /** A name must not end in the middle of a word. */
  private static final String BOUNDARY = "(?!(?<=[\\p{L}\\p{N}_'])[\\p{L}\\p{N}_'])";

  @Override
  public TermTree term(Tokens tokens, Context context) {
    return MaudeTermParser.ofLoneTerm(tokens, signature, context).term("");
  }

  /**
   * Maude splits at spaces alone, and would make a new constant of {@code a+b}. Here a token is a
   * prefix form, a name with a sort, the longest that the module has, or else a word.
   */
  @Override
  public Lexicon lexicon() {
    String prefixForm =
        signature.operators().stream()
            .filter(MaudeOperator::isMixfix)
            .map(operator -> withBackquotes(operator.written()) + "(?=\\()|")
            .collect(joining());
    List<String> declared =
        Stream.concat(
                signature.operators().stream().flatMap(operator -> operator.parts().stream()),
                signature.variables().stream())
            .filter(part -> !part.equals(MaudeOperator.HOLE))
            .toList();
    String word = Spelling.WORD.pattern();
    String sorted = word + ":(?:" + longestOf(signature.sorts()) + "|(?=\\[))";
    String token = prefixForm + String.join("|", sorted, longestOf(declared), word);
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

  @Override
  public boolean isVariable(String name) {
    return signature.sortOf(name) != null;
  }
}
