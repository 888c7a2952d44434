package termwright.format.internal.tw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import termwright.format.internal.doubts.Doubts;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.draft.Outline;
import termwright.format.internal.draft.Signature;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.tw.TwComments.Position;
import termwright.problem.InputException;
import termwright.term.Axioms;

/**
 * Reads the {@code .tw} format: one declaration, equation or rule a line.
 *
 * <p>Each line is first read in the plain syntax, in which nearly every mark is an operator. Other
 * signs, final marks, {@code consts} and foreign comments are only tried where that fails, so they
 * never change the meaning of a plain line.
 */
public final class TwReader {
  static final Map<String, Axioms> AXIOMS =
      Map.of("ac", Axioms.AC, "comm", Axioms.C, "assoc", Axioms.A);

  /** In {@code --x} and {@code (*(x, y))} the marks are more likely operators. */
  private static final Pattern COMMENT_LINE =
      Pattern.compile("//|%|;|/\\*|\\(\\*(?!\\()|\\*{3}|---|" + TwTermParser.DASHES);

  private static final LazyPattern HINT_TAIL =
      new LazyPattern("(?<=[^\\s>,])([.;]\\h*+($|#|//|%|--)|\\h++(//|%|--)\\h++[^\\s>=,])");

  private final Source source;
  private final Tokens tokens;
  private final TwTermParser terms;
  private final Draft draft;
  private final TwOperators operators;
  private final TwComments comments;
  private final List<TwDeclaration> declarations = new ArrayList<>();
  private final List<Token> hintKeywords = new ArrayList<>();
  private boolean plain = true;

  private TwReader(Source source, Draft draft) {
    this.source = source;
    this.tokens = new Tokens(source, TwTermParser.LEXICON);
    this.terms = TwTermParser.byLine(tokens);
    this.draft = draft;
    this.operators = new TwOperators(source, draft);
    this.comments = new TwComments(source);
  }

  public static void read(Source source, Draft draft) {
    draft.variables(Spelling::looksLikeVariable);
    draft.resolveOperators();
    draft.doubts(Doubts::all);
    TwReader reader = new TwReader(source, draft);
    reader.lines();
    reader.hintKeywords.forEach(reader::hints);
    reader.declarations.forEach(each -> each.addTo(draft, reader.operators, reader.plain));
    reader.comments.judge(reader.operators, draft);
    reader.operators.finish();
    if (reader.terms.metInverse() && !reader.operators.hasAxioms("⁻")) {
      draft.builtIn(Signature.INVERSE);
    }
  }

  /** The end of each comment without {@code #}, by its start, up to the first error. */
  static Map<Integer, Integer> foreignComments(Source source) {
    TwReader reader = new TwReader(source, new Draft(source, List.of()));
    return Limits.withStackFor(
        source,
        () -> {
          try {
            reader.lines();
            return reader.comments.ends();
          } catch (InputException wrong) {
            return reader.comments.ends();
          }
        });
  }

  private void lines() {
    while (!tokens.atEnd()) {
      line();
    }
  }

  private void line() {
    Token first = tokens.peek();
    if (atDeclaration()) {
      declaration();
      return;
    }
    boolean comment = TwLayout.at(COMMENT_LINE, first, tokens) != null;
    // If each comment with an open parenthesis were followed to the end, time would be quadratic.
    int limit = comment && !plain ? source.endOfLine(first.offset()) : source.text().length();
    try {
      terms.restart(first.offset(), limit);
      add(TwStatement.plain(tokens, terms), first);
      resume(tokens.position());
    } catch (InputException refusal) {
      plain = false;
      if (comment && !comments.startsStatement(first)) {
        commentLine(first);
      } else {
        otherLine(first, refusal);
      }
    }
  }

  /** A keyword is an ordinary name where it is applied, or is one side of a statement. */
  private boolean atDeclaration() {
    Token first = tokens.peek();
    if (!first.isWord() || !Spelling.KEYWORDS.contains(first.text())) {
      return false;
    }
    Token second = tokens.after(first);
    return second.startsLine() || !(second.is("(") || TwLayout.isUsual(second));
  }

  private void declaration() {
    Token keyword = tokens.peek();
    if (keyword.is("weights") || keyword.is("precedence")) {
      hintKeywords.add(keyword);
      resume(source.endOfLine(keyword.end()));
    } else {
      TwDeclaration declaration = TwDeclaration.read(tokens);
      declarations.add(declaration);
      draft.outline().add(new Outline.Keyword(tokens.place(keyword), keyword.text()));
      plain &= declaration.isPlain();
    }
  }

  /** In a hint, {@code g;} is a name, unless the file is not plain anyway. */
  private void hints(Token keyword) {
    int end = source.endOfLine(keyword.end());
    Matcher tail = HINT_TAIL.matcher(source.text()).region(keyword.end(), end);
    int shortEnd = tail.find() ? tail.start() : end;
    boolean marked = shortEnd < end && !Character.isWhitespace(source.text().charAt(shortEnd));
    try {
      hints(keyword, marked && !plain ? shortEnd : end);
    } catch (InputException refusal) {
      hints(keyword, shortEnd);
      plain = false;
    }
  }

  private void hints(Token keyword, int end) {
    HintParser hints = new HintParser(source, keyword.end(), end);
    draft.hints(keyword.is("weights") ? hints.weights() : hints.precedence());
  }

  private void commentLine(Token first) {
    if (first.is(";") && !first.startsLine()) {
      // After a block comment, it is the final mark of the statement before that.
      resume(first.end());
    } else if (!first.is("-") || !addWholeLine(first, source.endOfLine(first.offset()))) {
      // Two minus signs may start a statement that only has a final mark or another sign.
      resume(comments.skip(first, Position.OWN_LINE));
    }
  }

  private void otherLine(Token first, InputException refusal) {
    resume(first.offset());
    TwLayout layout = TwLayout.of(tokens, true);
    if (layout.remark()) {
      if (!addWholeLine(first, source.endOfLine(layout.next()))) {
        add(TwStatement.of(layout, first.offset(), tokens, terms), first);
        skipRemark(layout);
      }
    } else if (first.is("consts") && layout.signs().isEmpty()) {
      resume(first.offset());
      declaration();
    } else if (layout.isPlain()) {
      throw refusal;
    } else {
      add(TwStatement.of(layout, first.offset(), tokens, terms), first);
      resume(layout.next());
    }
  }

  /** Takes a statement in which no mark starts a comment, if there is one. */
  private boolean addWholeLine(Token first, int end) {
    try {
      terms.restart(first.offset(), end);
      TwLayout layout = TwLayout.of(tokens, false);
      if (layout.isPlain()) {
        return false;
      }
      add(TwStatement.of(layout, first.offset(), tokens, terms), first);
      resume(layout.next());
      return true;
    } catch (InputException noStatement) {
      return false;
    }
  }

  private void skipRemark(TwLayout layout) {
    resume(layout.next());
    Position position = layout.hasFinalMark() ? Position.AFTER_A_FINAL_MARK : Position.AFTER_A_TERM;
    resume(comments.skip(tokens.peek(), position));
  }

  private void resume(int offset) {
    terms.restart(offset, source.text().length());
  }

  private void add(TwStatement statement, Token first) {
    statement.addTo(draft, tokens.place(first));
    draft.outline().add(statement.entry(tokens.place(first), tokens.position()));
    operators.note(statement, first);
  }
}
