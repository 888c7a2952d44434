package termwright.format.internal.ari;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import termwright.format.TermTree;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.text.Trees;

/** Reads the TRS and ETRS problems of the ARI format. */
final class AriReader {
  static final Lexicon LEXICON =
      new Lexicon(
          List.of(Comment.line(";")),
          "|\"",
          false,
          Pattern.compile("[^\\s();|\"]++"),
          Lexicon.NO_LONG_MARKS);
  private static final Set<String> FORMATS = Set.of("TRS", "ETRS");

  private final Tokens tokens;
  private final Draft draft;

  private AriReader(Source source, Draft draft) {
    this.tokens = new Tokens(source, LEXICON);
    this.draft = draft;
  }

  static void read(Source source, Draft draft) {
    draft.dialect(new AriSyntax());
    draft.requireDeclarations();
    draft.variables(name -> !draft.isDeclared(name));
    AriReader reader = new AriReader(source, draft);
    while (!reader.tokens.atEnd()) {
      reader.command();
    }
  }

  private void command() {
    Token opening = tokens.expect("(");
    Token keyword = tokens.name("format, fun or rule");
    switch (keyword.text()) {
      case "format" -> format();
      case "fun" -> function();
      case "rule" -> rule(opening);
      case "meta-info" -> {
        tokens.skipGroup(opening, ")");
        return;
      }
      case "prule" -> throw tokens.unsupported(keyword, "probabilistic rules (prule)");
      case "sort", "theory", "define-fun", "entrypoint" ->
          throw tokens.unsupported(keyword, "the declaration " + keyword.quoted());
      default ->
          throw tokens.error(keyword, "expected format, fun or rule, found " + keyword.quoted());
    }
    refuseAttribute();
    tokens.expect(")");
  }

  private void format() {
    Token format = tokens.name("the name of a format");
    if (!FORMATS.contains(format.text())) {
      String meaning =
          switch (format.text()) {
            case "CTRS", "CSCTRS" -> " (conditional rules)";
            case "CSTRS" -> " (a context-sensitive strategy)";
            case "LCTRS" -> " (logically constrained rules)";
            case "PTRS" -> " (probabilistic rules)";
            default -> "";
          };
      throw tokens.unsupported(format, "the ARI format " + format.quoted() + meaning);
    }
  }

  private void function() {
    Token name = tokens.name("the name of a symbol");
    draft.declare(name.text(), tokens.arity(), tokens.place(name));
    if (tokens.accept(":theory")) {
      Token theory = tokens.name("A, C or AC");
      draft.axioms(
          name.text(), Draft.axiomsNamed(theory.text(), tokens.place(theory)), tokens.place(name));
    }
  }

  private void rule(Token opening) {
    draft.rule(term(), term(), tokens.place(opening));
    if (tokens.at("(") && tokens.after(tokens.peek()).is("=")) {
      throw tokens.unsupported(tokens.peek(), "conditional rules");
    }
  }

  private void refuseAttribute() {
    Token attribute = tokens.peek();
    if (attribute.isWord() && attribute.text().startsWith(":")) {
      String feature =
          switch (attribute.text()) {
            case ":cost" -> "relative rules (:cost)";
            case ":replacement-map" -> "a context-sensitive strategy (:replacement-map)";
            default -> "the attribute " + attribute.quoted();
          };
      throw tokens.unsupported(attribute, feature);
    }
  }

  private TermTree term() {
    if (!tokens.at("(")) {
      return Trees.name(tokens.name("a term"));
    }
    Token opening = tokens.open("(");
    Token name = tokens.name("the name of a symbol");
    List<TermTree> arguments = new ArrayList<>(2);
    while (!tokens.at(")") && !tokens.atEnd()) {
      arguments.add(term());
    }
    tokens.close(opening, ")");
    return Trees.apply(name, arguments);
  }
}
