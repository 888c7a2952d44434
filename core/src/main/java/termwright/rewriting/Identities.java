package termwright.rewriting;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.matching.Matcher;
import termwright.matching.Pattern;
import termwright.problem.InputException;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Identity;
import termwright.term.Rule;
import termwright.term.Sort;
import termwright.term.Sorts;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Rewriting modulo identity elements, by rewriting modulo A, C and AC alone (Durán, Lucas and
 * Meseguer, <i>Termination modulo combinations of equational theories</i>).
 *
 * <p>Rules such as {@code x + 0 -> x} keep terms free of identities. A rule that matches modulo an
 * identity does so because some of its variables take that value and vanish. So its <em>collapsed
 * instances</em>, in which they have vanished already, together match all that it does.
 */
public final class Identities {
  /** Each variable that can vanish doubles the instances, and real rules have two or three. */
  private static final int MOST_INSTANCES = 1 << 12;

  private final Sorts sorts;

  /** The identities of a signature. */
  public Identities(Sorts sorts) {
    this.sorts = sorts;
  }

  /**
   * The statements that are not built in, and after them, as built-in ones, their collapsed
   * instances and the rules that drop identities. They rewrite as the first do modulo identities.
   * Without identities, the statements stay as they are.
   *
   * @throws InputException if a statement has too many instances
   */
  public List<Statement> closure(List<Statement> statements) {
    if (sorts.identities().isEmpty()) {
      return statements;
    }
    List<Statement> own = written(statements);
    List<Statement> all = new ArrayList<>(own);
    Set<Rule> known = own.stream().map(Statement::asRule).collect(toCollection(HashSet::new));
    for (Statement statement : own) {
      String source = "identity" + (statement.line() == 0 ? "" : ", in " + statement.citation());
      instances(statement.asRule()).stream()
          .filter(known::add)
          .forEach(rule -> all.add(new Statement(rule.left(), rule.right(), true, 0, source)));
    }
    for (Identity identity : sorts.identities()) {
      String source = "identity of " + identity.symbol();
      laws(identity)
          .forEach(law -> all.add(new Statement(law.left(), law.right(), true, 0, source)));
    }
    return all;
  }

  /** The statements without those that a {@link #closure} adds. */
  public List<Statement> written(List<Statement> statements) {
    return sorts.identities().isEmpty()
        ? statements
        : statements.stream().filter(one -> !one.isBuiltIn()).toList();
  }

  /** Whether a rule does nothing but drop identity elements. */
  public boolean isLaw(Rule rule) {
    return !rule.asEquation().isTrivial() && normalize(rule.left()).equals(rule.right());
  }

  /** The rules that drop an identity. Their variable ranges over the kind. */
  private List<Rule> laws(Identity identity) {
    Symbol f = identity.symbol();
    Sort range = sorts.declared(f).get(0).range();
    Term x = sorts.restrict() ? Variable.named("X").withSort(range.top()) : Variable.named("X");
    Set<Rule> laws = new LinkedHashSet<>();
    if (identity.right()) {
      laws.add(new Rule(Application.of(f, x, identity.element()), x));
    }
    if (identity.left()) {
      laws.add(new Rule(Application.of(f, identity.element(), x), x));
    }
    return List.copyOf(laws);
  }

  /** The rule without identities, and then its collapsed instances. */
  private List<Rule> instances(Rule rule) {
    return collapses(rule.left()).stream()
        .map(one -> normalize(one.apply(rule)))
        .distinct()
        .toList();
  }

  /** The ways in which some variables of a pattern vanish; in the first, none does. */
  private List<Substitution> collapses(Term pattern) {
    SetMultimap<Variable, Term> values = vanishing(List.of(pattern));
    long count =
        values.asMap().values().stream()
            .mapToLong(own -> own.size() + 1)
            .reduce(1, LongMath::saturatedMultiply);
    if (count > MOST_INSTANCES) {
      throw new InputException(
          "not supported: the variables of " + pattern + " can vanish in more than 4,096 ways");
    }
    return extend(Substitution.EMPTY, values.keySet(), values);
  }

  /** Each way to keep these variables, or to give them one of their values. */
  static List<Substitution> extend(
      Substitution choice, Set<Variable> variables, SetMultimap<Variable, Term> values) {
    List<Substitution> choices = new ArrayList<>(List.of(choice));
    for (Variable x : variables) {
      for (Substitution earlier : List.copyOf(choices)) {
        values.get(x).forEach(element -> choices.add(earlier.andThen(Substitution.of(x, element))));
      }
    }
    return choices;
  }

