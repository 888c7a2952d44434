package termwright.format.internal.tamarin;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import termwright.format.internal.draft.Outline.Entry;
import termwright.format.internal.editing.Manuscript;
import termwright.format.internal.editing.OwnNotation;
import termwright.format.internal.text.Limits;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;

/** Writes new equations as one Tamarin theory writes its own, and knows which ones it can hold. */
final class TamarinStyle extends OwnNotation {
  private static final Pattern CONSTANT = Pattern.compile("\\b(\\w++)\\s*+(/\\s*+0|\\(\\s*+\\))");

  private final Manuscript text;
  private final String equations;
  private final Set<String> functions = new HashSet<>();
  private final Set<String> constants = new HashSet<>();
  private final Set<Symbol> sealed = new HashSet<>();

  TamarinStyle(Manuscript text) {
    super(text);
    this.text = text;
    this.equations =
        text.outline().all(Entry.class).stream()
            .map(entry -> entry.place().source().text().substring(entry.start(), entry.end()))
            .collect(joining("\n"));
    for (Symbol symbol : text.problem().symbols()) {
      (symbol.arity() == 0 ? constants : functions).add(symbol.name());
    }
    // Other flags may declare further constants, in blocks that were skipped.
    CONSTANT
        .matcher(text.source().text())
        .results()
        .forEach(found -> constants.add(found.group(1)));
    for (TamarinTheory.Loaded loaded : text.outline().all(TamarinTheory.Loaded.class)) {
      if (loaded.theory().isSealed()) {
        sealed.addAll(loaded.theory().theory().symbols());
      }
      if (loaded.theory() == TamarinBuiltIn.BILINEAR_PAIRING) {
        sealed.addAll(TamarinBuiltIn.DIFFIE_HELLMAN.theory().symbols());
      }
    }
  }

  /** Tamarin takes a variable that starts with the name of a constant for that constant. */
  boolean isVariable(String name) {
    return Character.isLetter(name.charAt(0))
        && !functions.contains(name)
        && constants.stream().noneMatch(name::startsWith);
  }

  /** Refuses a rule that Tamarin rejects, or in which a destructor would fail in new places. */
  void requireLegal(Rule rule) {
    String needs = "the repair needs " + Limits.quote(rule.asEquation().toString());
    for (Symbol symbol : Sets.union(rule.left().symbols(), rule.right().symbols())) {
      if (sealed.contains(symbol) || symbol.name().startsWith("'")) {
        throw text.refusal(
            needs + ", and Tamarin allows no " + Limits.quote(symbol.name()) + " in an equation");
      }
    }
    if (!TamarinSort.isWritable(rule)) {
      throw text.refusal(needs + ", and Tamarin rewrites no names");
    }
    if (((Application) rule.left()).symbol().name().equals("pair")) {
      throw text.refusal(needs + ", and Tamarin counts on a pair staying a pair");
    }
    List<Term> below = new ArrayList<>(((Application) rule.left()).arguments());
    below.add(rule.right());
    for (Term term : below) {
      for (Symbol symbol : term.symbols()) {
        if (text.problem().provenance().destructors().contains(symbol.name())) {
          throw text.refusal(
              needs
                  + ", which uses the destructor "
                  + Limits.quote(symbol.name())
                  + " as a constructor");
        }
      }
    }
  }

  String equation(Rule rule) {
    return print(rule.left()) + " = " + print(rule.right());
  }

  @Override
  protected Brackets brackets(Symbol symbol) {
    if (TamarinSort.isTag(symbol)) {
      return new Brackets(symbol.name(), "", "");
    }
    return symbol.name().equals("pair") ? new Brackets("<", ", ", ">") : super.brackets(symbol);
  }

  /** A bare constant is matched by prefix, so another one may swallow its start. */
  @Override
  protected String constant(Symbol symbol) {
    String name = symbol.name();
    boolean bare =
        !occurs(name, "\\s*\\(")
            && constants.stream().noneMatch(other -> !other.equals(name) && name.startsWith(other));
    return bare ? name : name + "()";
  }

  @Override
  protected boolean isInfix(Symbol symbol) {
    return symbol.isAc() && occurs(symbol.name(), "\\s+\\w");
  }

  private boolean occurs(String name, String after) {
    return Pattern.compile("\\b" + Pattern.quote(name) + after).matcher(equations).find();
  }
}
