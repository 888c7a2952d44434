package termwright.variants.modulo;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Finds a unifier, if there is one, modulo XOR or an abelian group with free and commutative
 * symbols.
 *
 * <p>An <em>alien</em> is an atom other than a variable. Once it is known which aliens become
 * equal, the problem falls apart into one linear system for each class of them, whose unknowns say
 * how often each variable has that alien as a summand. All that joins the systems is the occurs
 * check: the classes need an order in which none is a summand of an argument of itself or of a
 * smaller one. A class that can be the greatest harms no other there, so that order is found
 * greedily. Classes are merged, by backtracking, only where this gets stuck.
 */
final class GroupUnification {
  /** Two aliens with one root. */
  private record Pair(Application first, Application second) {}

  /**
   * A guess at which aliens become equal.
   *
   * @param leaders the leader of each alien's class, which is ground if a member is
   * @param zeros the combinations of atoms that must vanish
   * @param apart the pairs whose merging an earlier branch has refuted
   */
  private record Guess(
      Map<Term, Application> leaders, List<Map<Term, Long>> zeros, List<Pair> apart) {
    Set<Application> classes() {
      return new LinkedHashSet<>(leaders.values());
    }

    boolean isIn(Term atom, Application leader) {
      return leader.equals(leaders.get(atom));
    }

    long coefficient(Map<Term, Long> combination, Application leader) {
      long sum = 0;
      for (Map.Entry<Term, Long> summand : combination.entrySet()) {
        sum += isIn(summand.getKey(), leader) ? summand.getValue() : 0;
      }
      return sum;
    }

    boolean mayMerge(Application a, Application b) {
      return !a.equals(b)
          && b.hasRoot(a.symbol())
          && !(a.isGround() && b.isGround())
          && apart.stream()
              .noneMatch(
                  pair ->
                      (isIn(pair.first(), a) && isIn(pair.second(), b))
                          || (isIn(pair.first(), b) && isIn(pair.second(), a)));
    }
  }

  private final Group group;
  private final Budget budget;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<Term, List<Map<Term, Long>>> arguments = new LinkedHashMap<>();

  private GroupUnification(Group group, Budget budget) {
    this.group = group;
    this.budget = budget;
  }

  /**
   * A ground unifier. The sides must be normal under the group's rules, and have other associative
   * symbols only in ground subterms.
   */
  static Optional<Substitution> solve(Group group, List<Equation> equations, Budget budget) {
    GroupUnification problem = new GroupUnification(group, budget);
    List<Map<Term, Long>> zeros =
        equations.stream().map(e -> group.difference(e.left(), e.right())).toList();
    zeros.forEach(problem::addAtoms);
    Map<Term, Application> leaders =
        Maps.toMap(problem.arguments.keySet(), Application.class::cast);
    return problem.search(new Guess(leaders, zeros, List.of()));
  }

  private void addAtoms(Map<Term, Long> combination) {
    for (Term atom : combination.keySet()) {
      budget.spend();
      if (atom instanceof Variable x && !variables.contains(x)) {
        variables.add(x);
      } else if (atom instanceof Application alien && !arguments.containsKey(alien)) {
        checkArgument(alien.isGround() || !alien.symbol().axioms().isAssociative());
        List<Map<Term, Long>> parts = alien.arguments().stream().map(group::combination).toList();
        arguments.put(alien, parts);
        parts.forEach(this::addAtoms);
      }
    }
  }

  private Optional<Substitution> search(Guess guess) {
    Set<Application> open = guess.classes();
    Map<Application, List<BigInteger>> greatestFirst = new LinkedHashMap<>();
    do {
      greatestFirst.putAll(shares(guess, open, open));
    } while (open.removeAll(greatestFirst.keySet()) && !open.isEmpty());
    if (open.isEmpty()) {
      return Optional.of(unifier(guess, greatestFirst));
    }
    List<Pair> apart = new ArrayList<>(guess.apart());
    for (Pair pair : necessaryMerges(guess, open)) {
      for (List<Term> order : argumentOrders(pair.second())) {
        Optional<Substitution> found = search(merge(guess, pair, order, apart));
        if (found.isPresent()) {
          return found;
        }
      }
      apart.add(pair);
    }
    return Optional.empty();
  }

