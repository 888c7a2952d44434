package termwright.format.internal.tptp;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.draft.Includes;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;

/**
 * Reads TPTP's unit equalities, in cnf and fof. An equation belongs to the theory, and a
 * disequation is a goal, which does not. Of the roles only those of a claim count: files for Twee
 * state what is to be proved as a positive conjecture.
 */
final class TptpReader {
  private static final Set<String> CLAIMS = Set.of("conjecture", "question");
  private static final String DENIAL = "negated_conjecture";
  private static final Set<String> ASSERTIONS =
      Set.of(
          "axiom",
          "hypothesis",
          "definition",
          "assumption",
          "lemma",
          "theorem",
          "corollary",
          "plain");

  private final Tokens tokens;
  private final Draft draft;
  private final Includes includes;
  private final Predicate<String> selected;

  private TptpReader(Source source, Draft draft, Includes includes, Predicate<String> selected) {
    this.tokens = new Tokens(source, TptpTermParser.LEXICON);
    this.draft = draft;
    this.includes = includes;
    this.selected = selected;
  }

  static void read(Source source, Draft draft) {
    draft.dialect(new TptpSyntax());
    draft.resolveOperators();
    List<String> library = Stream.ofNullable(System.getenv("TPTP")).toList();
    new TptpReader(
            source,
            draft,
            new Includes(source, TptpTermParser.LEXICON, draft, library),
            name -> true)
        .file();
  }

  private void file() {
    while (!tokens.atEnd()) {
      Token keyword = tokens.name("cnf, fof or include");
      switch (keyword.text()) {
        case "cnf", "fof" -> clause(keyword);
        case "include" -> include(keyword);
        case "tff", "thf", "tcf", "tpi" ->
            throw tokens.unsupported(
                keyword, keyword.text() + " formulas; only unit equations in cnf and fof are read");
        default ->
            throw tokens.error(keyword, "expected cnf, fof or include, found " + keyword.quoted());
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
      if (keyword.is("fof") && CLAIMS.contains(role.text())) {
        skipGoal(keyword, name);
      } else {
        formula(keyword, name, role);
      }
    }
    tokens.skipGroup(opening, ")");
  }

  private void formula(Token keyword, Token name, Token role) {
    boolean firstOrder = keyword.is("fof");
    TptpLiteral literal = TptpLiteral.parse(tokens, firstOrder);
    if (!tokens.at(",") && !tokens.at(")")) {
      throw tokens.expected("')'");
    }
    if (!literal.positive() || CLAIMS.contains(role.text())) {
      skipGoal(keyword, name);
      return;
    }
    if (!literal.existential().isEmpty()) {
      Token variable = literal.existential().get(0);
      throw tokens.unsupported(
          variable,
          "the existential variable "
              + variable.quoted()
              + " in an equation; put a new function of the variables before it in its place");
    }
    checkRole(role, firstOrder);
    if (firstOrder && !literal.free().isEmpty()) {
      Token variable = literal.free().get(0);
      draft.warn(
          tokens.place(variable),
          "no quantifier binds " + variable.quoted() + ", so it is read as universal");
    }
    draft.equation(literal.left(), literal.right(), tokens.place(keyword));
  }

  /** In cnf, the equations of a negated conjecture are its hypotheses, and quite ordinary. */
  private void checkRole(Token role, boolean firstOrder) {
    if (ASSERTIONS.contains(role.text()) || (role.is(DENIAL) && !firstOrder)) {
      return;
    }
    String mend = "write 'axiom' if it holds, or 'conjecture' if it is to be proved";
    if (firstOrder && !role.is(DENIAL)) {
      throw tokens.unsupported(role, "an equation with the role " + role.quoted() + "; " + mend);
    }
    draft.warn(
        tokens.place(role),
        "an equation with the role " + role.quoted() + " is taken as an axiom; " + mend);
  }

  private void skipGoal(Token keyword, Token name) {
    draft.warn(
        tokens.place(keyword),
        "the goal " + name.quoted() + " is no part of the theory; `equal` decides a ground goal");
  }
}
