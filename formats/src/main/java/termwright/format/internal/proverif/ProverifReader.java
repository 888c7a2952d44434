package termwright.format.internal.proverif;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.Decoding;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Lexicon.Comment;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.problem.Statement;

/**
 * Reads the functions, equations and destructors of a ProVerif model, typed or not, after its
 * libraries, and skips the rest. Types are ignored, as ProVerif does by default. Macros are
 * expanded.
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

  private record Macro(List<Token> parameters, Tokens tokens, int start, int end) {}

  private final Draft draft;
  private final ProverifScope scope;
  private final ProverifRules rules;
  private final ProverifCalls calls = new ProverifCalls();
  private final Map<String, Macro> macros = new HashMap<>();
  private List<String> symbolOrder = List.of();
  private int expanded;

  /** Those of the file that is being read, or that holds the macro that is being expanded. */
  private Tokens tokens;

  private ProverifReader(List<Source> sources, Draft draft) {
    Source model = sources.get(sources.size() - 1);
    this.tokens = new Tokens(model, LEXICON);
    this.draft = draft;
    this.scope = new ProverifScope(draft, ProverifFrontEnd.isTyped(model));
    this.rules = new ProverifRules(draft, scope);
    ProverifFrontEnd.keepsTypes(sources).ifPresent(scope::keepConverters);
  }

  static void read(Source source, List<Path> libraries, Draft draft) {
    List<Source> sources = new ArrayList<>();
    for (Path library : libraries) {
      Source text = Decoding.read(withExtension(library), any -> LEXICON, draft::warn);
      if (text.text().equals(source.text())) {
        // A folder of models holds their library too, which needs only the libraries before it.
        break;
      }
      sources.add(text);
    }
    sources.add(source);
    ProverifReader reader = new ProverifReader(sources, draft);
    sources.forEach(reader::file);
    reader.calls.requireDeclared(reader.scope);
    draft.dialect(reader::syntax);
  }

  /** ProVerif adds the extension to the name of a library that lacks it. */
  private static Path withExtension(Path library) {
    return Files.isRegularFile(library) || library.toString().endsWith(".pvl")
        ? library
        : Path.of(library + ".pvl");
  }

  private void file(Source source) {
    tokens = new Tokens(source, LEXICON);
    while (!tokens.atEnd() && !tokens.at("process") && !tokens.at("equivalence")) {
      if (scope.isTyped()) {
        declaration();
      } else {
        untypedDeclaration();
      }
    }
    if (!scope.isTyped()) {
      // Only a typed file can be a library. Other tools' files have declarations like these.
      tokens.expect("process");
    }
    while (!tokens.atEnd()) {
      calls.skip(tokens, scope);
    }
  }

  private ProverifSyntax syntax(List<Statement> statements) {
    return scope.syntax(
        new ProverifModel(
            statements,
            rules.declarations(),
            rules.destructors(),
            scope.data(),
            scope.nonConstructors(),
            symbolOrder,
            scope.keepsTypes(),
            scope.statementWarnings()));
  }

  private void untypedDeclaration() {
    boolean secret = tokens.accept("private");
    Token keyword = tokens.name("a declaration");
    switch (keyword.text()) {
      case "fun", "data" -> {
        Token name = tokens.name("the name of a function");
        tokens.expect("/");
        scope.declare(name.text(), tokens.arity(), tokens.place(name));
        mark(name, secret ? "private" : keyword.text());
      }
      case "reduc" -> {
        Token name = rules.destructor(tokens);
        rules.rules(tokens, name);
        mark(name, secret ? "private" : "");
      }
      case "equation" -> rules.equations(keyword, tokens, () -> ProverifModel.Claim.NONE);
      case "param" -> setting();
      case "let" -> skip(keyword, true);
      case "free",
          "pred",
          "query",
          "not",
          "nounif",
          "noninterf",
          "weaksecret",
          "elimtrue",
          "clauses" ->
          skip(keyword, false);
      default -> throw tokens.unsupported(keyword, "the declaration " + keyword.quoted());
    }
    tokens.expect(".");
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
      case "equation" -> rules.equations(keyword, tokens, this::claim);
      case "reduc" -> destructor(rules.destructor(tokens));
      case "expand" -> expand();
      case "set" -> setting();
      case "event", "let", "letfun", "table", "pred", "param" -> {
        do {
          String name = tokens.peek().text();
          calls.declare(scope.resolve(name));
          calls.skip(tokens, scope);
        } while (tokens.accept(","));
        skip(keyword, true);
      }
      case "query",
          "not",
          "clauses",
          "elimtrue",
          "nounif",
          "noselect",
          "select",
          "noninterf",
          "lemma",
          "axiom",
          "restriction" ->
          skip(keyword, true);
      case "type" -> {
        Token name = tokens.peek();
        if (scope.isLocal(name.text())) {
          draft.outline().add(new ProverifTypes.LocalType(tokens.place(name), name.text()));
        }
        calls.declare(scope.resolve(name.text()));
        skip(keyword, false);
      }
      case "channel" -> {
        new ProverifEquation(tokens, scope)
            .names()
            .forEach(name -> calls.declare(scope.resolve(name.text())));
        skip(keyword, false);
      }
      case "proba", "letproba", "weaksecret", "implementation" -> skip(keyword, false);
      default -> throw tokens.unsupported(keyword, "the declaration " + keyword.quoted());
    }
    tokens.expect(".");
  }

  /** Passes over a declaration that may have {@code terms}, whose calls must be declared. */
  private void skip(Token keyword, boolean terms) {
    // A forgotten dot must not hide the declaration that follows.
    while (!atFinalDot() && (keyword.is("implementation") || !atDeclaration())) {
      if ((terms ? calls.skip(tokens, scope) : tokens.next()).kind() == Token.Kind.END) {
        throw tokens.error(keyword, "this declaration has no final dot");
      }
    }
  }

  /** The dot in a number such as 0.5 ends nothing. */
  private boolean atFinalDot() {
    Token dot = tokens.peek();
    if (!dot.is(".")) {
      return false;
    }
    Token next = tokens.after(dot);
    return !(next.offset() == dot.end()
        && next.isWord()
        && Character.isDigit(next.text().charAt(0)));
  }

  private boolean atDeclaration() {
    return Stream.of("equation", "reduc", "fun").anyMatch(tokens::at)
        || (scope.isTyped() && tokens.at("expand"));
  }

  private void setting() {
    Token name = tokens.name("a setting");
    if (tokens.accept("=")) {
      if (name.is("symbOrder")) {
        symbolOrder = Splitter.on('>').trimResults().splitToList(tokens.peek().text());
      } else if (name.is("eqTreatment") && !tokens.at("convLin")) {
        draft.warn(
            tokens.place(name), "equations are judged for the default treatment all the same");
      }
    }
    skip(name, false);
  }

  private void function() {
    Token name = tokens.name("the name of a function");
    List<String> arguments = tokens.list("(", this::type, ")");
    tokens.expect(":");
    declare(name, arguments, type());
    if (tokens.accept("reduc")) {
      destructor(name);
    } else {
      options().forEach(option -> mark(name, option));
    }
  }

  private String type() {
    return scope.resolve(tokens.name("a type").text());
  }

  private void declare(Token name, List<String> arguments, String result) {
    Place place = tokens.place(name);
    scope.declare(name.text(), arguments.size(), place);
    if (result.equals("bool") || result.equals("nat")) {
      scope.markNonConstructor(scope.resolve(name.text()));
    }
    draft
        .outline()
        .add(new ProverifTypes.Typed(place, scope.resolve(name.text()), arguments, result));
  }

  private void destructor(Token name) {
    rules.rules(tokens, name);
    options().forEach(option -> mark(name, option));
  }

  private void constants(boolean listed) {
    List<Token> names = new ProverifEquation(tokens, scope).names();
    tokens.expect(":");
    String type = type();
    for (Token name : names) {
      if (listed) {
        declare(name, List.of(), type);
      } else {
        scope.declareName(name.text());
        scope.markNonConstructor(scope.resolve(name.text()));
      }
    }
    options().forEach(option -> names.forEach(name -> mark(name, option)));
  }

  private List<String> options() {
    if (!tokens.at("[")) {
      return List.of();
    }
    List<Token> options = tokens.list("[", () -> tokens.name("an option"), "]");
    for (Token option : options) {
      if (Stream.of("private", "data", "typeConverter", "convergent", "linear")
          .noneMatch(option::is)) {
        throw tokens.unsupported(option, "the option " + option.quoted());
      }
    }
    return Lists.transform(options, Token::text);
  }

  private void mark(Token name, String option) {
    switch (option) {
      case "private" -> draft.markPrivate(scope.resolve(name.text()));
      case "data" -> scope.markData(name.text());
      case "typeConverter" -> {
        scope.markConverter(name.text());
        draft
            .outline()
            .add(new ProverifTypes.Converter(tokens.place(name), scope.resolve(name.text())));
      }
      default -> {}
    }
  }

  /** A claim tells how ProVerif treats the equations. It is checked rather than believed. */
  private ProverifModel.Claim claim() {
    List<String> options = options();
    if (options.contains("convergent")) {
      return ProverifModel.Claim.CONVERGENT;
    }
    return options.contains("linear") ? ProverifModel.Claim.LINEAR : ProverifModel.Claim.NONE;
  }

  private void define() {
    Token name = tokens.name("the name of a macro");
    List<Token> parameters = tokens.list("(", () -> tokens.name("a parameter"), ")");
    Token opening = tokens.expect("{");
    tokens.skipGroup(opening, "}");
    macros.put(name.text(), new Macro(parameters, tokens, opening.end(), tokens.position()));
  }

  private void expand() {
    Token name = tokens.name("the name of a macro");
    List<Token> arguments = tokens.list("(", () -> tokens.name("an argument"), ")");
    Macro macro = macros.get(name.text());
    if (macro == null) {
      throw tokens.error(
          name, "no 'def' defines the macro " + name.quoted() + ProverifScope.LIBRARY_ADVICE);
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
    Tokens caller = tokens;
    int resume = tokens.position();
    tokens = macro.tokens();
    tokens.moveTo(macro.start());
    scope.enterMacro(macro.parameters(), arguments, calls::isDeclared);
    while (!tokens.at("}")) {
      declaration();
    }
    scope.leaveMacro();
    tokens = caller;
    tokens.moveTo(resume);
  }
}