  /**
   * How often each variable has a class as a summand, for those candidates that need not be a
   * summand of any argument of the given aliens.
   */
  private Map<Application, List<BigInteger>> shares(
      Guess guess, Collection<Application> candidates, Collection<Application> notIn) {
    List<Map<Term, Long>> rows = new ArrayList<>(guess.zeros());
    notIn.forEach(alien -> rows.addAll(argumentsOf(alien)));
    List<long[]> matrix =
        rows.stream()
            .map(row -> variables.stream().mapToLong(x -> row.getOrDefault(x, 0L)).toArray())
            .toList();
    LinearSystem system = new LinearSystem(matrix, variables.size(), group::reduce, budget);
    Map<Application, List<BigInteger>> shares = new LinkedHashMap<>();
    for (Application leader : candidates) {
      budget.spend(rows.size());
      system
          .solve(rows.stream().mapToLong(row -> guess.coefficient(row, leader)).toArray())
          .ifPresent(solution -> shares.put(leader, solution));
    }
    return shares;
  }

  /**
   * Pairs of which every unifier merges one. A class whose system has no solution in any order must
   * be merged. Failing that, the greatest of those that are stuck must be, whichever it is.
   */
  private List<Pair> necessaryMerges(Guess guess, Set<Application> stuck) {
    Set<Application> solvable = shares(guess, stuck, List.of()).keySet();
    return stuck.stream()
        .filter(leader -> !solvable.contains(leader))
        .map(leader -> partners(guess, leader))
        .min(Comparator.comparingInt(List::size))
        .orElseGet(
            () ->
                stuck.stream()
                    .flatMap(leader -> partners(guess, leader).stream())
                    .distinct()
                    .toList());
  }

  /** The first of each pair is the better leader. */
  private static List<Pair> partners(Guess guess, Application leader) {
    return guess.classes().stream()
        .filter(other -> guess.mayMerge(leader, other))
        .map(other -> leads(leader, other) ? new Pair(leader, other) : new Pair(other, leader))
        .toList();
  }

  private static boolean leads(Application a, Application b) {
    return a.isGround() == b.isGround() ? a.compareTo(b) < 0 : a.isGround();
  }

  private static List<List<Term>> argumentOrders(Application alien) {
    return alien.symbol().axioms().isCommutative()
        ? List.of(alien.arguments(), Lists.reverse(alien.arguments()))
        : List.of(alien.arguments());
  }

  private Guess merge(Guess guess, Pair pair, List<Term> secondArguments, List<Pair> apart) {
    List<Map<Term, Long>> zeros = new ArrayList<>(guess.zeros());
    List<Term> firstArguments = pair.first().arguments();
    for (int i = 0; i < firstArguments.size(); i++) {
      zeros.add(group.difference(firstArguments.get(i), secondArguments.get(i)));
    }
    Map<Term, Application> leaders = new LinkedHashMap<>(guess.leaders());
    leaders.replaceAll((alien, leader) -> leader.equals(pair.second()) ? pair.first() : leader);
    return new Guess(leaders, zeros, List.copyOf(apart));
  }

  /** Builds the instance of each class from those of the smaller ones, and then the variables'. */
  private Substitution unifier(Guess guess, Map<Application, List<BigInteger>> greatestFirst) {
    Map<Application, Term> instances = new HashMap<>();
    for (Application leader : Lists.reverse(List.copyOf(greatestFirst.keySet()))) {
      List<Term> parts =
          argumentsOf(leader).stream()
              .map(part -> instance(part, guess, greatestFirst, instances))
              .toList();
      instances.put(leader, Application.of(leader.symbol(), parts));
    }
    return new Substitution(
        Maps.toMap(variables, x -> instance(Map.of(x, 1L), guess, greatestFirst, instances)));
  }

  private Term instance(
      Map<Term, Long> combination,
      Guess guess,
      Map<Application, List<BigInteger>> shares,
      Map<Application, Term> instances) {
    Map<Term, BigInteger> coefficients = new HashMap<>();
    instances.forEach(
        (leader, instance) -> {
          BigInteger total = BigInteger.valueOf(guess.coefficient(combination, leader));
          for (int j = 0; j < variables.size(); j++) {
            BigInteger factor = BigInteger.valueOf(combination.getOrDefault(variables.get(j), 0L));
            total = total.add(factor.multiply(requireNonNull(shares.get(leader)).get(j)));
          }
          coefficients.merge(instance, total, BigInteger::add);
        });
    return group.term(coefficients, budget);
  }

  private List<Map<Term, Long>> argumentsOf(Application alien) {
    return requireNonNull(arguments.get(alien));
  }
}
