package termwright.rewriting;

import java.util.List;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Renaming;
import termwright.term.Substitution;
import termwright.term.Summands;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * Each step in a sum or a word builds a new one, so n steps among n arguments would take quadratic
 * time. To prevent that, the disjoint redexes of one rule in a wide sum are rewritten at once, and
 * the halves of a long word in the input are normalised before the whole.
 */
final class WideTerms {
  /** Holds the halves of a word apart while they are normalised. */
  private static final Symbol HALVES = Symbol.free("\0", 2);

  private static final int WIDE = 64;

  private WideTerms() {}

  static boolean isWide(Application term, Axioms axioms) {
    return term.count() > WIDE && term.symbol().axioms() == axioms;
  }

  static Application halve(Application word) {
    List<Term> letters = word.arguments();
    int middle = letters.size() / 2;
    return Application.of(
        HALVES,
        Application.of(word.symbol(), letters.subList(0, middle)),
        Application.of(word.symbol(), letters.subList(middle, letters.size())));
  }

  /** Puts what has become of the {@code halves} together again. */
  static Application join(Application halves, Term first, Term second) {
    return Application.of(((Application) halves.argument(0)).symbol(), first, second);
  }

  @SuppressWarnings("ReferenceEquality") // There is one such symbol.
  static boolean areHalves(Application term) {
    return term.symbol() == HALVES;
  }

  /** The template of all the matches' results, whose bindings are laid end to end. */
  static Term template(CompiledRule rule, List<Term[]> matches) {
    Summands sum = new Summands(rule.left.symbol());
    for (int i = 0; i < matches.size(); i++) {
      sum.add(Renaming.shift(rule.template(matches.get(i)), i * matches.get(i).length));
    }
    return sum.sum();
  }

  /** The context of one match in the sum, once those before it are rewritten. */
  static Term context(CompiledRule rule, List<Term[]> matches, int match) {
    Summands sum = new Summands(rule.left.symbol());
    for (int i = 0; i < matches.size(); i++) {
      Substitution matcher = rule.pattern.substitution(matches.get(i));
      Term side = i < match ? rule.rule.right() : rule.left;
      Term filling = i == match ? Step.HOLE : matcher.apply(side);
      sum.add(Substitution.of(Step.HOLE, filling).apply(rule.context(matches.get(i))));
    }
    return sum.sum();
  }
}
