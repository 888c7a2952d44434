package termwright.termination.proof;

import static termwright.termination.proof.InvalidProofException.check;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * Drops arguments before terms are compared. A commutative symbol keeps both or neither, so terms
 * that are equal modulo the axioms stay so.
 *
 * @param choices what becomes of each symbol; one that is not here keeps all its arguments
 * @param unmarked marked symbols that are read as another symbol, whose choice they share
 */
public record ArgumentFilter(Map<Symbol, Choice> choices, Map<Symbol, Symbol> unmarked) {
  /** The filter that changes nothing. */
  public static final ArgumentFilter IDENTITY = new ArgumentFilter(Map.of(), Map.of());

  /**
   * What becomes of a symbol.
   *
   * @param kept the arguments that stay, counted from 0
   * @param collapses whether the symbol itself goes, leaving its one kept argument
   */
  public record Choice(List<Integer> kept, boolean collapses) {
    /** Copies the positions. */
    public Choice {
      kept = List.copyOf(kept);
      check(!collapses || kept.size() == 1, "a symbol collapses to one argument");
    }

    /** The choice that leaves a symbol as it is. */
    public static Choice all(Symbol symbol) {
      return new Choice(IntStream.range(0, symbol.arity()).boxed().toList(), false);
    }

    /** As papers write it, counting from 1: a number if the symbol collapses, or else a list. */
    Object written() {
      List<Integer> positions = kept.stream().map(i -> i + 1).toList();
      return collapses ? positions.get(0) : positions;
    }
  }

  /** Refuses a filter that does not respect the axioms. */
  public ArgumentFilter {
    choices = ImmutableMap.copyOf(choices);
    unmarked = ImmutableMap.copyOf(unmarked);
    choices.forEach(
        (f, choice) -> {
          boolean allOrNone = choice.kept().isEmpty() || choice.equals(Choice.all(f));
          check(Choice.all(f).kept().containsAll(choice.kept()), "%s has no such argument", f);
          check(
              allOrNone || f.axioms() == Axioms.NONE, "%s must keep both arguments or neither", f);
        });
    unmarked.forEach(
        (mark, f) ->
            check(f.isAc() && mark.axioms() == Axioms.C, "%s cannot be read as %s", mark, f));
  }

  /** Whether an argument of this symbol stays. */
  public boolean regards(Symbol symbol, int argument) {
    return choice(unmarked.getOrDefault(symbol, symbol)).kept().contains(argument);
  }

  /** The rule with both sides filtered. */
  public Rule apply(Rule rule) {
    return new Rule(apply(rule.left()), apply(rule.right()));
  }

  /** The filtered term. A symbol that loses arguments becomes a free one of the same name. */
  public Term apply(Term term) {
    if (!(term instanceof Application application)) {
      return term;
    }
    Symbol symbol = unmarked.getOrDefault(application.symbol(), application.symbol());
    Choice choice = choice(symbol);
    List<Term> kept = new ArrayList<>();
    if (symbol.axioms().isAssociative() && !choice.kept().isEmpty()) {
      application.arguments().forEach(argument -> kept.add(apply(argument)));
    } else {
      choice.kept().forEach(i -> kept.add(apply(application.argument(i))));
    }
    if (choice.collapses()) {
      return kept.get(0);
    }
    int arity = choice.kept().size();
    return Application.of(
        arity == symbol.arity() ? symbol : Symbol.free(symbol.name(), arity), kept);
  }

  private Choice choice(Symbol symbol) {
    Choice choice = choices.get(symbol);
    return choice == null ? Choice.all(symbol) : choice;
  }
}
