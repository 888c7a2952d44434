package termwright.format.internal.draft;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import termwright.format.internal.text.Place;
import termwright.problem.Statement;

/** Where a reader has found the parts of a source, in the order of reading, for an editor. */
public final class Outline {
  /** A part of a source, or of a file that it loads. A format may add its own kinds. */
  public interface Item {
    Place place();
  }

  /** The name of a symbol in its declaration. */
  public record Name(Place place, String name) implements Item {}

  /** The keyword that starts a declaration, or a list of entries. */
  public record Keyword(Place place, String word) implements Item {}

  /** A directive of a preprocessor, with its arguments. */
  public record Directive(Place place, String text) implements Item {}

  /**
   * A statement as it is written, with the offsets of its sides.
   *
   * @param place its start, which is before the left side if it binds variables
   */
  public record Entry(Place place, int left, int leftEnd, int right, int end) implements Item {
    public int start() {
      return place.offset();
    }
  }

  private final boolean kept;
  private final List<Item> items = new ArrayList<>();
  private final ListMultimap<Place, Statement> statements = ArrayListMultimap.create();

  /** Only an outline that is kept takes memory. */
  public Outline(boolean kept) {
    this.kept = kept;
  }

  public void add(Item item) {
    if (kept) {
      items.add(item);
    }
  }

  Statement built(Statement statement, Place place) {
    if (kept) {
      statements.put(place, statement);
    }
    return statement;
  }

  public List<Item> items() {
    return Collections.unmodifiableList(items);
  }

  public <T extends Item> List<T> all(Class<T> kind) {
    return items.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** What an entry says. A chain of equations says several things. */
  public List<Statement> statements(Entry entry) {
    return statements.get(entry.place());
  }
}
