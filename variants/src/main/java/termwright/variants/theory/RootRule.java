package termwright.variants.theory;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import termwright.limits.LimitReached;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * A rule {@code symbol(arguments) -> result} of a rewrite theory. It keeps the arguments of its
 * root apart: {@code x + 0 -> x} and {@code 0 + x -> x} are two rules.
 */
public record RootRule(Symbol symbol, List<Term> arguments, Term result) {
  /** One pass over terms of this size is still short beside any time limit. */
  private static final int MOST_SIZE = 250_000;

  /** Copies the arguments, of which there must be as many as the symbol takes. */
  public RootRule {
    arguments = List.copyOf(arguments);
    checkArgument(arguments.size() == symbol.arity(), "%s has another arity", symbol);
  }

  /** The rule {@code f(x1, ..., xn) -> f(x1, ..., xn)}, which leaves its symbol in place. */
  public static RootRule identity(Symbol symbol) {
    List<Term> variables =
        IntStream.range(0, symbol.arity()).<Term>mapToObj(Variable::numbered).toList();
    return new RootRule(symbol, variables, Application.of(symbol, variables));
  }

  /**
   * The identity rules that cover the symbol's terms that have a sort: one for each of its most
   * general declarations. If it has none, the one rule without sorts covers all its terms.
   */
  public static List<RootRule> identities(Symbol symbol, Sorts scope) {
    List<Sorts.Declaration> kept = new ArrayList<>();
    for (Sorts.Declaration one : scope.declarations(symbol)) {
      if (!one.range().isKind() && kept.stream().noneMatch(other -> other.covers(one))) {
        kept.removeIf(one::covers);
        kept.add(one);
      }
    }
    List<RootRule> rules = new ArrayList<>();
    for (Sorts.Declaration one : kept) {
      List<Term> variables =
          IntStream.range(0, symbol.arity())
              .<Term>mapToObj(i -> Variable.numbered(i).withSort(one.domain().get(i)))
              .toList();
      rules.add(new RootRule(symbol, variables, Application.of(symbol, variables)));
    }
    return rules.isEmpty() ? List.of(identity(symbol)) : rules;
  }

  /** The rule with these {@link #terms()}. */
  private static RootRule ofTerms(Symbol symbol, List<Term> terms) {
    int last = terms.size() - 1;
    return new RootRule(symbol, terms.subList(0, last), terms.get(last));
  }

  /**
   * The size of terms that a search has made for a rule. A step that copies a variable doubles it,
   * and would soon take longer than all the steps before it.
   *
   * @throws LimitReached if they are too large to go on with
   */
  public static long boundedSize(List<Term> terms) {
    long size = terms.stream().mapToLong(Term::size).sum();
    if (size > MOST_SIZE) {
      throw new LimitReached(
          LimitReached.Kind.SIZE, "a variant has more than " + MOST_SIZE + " symbols");
    }
    return size;
  }

  /** The arguments and then the result. One rule subsumes another if this tuple does. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>(arguments);
    terms.add(result);
    return terms;
  }

  /** The left side as a term, which forgets where one argument of a sum ends. */
  public Application left() {
    return Application.of(symbol, arguments);
  }

  /** The ordinary rewrite rule from {@link #left()} to the result. */
  public Rule asRule() {
    return new Rule(left(), result);
  }

  /** Whether this is the symbol's {@link #identity} rule, up to the names of variables. */
  public boolean isIdentity() {
    Set<Term> distinct = new HashSet<>(arguments);
    return distinct.size() == arguments.size()
        && distinct.stream().allMatch(Variable.class::isInstance)
        && result.equals(left());
  }

  /** The rule with its variables renamed. */
  public RootRule renamed(Renaming renaming) {
    return ofTerms(symbol, renaming.apply(terms()));
  }

  /** The rule with its variables numbered from 0. */
  public RootRule canonical() {
    return renamed(Renaming.numberingFrom(0));
  }

  /** The rule for showing: its root has no axioms that would reorder or merge its arguments. */
  public Rule withFreeRoot() {
    return symbol.axioms().isCommutative()
        ? new Rule(Application.of(Symbol.free(symbol.name(), 2), arguments), result)
        : asRule();
  }

  /** The rule with an operator between its arguments, each in parentheses if it needs them. */
  @Override
  public String toString() {
    return withFreeRoot().toString();
  }
}
