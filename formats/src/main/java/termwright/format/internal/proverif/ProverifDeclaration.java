package termwright.format.internal.proverif;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import termwright.format.internal.draft.Outline.Entry;
import termwright.format.internal.editing.EntryList;
import termwright.format.internal.editing.Manuscript;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Tokens;

/** One {@code equation} declaration of a text under revision, and what is to become of it. */
final class ProverifDeclaration {
  private static final Lexicon LEXICON = ProverifReader.LEXICON;
  private static final String KEYWORD = "equation";
  private static final String UNDER_KEYWORD = " ".repeat(KEYWORD.length());

  private final Manuscript text;
  private final EntryList list;
  private final boolean hasAttribute;
  private final int end;
  private final Set<Entry> removed = new HashSet<>();
  private final List<String> added = new ArrayList<>();
  private final StringBuilder following = new StringBuilder();
  private @Nullable String ending;
  private boolean joined;

  private ProverifDeclaration(Manuscript text, EntryList list) {
    this.text = text;
    this.list = list;
    Tokens tokens = text.tokens(LEXICON, list.last().end());
    this.hasAttribute = tokens.at("[");
    if (hasAttribute) {
      tokens.skipGroup(tokens.next(), "]");
    }
    this.end = tokens.expect(".").end();
  }

  /** Those that stand in the text itself, outside macros. */
  static List<ProverifDeclaration> in(Manuscript text) {
    return EntryList.in(text.outline()).stream()
        .filter(list -> text.owns(list.keyword()))
        .map(list -> new ProverifDeclaration(text, list))
        .toList();
  }

  List<Entry> entries() {
    return list.entries();
  }

  List<Entry> kept() {
    return entries().stream().filter(entry -> !removed.contains(entry)).toList();
  }

  boolean hasAttribute() {
    return hasAttribute;
  }

  /** Whether only comments stand between this and the other. */
  boolean precedes(ProverifDeclaration other) {
    return text.tokens(LEXICON, end).peek().offset() == other.list.start();
  }

  void remove(Collection<Entry> gone) {
    entries().stream().filter(gone::contains).forEach(removed::add);
  }

  /** Makes the next declaration a part of this one. */
  void join(ProverifDeclaration next) {
    ending = ";";
    next.joined = true;
  }

  /** Adds equations, and puts another attribute and dot after them. */
  void extend(List<String> equations, String newEnding) {
    added.addAll(equations);
    ending = newEnding;
  }

  /** Adds a declaration after this one. */
  void follow(List<String> equations, String itsEnding) {
    if (!equations.isEmpty()) {
      String start = "\n" + text.indentation(list.start());
      following.append(start).append(KEYWORD).append(' ');
      following.append(String.join(";" + start + UNDER_KEYWORD + " ", equations)).append(itsEnding);
    }
  }

  void splice() {
    String lines = "";
    if (kept().isEmpty()) {
      text.erase(LEXICON, list.start(), end);
    } else if (ending != null || !removed.isEmpty()) {
      lines = rewrite(ending == null ? text.text(list.last().end(), end) : ending);
    }
    text.insertLines(LEXICON, end, lines + following);
  }

  /** Changes what stays, and returns the lines that come after it. */
  private String rewrite(String close) {
    int keywordEnd = list.start() + KEYWORD.length();
    boolean besideKeyword = !text.startsLine(entries().get(0).start());
    if (joined && besideKeyword && text.startsLine(list.start())) {
      text.splices().replace(list.start(), keywordEnd, UNDER_KEYWORD);
    } else if (joined) {
      text.erase(LEXICON, list.start(), keywordEnd);
    }
    int last = list.last().end();
    if (ending != null && text.text(last, end).contains("(*")) {
      text.erase(LEXICON, last, end);
    } else {
      text.splices().delete(last, end);
    }
    list.remove(removed, !added.isEmpty(), ";", LEXICON, text);
    if (added.isEmpty()) {
      text.splices().insert(kept().get(kept().size() - 1).end(), close);
      return "";
    }
    String start =
        besideKeyword && entries().size() == 1
            ? "\n" + text.indentation(list.start()) + UNDER_KEYWORD + " "
            : "\n" + list.indentation(text);
    return added.stream().map(equation -> start + equation).collect(joining(";", "", close));
  }
}
