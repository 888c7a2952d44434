package termwright.format.internal.maude;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import termwright.format.TermTree;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.maude.MaudeModule.Span;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.text.Trees;
import termwright.term.Axioms;

/** Reads an unsorted, unconditional Maude module. Its equations are rules from left to right. */
final class MaudeReader {
  private static final Map<String, String> UNSUPPORTED =
      Map.ofEntries(
          entry("ceq|cq", "conditional equations"),
          entry("mb|cmb", "memberships"),
          entry("subsorts?", "subsorts"),
          entry("rl|crl", "rules that are no equations"),
          entry("pr|protecting|inc|including|ex|extending|us|using|gb|generated-by", "imports"));

  /** The attributes of one declaration. */
  private static final class Attributes {
    boolean associative;
    boolean commutative;
    int precedence = -1;
    String gather = "";
    String unitSide = "";
    Span unit = new Span(0, 0);
  }

  private final Tokens tokens;
  private final Draft draft;
  private final MaudeSignature signature = new MaudeSignature();
  private final List<Runnable> whenAllAreDeclared = new ArrayList<>();
  private final List<Place> withoutVariant = new ArrayList<>();
  private int equations;

  private MaudeReader(Source source, Draft draft) {
    this.tokens = new Tokens(source, MaudeModule.LEXICON);
    this.draft = draft;
  }

  static void read(Source source, Draft draft) {
    MaudeReader reader = new MaudeReader(source, draft);
    MaudeModule.statements(reader.tokens, draft).forEach(reader::statement);
    reader.whenAllAreDeclared.forEach(Runnable::run);
    draft.dialect(new MaudeSyntax(reader.signature));
    if (!reader.withoutVariant.isEmpty() && reader.withoutVariant.size() < reader.equations) {
      draft.warn(
          reader.withoutVariant.get(0),
          "Maude's variants ignore an equation without [variant]; here every equation counts");
    }
  }

  private void statement(Span span) {
    tokens.restrict(span.start(), span.end());
    Token keyword = tokens.name("a statement");
    switch (keyword.text()) {
      case "sort", "sorts" -> sorts(keyword);
      case "var", "vars" -> variables();
      case "op", "ops" -> operators(keyword.is("ops"));
      case "eq" -> {
        whenAllAreDeclared.add(() -> equation(keyword, span));
        return;
      }
      default -> {
        String feature =
            UNSUPPORTED.entrySet().stream()
                .filter(known -> keyword.text().matches(known.getKey()))
                .map(Map.Entry::getValue)
                .findAny()
                .orElse("this statement");
        throw tokens.unsupported(keyword, feature + " (" + keyword.quoted() + ")");
      }
    }
    requireEnd();
  }

  private void requireEnd() {
    if (!tokens.atEnd()) {
      throw tokens.expected("the final dot");
    }
  }

  private void sorts(Token keyword) {
    int before = signature.sorts().size();
    while (!tokens.atEnd()
        && !tokens.at(".")
        && !MaudeModule.KEYWORDS.contains(tokens.peek().text())) {
      signature.addSort(sort(tokens));
    }
    if (before < 2 && signature.sorts().size() >= 2) {
      draft.warn(
          tokens.place(keyword),
          "the sorts are merged into one, so terms that Maude rejects count too");
    }
  }

  /** Reads a sort or a kind. */
  static String sort(Tokens tokens) {
    if (tokens.at("[")) {
      return tokens.list("[", () -> tokens.name("a sort").text(), "]").toString();
    }
    String name = tokens.name("a sort").text();
    return tokens.at("{") ? name + tokens.list("{", () -> tokens.name("a sort").text(), "}") : name;
  }

  private void variables() {
    List<String> names = new ArrayList<>();
    while (!tokens.accept(":")) {
      names.add(tokens.name("a variable or ':'").text());
    }
    String sort = sort(tokens);
    names.forEach(name -> signature.addVariable(name, sort));
  }

