package termwright.format.internal.editing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Deletions and insertions, all at offsets of the unchanged text. */
public final class Splices {
  /** A text that takes the place of a range. Either may be empty. */
  public record Splice(int start, int end, String text) {}

  private final String text;
  private final BitSet deleted = new BitSet();
  private final NavigableMap<Integer, String> inserted = new TreeMap<>();

  Splices(String text) {
    this.text = text;
  }

  public void delete(int start, int end) {
    deleted.set(start, end);
  }

  /** Inserts a text, after those that were inserted at the same offset. */
  public void insert(int offset, String addition) {
    inserted.merge(offset, addition, String::concat);
  }

  public void replace(int start, int end, String replacement) {
    delete(start, end);
    insert(start, replacement);
  }

  boolean keepsSpaceAt(int offset) {
    return Character.isWhitespace(text.charAt(offset)) && !deleted.get(offset);
  }

  /** The splices from left to right. A deletion leaves no empty line and no trailing space. */
  public List<Splice> list() {
    for (int at = deleted.nextSetBit(0); at >= 0; ) {
      at = deleted.nextSetBit(tidyLine(at) + 1);
    }
    TreeSet<Integer> cuts = new TreeSet<>(inserted.keySet());
    for (int at = deleted.nextSetBit(0); at >= 0; at = deleted.nextSetBit(at)) {
      cuts.add(at);
      at = deleted.nextClearBit(at);
      cuts.add(at);
    }
    List<Splice> splices = new ArrayList<>();
    for (int cut : cuts) {
      int end = deleted.get(cut) ? cuts.tailSet(cut, false).first() : cut;
      splices.add(new Splice(cut, end, inserted.getOrDefault(cut, "")));
    }
    return splices;
  }

  /** Tidies the line that remains around a deleted character, and returns its end. */
  private int tidyLine(int offset) {
    int end = offset;
    while (end < text.length() && !endsLine(end)) {
      end++;
    }
    String appended = inserted.getOrDefault(end, "\n");
    if (!appended.startsWith("\n")) {
      return end;
    }
    int blank = end;
    while (blank > 0 && vanishes(blank - 1)) {
      blank--;
    }
    if (deleted.get(blank, end).isEmpty()) {
      return end;
    }
    delete(blank, end);
    if (blank > 0 && !endsLine(blank - 1)) {
      return end;
    }
    if (inserted.containsKey(end)) {
      inserted.put(end, appended.substring(1));
    } else if (end < text.length()) {
      deleted.set(end);
    }
    return end;
  }

  private boolean endsLine(int offset) {
    return text.charAt(offset) == '\n' && !deleted.get(offset);
  }

  private boolean vanishes(int offset) {
    char c = text.charAt(offset);
    return (deleted.get(offset) || c == ' ' || c == '\t') && !inserted.containsKey(offset);
  }
}
