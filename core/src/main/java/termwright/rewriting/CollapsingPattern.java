package termwright.rewriting;

import com.google.common.base.Suppliers;
import com.google.common.collect.SetMultimap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.matching.Matcher;
import termwright.matching.Pattern;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * A tuple of terms that matches modulo identities. Its collapsed instances are exponentially many,
 * so they are made one term at a time, and only while the terms so far match.
 */
final class CollapsingPattern {
  /** Compiling a pattern costs about as much as this many attempts to match. */
  private static final long WORK_PER_CHOICE = 16;

  /** The first terms of the tuple, under one choice for the variables that they have. */
  private final class Prefix {
    private final List<Term> terms;
    private final Substitution choice;
    private final Pattern pattern;
    private @Nullable List<Prefix> longer;

    Prefix(int length, Substitution choice) {
      this.terms =
          choice.apply(tuple.subList(0, length)).stream().map(identities::normalize).toList();
      this.choice = choice;
      this.pattern = Pattern.compile(terms);
    }

    boolean extendsTo(List<Term> subjects, Matcher matcher) {
      if (!matcher.matches(pattern, subjects.subList(0, terms.size()))) {
        return false;
      }
      return terms.size() == tuple.size()
          || longer().stream().anyMatch(next -> next.extendsTo(subjects, matcher));
    }

    private List<Prefix> longer() {
      if (longer == null) {
        Set<Variable> undecided = tuple.get(terms.size()).variables();
        tuple.subList(0, terms.size()).forEach(term -> undecided.removeAll(term.variables()));
        undecided.retainAll(vanishing.get().keySet());
        // The choices are paid for before they are made, since they may be too many to hold.
        budget.spend(WORK_PER_CHOICE << Math.min(undecided.size(), Integer.SIZE));
        longer =
            Identities.extend(choice, undecided, vanishing.get()).stream()
                .map(one -> new Prefix(terms.size() + 1, one))
                .toList();
      }
      return longer;
    }
  }

  private final Identities identities;
  private final List<Term> tuple;
  private final Budget budget;
  private final int variables;
  private final Supplier<SetMultimap<Variable, Term>> vanishing;
  private final Supplier<Prefix> start = Suppliers.memoize(() -> new Prefix(0, Substitution.EMPTY));

  CollapsingPattern(Identities identities, List<Term> tuple, Budget budget) {
    this.budget = budget;
    this.identities = identities;
    this.tuple = tuple;
    this.variables = (int) tuple.stream().flatMap(t -> t.variables().stream()).distinct().count();
    this.vanishing = Suppliers.memoize(() -> identities.vanishing(tuple));
  }

  int variables() {
    return variables;
  }

  boolean generalizes(CollapsingPattern other, Matcher matcher) {
    return start.get().extendsTo(other.tuple, matcher);
  }

  /** Whether the other is an instance of this one, and not just a smaller way to write it. */
  boolean supersedes(CollapsingPattern other, Matcher matcher) {
    return generalizes(other, matcher)
        && !(other.size() < size() && other.generalizes(this, matcher));
  }

  private long size() {
    return tuple.stream().mapToLong(Term::size).sum();
  }
}
