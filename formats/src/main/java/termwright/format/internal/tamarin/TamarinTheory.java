package termwright.format.internal.tamarin;

import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.format.TermTree;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.draft.Outline;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.problem.Problem;
import termwright.term.Axioms;
import termwright.term.Symbol;

/** Reads the entries of Tamarin's builtins, functions and equations, and keeps their signature. */
final class TamarinTheory {
  /** The name of a built-in theory under {@code builtins}. */
  record Loaded(Place place, TamarinBuiltIn theory) implements Outline.Item {}

  private static final Set<String> NEUTRAL_ATTRIBUTES = Set.of("constructor", "NDC", "NDC-diff");

  private final Draft draft;
  private final Set<TamarinBuiltIn> loaded = EnumSet.noneOf(TamarinBuiltIn.class);
  private final Map<String, Symbol> symbols = new HashMap<>();
  private final Set<TamarinSort> sorts = EnumSet.noneOf(TamarinSort.class);
  private boolean hasPublicName;

  TamarinTheory(Draft draft) {
    this.draft = draft;
    load(TamarinBuiltIn.PAIRING);
  }

  boolean declares(String name) {
    return symbols.containsKey(name);
  }

  void builtIn(Tokens tokens) {
    Token start = tokens.peek();
    String name = hyphenated(tokens, "the name of a built-in theory");
    TamarinBuiltIn theory =
        TamarinBuiltIn.named(name)
            .orElseThrow(
                () -> tokens.unsupported(start, "the built-in theory " + Limits.quote(name)));
    for (Symbol symbol : theory.theory().symbols()) {
      if (!symbols.getOrDefault(symbol.name(), symbol).equals(symbol)) {
        throw tokens.error(start, name + " has its own symbol " + Limits.quote(symbol.name()));
      }
    }
    load(theory);
    draft.outline().add(new Loaded(tokens.place(start), theory));
    if (name.startsWith(TamarinBuiltIn.WITH_DESTRUCTORS)) {
      theory.heads().forEach(draft::markDestructor);
    }
  }

  private void load(TamarinBuiltIn builtIn) {
    if (builtIn == TamarinBuiltIn.BILINEAR_PAIRING) {
      load(TamarinBuiltIn.DIFFIE_HELLMAN);
    }
    if (loaded.add(builtIn)) {
      Problem theory = builtIn.theory();
      theory.symbols().forEach(symbol -> symbols.put(symbol.name(), symbol));
      draft.builtIn(theory);
      builtIn.privateNames().forEach(draft::markPrivate);
      builtIn.destructors().forEach(draft::markDestructor);
    }
  }

  private static String hyphenated(Tokens tokens, String what) {
    StringBuilder name = new StringBuilder(tokens.name(what).text());
    while (tokens.accept("-")) {
      name.append('-').append(tokens.name(what).text());
    }
    return name.toString();
  }

  void function(Tokens tokens) {
    Token name = tokens.name("the name of a function");
    int arity;
    if (tokens.at("(")) {
      arity = tokens.list("(", () -> tokens.name("a type"), ")").size();
      tokens.expect(":");
      tokens.name("a type");
    } else {
      tokens.expect("/");
      arity = tokens.arity();
    }
    List<Boolean> attributes =
        tokens.at("[") ? tokens.list("[", () -> attributeIsAc(tokens, name), "]") : List.of();
    boolean ac = attributes.contains(true);
    if (ac && arity != 2) {
      throw tokens.error(name, name.quoted() + " is declared AC, so it must be binary");
    }
    Symbol symbol = Symbol.of(name.text(), arity, ac ? Axioms.AC : Axioms.NONE);
    Symbol known = symbols.putIfAbsent(name.text(), symbol);
    if (known != null && known.arity() == arity && !known.equals(symbol)) {
      throw tokens.error(name, name.quoted() + " is declared before with other axioms");
    }
    draft.declare(name.text(), arity, tokens.place(name));
    if (ac) {
      draft.axioms(name.text(), Axioms.AC, tokens.place(name));
    }
  }

  private boolean attributeIsAc(Tokens tokens, Token function) {
    Token start = tokens.peek();
    String attribute = hyphenated(tokens, "an attribute");
    if (attribute.equals("private")) {
      draft.markPrivate(function.text());
    } else if (attribute.equals("destructor")) {
      draft.markDestructor(function.text());
    } else if (!attribute.equals("AC") && !NEUTRAL_ATTRIBUTES.contains(attribute)) {
      throw tokens.unsupported(start, "the function attribute " + Limits.quote(attribute));
    }
    return attribute.equals("AC");
  }

  void equation(Tokens tokens) {
    Place place = tokens.place(tokens.peek());
    TamarinTermParser terms = new TamarinTermParser(tokens, symbols);
    TermTree left = terms.term();
    Set<String> bound = terms.variables();
    int leftEnd = tokens.position();
    tokens.expect("=");
    int right = tokens.peek().offset();
    draft.rule(left, terms.term(), place);
    draft
        .outline()
        .add(new Outline.Entry(place, place.offset(), leftEnd, right, tokens.position()));
    if (TamarinSort.ofSign(left.name()).isPresent()) {
      throw place.unsupported("a sorted variable as the left side of an equation");
    }
    for (String name : Sets.difference(terms.variables(), bound)) {
      if (TamarinSort.ofSign(name.substring(0, 1)).isPresent()) {
        throw place.unsupported(
            "a sorted variable that the left side lacks, " + Limits.quote(name));
      }
      draft.warn(
          place,
          Limits.quote(name)
              + " is a variable that the left side lacks; a constant must be declared first");
    }
    noteSorts(terms, place);
  }

  private void noteSorts(TamarinTermParser terms, Place place) {
    for (TamarinSort sort : terms.sorts()) {
      if (sorts.add(sort)) {
        draft.warn(place, sort.explanation());
      }
    }
    hasPublicName |= terms.hasPublicName();
    // The variable would have to match the name, which has no tag. Tamarin rejects the name anyway.
    if (hasPublicName && sorts.contains(TamarinSort.PUBLIC)) {
      throw place.unsupported("equations with both a sorted variable $x and a public name 'c'");
    }
  }
}
