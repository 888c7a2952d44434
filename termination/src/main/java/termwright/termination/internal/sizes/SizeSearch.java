package termwright.termination.internal.sizes;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import com.google.common.math.LongMath;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.internal.Tuning;
import termwright.termination.internal.technique.Typing;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Signatures;
import termwright.termination.ranking.Affine;
import termwright.termination.ranking.Size;
import termwright.termination.ranking.internal.Evaluation;

/**
 * Finds sizes that a goal's rules respect. It takes the symbols from the callees up, and for each
 * the first guess that its rules allow.
 */
final class SizeSearch {
  private final ListMultimap<Symbol, Rule> rules;
  private final Typing typing;
  private final boolean exact;
  private final Budget budget;
  private final Map<Symbol, Size> sizes = new LinkedHashMap<>();

  /** The constructors of each sort. */
  private final ListMultimap<Integer, Symbol> constructors;

  private final Map<Symbol, Set<Symbol>> callees;

  /**
   * Prepares the search.
   *
   * @param elements whether a container's size counts its elements' sizes too, and not just their
   *     number
   */
  SizeSearch(Obligation goal, boolean elements, Budget budget) {
    List<Rule> all = Stream.concat(goal.allPairs().stream(), goal.rules().stream()).toList();
    this.rules = Signatures.byRoot(goal.rules());
    this.typing = new Typing(all);
    this.exact = goal.innermost().isEmpty();
    this.budget = budget;
    Set<Symbol> marks = Signatures.byRoot(goal.allPairs()).keySet();
    this.constructors =
        Multimaps.index(
            Sets.filter(Signatures.symbols(all), f -> !rules.containsKey(f) && !marks.contains(f)),
            typing::result);
    constructors.values().forEach(c -> sizes.put(c, ofConstructor(c, elements)));
    Traverser<Symbol> calls = Traverser.forGraph(this::called);
    this.callees =
        Maps.toMap(
            rules.keySet(),
            f -> {
              budget.spend(rules.size());
              return ImmutableSet.copyOf(calls.breadthFirst(called(f)));
            });
  }

  private Set<Symbol> called(Symbol f) {
    return rules.get(f).stream()
        .flatMap(rule -> rule.right().symbols().stream())
        .filter(rules::containsKey)
        .collect(ImmutableSet.toImmutableSet());
  }

  private Size ofConstructor(Symbol c, boolean elements) {
    int sort = typing.result(c);
    if (c.arity() == 0) {
      return Size.of(Affine.of(isEnumeration(sort) ? constructors.get(sort).indexOf(c) : 0));
    }
    return Size.of(
        IntStream.range(0, c.arity())
            .filter(i -> elements || typing.argument(c, i) == sort)
            .mapToObj(Affine::variable)
            .reduce(Affine.of(1), Affine::plus));
  }

  private boolean isEnumeration(int sort) {
    return constructors.get(sort).stream().allMatch(c -> c.arity() == 0);
  }

  /** The sizes; or nothing, if they must all be exact and no guess is. */
  Optional<Map<Symbol, Size>> run() {
    Set<Symbol> done = new HashSet<>();
    for (Symbol f :
        ImmutableList.sortedCopyOf(
            Comparator.comparingInt(g -> Sets.union(callees(g), Set.of(g)).size()),
            rules.keySet())) {
      List<Symbol> group =
          rules.keySet().stream()
              .filter(g -> g.equals(f) || (callees(f).contains(g) && callees(g).contains(f)))
              .toList();
      if (done.addAll(group) && group.stream().noneMatch(head -> settle(head, group)) && exact) {
        group.forEach(g -> sizes.put(g, Size.of(Affine.of(0))));
        if (!holds(group)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(sizes);
  }

  private Set<Symbol> callees(Symbol f) {
    return requireNonNull(callees.get(f));
  }

  /**
   * Guesses the size of one of some symbols that call each other, and reads those of the others off
   * their rules.
   */
  private boolean settle(Symbol head, List<Symbol> group) {
    // There are some guesses for each two arguments.
    budget.spend(LongMath.pow(Tuning.MAX_TEST_VALUES * (long) head.arity(), 2));
    int sort = typing.result(head);
    // A test that is stuck where it fails has a value for that too.
    Stream<Size> guesses =
        isEnumeration(sort)
            ? Guesses.ofTest(
                head.arity(),
                Math.max(2, Math.min(constructors.get(sort).size(), Tuning.MAX_TEST_VALUES)))
            : Guesses.ofNumber(head.arity());
    if (!callees(head).contains(head)) {
      guesses = Stream.concat(Stream.of(ByCases.of(rules.get(head), this::size, budget)), guesses);
    }
    Traverser<Symbol> calls = Traverser.forGraph(f -> Sets.filter(called(f), group::contains));
    for (Size guess : guesses.filter(size -> !size.equals(Size.any())).toList()) {
      sizes.put(head, guess);
      for (Symbol helper : calls.depthFirstPostOrder(head)) {
        if (!helper.equals(head)) {
          sizes.put(helper, ByCases.of(rules.get(helper), this::size, budget));
        }
      }
      if (holds(group)) {
        return true;
      }
      group.forEach(sizes::remove);
    }
    return false;
  }

  private boolean holds(List<Symbol> group) {
    return group.stream()
        .allMatch(
            f ->
                (!exact || size(f).isExact())
                    && rules.get(f).stream()
                        .allMatch(rule -> Evaluation.respects(rule, this::size, budget))
                    && Evaluation.isTotal(f, size(f), budget));
  }

  Size size(Symbol f) {
    return sizes.getOrDefault(f, Size.any());
  }
}
