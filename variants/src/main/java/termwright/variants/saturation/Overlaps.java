package termwright.variants.saturation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import termwright.limits.Budget;
import termwright.rewriting.Extensions;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.unification.Unifier;
import termwright.variants.theory.Redexes;

/**
 * Definition 8: rewriting the most general instances of a term, at a position that is no variable.
 *
 * <p>The overlaps with the AC axioms themselves are built in: terms are flattened, and a rule comes
 * with its extension.
 */
final class Overlaps {
  /** The instance of a term under {@code unifier} rewrites to {@code target}. */
  record Overlap(Substitution unifier, Term target) {}

  /** A subterm, and the way to put another in its place. */
  record Position(Application subterm, UnaryOperator<Term> plug) {}

  /**
   * A term to overlap.
   *
   * @param irreducible terms that hold all its variables; only unifiers that leave them irreducible
   *     are wanted
   */
  record Host(Term term, List<Position> positions, List<Term> irreducible) {
    static Host everywhere(Term term, List<Term> irreducible) {
      List<Position> positions = new ArrayList<>();
      addPositions(term, UnaryOperator.identity(), positions);
      return new Host(term, positions, irreducible);
    }

    static Host atRoot(Term term, List<Term> irreducible) {
      Position root = new Position((Application) term, UnaryOperator.identity());
      return new Host(term, List.of(root), irreducible);
    }
  }

  private final BaseRules base;
  private final Unifier unifier = new Unifier();
  private long count;

  Overlaps(BaseRules base) {
    this.base = base;
  }

  long count() {
    return count;
  }

  /** The innermost overlaps of a rule on a host, both with numbered variables, that may go down. */
  void forEach(Host host, Rule rule, Budget budget, Consumer<Overlap> sink) {
    Application left = (Application) rule.left();
    List<Position> positions =
        host.positions().stream().filter(at -> at.subterm().hasRoot(left.symbol())).toList();
    if (positions.isEmpty()) {
      return;
    }
    int bound = host.irreducible().stream().mapToInt(Term::variableBound).max().orElse(0);
    Rule apart = Renaming.numberingFrom(bound).apply(rule);
    List<Rule> forms = new ArrayList<>(List.of(apart));
    for (Rule extension : Extensions.of(apart)) {
      // A ground rule numbers the variable of its extension from 0.
      forms.add(Renaming.numberingFrom(bound).apply(extension));
    }
    for (Position position : positions) {
      for (Rule form : forms) {
        overlap(host, position, form, bound, budget, sink);
      }
    }
  }

  private void overlap(
      Host host, Position position, Rule form, int bound, Budget budget, Consumer<Overlap> sink) {
    List<Term> irreducible = new ArrayList<>(host.irreducible());
    irreducible.addAll(Redexes.termsBelow((Application) form.left()));
    irreducible.addAll(Redexes.termsBelow(position.subterm()));
    Term rewritten = position.plug().apply(form.right());
    budget.spend(host.term().size() + (long) form.left().size());
    unifier
        .of(position.subterm(), form.left())
        .freshFrom(bound)
        .pruning(irreducible, term -> base.isReducible(term, budget))
        .forEach(
            budget,
            found -> {
              count++;
              Term target = found.apply(rewritten);
              budget.spend(target.size());
              if (base.isOrdered() || !base.greater(target, found.apply(host.term()), budget)) {
                sink.accept(new Overlap(found, target));
              }
              return true;
            });
  }

  private static void addPositions(Term term, UnaryOperator<Term> plug, List<Position> positions) {
    if (term instanceof Application application) {
      positions.add(new Position(application, plug));
      for (int i = 0; i < application.count(); i++) {
        int entry = i;
        addPositions(
            application.argument(entry),
            inner -> plug.apply(application.withArgument(entry, inner)),
            positions);
      }
    }
  }
}
