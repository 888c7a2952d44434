package termwright.variants.modulo;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Summands;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.variants.evaluation.Evaluator;
import termwright.variants.theory.RewriteTheory;

/**
 * The symbols of an abelian group. Without an inverse, each element is its own: that is XOR. A term
 * is then a linear combination of <em>atoms</em>, which are variables and terms with another root.
 */
record Group(Symbol sum, Symbol unit, Optional<Symbol> inverse) {
  private static final Term X = Variable.named("x");
  private static final Term Y = Variable.named("y");

  /** The groups whose equations hold in a theory: of each kind, at most one for an AC symbol. */
  static List<Group> in(RewriteTheory theory, Budget budget) {
    Evaluator evaluator = new Evaluator(theory);
    List<Symbol> units = candidates(theory, 0, evaluator, budget);
    List<Symbol> inverses = candidates(theory, 1, evaluator, budget);
    List<Group> groups = new ArrayList<>();
    for (Symbol sum : theory.symbols().stream().filter(Symbol::isAc).toList()) {
      Stream<Group> xor = units.stream().map(unit -> new Group(sum, unit, Optional.empty()));
      Stream<Group> general =
          units.stream()
              .flatMap(unit -> inverses.stream().map(i -> new Group(sum, unit, Optional.of(i))));
      for (Stream<Group> kind : List.of(xor, general)) {
        kind.filter(group -> group.holdsIn(evaluator, budget)).findFirst().ifPresent(groups::add);
      }
    }
    return groups;
  }

  /** Of two symbols that mean the same, the one that normal forms have comes first. */
  private static List<Symbol> candidates(
      RewriteTheory theory, int arity, Evaluator evaluator, Budget budget) {
    return theory.symbols().stream()
        .filter(symbol -> symbol.arity() == arity)
        .map(symbol -> Application.of(symbol, List.of(X).subList(0, arity)))
        .sorted(Comparator.comparing(term -> !evaluator.normalForm(term, budget).equals(term)))
        .map(Application::symbol)
        .toList();
  }

  private boolean holdsIn(Evaluator evaluator, Budget budget) {
    return axioms().stream()
        .allMatch(axiom -> evaluator.equal(axiom.left(), axiom.right(), budget));
  }

  boolean isXor() {
    return inverse.isEmpty();
  }

  Set<Symbol> symbols() {
    return inverse.map(i -> Set.of(sum, unit, i)).orElse(Set.of(sum, unit));
  }

  /** The axioms, beside associativity and commutativity. */
  List<Equation> axioms() {
    return List.of(new Equation(plus(X, zero()), X), new Equation(plus(X, minus(X)), zero()));
  }

  /** A convergent system, whose normal forms are sums of atoms and their inverses. */
  List<Rule> rules() {
    List<Rule> rules = new ArrayList<>(axioms().stream().map(Equation::asRule).toList());
    if (!isXor()) {
      rules.add(new Rule(minus(zero()), zero()));
      rules.add(new Rule(minus(minus(X)), X));
      rules.add(new Rule(minus(plus(X, Y)), plus(minus(X), minus(Y))));
    }
    return rules;
  }

  /** The coefficient of each atom in a term. */
  Map<Term, Long> combination(Term term) {
    Map<Term, Long> coefficients = new LinkedHashMap<>();
    collect(term, 1, coefficients);
    return coefficients;
  }

  /** The coefficient of each atom in the left side minus the right. */
  Map<Term, Long> difference(Term left, Term right) {
    return combination(plus(left, minus(right)));
  }

  private void collect(Term term, long factor, Map<Term, Long> coefficients) {
    if (!(term instanceof Application application && symbols().contains(application.symbol()))) {
      coefficients.merge(term, factor, Math::addExact);
      return;
    }
    for (int i = 0; i < application.count(); i++) {
      long times = term.hasRoot(sum) ? application.multiplicity(i) : -1;
      collect(application.argument(i), Math.multiplyExact(factor, times), coefficients);
    }
  }

  /** The term with these coefficients. */
  Term term(Map<Term, BigInteger> coefficients, Budget budget) {
    Summands summands = new Summands(sum);
    coefficients.forEach(
        (atom, coefficient) -> {
          BigInteger times = reduce(coefficient).abs();
          budget.spend(times.longValueExact());
          summands.add(coefficient.signum() < 0 ? minus(atom) : atom, times.intValueExact());
        });
    return summands.isEmpty() ? zero() : summands.sum();
  }

  /** A coefficient in the ring of this group: the integers, or for XOR those modulo 2. */
  BigInteger reduce(BigInteger coefficient) {
    return isXor() ? coefficient.mod(BigInteger.TWO) : coefficient;
  }

  private Term zero() {
    return Application.of(unit);
  }

  private Term plus(Term left, Term right) {
    return Application.of(sum, left, right);
  }

  private Term minus(Term term) {
    return inverse.<Term>map(i -> Application.of(i, term)).orElse(term);
  }
}
