package termwright.format.internal.tamarin;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.draft.Includes;
import termwright.format.internal.draft.Outline;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.problem.InputException;

/**
 * Reads the builtins, functions and equations of a Tamarin theory, and skips the rest. Tamarin uses
 * an equation from left to right, so it becomes a rule.
 */
public final class TamarinReader {
  public static final Lexicon LEXICON =
      new Lexicon(
          List.of(Comment.line("//"), Comment.nesting("/*", "*/"), Comment.block("{*", "*}")),
          "'",
          false,
          Pattern.compile("[\\p{L}\\p{N}_]++"),
          Pattern.compile("\\+\\+|%\\+|%1"));
  private static final Pattern AFTER_END = Pattern.compile("\\h*(//|/\\*|\n|\\z)");
  private static final Pattern ENTRY_AFTER_DIRECTIVE =
      Pattern.compile("#\\w++[^\\n]*+[\\s,]++(\\w++)\\h*+(\\(|/(?=\\h*+\\d))");

  private static final Pattern PROSE = Pattern.compile("\\s*+\\{\\*");
  private static final Pattern TEXT = Pattern.compile("(?:[^\"\\\\]|\\\\[\\s\\S])*+\"");

  /** After these, a word is the name of something, even if it looks like a keyword. */
  private static final Set<String> NAMING =
      Set.of("rule", "lemma", "restriction", "axiom", "new", "(");

  /** The keywords that start a part of a theory. */
  private static final Pattern ITEM =
      Pattern.compile(
          "builtins?|functions?|equations?|predicates?|macros|options|heuristic|tactic|process|let"
              + "|rule|restriction|axiom|lemma|diffLemma|equivLemma|diffEquivLemma|test|export");

  private static final Set<String> M4_MACROS =
      Set.of("ifdef", "ifelse", "include", "define", "changequote");

  private final Draft draft;
  private final Includes includes;
  private final TamarinTheory theory;
  private final Map<String, FlagCondition> flags = new HashMap<>();
  private Tokens tokens;
  private boolean hasBlock;

  private TamarinReader(Source source, Draft draft) {
    this.draft = draft;
    this.includes = new Includes(source, LEXICON, draft, List.of());
    this.theory = new TamarinTheory(draft);
    this.tokens = new Tokens(source, LEXICON);
  }

  /** Reads a whole theory, or a fragment of one that has a block. */
  public static void read(Source source, Draft draft, Collection<String> flags) {
    TamarinReader reader = new TamarinReader(source, draft);
    flags.forEach(flag -> reader.flags.put(flag, FlagCondition.ALWAYS));
    draft.dialect(new TamarinSyntax());
    boolean whole = reader.tokens.at("theory");
    boolean ended = reader.items(FlagCondition.ALWAYS);
    if (whole && !ended) {
      throw reader.tokens.expected("'end' on a line of its own");
    }
    if (!whole && !reader.hasBlock) {
      throw source.error(0, "expected 'theory NAME begin'");
    }
  }

  /** Reads to the end of the theory or of the file, and tells whether it met {@code end}. */
  private boolean items(FlagCondition included) {
    TamarinConditions conditions = new TamarinConditions(tokens, flags, included);
    Token previous = tokens.peek();
    boolean rawText = false;
    while (!tokens.atEnd()) {
      Token token = tokens.next();
      if (token.is("\"")) {
        skipText(token, rawText);
      } else if (token.is("#")) {
        directive(token, conditions);
      } else if (token.is("end") && isLastOnLine(token) && (token.startsLine() || tokens.atEnd())) {
        conditions.requireClosed();
        return true;
      } else if (token.isWord() && !NAMING.contains(previous.text())) {
        block(token, conditions);
      }
      rawText = token.is("regex") || token.is("export") || (rawText && !token.is("\""));
      previous = token;
    }
    conditions.requireClosed();
    return false;
  }

  private boolean isLastOnLine(Token token) {
    String text = tokens.source().text();
    return AFTER_END.matcher(text).region(token.end(), text.length()).lookingAt();
  }

  /** Formulas hold comments, which may hold quotes. Patterns, exports and paths are raw text. */
  private void skipText(Token opening, boolean raw) {
    if (raw) {
      rawText(opening);
      return;
    }
    while (!tokens.accept("\"")) {
      if (tokens.next().kind() == Token.Kind.END) {
        throw tokens.error(opening, "this quotation is never closed");
      }
    }
  }

