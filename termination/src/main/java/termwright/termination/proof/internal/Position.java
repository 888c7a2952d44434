package termwright.termination.proof.internal;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Term;
import termwright.termination.proof.InvalidProofException;

/** A place in a term without axioms: the arguments that lead to it, each counted from 0. */
public final class Position {
  private Position() {}

  /** The places of the symbols of a term, outer ones first. */
  public static List<List<Integer>> ofSymbols(Term term, Budget budget) {
    List<List<Integer>> all = new ArrayList<>();
    collect(term, new ArrayList<>(), all, budget);
    return all;
  }

  private static void collect(
      Term term, List<Integer> path, List<List<Integer>> all, Budget budget) {
    if (term instanceof Application parent) {
      budget.spend(1L + path.size());
      all.add(List.copyOf(path));
      for (int i = 0; i < parent.count(); i++) {
        path.add(i);
        collect(parent.argument(i), path, all, budget);
        path.remove(path.size() - 1);
      }
    }
  }

  /** The subterm, if the term has this place. */
  public static Optional<Term> subterm(Term term, List<Integer> position) {
    Term current = term;
    for (int i : position) {
      if (!(current instanceof Application parent) || i < 0 || i >= parent.count()) {
        return Optional.empty();
      }
      current = parent.argument(i);
    }
    return Optional.of(current);
  }

  /** The subterm at a place that a step names. */
  public static Term require(Term term, List<Integer> position) {
    Optional<Term> subterm = subterm(term, position);
    InvalidProofException.check(subterm.isPresent(), "%s has no such position", term);
    return subterm.orElseThrow();
  }

  /** As papers write it, counting from 1. */
  public static List<Integer> written(List<Integer> position) {
    return position.stream().map(i -> i + 1).toList();
  }

  /** The term with another subterm at a place that it has. */
  public static Term replace(Term term, List<Integer> position, Term replacement) {
    if (position.isEmpty()) {
      return replacement;
    }
    Application parent = (Application) term;
    int i = position.get(0);
    return parent.withArgument(
        i,
        replace(
            parent.argument(i),
            ImmutableList.copyOf(position).subList(1, position.size()),
            replacement));
  }
}
