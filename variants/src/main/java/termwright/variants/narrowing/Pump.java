package termwright.variants.narrowing;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.rewriting.Step;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.variants.internal.Tuning;
import termwright.variants.theory.RootRule;

/**
 * A variant {@code f(s1, ..., sk) -> D[f(t1, ..., tk)]} that can be narrowed with itself for ever.
 * The inner term is its <em>call</em>. In each place i, one of two things holds:
 *
 * <ul>
 *   <li>si is ti with each <em>counter</em> z in a context, C[z]. Other variables of ti stay.
 *   <li>si is a variable that no other place has, an <em>accumulator</em>, and ti is any term.
 * </ul>
 *
 * <p>So the call, with its counters in one more context, is a well-sorted instance of the left
 * side. Member n of the family has n layers of each context and of D, and its left side rewrites to
 * its result. In {@code add(s(x), y) -> add(x, s(y))}, x is a counter and y an accumulator.
 *
 * @param context D, with the {@link #CALL} in one place
 * @param call the terms ti
 * @param counters maps each counter z to C[z], where no other counter or accumulator occurs
 * @param accumulators maps each accumulator to its ti
 */
record Pump(
    RootRule variant,
    Term context,
    List<Term> call,
    Substitution counters,
    Substitution accumulators) {
  /** The place of the call. */
  static final Variable CALL = Step.HOLE;

  /** The ways in which a variant with numbered variables is a pump. */
  static List<Pump> in(RootRule variant, Budget budget) {
    List<Pump> pumps = new ArrayList<>();
    collect(variant, variant.result(), UnaryOperator.identity(), pumps, budget);
    return pumps;
  }

  private static void collect(
      RootRule variant, Term term, UnaryOperator<Term> around, List<Pump> pumps, Budget budget) {
    Symbol f = variant.symbol();
    if (!(term instanceof Application application)
        || term.isGround()
        || (term.symbolMask() & f.mask()) == 0) {
      return;
    }
    budget.spend();
    if (application.hasRoot(f)) {
      for (List<Term> split : splits(application, variant.arguments())) {
        Term context = around.apply(split.get(f.arity()));
        addPumps(variant, context, split.subList(0, f.arity()), pumps, budget);
      }
    }
    for (int i = 0; i < application.count(); i++) {
      int entry = i;
      collect(
          variant,
          application.argument(i),
          inner -> around.apply(application.withArgument(entry, inner)),
          pumps,
          budget);
    }
  }

  /** The ways to see a call in a term with its root: its arguments, and then what surrounds it. */
  private static Set<List<Term>> splits(Application term, List<Term> arguments) {
    Symbol f = term.symbol();
    if (!f.axioms().isCommutative()) {
      return Set.of(ImmutableList.<Term>builder().addAll(term.arguments()).add(CALL).build());
    }
    if (term.width() > Tuning.WIDEST_PUMPED_SUM) {
      return Set.of();
    }
    List<List<Integer>> places = new ArrayList<>();
    for (Term summand : term.arguments()) {
      // A summand goes to an argument that could be an instance of it, or else beside the call.
      places.add(
          IntStream.rangeClosed(0, 2)
              .filter(
                  i ->
                      i == 2
                          || arguments.get(i) instanceof Variable
                          || arguments.get(i).variables().containsAll(summand.variables()))
              .boxed()
              .toList());
    }
    Set<List<Term>> splits = new LinkedHashSet<>();
    for (List<Integer> choice : Lists.cartesianProduct(places)) {
      if (choice.contains(0) && choice.contains(1)) {
        ListMultimap<Integer, Term> parts = ArrayListMultimap.create();
        parts.put(2, CALL);
        Streams.forEachPair(choice.stream(), term.arguments().stream(), parts::put);
        splits.add(
            Stream.of(0, 1, 2)
                .map(parts::get)
                .map(part -> part.size() == 1 ? part.get(0) : Application.of(f, part))
                .toList());
      }
    }
    return splits;
  }

  private static void addPumps(
      RootRule variant, Term context, List<Term> call, List<Pump> pumps, Budget budget) {
    List<Term> patterns = new ArrayList<>();
    List<Term> subjects = new ArrayList<>();
    Map<Variable, Term> accumulators = new LinkedHashMap<>();
    for (int i = 0; i < call.size(); i++) {
      Term argument = variant.arguments().get(i);
      if (argument instanceof Variable y && !y.equals(call.get(i))) {
        if (accumulators.put(y, call.get(i)) != null) {
          return;
        }
      } else {
        patterns.add(call.get(i));
        subjects.add(argument);
      }
    }
    if (patterns.equals(subjects)
        || !new Substitution(accumulators).isWellSorted()
        || subjects.stream()
            .anyMatch(term -> !Collections.disjoint(term.variables(), accumulators.keySet()))) {
      return;
    }
    for (Substitution matcher : Pattern.compile(patterns).all(subjects, budget)) {
      Map<Variable, Term> counters =
          Maps.filterEntries(matcher.bindings(), e -> !e.getKey().equals(e.getValue()));
      if (counters.entrySet().stream()
          .allMatch(
              z ->
                  Sets.intersection(z.getValue().variables(), counters.keySet())
                      .equals(Set.of(z.getKey())))) {
        pumps.add(
            new Pump(
                variant,
                context,
                call,
                new Substitution(counters),
                new Substitution(accumulators)));
      }
    }
  }

  /** The members with 1 to {@code count} layers. */
  List<RootRule> members(int count, Budget budget) {
    Set<Variable> lasting = new HashSet<>(Sets.union(passedOn(), accumulators.bindings().keySet()));
    lasting.add(CALL);
    List<RootRule> members = new ArrayList<>(List.of(variant));
    Term around = context;
    Substitution gathered = accumulators;
    for (int n = 1; n < count; n++) {
      int offset = n * variant.left().variableBound();
      // Each layer has variables of its own, but for those that the call passes on.
      UnaryOperator<Term> layer =
          term -> term.replaceVariables(x -> lasting.contains(x) ? x : Renaming.shift(x, offset));
      Substitution deeper = map(counters, layer);
      Substitution passed = map(gathered, deeper::apply);
      UnaryOperator<Term> inside = term -> passed.apply(layer.apply(term));
      around = Substitution.of(CALL, inside.apply(context)).apply(deeper.apply(around));
      gathered = map(accumulators, inside);
      Term result = Substitution.of(CALL, inside.apply(callTerm())).apply(around);
      RootRule member =
          new RootRule(variant.symbol(), deeper.apply(members.get(n - 1).arguments()), result);
      budget.spend(RootRule.boundedSize(member.terms()));
      members.add(member);
    }
    return members;
  }

  /** The variables of the call outside the accumulators' places. Each member's call has them. */
  Set<Variable> passedOn() {
    return IntStream.range(0, call.size())
        .filter(i -> !accumulators.bindings().containsKey(variant.arguments().get(i)))
        .boxed()
        .flatMap(i -> call.get(i).variables().stream())
        .collect(toSet());
  }

  Application callTerm() {
    return Application.of(variant.symbol(), call);
  }

  private static Substitution map(Substitution substitution, UnaryOperator<Term> image) {
    return new Substitution(Maps.transformValues(substitution.bindings(), image::apply));
  }
}
