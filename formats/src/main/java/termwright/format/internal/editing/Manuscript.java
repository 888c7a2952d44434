package termwright.format.internal.editing;

import com.google.common.base.CharMatcher;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import termwright.format.internal.draft.Outline;
import termwright.format.internal.draft.Outline.Entry;
import termwright.format.internal.draft.Outline.Item;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.writing.Output;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.problem.Statement;

/** A source under revision, with the steps that every editor takes. */
public final class Manuscript {
  private static final CharMatcher SPACE = CharMatcher.anyOf(" \t");

  private final Source source;
  private final Outline outline;
  private final Problem problem;
  private final Budget budget;
  private final Splices splices;
  private final SetMultimap<Statement, Entry> entries = LinkedHashMultimap.create();

  public Manuscript(Source source, Outline outline, Problem problem, Budget budget) {
    this.source = source;
    this.outline = outline;
    this.problem = problem;
    this.budget = budget;
    this.splices = new Splices(source.text());
    for (Entry entry : outline.all(Entry.class)) {
      outline.statements(entry).forEach(statement -> entries.put(statement, entry));
    }
  }

  public Source source() {
    return source;
  }

  public Outline outline() {
    return outline;
  }

  public Problem problem() {
    return problem;
  }

  public Splices splices() {
    return splices;
  }

  /** An output for a notation that keeps all names, and so has nothing to warn of. */
  public Output output() {
    return new Output(problem.provenance().format(), warning -> {}, budget);
  }

  public InputException refusal(String cause) {
    return new InputException(source.name(), "cannot change the model: " + cause);
  }

  /** Whether the item stands in this text, and not in a file that it loads. */
  public boolean owns(Item item) {
    return item.place().source().equals(source);
  }

  /** Where a statement is written, in any file. There are several if its line repeats it. */
  public Set<Entry> entriesOf(Statement statement) {
    return entries.get(statement);
  }

  /** An entry of this text for each statement, and different ones for repeats. */
  public List<Entry> editable(List<Statement> statements) {
    List<Entry> found = new ArrayList<>();
    for (Statement statement : statements) {
      budget.spend();
      List<Entry> own = entriesOf(statement).stream().filter(this::owns).toList();
      if (own.isEmpty()) {
        throw elsewhere(statement);
      }
      found.add(own.stream().filter(e -> !found.contains(e)).findFirst().orElse(own.get(0)));
    }
    return found;
  }

  private InputException elsewhere(Statement statement) {
    String where =
        statement.isBuiltIn()
            ? "belongs to a built-in theory"
            : statement.source().isEmpty() ? "comes from a macro" : "lies in another file";
    return refusal(Output.cite(statement) + " would have to change, and it " + where);
  }

  public String text(int start, int end) {
    return source.text().substring(start, end);
  }

  public Tokens tokens(Lexicon lexicon, int offset) {
    Tokens tokens = new Tokens(source, lexicon);
    tokens.moveTo(offset);
    return tokens;
  }

  /** Lets the sides of an entry change places, each as it is written. */
  public void turn(Entry entry) {
    splices.replace(entry.left(), entry.leftEnd(), text(entry.right(), entry.end()));
    splices.replace(entry.right(), entry.end(), text(entry.left(), entry.leftEnd()));
  }

  /** Deletes the tokens of a range and the spaces after it, and keeps the comments in it. */
  public void erase(Lexicon lexicon, int start, int end) {
    Tokens tokens = tokens(lexicon, start);
    tokens.restrict(start, end);
    while (!tokens.atEnd()) {
      Token token = tokens.next();
      splices.delete(token.offset(), afterSpaces(token.end()));
    }
  }

  /** The first offset from this one on that holds neither a space nor a tab. */
  public int afterSpaces(int offset) {
    int found = SPACE.negate().indexIn(source.text(), offset);
    return found < 0 ? source.text().length() : found;
  }

  /** The spaces and tabs with which the line of an offset starts. */
  public String indentation(int offset) {
    int start = source.offset(source.line(offset), 1);
    return text(start, afterSpaces(start));
  }

  public boolean startsLine(int offset) {
    return afterSpaces(source.offset(source.line(offset), 1)) == offset;
  }

  /** Inserts lines, each of which starts with its line end, after the line of an offset. */
  public void insertLines(Lexicon lexicon, int offset, String lines) {
    if (!lines.isEmpty()) {
      int at = breakAfter(lexicon, offset);
      boolean touches = at < source.endOfLine(at) && !splices.keepsSpaceAt(at);
      splices.insert(at, touches ? lines + " " : lines);
    }
  }

  /**
   * Where a new line can start after an offset: behind the comments that end its line, or at the
   * offset itself if more follows there.
   */
  private int breakAfter(Lexicon lexicon, int offset) {
    int at = afterSpaces(offset);
    while (at < source.endOfLine(at)) {
      int start = at;
      int end = lexicon.comments().stream().mapToInt(c -> c.end(source, start)).max().orElse(at);
      if (end == start) {
        return offset;
      }
      at = afterSpaces(source.text().charAt(end - 1) == '\n' ? end - 1 : end);
    }
    return at;
  }
}