  private void operators(boolean several) {
    List<Token> names = new ArrayList<>();
    do {
      names.add(operatorName(several));
    } while (!tokens.accept(":"));
    int arity = 0;
    for (; !acceptArrow(); arity++) {
      sort(tokens);
    }
    sort(tokens);
    Attributes attributes = new Attributes();
    if (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        attribute(attributes);
      }
    }
    for (Token name : names) {
      operator(name, arity, attributes);
    }
  }

  private boolean acceptArrow() {
    return tokens.accept("->") || tokens.accept("~>") || tokens.accept("→");
  }

  /** Joins the tokens of a name such as {@code <_,_>}; among several names, spaces separate. */
  private Token operatorName(boolean several) {
    Token first = tokens.peek();
    do {
      if (tokens.atEnd()) {
        throw tokens.expected("':' with spaces around it");
      }
      if (tokens.at("(")) {
        tokens.skipGroup(tokens.next(), ")");
      } else {
        tokens.next();
      }
    } while (!tokens.at(":") && (!several || tokens.peek().offset() == tokens.position()));
    String name = tokens.source().text().substring(first.offset(), tokens.position());
    String bare =
        name.replaceFirst("(?s)^\\((.*)\\)$", "$1")
            .replace("`", "")
            .strip()
            .replaceAll("\\s+", " ");
    return new Token(Token.Kind.WORD, bare, first.offset(), tokens.position(), false);
  }

  private void attribute(Attributes attributes) {
    Token word = tokens.name("an attribute or ']'");
    switch (word.text()) {
      case "assoc", "associative" -> attributes.associative = true;
      case "comm", "commutative" -> attributes.commutative = true;
      case "ctor", "constructor", "memo", "iter", "iterated", "frozen", "format" -> {
        if (tokens.at("(")) {
          tokens.skipGroup(tokens.next(), ")");
        }
      }
      case "metadata" -> tokens.name("a string");
      case "prec", "precedence" -> attributes.precedence = tokens.arity();
      case "gather" -> {
        Token opening = tokens.expect("(");
        tokens.skipGroup(opening, ")");
        attributes.gather =
            tokens
                .source()
                .text()
                .substring(opening.end(), tokens.position() - 1)
                .replaceAll("\\s", "");
      }
      case "id:", "identity:", "left", "right" -> {
        if (!word.text().endsWith(":") && !tokens.accept("identity:")) {
          tokens.expect("id:");
        }
        int start = tokens.position();
        tokens.name("an identity element that is a constant");
        attributes.unitSide = word.text();
        attributes.unit = new Span(start, tokens.position());
      }
      default -> throw tokens.unsupported(word, "the operator attribute " + word.quoted());
    }
  }

  private void operator(Token name, int arity, Attributes attributes) {
    Place place = tokens.place(name);
    List<String> parts = MaudeOperator.partsOf(name.text());
    long holes = parts.stream().filter(MaudeOperator.HOLE::equals).count();
    if (parts.isEmpty() || name.is("_") || (holes > 0 && holes != arity)) {
      throw place.error(
          name.quoted()
              + " needs a name with one underscore for each of its "
              + arity
              + " arguments, or none");
    }
    int precedence =
        attributes.precedence < 0
            ? MaudeOperator.defaultPrecedence(parts, arity)
            : attributes.precedence;
    MaudeOperator operator =
        new MaudeOperator(
            name.text(), parts, arity, attributes.associative, precedence, attributes.gather);
    signature.add(operator, place);
    whenAllAreDeclared.add(() -> declare(operator, attributes, place));
  }

  private void declare(MaudeOperator operator, Attributes attributes, Place place) {
    String name = signature.nameOf(operator);
    draft.declare(name, operator.arity(), place);
    Axioms axioms = Axioms.of(attributes.associative, attributes.commutative);
    if (axioms != Axioms.NONE) {
      draft.axioms(name, axioms, place);
    }
    if (attributes.unitSide.isEmpty()) {
      return;
    }
    tokens.restrict(attributes.unit.start(), attributes.unit.end());
    TermTree unit = new MaudeTermParser(tokens, signature).term("]");
    TermTree x = Trees.variable("X", place.offset());
    if (!attributes.unitSide.equals("left") || attributes.commutative) {
      draft.rule(Trees.apply(name, List.of(x, unit), place.offset()), x, place);
    }
    if (!attributes.unitSide.equals("right") && !attributes.commutative) {
      draft.rule(Trees.apply(name, List.of(unit, x), place.offset()), x, place);
    }
    draft.warn(
        place,
        "the identity (id:) of %s is read as an equation; Maude matches modulo it, which can change termination"
            .formatted(Limits.quote(name)));
  }

  private void equation(Token keyword, Span span) {
    tokens.restrict(keyword.end(), span.end());
    Token first = tokens.peek();
    if (first.is("[") && tokens.after(tokens.after(tokens.after(first))).is(":")) {
      tokens.skipGroup(tokens.next(), "]");
      tokens.expect(":");
    }
    MaudeTermParser terms = new MaudeTermParser(tokens, signature);
    TermTree left = terms.term("=");
    tokens.expect("=");
    draft.rule(left, terms.term(""), tokens.place(keyword));
    equations++;
    if (!isVariant()) {
      withoutVariant.add(tokens.place(keyword));
    }
    requireEnd();
  }

  private boolean isVariant() {
    boolean variant = false;
    if (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        Token attribute = tokens.name("an attribute or ']'");
        switch (attribute.text()) {
          case "variant" -> variant = true;
          case "label", "metadata" -> tokens.name("a name");
          default -> throw tokens.unsupported(attribute, "equations marked " + attribute.quoted());
        }
      }
    }
    return variant;
  }
}
