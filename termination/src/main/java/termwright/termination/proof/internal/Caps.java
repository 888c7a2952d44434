package termwright.termination.proof.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.Obligation;

/**
 * What rewriting can do to the instances of a term without axioms, after Giesl, Thiemann and
 * Schneider-Kamp, <i>Proving and disproving termination of higher-order functions</i>. The
 * <em>cap</em> of a term has a new variable in each place that a step may change.
 *
 * <p>If rewriting is <em>innermost</em>, a rule applies only to arguments that are <em>normal</em>:
 * they contain no instance of a given left side. A term's variables then stand for normal forms,
 * and stay in its cap.
 */
public final class Caps {

  private final List<Rule> rules;
  private final ListMultimap<Symbol, Rule> byRoot = ArrayListMultimap.create();
  private final ListMultimap<Symbol, Term> redexes;
  private final Budget budget;
  private final Map<Rule, Term> capOfRight = new HashMap<>();
  private final IdentityHashMap<List<Rule>, Caps> reversed = new IdentityHashMap<>();
  private final Map<Rule, List<Rule>> usable = new HashMap<>();
  private final Map<Rule, Map<Term, List<Rule>>> callsOfRule = new HashMap<>();
  private final Map<Rule, Rule> copies = new HashMap<>();
  private final Map<Term, Term> capOfLeft = new HashMap<>();

  /** The number of the next new variable, which reversed systems share. */
  private final AtomicInteger fresh;

  /** Whether a left side is a variable, as that of a reversed rule may be. */
  private boolean rewritesAll;

  /**
   * For rewriting with these rules.
   *
   * @param pairs every other rule whose terms will be asked about
   * @param innermost left sides of which those of the rules are instances; none for full rewriting
   */
  public Caps(List<Rule> pairs, List<Rule> rules, List<Term> innermost, Budget budget) {
    this(
        rules,
        innermost,
        new AtomicInteger(
            Stream.concat(pairs.stream(), rules.stream())
                .mapToInt(one -> Math.max(one.left().variableBound(), one.right().variableBound()))
                .max()
                .orElse(0)),
        budget);
  }

  /** For the rewriting of a goal without axioms. */
  public Caps(Obligation goal, Budget budget) {
    this(goal.allPairs(), goal.rules(), goal.innermost(), budget);
  }

  private Caps(List<Rule> rules, List<Term> innermost, AtomicInteger fresh, Budget budget) {
    this.rules = rules;
    this.redexes = Multimaps.index(innermost, left -> ((Application) left).symbol());
    this.fresh = fresh;
    this.budget = budget;
    for (Rule rule : rules) {
      if (rule.left() instanceof Application left) {
        byRoot.put(left.symbol(), rule);
      } else {
        rewritesAll = true;
      }
    }
  }

  /** A copy with new variables. */
  public Rule apart(Rule rule) {
    budget.spend(1L + rule.left().depth() + rule.right().depth());
    Map<Variable, Term> names = new HashMap<>();
    Function<Variable, Term> rename = x -> names.computeIfAbsent(x, unused -> hole());
    return new Rule(rule.left().replaceVariables(rename), rule.right().replaceVariables(rename));
  }

  private Rule copy(Rule rule) {
    return copies.computeIfAbsent(rule, this::apart);
  }

  private Term hole() {
    return Variable.numbered(fresh.updateAndGet(Math::incrementExact));
  }

  public boolean isInnermost() {
    return !redexes.isEmpty();
  }

  /** Whether a term can be normal. Under full rewriting, any can. */
  public boolean isNormal(Term term) {
    if (!isInnermost() || !(term instanceof Application root)) {
      return true;
    }
    budget.spend();
    return hasNormalArguments(root)
        && redexes.get(root.symbol()).stream()
            .noneMatch(left -> Syntactic.matcher(left, root, budget).isPresent());
  }

  public boolean hasNormalArguments(Term term) {
    return ((Application) term).arguments().stream().allMatch(this::isNormal);
  }

  /** The cap of the right side of a rule or pair, whose left side has normal arguments. */
  public Term cap(Rule caller) {
    return capOfRight.computeIfAbsent(
        caller, unused -> cap(caller.left(), caller.right(), new HashMap<>()));
  }