  /**
   * Hands each matcher modulo the identities to the visitor, once, until it says false.
   *
   * @throws InputException if the pattern has too many instances
   */
  public void forEachMatcher(
      Term pattern, Term subject, Budget budget, Predicate<Substitution> visitor) {
    Set<Substitution> seen = new HashSet<>();
    List<Term> subjects = List.of(normalize(subject));
    for (Substitution collapse : collapses(pattern)) {
      Predicate<Substitution> sieve =
          rest -> {
            Substitution matcher =
                new Substitution(Maps.toMap(pattern.variables(), x -> rest.apply(collapse.get(x))));
            return (!sorts.identities().isEmpty() && !seen.add(matcher)) || visitor.test(matcher);
          };
      if (!Pattern.compile(normalize(collapse.apply(pattern))).forEach(subjects, budget, sieve)) {
        return;
      }
    }
  }

  /** The rules without those that an identity makes trivial, or an instance of another. */
  public List<Rule> generators(List<Rule> rules, Budget budget) {
    if (sorts.identities().isEmpty()) {
      return rules;
    }
    List<Rule> proper =
        rules.stream().map(this::normalize).filter(rule -> !rule.asEquation().isTrivial()).toList();
    return mostGeneral(proper, rule -> List.of(rule.left(), rule.right()), budget);
  }

  /**
   * The items whose tuples of terms are no instances of other tuples modulo the identities. Of
   * those that are instances of each other, the smallest stays. The tuples must be normalised.
   */
  public <T> List<T> mostGeneral(List<T> items, Function<T, List<Term>> tuple, Budget budget) {
    Map<T, CollapsingPattern> patterns =
        Maps.toMap(items, item -> new CollapsingPattern(this, tuple.apply(item), budget));
    Matcher matcher = new Matcher(budget);
    List<Map.Entry<T, CollapsingPattern>> kept = new ArrayList<>();
    // A tuple with many variables is likely to be general, and then few others are kept.
    List<Map.Entry<T, CollapsingPattern>> candidates = new ArrayList<>(patterns.entrySet());
    candidates.sort(Comparator.comparingInt(entry -> -entry.getValue().variables()));
    for (Map.Entry<T, CollapsingPattern> candidate : candidates) {
      CollapsingPattern next = candidate.getValue();
      budget.spend(1L + kept.size());
      if (kept.stream().noneMatch(old -> old.getValue().supersedes(next, matcher))) {
        kept.removeIf(old -> next.generalizes(old.getValue(), matcher));
        kept.add(candidate);
      }
    }
    Set<T> survivors = kept.stream().map(Map.Entry::getKey).collect(toSet());
    return patterns.keySet().stream().filter(survivors::contains).toList();
  }

  private Rule normalize(Rule rule) {
    return new Rule(normalize(rule.left()), normalize(rule.right()));
  }

  /** The term without the identity elements that its symbols drop. */
  public Term normalize(Term term) {
    if (!(term instanceof Application application) || sorts.identities().isEmpty()) {
      return term;
    }
    Application inner =
        DeepStack.call(term.depth(), () -> application.mapArguments(this::normalize));
    Identity identity = sorts.identityOf(inner.symbol()).orElse(null);
    if (identity == null) {
      return inner;
    }
    List<Term> all = inner.arguments();
    List<Term> kept =
        IntStream.range(0, all.size())
            .filter(
                i -> !(all.get(i).equals(identity.element()) && identity.vanishesAt(i, all.size())))
            .mapToObj(all::get)
            .toList();
    if (kept.size() < 2) {
      return kept.isEmpty() ? identity.element() : kept.get(0);
    }
    return kept.size() == all.size() ? inner : Application.of(inner.symbol(), kept);
  }

  /** The values with which each variable of these terms may vanish. */
  SetMultimap<Variable, Term> vanishing(List<Term> terms) {
    SetMultimap<Variable, Term> values = LinkedHashMultimap.create();
    terms.forEach(term -> collect(term, Set.of(), values));
    return values;
  }

  /** The term would vanish from its place if it were one of the {@code dropped} constants. */
  private void collect(Term term, Set<Term> dropped, SetMultimap<Variable, Term> values) {
    if (term instanceof Variable x) {
      dropped.stream().filter(x::admits).forEach(element -> values.put(x, element));
    } else if (!term.isGround()) {
      Application parent = (Application) term;
      Identity identity = sorts.identityOf(parent.symbol()).orElse(null);
      List<Term> arguments = parent.arguments();
      for (int i = 0; i < arguments.size(); i++) {
        Set<Term> own = new LinkedHashSet<>();
        if (identity != null && identity.vanishesAt(i, arguments.size())) {
          own.add(identity.element());
        }
        // An argument takes the place of its parent if the others can vanish.
        if (identity != null && identity.vanishesAt(arguments.size() - 1 - i, arguments.size())) {
          own.addAll(dropped);
        }
        Term argument = arguments.get(i);
        DeepStack.run(argument.depth(), () -> collect(argument, own, values));
      }
    }
  }
}
