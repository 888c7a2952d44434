package termwright.variants.saturation;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.rewriting.Extensions;
import termwright.rewriting.Step;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.unification.Unifier;
import termwright.variants.theory.Redexes;

/**
 * Definition 8: rewriting the most general instances of a term, at a position that is no variable.
 *
 * <p>The overlaps with the AC axioms themselves are built in: terms are flattened, and a rule comes
 * with its extension.
 */
final class Overlaps {
  /**
   * The instance of a term under {@code unifier} rewrites to {@code target}.
   *
   * @param step that step, which is made only for the few overlaps whose derivation is kept
   */
  record Overlap(Substitution unifier, Term target, Supplier<Step> step) {}

  /**
   * A rule or its extension, with variables that the host lacks.
   *
   * @param context the hole, or its sum with the variable of the extension
   * @param renaming from the variables of {@code rule} to those of {@code sides}
   */
  private record Form(Rule rule, Term context, Substitution renaming, Rule sides) {
    Step step(Position position, Substitution unifier) {
      Map<Variable, Term> images = Maps.transformValues(renaming.bindings(), unifier::apply);
      return new Step(
          unifier.apply(position.plug().apply(context)), rule, new Substitution(images));
    }
  }

  /** A subterm, and the way to put another in its place. */
  record Position(Application subterm, UnaryOperator<Term> plug) {}

  /**
   * A term to overlap.
   *
   * @param irreducible only unifiers that leave these terms irreducible are wanted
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
    int bound =
        Stream.concat(Stream.of(host.term()), host.irreducible().stream())
            .mapToInt(Term::variableBound)
            .max()
            .orElse(0);
    List<Form> forms = forms(rule, bound);
    for (Position position : positions) {
      for (Form form : forms) {
        overlap(host, position, form, bound, budget, sink);
      }
    }
  }

  /** The sum of the hole and the variable that an extension adds to its rule. */
  static Term around(Rule rule, Rule extension) {
    Set<Variable> added = Sets.difference(extension.left().variables(), rule.left().variables());
    Variable rest = added.iterator().next();
    return Application.of(((Application) rule.left()).symbol(), Step.HOLE, rest);
  }

  private static List<Form> forms(Rule rule, int firstVariable) {
    Renaming apart = Renaming.numberingFrom(firstVariable);
    Rule sides = apart.apply(rule);
    Substitution renaming = new Substitution(Maps.toMap(rule.left().variables(), apart::apply));
    List<Form> forms = new ArrayList<>(List.of(new Form(rule, Step.HOLE, renaming, sides)));
    for (Rule extension : Extensions.of(rule)) {
      Term context =
          around(rule, extension).replaceVariables(x -> x.equals(Step.HOLE) ? x : apart.apply(x));
      forms.add(new Form(rule, context, renaming, apart.apply(extension)));
    }
    return forms;
  }

  private void overlap(
      Host host, Position position, Form form, int bound, Budget budget, Consumer<Overlap> sink) {
    Application left = (Application) form.sides().left();
    List<Term> irreducible = new ArrayList<>(host.irreducible());
    irreducible.addAll(Redexes.termsBelow(left));
    irreducible.addAll(Redexes.termsBelow(position.subterm()));
    Term rewritten = position.plug().apply(form.sides().right());
    budget.spend(host.term().size() + (long) left.size());
    unifier
        .of(position.subterm(), left)
        .freshFrom(bound)
        .pruning(irreducible, term -> base.isReducible(term, budget))
        .forEach(
            budget,
            found -> {
              count++;
              Term target = found.apply(rewritten);
              budget.spend(target.size());
              if (base.isOrdered() || !base.greater(target, found.apply(host.term()), budget)) {
                sink.accept(new Overlap(found, target, () -> form.step(position, found)));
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
