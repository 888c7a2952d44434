package termwright.matching;

import java.util.List;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * The instructions for a symbol that is only associative, whose arguments form a word. Each reads
 * on from the position in one cursor, and leaves its end in the next cursor.
 */
final class WordInstructions {
  private WordInstructions() {}

  /** An instruction on the word in one register. */
  private abstract static class OnWord extends Instruction {
    private final int word;
    final int cursor;

    OnWord(int word, int cursor) {
      this.word = word;
      this.cursor = cursor;
    }

    final Application word(Matcher matcher) {
      return (Application) matcher.registers[word];
    }

    final boolean continueAt(Matcher matcher, int position) {
      matcher.cursors[cursor + 1] = position;
      return next.run(matcher);
    }
  }

  /** Demands a word, and sets the cursor to its start. */
  static final class Open extends Instruction {
    private final int source;
    private final Symbol symbol;
    private final int cursor;

    Open(int source, Symbol symbol, int cursor) {
      this.source = source;
      this.symbol = symbol;
      this.cursor = cursor;
    }

    @Override
    boolean run(Matcher matcher) {
      matcher.cursors[cursor] = 0;
      return matcher.registers[source].hasRoot(symbol) && next.run(matcher);
    }
  }

  /** Puts the next letter into a register. */
  static final class Letter extends OnWord {
    private final int target;

    Letter(int word, int cursor, int target) {
      super(word, cursor);
      this.target = target;
    }

    @Override
    boolean run(Matcher matcher) {
      int position = matcher.cursors[cursor];
      if (position == word(matcher).count()) {
        return false;
      }
      matcher.registers[target] = word(matcher).argument(position);
      return continueAt(matcher, position + 1);
    }
  }

  /** Demands the value of a bound variable next. */
  static final class Repeat extends OnWord {
    private final int source;

    Repeat(int word, int cursor, int source) {
      super(word, cursor);
      this.source = source;
    }

    @Override
    boolean run(Matcher matcher) {
      Application word = word(matcher);
      Term value = matcher.registers[source];
      List<Term> letters =
          value.hasRoot(word.symbol()) ? ((Application) value).arguments() : List.of(value);
      int start = matcher.cursors[cursor];
      int end = start + letters.size();
      return end <= word.count()
          && word.arguments().subList(start, end).equals(letters)
          && continueAt(matcher, end);
    }
  }

  /** Chooses how many letters a variable or an extension spans, the fewest first. */
  static final class Span extends OnWord {
    private final int least;
    private final boolean last;

    /** The {@code last} span of a word has no choice but to reach its end. */
    Span(int word, int cursor, int least, boolean last) {
      super(word, cursor);
      this.least = least;
      this.last = last;
    }

    @Override
    boolean run(Matcher matcher) {
      int length = word(matcher).count();
      int shortest = matcher.cursors[cursor] + least;
      for (int end = last ? Math.max(shortest, length) : shortest; end <= length; end++) {
        matcher.budget.spend();
        if (continueAt(matcher, end)) {
          return true;
        }
      }
      return false;
    }
  }

  /** Builds the value of a span: null if it is empty. */
  static final class Slice extends OnWord {
    private final int target;

    Slice(int word, int cursor, int target) {
      super(word, cursor);
      this.target = target;
    }

    @Override
    boolean run(Matcher matcher) {
      Application word = word(matcher);
      List<Term> letters =
          word.arguments().subList(matcher.cursors[cursor], matcher.cursors[cursor + 1]);
      matcher.budget.spend(letters.size() / 8);
      matcher.registers[target] =
          switch (letters.size()) {
            case 0 -> null;
            case 1 -> letters.get(0);
            default -> Application.of(word.symbol(), letters);
          };
      return next.run(matcher);
    }
  }

  /** Demands the end of the word. */
  static final class Close extends OnWord {
    Close(int word, int cursor) {
      super(word, cursor);
    }

    @Override
    boolean run(Matcher matcher) {
      return matcher.cursors[cursor] == word(matcher).count() && next.run(matcher);
    }
  }
}