  private String rawText(Token opening) {
    String text = tokens.source().text();
    Matcher rest = TEXT.matcher(text).region(opening.end(), text.length());
    if (!rest.lookingAt()) {
      throw tokens.error(opening, "this quotation is never closed");
    }
    tokens.moveTo(rest.end());
    return text.substring(opening.end(), rest.end() - 1);
  }

  private void directive(Token hash, TamarinConditions conditions) {
    if (!tokens.accept("include")) {
      conditions.directive(hash);
      String text = tokens.source().text().substring(hash.offset(), tokens.position());
      draft.outline().add(new Outline.Directive(tokens.place(hash), text));
      return;
    }
    String file = rawText(tokens.expect("\""));
    FlagCondition condition = conditions.current();
    if (condition.holds()) {
      include(file, hash, condition);
    } else if (condition.mayHold()) {
      // Only its content tells whether a skipped file could change the theory.
      try {
        include(file, hash, condition);
      } catch (InputException unreadable) {
        draft.warn(tokens.place(hash), "this #include is skipped; " + conditions.remedy());
      }
    }
  }

  private void include(String file, Token hash, FlagCondition condition) {
    Tokens outer = tokens;
    try {
      includes.read(
          file,
          outer.place(hash),
          source -> {
            tokens = new Tokens(source, LEXICON);
            items(condition);
          });
    } finally {
      tokens = outer;
    }
  }

  private void block(Token keyword, TamarinConditions conditions) {
    if (isM4(keyword) && tokens.at("(")) {
      throw tokens.unsupported(keyword, "the m4 macro " + keyword.quoted() + "; run m4 first");
    }
    if (!atBlock(keyword)) {
      return;
    }
    hasBlock = true;
    if (!conditions.current().holds()) {
      if (conditions.current().mayHold()) {
        draft.warn(
            tokens.place(keyword),
            "this " + keyword.text() + " block is skipped; " + conditions.remedy());
      }
      return;
    }
    draft.outline().add(new Outline.Keyword(tokens.place(keyword), keyword.text()));
    if (tokens.accept("[")) {
      if (!tokens.accept("convergent")) {
        throw tokens.unsupported(tokens.peek(), "the attribute " + tokens.peek().quoted());
      }
      tokens.expect("]");
    }
    tokens.expect(":");
    switch (keyword.text()) {
      case "builtins" -> entries(theory::builtIn);
      case "functions", "function" -> entries(theory::function);
      case "equations" -> entries(theory::equation);
      default -> throw tokens.error(keyword, "the keyword is '" + keyword.text() + "s'");
    }
  }

  private boolean atBlock(Token keyword) {
    return switch (keyword.text()) {
      case "builtins", "builtin", "functions", "function", "equation" -> tokens.at(":");
      case "equations" -> tokens.at(":") || tokens.at("[");
      default -> false;
    };
  }

  /** Reads a list that may end in a comma. What follows must be no entry that lacks its comma. */
  private void entries(Consumer<Tokens> entry) {
    do {
      entry.accept(tokens);
    } while (tokens.accept(",") && !atNextItem());
    if (!atNextItem()) {
      throw tokens.expected("',' or the next part of the theory");
    }
    String text = tokens.source().text();
    Matcher inside =
        ENTRY_AFTER_DIRECTIVE.matcher(text).region(tokens.peek().offset(), text.length());
    if (tokens.at("#")
        && inside.lookingAt()
        && (inside.group(2).equals("/") || theory.declares(inside.group(1)))) {
      throw tokens.unsupported(
          tokens.peek(), "a directive inside a list; start a new list after it");
    }
  }

  private boolean atNextItem() {
    Token first = tokens.peek();
    if (tokens.atEnd() || first.is("#") || (first.is("end") && isLastOnLine(first))) {
      return true;
    }
    if (!first.isWord()) {
      return false;
    }
    String text = tokens.source().text();
    if (PROSE.matcher(text).region(first.end(), text.length()).lookingAt()) {
      return true;
    }
    Token second = tokens.after(first);
    if (theory.declares(first.text()) || second.is("/") || second.is("=")) {
      return false;
    }
    return second.is("(") ? first.is("rule") || isM4(first) : ITEM.matcher(first.text()).matches();
  }

  private static boolean isM4(Token word) {
    return word.startsLine() && M4_MACROS.contains(word.text());
  }
}
