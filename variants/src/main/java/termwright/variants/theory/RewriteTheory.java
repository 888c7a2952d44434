package termwright.variants.theory;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import termwright.orderings.ReductionOrder;
import termwright.problem.InputException;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Symbol;

/**
 * A rewrite theory (Definition 2) with the equations that it mimics. Both E↓ and E_A are the axioms
 * of the symbols.
 *
 * <p>Any symbol outside the signature is free in the theory, and such a constant is a
 * <em>name</em>. The least name is the least ground term of all; a rule has it where an argument
 * does not matter.
 *
 * @param symbols the signature, without the least name
 * @param equations the equations that the theory mimics
 * @param rules R, with the identity rule of each symbol
 * @param normalizing R↓, which for a convergent theory is its reduced convergent system
 * @param order a reduction order on the signature that is total on ground terms
 * @param orderFamily the name of the order's family, such as {@code ackbo}
 * @param leastName a constant outside the signature
 * @param convergent whether the order orients every proper rule, so that R↓ decides equality
 */
public record RewriteTheory(
    List<Symbol> symbols,
    List<Equation> equations,
    List<RootRule> rules,
    List<Rule> normalizing,
    ReductionOrder order,
    String orderFamily,
    Symbol leastName,
    boolean convergent) {
  /** Copies the lists, and checks S3 of the definition. */
  public RewriteTheory {
    symbols = List.copyOf(symbols);
    equations = List.copyOf(equations);
    rules = List.copyOf(rules);
    normalizing = List.copyOf(normalizing);
    checkArgument(order.isGroundTotal(), "the order is not total on ground terms");
    checkArgument(
        leastName.arity() == 0 && !symbols.contains(leastName), "%s is not a name", leastName);
    Set<Symbol> kept =
        rules.stream().filter(RootRule::isIdentity).map(RootRule::symbol).collect(toSet());
    for (Symbol symbol : symbols) {
      checkArgument(kept.contains(symbol), "%s has no identity rule", symbol);
    }
    for (RootRule rule : rules) {
      checkArgument(rule.asRule().isWellFormed(), "%s has a new variable on its right", rule);
    }
  }

  /** A least name for this signature: {@code amin}, with a number if a symbol is called that. */
  public static Symbol leastNameFor(Collection<Symbol> symbols) {
    Set<String> taken = symbols.stream().map(Symbol::name).collect(toSet());
    String name = "amin";
    for (int i = 1; taken.contains(name); i++) {
      name = "amin" + i;
    }
    return Symbol.free(name, 0);
  }

  /** The rules other than the identity rules. */
  public List<RootRule> properRules() {
    return rules.stream().filter(rule -> !rule.isIdentity()).toList();
  }

  /** Whether some variable has a sort. The rules then cover the terms that have a sort. */
  public boolean isSorted() {
    return Stream.concat(
            equations.stream().map(Equation::asRule), rules.stream().map(RootRule::asRule))
        .flatMap(rule -> Sets.union(rule.left().variables(), rule.right().variables()).stream())
        .anyMatch(x -> x.sort().isPresent());
  }

  /**
   * Guards an operation that would merge sorts.
   *
   * @throws InputException with the name of the operation, if the theory {@link #isSorted}
   */
  public void requireUnsorted(String operation) {
    if (isSorted()) {
      throw new InputException("not supported with subsorts: " + operation);
    }
  }

  /** Whether some rule has the least name. It then has an identity rule, like any symbol. */
  public boolean usesLeastName() {
    return rules.stream().anyMatch(rule -> rule.symbol().equals(leastName));
  }

  /** The order on exactly the symbols that have rules. */
  public ReductionOrder orderOfRules() {
    return usesLeastName() ? orderWith(List.of()) : order;
  }

  /**
   * The order on the signature, the least name and these further symbols. The new ones go between
   * the signature and the least name, sorted by name, so that any two calls agree where both apply.
   */
  public ReductionOrder orderWith(Collection<Symbol> further) {
    List<Symbol> fresh = new ArrayList<>(further);
    fresh.removeAll(Set.copyOf(symbols));
    fresh.removeIf(leastName::equals);
    fresh.sort(comparing(Symbol::name).reversed().thenComparing(symbol -> symbol));
    fresh.add(leastName);
    ReductionOrder extended = order.extendedTo(fresh.stream().distinct().toList());
    if (!extended.isGroundTotal()) {
      throw new InputException("the order " + orderFamily + " is not total with the new symbols");
    }
    return extended;
  }
}
