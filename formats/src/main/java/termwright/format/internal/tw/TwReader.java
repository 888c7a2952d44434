package termwright.format.internal.tw;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import termwright.format.internal.doubts.Doubts;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.draft.Outline;
import termwright.format.internal.draft.Signature;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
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

  private static final LazyPattern WORDS =
      new LazyPattern("[\\p{L}\\p{N}][:,.]?\\h++[\\p{L}\\p{N}]");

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
  private final List<TwDeclaration> declarations = new ArrayList<>();
  private final List<Token> hintKeywords = new ArrayList<>();
  private final Set<Character> commentMarks = new HashSet<>();
  private boolean plain = true;

  private TwReader(Source source, Draft draft) {
    this.source = source;
    this.tokens = new Tokens(source, TwTermParser.LEXICON);
    this.terms = TwTermParser.byLine(tokens);
    this.draft = draft;
    this.operators = new TwOperators(source, draft);
  }

  public static void read(Source source, Draft draft) {
    draft.variables(Spelling::looksLikeVariable);
    draft.resolveOperators();
    draft.doubts(Doubts::all);
    TwReader reader = new TwReader(source, draft);
    while (!reader.tokens.atEnd()) {
      reader.line();
    }
    reader.hintKeywords.forEach(reader::hints);
    reader.declarations.forEach(each -> each.addTo(draft, reader.operators, reader.plain));
    reader.operators.finish();
    if (reader.terms.metInverse() && !reader.operators.hasAxioms("⁻")) {
      draft.builtIn(Signature.INVERSE);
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
      if (comment) {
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
    // Two minus signs may start a statement that only has a final mark or another sign.
    if (!first.is("-") || !addWholeLine(first, source.endOfLine(first.offset()))) {
      commentMarks.add(first.text().charAt(0));
      skipComment(first.offset());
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

  /** What may also be the faulty end of a term is skipped with a warning. */
  private void skipRemark(TwLayout layout) {
    int start = layout.next();
    String remark = source.text().substring(start, source.endOfLine(start));
    if (!layout.hasFinalMark()
        && !commentMarks.contains(remark.charAt(0))
        && !remark.startsWith("*", 1)
        && !WORDS.matcher(remark).find()) {
      draft.warn(
          source.at(start),
          Limits.quote(remark)
              + " is skipped as a comment; start it with #, or add parentheses if it is none");
    }
    skipComment(start);
  }

  private void skipComment(int start) {
    int end =
        Math.max(
            Comment.block("/*", "*/").end(source, start),
            Comment.block("(*", "*)").end(source, start));
    resume(end > start ? end : source.endOfLine(start));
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
