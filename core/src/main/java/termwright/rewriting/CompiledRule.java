package termwright.rewriting;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import termwright.limits.DeepStack;
import termwright.matching.Pattern;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * A rule made ready for the {@link Normalizer}: a compiled left side, and the right side as a
 * template whose variables are numbered by their place in the matcher's bindings.
 */
final class CompiledRule {
  /**
   * Marks a variable of a template whose value may be reducible at its root. All that a match binds
   * is normal already, except a new sum or word that it makes of some arguments of the redex.
   */
  private static final Symbol UNSETTLED = Symbol.free("\0", 1);

  final Rule rule;
  final Application left;
  final Pattern pattern;

  /** A faster pattern for a redex of two arguments, if the left side has one. */
  final @Nullable PairPattern pair;

  /** What the redex must have at its root: see {@link #rootsOfArguments}. */
  final long roots;

  /** By whether there are arguments before the match (1) and after it (2). */
  private final Term[] templates;

  private final Supplier<List<Placement>> placements;

  private final Supplier<CompiledRule> sparing;

  /**
   * A rule that copies a variable gives it one argument of a sum, where it has the choice. With
   * {@code x * i(y) -> o(x * y) + x}, giving x all other factors would take exponential time.
   */
  CompiledRule(Rule rule) {
    this(
        rule,
        rule.left() instanceof Application left
            && left.symbol().isAc()
            && copiesAnArgument(left, rule.right()));
  }

  private CompiledRule(Rule rule, boolean spares) {
    checkArgument(rule.isWellFormed(), "%s is not a well-formed rule", rule);
    this.rule = rule;
    this.left = (Application) rule.left();
    this.pattern = Pattern.withExtension(left, spares);
    this.sparing = spares ? () -> this : Suppliers.memoize(() -> new CompiledRule(rule, true));
    this.placements = Suppliers.memoize(() -> Placement.of(rule));
    this.roots = left.symbol().axioms().isCommutative() ? rootsOfArguments(left) : 0;
    Map<Variable, Term> slots = new HashMap<>();
    pattern.variables().forEach(x -> slots.put(x, x.renumbered(slots.size())));
    Substitution numbering = new Substitution(slots);
    Term right = numbering.apply(rule.right());
    // The bindings end with the two places of the extension.
    this.pair =
        left.symbol().isAc()
            ? PairPattern.of((Application) numbering.apply(left), slots.size() + 2)
            : null;
    if (!left.symbol().axioms().isAssociative()) {
      this.templates = new Term[] {right};
      return;
    }
    Set<Term> unsettled = new HashSet<>(numbering.apply(onlyAtRoot()));
    this.templates = new Term[4];
    for (int sides = 0; sides < templates.length; sides++) {
      Term extended = extend(right, sides);
      templates[sides] = DeepStack.call(extended.depth(), () -> mark(extended, unsettled));
    }
  }

  @SuppressWarnings("ReferenceEquality") // There is one such symbol, and this test is the hottest.
  static boolean isUnsettled(Application template) {
    return template.symbol() == UNSETTLED;
  }

  private static boolean copiesAnArgument(Application left, Term right) {
    Map<Variable, Integer> occurrences = right.occurrences();
    return left.arguments().stream()
        .anyMatch(argument -> argument instanceof Variable x && occurrences.getOrDefault(x, 0) > 1);
  }

  /**
   * A summary of the root symbols of the arguments: a bit in the low half for a symbol that occurs,
   * and one in the high half if it does twice. Of the rules for one AC symbol, it rejects most.
   */
  static long rootsOfArguments(Application term) {
    long roots = 0;
    for (int i = 0; i < term.count(); i++) {
      if (term.argument(i) instanceof Application argument) {
        long once = 1L << (argument.symbol().hashCode() & 31);
        roots |= once | (term.multiplicity(i) > 1 ? once : roots & once) << 32;
      }
    }
    return roots;
  }

  /** The patterns that find every step with this rule, where {@link #pattern} finds one. */
  List<Placement> placements() {
    return placements.get();
  }

  /** The same rule, compiled so that each match leaves as much of a sum as it can. */
  CompiledRule sparing() {
    return sparing.get();
  }

  /** The template of what the redex becomes, the extensions included. */
  Term template(Term[] bindings) {
    return templates[sides(bindings)];
  }

  /** The redex with a hole in place of the match. */
  Term context(Term[] bindings) {
    return extend(Step.HOLE, sides(bindings))
        .replaceVariables(x -> x.equals(Step.HOLE) ? x : bindings[x.number()]);
  }

  private int sides(Term[] bindings) {
    if (templates.length == 1) {
      return 0;
    }
    int before = bindings.length - 2;
    return (bindings[before] == null ? 0 : 1) + (bindings[before + 1] == null ? 0 : 2);
  }

  private Term extend(Term middle, int sides) {
    int before = pattern.variables().size();
    List<Term> arguments = new ArrayList<>(List.of(middle));
    if ((sides & 1) != 0) {
      arguments.add(0, Variable.numbered(before));
    }
    if ((sides & 2) != 0) {
      arguments.add(Variable.numbered(before + 1));
    }
    return sides == 0 ? middle : Application.of(left.symbol(), arguments);
  }

  /** The variables that occur as arguments of the left side, and nowhere below. */
  private List<Variable> onlyAtRoot() {
    Set<Variable> variables = left.variables();
    for (int i = 0; i < left.count(); i++) {
      if (left.argument(i) instanceof Application alien) {
        variables.removeAll(alien.variables());
      }
    }
    return List.copyOf(variables);
  }

  /** Under the root symbol of the left side a value needs no mark, since it is flattened again. */
  private Term mark(Term template, Set<Term> unsettled) {
    if (!(template instanceof Application application)) {
      return unsettled.contains(template) ? Application.of(UNSETTLED, template) : template;
    }
    boolean flattens = application.symbol().equals(left.symbol());
    return application.mapArguments(
        argument ->
            flattens && argument instanceof Variable ? argument : mark(argument, unsettled));
  }
}
