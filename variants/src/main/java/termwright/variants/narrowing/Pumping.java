package termwright.variants.narrowing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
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
 * Proves that a symbol f has infinitely many variants, from a variant {@code f(.., C[z], ..) ->
 * D[f(.., z, ..)]} whose other arguments are distinct variables, where f does not occur in C.
 *
 * <p>Then {@code f(.., Cⁿ[z], ..)} rewrites to {@code Dⁿ[f(.., z, ..)]}. Suppose that the argument
 * and the result are irreducible for every n, and that a variant covers them. Its matcher is free
 * of f, so every position of the result with f at or below it is one of the variant's own. There
 * are more of those as n grows, and so no finite set of variants covers every n.
 *
 * <p>Irreducibility for every n is decided for the left sides made linear, which match more. A
 * linear pattern of size m sees at most m layers, and the layers are alike, so n = m + 2 tells.
 */
final class Pumping {
  /** No proof is tried beside a left side that is larger than this. */
  private static final int MAX_LAYERS = 64;

  private final Rewriter linear;
  private final int layers;

  Pumping(List<Rule> rules) {
    List<Term> lefts = rules.stream().map(rule -> linearized(rule.left())).distinct().toList();
    // Only reducibility is asked. A ground right side makes every rule apply inside a sum.
    Term anything = Application.of(Symbol.free("", 0));
    linear = Rewriter.of(lefts.stream().map(left -> new Rule(left, anything)).toList());
    layers = 2 + lefts.stream().mapToInt(Term::size).max().orElse(0);
  }

  private static Term linearized(Term term) {
    return linearized(term, new AtomicInteger());
  }

  private static Term linearized(Term term, AtomicInteger next) {
    if (!(term instanceof Application application)) {
      return Variable.numbered(next.getAndIncrement());
    }
    List<Term> arguments = application.arguments().stream().map(t -> linearized(t, next)).toList();
    return Application.of(application.symbol(), arguments);
  }

  /** The first members of the family, if this variant proves that there is an infinite one. */
  Optional<List<RootRule>> familyOf(RootRule variant, Budget budget) {
    List<Term> arguments = variant.arguments();
    List<Term> compound = arguments.stream().filter(Application.class::isInstance).toList();
    if (layers > MAX_LAYERS
        || compound.size() != 1
        || Set.copyOf(arguments).size() < arguments.size()
        || compound.get(0).symbols().contains(variant.symbol())) {
      return Optional.empty();
    }
    int place = arguments.indexOf(compound.get(0));
    for (Variable hole : compound.get(0).variables()) {
      Layer layer = new Layer(variant, place, hole);
      if (layer.isWellFormed() && layer.staysIrreducible(budget)) {
        return Optional.of(layer.members(4));
      }
    }
    return Optional.empty();
  }

  /** One reading of a variant as the contexts C and D. */
  private final class Layer {
    private final RootRule variant;
    private final int place;
    private final Variable hole;
    private final RootRule start;

    Layer(RootRule variant, int place, Variable hole) {
      this.variant = variant;
      this.place = place;
      this.hole = hole;
      List<Term> arguments = new ArrayList<>(variant.arguments());
      arguments.set(place, hole);
      start =
          new RootRule(variant.symbol(), arguments, Application.of(variant.symbol(), arguments));
    }

    /** Whether z occurs once in C, and in the result only as the argument of the inner call. */
    boolean isWellFormed() {
      Term result = variant.result();
      return occurrences(hole, variant.left()) == 1
          && occurrences(hole, result) == 1
          && result.subterms().contains(start.result())
          && positionsAboveSymbol(members(3).get(2).result())
              > positionsAboveSymbol(members(2).get(1).result());
    }

    boolean staysIrreducible(Budget budget) {
      RootRule last = members(layers).get(layers - 1);
      return last.terms().stream().noneMatch(term -> linear.isReducible(term, budget));
    }

    /** The members for 1 to n layers, each layer with variables of its own. */
    List<RootRule> members(int n) {
      Set<Variable> own = new HashSet<>(variant.left().variables());
      start.arguments().forEach(own::remove);
      int stride = variant.left().variableBound();
      List<RootRule> members = new ArrayList<>(List.of(variant));
      for (int i = 1; i < n; i++) {
        int offset = i * stride;
        List<Term> layer =
            variant.terms().stream()
                .map(t -> t.replaceVariables(x -> own.contains(x) ? Renaming.shift(x, offset) : x))
                .toList();
        RootRule last = members.get(i - 1);
        List<Term> arguments = Substitution.of(hole, layer.get(place)).apply(last.arguments());
        Term result = replace(last.result(), start.result(), layer.get(layer.size() - 1));
        members.add(new RootRule(variant.symbol(), arguments, result));
      }
      return members;
    }

    private long positionsAboveSymbol(Term term) {
      if (!(term instanceof Application application)) {
        return 0;
      }
      long below = application.arguments().stream().mapToLong(this::positionsAboveSymbol).sum();
      return below > 0 || term.hasRoot(variant.symbol()) ? below + 1 : 0;
    }
  }

  private static long occurrences(Variable variable, Term term) {
    return term instanceof Application application
        ? application.arguments().stream().mapToLong(t -> occurrences(variable, t)).sum()
        : term.equals(variable) ? 1 : 0;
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
