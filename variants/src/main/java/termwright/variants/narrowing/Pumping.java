package termwright.variants.narrowing;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import termwright.limits.Budget;
import termwright.rewriting.Rewriter;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.variants.theory.RootRule;

/**
 * Proves that a symbol f has infinitely many variants, from one variant {@code f(C1[z1], ...,
 * Ck[zk]) -> D[f(z1, ..., zk)]} where no Ci has f, and zi occurs nowhere else unless Ci is empty.
 *
 * <p>With n layers of each context, {@code f(C1ⁿ[z1], ...)} rewrites to {@code Dⁿ[f(z1, ...)]}.
 * Suppose that the arguments and the result are irreducible for every n, and that a variant covers
 * them. Its matcher is free of f, so every position of the result with f at or below it is one of
 * the variant's own. There are more of those as n grows, so no finite set of variants covers all n.
 *
 * <p>Irreducibility for every n is decided with the left sides made linear, which match more. A
 * linear pattern of size m sees fewer than m layers, and the layers are alike, so n = m + 2 tells.
 * A left side that repeats a variable is left out for a term whose leaves are distinct variables.
 */
final class Pumping {
  /** No proof is tried beside a left side that needs more layers than this. */
  private static final int MAX_LAYERS = 64;

  private final Rewriter allMadeLinear;
  private final Rewriter linearAlready;
  private final int layers;

  Pumping(List<Rule> rules) {
    List<Term> lefts = Lists.transform(rules, Rule::left);
    layers = 2 + lefts.stream().mapToInt(Term::size).max().orElse(0);
    List<Term> usable = layers > MAX_LAYERS ? List.of() : lefts;
    allMadeLinear = detector(usable, left -> true);
    linearAlready =
        detector(usable, left -> count(left, Pumping::isVariable) == left.variables().size());
  }

  /** Only reducibility is asked of it, so any right side will do. */
  private static Rewriter detector(List<Term> lefts, Predicate<Term> wanted) {
    Term anything = Application.of(Symbol.free("", 0));
    return Rewriter.of(
        lefts.stream()
            .filter(wanted)
            .map(left -> new Rule(madeLinear(left, new AtomicInteger()), anything))
            .toList());
  }

  private static Term madeLinear(Term term, AtomicInteger next) {
    if (!(term instanceof Application application)) {
      return Variable.numbered(next.getAndIncrement());
    }
    List<Term> arguments = application.arguments().stream().map(t -> madeLinear(t, next)).toList();
    return Application.of(application.symbol(), arguments);
  }

  /** The first members of the family, if this variant proves that there is an infinite one. */
  Optional<List<RootRule>> familyOf(RootRule variant, Budget budget) {
    Symbol f = variant.symbol();
    if (layers > MAX_LAYERS
        || variant.arguments().stream().anyMatch(t -> t.symbols().contains(f))) {
      return Optional.empty();
    }
    for (Term subterm : variant.result().subterms()) {
      if (!subterm.hasRoot(f)) {
        continue;
      }
      List<Term> holes = ((Application) subterm).arguments();
      boolean swap = f.axioms().isCommutative();
      for (List<Term> placed : swap ? List.of(holes, Lists.reverse(holes)) : List.of(holes)) {
        if (areHoles(variant, placed)) {
          List<RootRule> members = members(variant, placed, budget);
          if (grow(members)
              && members.get(layers - 1).terms().stream().allMatch(t -> isIrreducible(t, budget))) {
            return Optional.of(members);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean areHoles(RootRule variant, List<Term> holes) {
    if (holes.size() != variant.arguments().size() || Set.copyOf(holes).size() < holes.size()) {
      return false;
    }
    for (int i = 0; i < holes.size(); i++) {
      Term hole = holes.get(i);
      Term argument = variant.arguments().get(i);
      boolean fits =
          argument.equals(hole)
              || (count(argument, hole::equals) == 1
                  && count(variant.left(), hole::equals) == 1
                  && count(variant.result(), hole::equals) == 1);
      if (!isVariable(hole) || !fits) {
        return false;
      }
    }
    return !holes.equals(variant.arguments());
  }

  /** The members with 1 to {@link #layers} layers, each layer with variables of its own. */
  private List<RootRule> members(RootRule variant, List<Term> holes, Budget budget) {
    Term call = Application.of(variant.symbol(), holes);
    List<RootRule> members = new ArrayList<>(List.of(variant));
    for (int n = 1; n < layers; n++) {
      int offset = n * variant.left().variableBound();
      List<Term> layer =
          variant.terms().stream()
              .map(t -> t.replaceVariables(x -> holes.contains(x) ? x : Renaming.shift(x, offset)))
              .toList();
      Map<Variable, Term> deeper = new HashMap<>();
      for (int i = 0; i < holes.size(); i++) {
        deeper.put((Variable) holes.get(i), layer.get(i));
      }
      RootRule last = members.get(n - 1);
      budget.spend(last.result().size());
      Term result = replace(last.result(), call, layer.get(holes.size()));
      members.add(
          new RootRule(variant.symbol(), new Substitution(deeper).apply(last.arguments()), result));
    }
    return members;
  }

  /** From the second on, each layer adds as many such positions as the one before. */
  private static boolean grow(List<RootRule> members) {
    Symbol f = members.get(0).symbol();
    Predicate<Term> above = term -> term.symbols().contains(f);
    return count(members.get(2).result(), above) > count(members.get(1).result(), above);
  }

  private boolean isIrreducible(Term term, Budget budget) {
    boolean distinctLeaves = count(term, t -> t.depth() == 1) == term.variables().size();
    return !(distinctLeaves ? linearAlready : allMadeLinear).isReducible(term, budget);
  }

  private static boolean isVariable(Term term) {
    return term instanceof Variable;
  }

  /** The number of positions of the flattened term whose subterms meet a condition. */
  private static long count(Term term, Predicate<Term> condition) {
    long here = condition.test(term) ? 1 : 0;
    return term instanceof Application application
        ? here + application.arguments().stream().mapToLong(t -> count(t, condition)).sum()
        : here;
  }

  private static Term replace(Term term, Term old, Term replacement) {
    if (term.equals(old)) {
      return replacement;
    }
    return term instanceof Application application
        ? application.mapArguments(argument -> replace(argument, old, replacement))
        : term;
  }
}
