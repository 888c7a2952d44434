package termwright.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import termwright.format.Lexicon.Comment;

/**
 * Reads TPTP's unit equalities. An equation belongs to the theory, and a disequation is a goal,
 * which does not. Of the roles only those of a claim count: files for Twee state what is to be
 * proved as a positive conjecture.
 */
final class TptpReader {
  private static final Lexicon LEXICON =
      new Lexicon(
          List.of(Comment.line("%"), Comment.block("/*", "*/")),
          "'\"",
          true,
          Pattern.compile("[\\p{L}\\p{N}_$]++"),
          Pattern.compile("!="));

  private static final Set<String> CLAIMS = Set.of("conjecture", "question");

  private final Tokens tokens;
  private final Draft draft;
  private final Includes includes;
  private final Predicate<String> selected;

  private TptpReader(Source source, Draft draft, Includes includes, Predicate<String> selected) {
    this.tokens = new Tokens(source, LEXICON);
    this.draft = draft;
    this.includes = includes;
    this.selected = selected;
  }

  static void read(Source source, Draft draft) {
    List<String> library = Stream.ofNullable(System.getenv("TPTP")).toList();
    new TptpReader(source, draft, new Includes(source, draft, library), name -> true).file();
  }

  private void file() {
    while (!tokens.atEnd()) {
      Token keyword = tokens.name("cnf or include");
      switch (keyword.text()) {
        case "cnf" -> clause(keyword);
        case "include" -> include(keyword);
        case "fof", "tff", "thf", "tcf", "tpi" ->
            throw tokens.unsupported(
                keyword, keyword.text() + " formulas; only cnf unit equalities are read");
        default ->
            throw tokens.error(keyword, "expected cnf or include, found " + keyword.quoted());
      }
      tokens.expect(".");
    }
  }

  private void include(Token keyword) {
    tokens.expect("(");
    String file = tokens.name("the name of a file").text();
    boolean all = !tokens.accept(",");
    List<Token> wanted =
        all ? List.of() : tokens.list("[", () -> tokens.name("the name of a clause"), "]");
    tokens.expect(")");
    Set<String> names = new HashSet<>(wanted.stream().map(Token::text).toList());
    Set<String> seen = new HashSet<>();
    Predicate<String> selection =
        name -> {
          seen.add(name);
          return selected.test(name) && (all || names.contains(name));
        };
    includes.read(
        file,
        tokens.place(keyword),
        source -> new TptpReader(source, draft, includes, selection).file());
    for (Token name : wanted) {
      if (!seen.contains(name.text())) {
        throw tokens.error(name, Limits.quote(file) + " has no clause " + name.quoted());
      }
    }
  }

  private void clause(Token keyword) {
    Token opening = tokens.expect("(");
    Token name = tokens.name("the name of the clause");
    if (selected.test(name.text())) {
      tokens.expect(",");
      Token role = tokens.name("a role");
      tokens.expect(",");
      literal(name, CLAIMS.contains(role.text()), tokens.place(keyword));
      if (!tokens.at(",") && !tokens.at(")")) {
        throw tokens.expected("')'");
      }
    }
    tokens.skipGroup(opening, ")");
  }

  private void literal(Token name, boolean claimed, Place place) {
    boolean positive = true;
    List<Token> open = new ArrayList<>();
    while (tokens.at("(") || tokens.at("~")) {
      if (tokens.accept("~")) {
        positive = !positive;
      } else {
        open.add(tokens.open("("));
      }
    }
    Token first = tokens.peek();
    TermTree left = term();
    if (tokens.accept("!=")) {
      positive = !positive;
    } else if (!tokens.accept("=")) {
      throw tokens.unsupported(
          first, "the predicate " + first.quoted() + "; only = and != are read");
    }
    TermTree right = term();
    for (int i = open.size(); i >= 0; i--) {
      if (tokens.at("|")) {
        throw tokens.unsupported(tokens.peek(), "clauses of several literals (|)");
      }
      if (i > 0) {
        tokens.close(open.get(i - 1), ")");
      }
    }
    if (positive && !claimed) {
      draft.equation(left, right, place);
    } else {
      draft.warn(
          place,
          "the goal " + name.quoted() + " is no part of the theory; `equal` decides a ground goal");
    }
  }

  private TermTree term() {
    Token name = tokens.name("a term");
    if (name.isWord() && name.text().startsWith("$")) {
      throw tokens.unsupported(name, "the interpreted symbol " + name.quoted());
    }
    if (name.text().isEmpty() || tokens.source().text().charAt(name.offset()) == '"') {
      throw tokens.unsupported(name, "distinct objects and empty names");
    }
    if (name.isWord() && Character.isUpperCase(name.text().codePointAt(0))) {
      return TermTree.variable(name.text(), name.offset());
    }
    return TermTree.apply(name, tokens.at("(") ? tokens.list("(", this::term, ")") : List.of());
  }
}
