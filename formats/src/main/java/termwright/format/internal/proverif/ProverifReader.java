package termwright.format.internal.proverif;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import termwright.format.TermTree;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;

/**
 * Reads the functions, equations and destructors of a ProVerif model, and skips the rest. Types are
 * ignored, as ProVerif does by default. Macros are expanded.
 */
public final class ProverifReader {
  public static final Lexicon LEXICON =
      new Lexicon(
          List.of(Comment.nesting("(*", "*)")),
          "\"",
          true,
          Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_']*+"),
          Pattern.compile("<>|&&|\\|\\||<=|>="));
  private static final int MACRO_DEPTH = 100;

  private record Macro(List<Token> parameters, int start, int end) {}

  private final Tokens tokens;
  private final Draft draft;
  private final ProverifScope scope;
  private final Map<String, Macro> macros = new HashMap<>();
  private int expanded;

  private ProverifReader(Source source, Draft draft) {
    this.tokens = new Tokens(source, LEXICON);
    this.draft = draft;
    this.scope = new ProverifScope(draft);
  }

  public static void read(Source source, Draft draft) {
    ProverifReader reader = new ProverifReader(source, draft);
    Tokens tokens = reader.tokens;
    while (!tokens.atEnd() && !tokens.at("process") && !tokens.at("equivalence")) {
      reader.declaration();
    }
    draft.dialect(reader.scope.syntax());
  }

  private void declaration() {
    Token keyword = tokens.name("a declaration");
    switch (keyword.text()) {
      case "def" -> {
        define();
        return;
      }
      case "proof" -> {
        tokens.skipGroup(tokens.expect("{"), "}");
        return;
      }
      case "fun" -> function();
      case "const", "free" -> constants(keyword.is("const"));
      case "equation" -> equations();
      case "reduc" -> destructor();
      case "expand" -> expand();
      case "set" -> setting();
      case "type",
          "channel",
          "query",
          "not",
          "event",
          "let",
          "letfun",
          "table",
          "pred",
          "param",
          "proba",
          "letproba",
          "clauses",
          "elimtrue",
          "nounif",
          "noselect",
          "select",
          "noninterf",
          "weaksecret",
          "lemma",
          "axiom",
          "restriction",
          "implementation" ->
          skip(keyword);
      default -> throw tokens.unsupported(keyword, "the declaration " + keyword.quoted());
    }
    tokens.expect(".");
  }

  private void skip(Token keyword) {
    // A forgotten dot must not hide the declaration that follows.
    while (!tokens.at(".")
        && !tokens.at("equation")
        && !tokens.at("reduc")
        && !tokens.at("fun")
        && !tokens.at("expand")) {
      if (tokens.next().kind() == Token.Kind.END) {
        throw tokens.error(keyword, "this declaration has no final dot");
      }
    }
  }

  private void setting() {
    Token name = tokens.name("a setting");
    if (name.is("ignoreTypes") && tokens.accept("=") && !tokens.at("true") && !tokens.at("all")) {
      scope.keepConverters(tokens.place(name));
    }
    skip(name);
  }

  private void function() {
    Token name = tokens.name("the name of a function");
    if (tokens.at("/")) {
      throw tokens.unsupported(name, "ProVerif's untyped front end (fun f/n)");
    }
    int arity = tokens.list("(", () -> tokens.name("a type"), ")").size();
    tokens.expect(":");
    tokens.name("a type");
    scope.declare(name.text(), arity, tokens.place(name));
    if (tokens.accept("reduc")) {
      rules(name);
    } else {
      options(List.of(name));
    }
  }

  private void constants(boolean listed) {
    List<Token> names = new ProverifEquation(tokens, scope).names();
    tokens.expect(":");
    tokens.name("a type");
    for (Token name : names) {
      if (listed) {
        scope.declare(name.text(), 0, tokens.place(name));
      } else {
        scope.declareName(name.text());
      }
    }
    options(names);
  }

  private void options(List<Token> owners) {
    if (!tokens.at("[")) {
      return;
    }
    for (Token option : tokens.list("[", () -> tokens.name("an option"), "]")) {
      switch (option.text()) {
        case "private" -> owners.forEach(name -> draft.markPrivate(scope.resolve(name.text())));
        case "data" -> owners.forEach(name -> scope.markData(name.text()));
        case "typeConverter" -> owners.forEach(name -> scope.markConverter(name.text()));
        case "convergent", "linear" -> {} // Claims, which are checked rather than believed.
        default -> throw tokens.unsupported(option, "the option " + option.quoted());
      }
    }
  }

  private void equations() {
    do {
      Place place = tokens.place(tokens.peek());
      ProverifEquation equation = new ProverifEquation(tokens, scope);
      equation.bindings();
      TermTree left = equation.term();
      TermTree right = equation.rightSide();
      draft.equation(left, right, place);
      scope.addProjections(left, place);
      scope.addProjections(right, place);
    } while (tokens.accept(";"));
    options(List.of());
  }

  private void destructor() {
    int start = tokens.position();
    new ProverifEquation(tokens, scope).bindings();
    Token head = tokens.peek();
    scope.declareName(head.text());
    tokens.moveTo(start);
    rules(head);
  }

  private void rules(Token destructor) {
    draft.markDestructor(scope.resolve(destructor.text()));
    do {
      Place place = tokens.place(tokens.peek());
      ProverifEquation rule = new ProverifEquation(tokens, scope);
      rule.bindings();
      if (!tokens.at(destructor.text())) {
        throw tokens.expected("a rule for " + destructor.quoted());
      }
      draft.rule(rule.term(), rule.rightSide(), place);
    } while (tokens.accept(";"));
    if (tokens.at("otherwise")) {
      throw tokens.unsupported(tokens.peek(), "rules that are ordered by 'otherwise'");
    }
    options(List.of(destructor));
  }

  private void define() {
    Token name = tokens.name("the name of a macro");
    List<Token> parameters = tokens.list("(", () -> tokens.name("a parameter"), ")");
    Token opening = tokens.expect("{");
    tokens.skipGroup(opening, "}");
    macros.put(name.text(), new Macro(parameters, opening.end(), tokens.position()));
  }

  private void expand() {
    Token name = tokens.name("the name of a macro");
    List<Token> arguments = tokens.list("(", () -> tokens.name("an argument"), ")");
    Macro macro = macros.get(name.text());
    if (macro == null) {
      throw tokens.unsupported(
          name, "'expand' of " + name.quoted() + ", whose 'def' is not in this file");
    }
    if (arguments.size() != macro.parameters().size()) {
      throw tokens.error(
          name, name.quoted() + " takes " + macro.parameters().size() + " arguments");
    }
    expanded += macro.end() - macro.start();
    if (expanded > Limits.EXPANSION || scope.macroDepth() >= MACRO_DEPTH) {
      throw tokens.error(
          name, "macros expand past the limit of 4,000,000 characters or 100 levels");
    }
    int resume = tokens.position();
    tokens.moveTo(macro.start());
    scope.enterMacro(macro.parameters(), arguments);
    while (!tokens.at("}")) {
      declaration();
    }
    scope.leaveMacro();
    tokens.moveTo(resume);
  }
}
