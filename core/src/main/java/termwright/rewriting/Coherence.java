package termwright.rewriting;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Finds the extension rules that a tool needs if it applies a rule only to a whole sum, as Maude
 * does when it computes variants.
 *
 * <p>The extension {@code l + z -> r + z} is needed exactly if no rule applies to {@code l + z}
 * without extension. If one does, it applies to every instance too, so both kinds of rewriting have
 * the same irreducible terms; for a convergent system they then have the same normal forms. If none
 * does, {@code l + z} is irreducible for the tool although it equals {@code r + z}.
 */
public final class Coherence {
  /** The work that is spent on tidying the right side of one extension. */
  private static final long TIDYING = 10_000;

  /**
   * An extension that must be added.
   *
   * @param rule the rule that it extends
   * @param extension its left side is irreducible without extensions; its right side is in normal
   *     form, if one is found quickly
   */
  public record Missing(Rule rule, Rule extension) {}

  private final ListMultimap<Symbol, Pattern> leftSides = ArrayListMultimap.create();

  private Coherence() {}

  /**
   * The extensions that well-formed rules lack. Each new variable gets a name that neither its rule
   * nor the signature has.
   */
  public static List<Missing> missingExtensions(
      List<Rule> rules, Collection<Symbol> signature, Budget budget) {
    return missingExtensions(rules, signature, Sorts.NONE, budget);
  }

  /**
   * Like {@link #missingExtensions(List, Collection, Budget)}, for the sums that have a sort, and
   * modulo identities. The rules must be an {@link Identities#closure}.
   */
  public static List<Missing> missingExtensions(
      List<Rule> rules, Collection<Symbol> signature, Sorts sorts, Budget budget) {
    Identities identities = new Identities(sorts);
    List<Rule> sums =
        rules.stream()
            .filter(rule -> root(rule).axioms().isAssociative() && !identities.isLaw(rule))
            .sorted(Comparator.comparingInt(rule -> rule.left().size()))
            .toList();
    if (sums.isEmpty()) {
      return List.of();
    }
    Coherence known = new Coherence();
    rules.forEach(known::add);
    Rewriter rewriter = Rewriter.of(rules);
    Sorts scope =
        sorts.scopeOf(
            rules.stream().filter(rule -> !identities.isLaw(rule)).map(Rule::left).toList());
    List<Missing> missing = new ArrayList<>();
    // Small rules come first, since their extensions may cover those of larger ones.
    for (Rule rule : sums) {
      for (Rule extension : extensions(rule, signature, scope, budget)) {
        if (!known.applyTo(extension.left(), budget)) {
          known.add(extension);
          Term right = extension.right();
          Term tidy =
              budget.attempt(TIDYING, slice -> rewriter.normalize(right, slice)).orElse(right);
          missing.add(new Missing(rule, new Rule(extension.left(), tidy)));
        }
      }
    }
    return sorts.identities().isEmpty()
        ? missing
        : identities.mostGeneral(missing, one -> List.of(one.extension().left()), budget);
  }

  /** The extensions to the sums of the scope. */
  private static List<Rule> extensions(
      Rule rule, Collection<Symbol> signature, Sorts scope, Budget budget) {
    Set<String> taken = new HashSet<>();
    signature.forEach(symbol -> taken.add(symbol.name()));
    rule.left().variables().forEach(variable -> taken.add(variable.name()));
    List<Rule> extensions = new ArrayList<>();
    for (Rule extension : extensions(rule)) {
      for (Substitution sorting : scope.sortings(extension.left(), budget)) {
        Renaming fresh = Renaming.readable(taken);
        // The rest of the sum has the same name in each extension.
        fresh.apply(sorting.get(Variable.numbered(rule.left().variableBound())));
        Set<Variable> added =
            Sets.difference(extension.left().variables(), rule.left().variables());
        Substitution naming = new Substitution(Maps.toMap(added, x -> fresh.apply(sorting.get(x))));
        extensions.add(naming.andThen(sorting).apply(extension));
      }
    }
    return extensions;
  }

  private static List<Rule> extensions(Rule rule) {
    int unused = rule.left().variableBound();
    Term rest = Variable.numbered(unused);
    Symbol plus = root(rule);
    Rule after =
        new Rule(Application.of(plus, rule.left(), rest), Application.of(plus, rule.right(), rest));
    if (plus.isAc()) {
      return List.of(after);
    }
    Term front = Variable.numbered(unused + 1);
    return List.of(after, prefixed(front, rule, plus), prefixed(front, after, plus));
  }

  private static Rule prefixed(Term front, Rule rule, Symbol plus) {
    return new Rule(
        Application.of(plus, front, rule.left()), Application.of(plus, front, rule.right()));
  }

  private static Symbol root(Rule rule) {
    return ((Application) rule.left()).symbol();
  }

  private void add(Rule rule) {
    leftSides.put(root(rule), Pattern.compile(rule.left()));
  }

  private boolean applyTo(Term term, Budget budget) {
    return term.subterms().stream()
        .anyMatch(
            subterm ->
                subterm instanceof Application application
                    && leftSides.get(application.symbol()).stream()
                        .anyMatch(left -> left.matches(subterm, budget)));
  }
}