  /**
   * For each subterm of the right side that is no variable, the rules that may come to apply at its
   * root.
   */
  public Map<Term, List<Rule>> calls(Rule caller) {
    return callsOfRule.computeIfAbsent(
        caller,
        unused -> {
          Map<Term, List<Rule>> calls = new HashMap<>();
          cap(caller.left(), caller.right(), calls);
          return calls;
        });
  }

  private Term cap(Term left, Term term, Map<Term, List<Rule>> calls) {
    budget.spend();
    if (rewritesAll || !(term instanceof Application application)) {
      return isInnermost() ? term : hole();
    }
    Term capped = application.mapArguments(argument -> cap(left, argument, calls));
    List<Rule> applicable = new ArrayList<>();
    for (Rule rule : byRoot.get(application.symbol())) {
      if (meet(left, capped, copy(rule).left())) {
        applicable.add(rule);
      }
    }
    calls.put(term, applicable);
    return applicable.isEmpty() ? capped : hole();
  }

  private boolean meet(Term left, Term cap, Term next) {
    return isInnermost()
        ? unifier(left, cap, next).isPresent()
        : Syntactic.unifiable(cap, next, budget);
  }

  /**
   * The unifier of a term with the next left side, if that and the present one keep normal
   * arguments.
   */
  public Optional<Substitution> unifier(Term left, Term term, Term next) {
    return Syntactic.unifier(term, next, budget)
        .filter(
            found ->
                !isInnermost()
                    || (hasNormalArguments(found.apply(left))
                        && hasNormalArguments(found.apply(next))));
  }

  /** The rules that can rewrite an instance of the right side, at any step. */
  public List<Rule> usable(Rule caller) {
    return usable.computeIfAbsent(
        caller,
        unused -> {
          Set<Rule> reached = new HashSet<>();
          Deque<Rule> pending = new ArrayDeque<>(List.of(caller));
          while (!pending.isEmpty()) {
            for (List<Rule> called : calls(pending.pop()).values()) {
              budget.spend(1L + called.size());
              called.stream().filter(reached::add).forEach(pending::push);
            }
          }
          return rules.stream().filter(reached::contains).toList();
        });
  }

  /**
   * The cap of a left side under the reversed rules that can lead to it from a pair. All its
   * variables are new.
   */
  public Term source(Rule pair, Term next) {
    Caps backwards =
        reversed.computeIfAbsent(
            isInnermost() ? usable(pair) : rules,
            some -> new Caps(Lists.transform(some, Rule::reversed), List.of(), fresh, budget));
    return backwards.capOfLeft.computeIfAbsent(
        next,
        unused ->
            ((Application) next)
                .mapArguments(argument -> backwards.cap(next, argument, new HashMap<>())));
  }

  /**
   * Whether, below the root, an instance of one pair's right side may rewrite to one of the next
   * pair's left side.
   */
  public boolean isEdge(Rule pair, Rule next) {
    return next.left().hasRoot(((Application) pair.right()).symbol())
        && meet(pair.left(), cap(pair), copy(next).left())
        && Syntactic.unifier(source(pair, next.left()), pair.right(), budget)
            .filter(found -> !isInnermost() || hasNormalArguments(found.apply(pair.left())))
            .isPresent();
  }

  /** The rules that may apply to a term with this root, as copies with new variables. */
  public List<Rule> rulesOf(Symbol root) {
    return Lists.transform(byRoot.get(root), this::copy);
  }

  /** The critical pairs that come from a step of these rules in a left side, at any place. */
  public List<Equation> criticalPairs(Rule outer) {
    List<Equation> all = new ArrayList<>();
    for (List<Integer> place : Position.ofSymbols(outer.left(), budget)) {
      Application subterm = (Application) Position.subterm(outer.left(), place).orElseThrow();
      for (Rule inner : rulesOf(subterm.symbol())) {
        Syntactic.unifier(subterm, inner.left(), budget)
            .ifPresent(
                found ->
                    all.add(
                        new Equation(
                            found.apply(Position.replace(outer.left(), place, inner.right())),
                            found.apply(outer.right()))));
      }
    }
    return all;
  }
}
