package termwright.format.internal.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import termwright.format.internal.draft.Outline;
import termwright.format.internal.draft.Outline.Entry;
import termwright.format.internal.draft.Outline.Keyword;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Token;

/** The statements after one keyword, with a mark between each and the next. */
public record EntryList(Keyword keyword, List<Entry> entries) {
  /** The lists of an outline that have entries, in the order of reading. */
  public static List<EntryList> in(Outline outline) {
    List<EntryList> lists = new ArrayList<>();
    for (Outline.Item item : outline.items()) {
      if (item instanceof Keyword keyword) {
        lists.add(new EntryList(keyword, new ArrayList<>()));
      } else if (item instanceof Entry entry) {
        lists.get(lists.size() - 1).entries().add(entry);
      }
    }
    lists.removeIf(list -> list.entries().isEmpty());
    return lists;
  }

  public int start() {
    return keyword.place().offset();
  }

  public Entry last() {
    return entries.get(entries.size() - 1);
  }

  /** The indentation of a further entry on a line of its own. */
  public String indentation(Manuscript manuscript) {
    return entries.stream()
        .filter(entry -> manuscript.startsLine(entry.start()))
        .map(entry -> manuscript.indentation(entry.start()))
        .reduce((earlier, later) -> later)
        .orElse(manuscript.indentation(start()) + "  ");
  }

  /**
   * Erases entries with their marks.
   *
   * @param continued whether new entries follow, so that the last one that stays needs a mark
   */
  public void remove(
      Collection<Entry> removed, boolean continued, String mark, Lexicon lexicon, Manuscript text) {
    Entry lastKept = null;
    for (Entry entry : entries) {
      if (removed.contains(entry)) {
        int end = markAfter(entry, mark, lexicon, text).map(Token::end).orElse(entry.end());
        text.erase(lexicon, entry.start(), end);
      } else {
        lastKept = entry;
      }
    }
    if (lastKept == null) {
      return;
    }
    Optional<Token> own = markAfter(lastKept, mark, lexicon, text);
    if (continued && own.isEmpty()) {
      text.splices().insert(lastKept.end(), mark);
    } else if (!continued && !lastKept.equals(last())) {
      own.ifPresent(token -> text.splices().delete(token.offset(), token.end()));
    }
  }

  /** The end of the last entry, with a mark that follows it. */
  public int end(String mark, Lexicon lexicon, Manuscript text) {
    return markAfter(last(), mark, lexicon, text).map(Token::end).orElse(last().end());
  }

  private static Optional<Token> markAfter(
      Entry entry, String mark, Lexicon lexicon, Manuscript text) {
    return Optional.of(text.tokens(lexicon, entry.end()).peek()).filter(token -> token.is(mark));
  }
}
