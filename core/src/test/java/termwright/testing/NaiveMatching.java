package termwright.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** Matching by exhaustive enumeration: the oracle for the compiled matcher and the rewriter. */
public final class NaiveMatching {
  private NaiveMatching() {}

  /** Every matcher of the patterns on the subjects in their places. */
  public static Set<Map<Variable, Term>> matchers(List<Term> patterns, List<Term> subjects) {
    return extend(Set.of(Map.of()), patterns, subjects);
  }

  private static Set<Map<Variable, Term>> extend(
      Set<Map<Variable, Term>> partial, List<Term> patterns, List<Term> subjects) {
    Set<Map<Variable, Term>> matchers = partial;
    for (int i = 0; i < patterns.size(); i++) {
      Set<Map<Variable, Term>> next = new HashSet<>();
      for (Map<Variable, Term> matcher : matchers) {
        next.addAll(match(matcher, patterns.get(i), subjects.get(i)));
      }
      matchers = next;
    }
    return matchers;
  }

  private static Set<Map<Variable, Term>> match(
      Map<Variable, Term> partial, Term pattern, Term subject) {
    if (pattern instanceof Variable variable) {
      Map<Variable, Term> extended = new HashMap<>(partial);
      Term old = extended.put(variable, subject);
      return old == null || old.equals(subject) ? Set.of(extended) : Set.of();
    }
    Application application = (Application) pattern;
    Set<Map<Variable, Term>> matchers = new HashSet<>();
    if (subject.hasRoot(application.symbol())) {
      for (List<Term> parts : splits((Application) subject, application.width())) {
        matchers.addAll(extend(Set.of(partial), application.arguments(), parts));
      }
    }
    return matchers;
  }

  /** Every list of this many terms that the subject's symbol takes to the subject. */
  public static Set<List<Term>> splits(Application subject, int parts) {
    Set<List<Term>> splits = new HashSet<>();
    List<Term> arguments = subject.arguments();
    for (int code = 0; code < Math.pow(parts, arguments.size()); code++) {
      List<List<Term>> groups = new ArrayList<>();
      while (groups.size() < parts) {
        groups.add(new ArrayList<>());
      }
      for (int i = 0, digits = code; i < arguments.size(); i++, digits /= parts) {
        groups.get(digits % parts).add(arguments.get(i));
      }
      if (groups.stream().noneMatch(List::isEmpty)) {
        List<Term> split = groups.stream().map(group -> join(subject.symbol(), group)).toList();
        if (Application.of(subject.symbol(), split).equals(subject)) {
          splits.add(split);
        }
      }
    }
    return splits;
  }

  private static Term join(Symbol symbol, List<Term> group) {
    return group.size() == 1 ? group.get(0) : Application.of(symbol, group);
  }
}
