package termwright.variants.saturation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import termwright.limits.Budget;
import termwright.matching.SubsumptionIndex;
import termwright.orderings.ReductionOrder;
import termwright.rewriting.Extensions;
import termwright.rewriting.Rewriter;
import termwright.rewriting.Step;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.unification.Unifier;
import termwright.variants.theory.RootRule;

/** Algorithm 1 as printed, with Var and Ord and a given R↓: every round overlaps all pairs. */
final class PlainAlgorithm {
  private final Budget budget = Budget.unlimited();
  private final Unifier unifier = new Unifier();
  private final SubsumptionIndex<RootRule> rules = new SubsumptionIndex<>();
  private final Rewriter normalizing;
  private final ReductionOrder order;
  private final Term least;

  PlainAlgorithm(List<Rule> normalizing, ReductionOrder order, Symbol least) {
    this.normalizing = Rewriter.of(normalizing);
    this.order = order;
    this.least = Application.of(least);
  }

  List<RootRule> generate(List<Symbol> symbols, List<Equation> equations) {
    normalizing.rules().forEach(rule -> add(rule.left(), rule.right()));
    equations.forEach(equation -> addBoth(equation.left(), equation.right()));
    // On flattened terms, the two sides of an AC axiom are those of the identity rule.
    List<RootRule> axioms =
        symbols.stream().filter(f -> f.axioms().isCommutative()).map(RootRule::identity).toList();
    List<RootRule> before;
    do {
      before = rules.values();
      List<RootRule> firsts = new ArrayList<>(before);
      firsts.addAll(axioms);
      for (RootRule first : firsts) {
        before.forEach(second -> merge(first, second));
        add(first.result(), first.left());
      }
    } while (!before.equals(rules.values()));
    return before;
  }

  private void merge(RootRule first, RootRule second) {
    Rule apart = Renaming.numberingFrom(first.left().variableBound()).apply(second.asRule());
    List<Rule> forms = new ArrayList<>(List.of(apart));
    Extensions.of(apart)
        .forEach(
            form -> forms.add(Renaming.numberingFrom(first.left().variableBound()).apply(form)));
    for (Rule form : forms) {
      overlap(first.left(), t -> t, form, (sigma, t) -> addBoth(sigma.apply(first.result()), t));
      overlap(
          first.result(),
          t -> t,
          form,
          (sigma, t) -> add(new RootRule(first.symbol(), sigma.apply(first.arguments()), t)));
    }
  }

  private void overlap(
      Term host, UnaryOperator<Term> plug, Rule rule, BiConsumer<Substitution, Term> sink) {
    if (host instanceof Application term) {
      for (Substitution sigma : unifier.of(term, rule.left()).freshFrom(100).all(budget)) {
        sink.accept(sigma, sigma.apply(plug.apply(rule.right())));
      }
      for (int i = 0; i < term.count(); i++) {
        int entry = i;
        overlap(term.argument(i), t -> plug.apply(term.withArgument(entry, t)), rule, sink);
      }
    }
  }

  private void addBoth(Term s, Term t) {
    add(s, t);
    add(t, s);
  }

  private void add(Term s, Term t) {
    if (s instanceof Application left) {
      List<Term> arguments = left.arguments();
      if (arguments.size() > left.symbol().arity()) {
        Term rest = Application.of(left.symbol(), arguments.subList(1, arguments.size()));
        arguments = List.of(arguments.get(0), rest);
      }
      add(new RootRule(left.symbol(), arguments, t));
    }
  }

  private void add(RootRule rule) {
    Term s = rule.left();
    Term t = normalizing.normalize(rule.result(), budget);
    List<Term> normal =
        rule.arguments().stream().map(u -> normalizing.normalize(u, budget)).toList();
    Set<Variable> bound = s.variables();
    if (!normal.equals(rule.arguments())) {
      add(new RootRule(rule.symbol(), normal, t));
      add(t, Application.of(rule.symbol(), normal));
    } else if (!bound.containsAll(t.variables())) {
      Term forgotten = t.replaceVariables(x -> bound.contains(x) ? x : least);
      add(new RootRule(rule.symbol(), normal, forgotten));
      add(t, forgotten);
    } else if (!s.equals(t) && !order.greater(t, s, budget) && !isSubsumedInContext(s, t)) {
      RootRule kept = new RootRule(rule.symbol(), normal, t).canonical();
      List<Term> tuple =
          List.of(
              Application.of(Symbol.free(kept.symbol().name(), normal.size() + 1), kept.terms()));
      rules.addIfMostGeneral(tuple, kept, budget);
    }
  }

  private boolean isSubsumedInContext(Term s, Term t) {
    return s.depth() > 1
        && Rewriter.of(rules.values().stream().map(RootRule::asRule).toList())
            .steps(s, budget)
            .stream()
            .anyMatch(step -> isBelowRoot(step.context()) && step.target().equals(t));
  }

  private static boolean isBelowRoot(Term context) {
    return context instanceof Application term
        && !(term.symbol().isAc() && term.arguments().contains(Step.HOLE));
  }
}
