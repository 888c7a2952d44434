package termwright.check.internal.proverif;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import termwright.completion.internal.Names;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.Signatures;

/** What the rules of a {@link RuleClosure}, finished or not, show to be wrong with a block. */
public final class ClosureFaults {
  private ClosureFaults() {}

  /**
   * A rule that ProVerif refuses when the closure ends. Only a more general rule could displace it,
   * which has the same fault, so a closure that has one either hangs or is refused.
   *
   * @param data the constructors that may not head a rule
   */
  public static Optional<String> unusable(List<Rule> rules, Set<String> data, boolean finished) {
    String consequence =
        finished ? ", which ProVerif refuses" : ", so ProVerif hangs or refuses it";
    for (Rule rule : rules) {
      if (rule.left() instanceof Variable && rule.right() instanceof Variable) {
        return Optional.of("it makes all terms equal");
      }
      if (rule.left() instanceof Application && !rule.isWellFormed()) {
        return Optional.of(
            "it gives " + show(rule) + " with a new variable on the right" + consequence);
      }
      if (rule.left() instanceof Application left && data.contains(left.symbol().name())) {
        return Optional.of(
            "it gives "
                + show(rule)
                + " with a tuple or data constructor on the left"
                + consequence);
      }
    }
    return Optional.empty();
  }

  /**
   * Why the closure of a linear block cannot end. If no side is a variable, its rules must take a
   * term to every equal one, by one rule at each symbol. Finitely many rules give a term finitely
   * many forms, and move an argument of the root by a bounded depth. So no term may equal an
   * instance of itself in a context, and no symbol may be associative.
   */
  public static Optional<String> endless(List<Rule> rules, Budget budget) {
    if (!rules.stream().allMatch(rule -> rule.isWellFormed() && rule.reversed().isWellFormed())) {
      return Optional.empty();
    }
    for (Rule rule : rules) {
      Symbol root = Signatures.root(rule.left());
      if (root.arity() == 2 && isAssociativity(rule, root, budget)) {
        return Optional.of(root + " is associative, so ProVerif never finishes its rules");
      }
      Pattern left = Pattern.compile(rule.left());
      if (rule.right().size() > rule.left().size()
          && rule.right().subterms().stream().anyMatch(part -> left.matches(part, budget))) {
        return Optional.of(
            show(rule)
                + " applies to its own result for ever, so ProVerif never finishes its rules");
      }
    }
    return Optional.empty();
  }

  private static boolean isAssociativity(Rule rule, Symbol f, Budget budget) {
    Term x = Variable.numbered(0);
    Term y = Variable.numbered(1);
    Term z = Variable.numbered(2);
    return Pattern.compile(List.of(rule.left(), rule.right()))
        .matches(
            List.of(
                Application.of(f, Application.of(f, x, y), z),
                Application.of(f, x, Application.of(f, y, z))),
            budget);
  }

  /** The rule with variables for people to read. */
  public static String show(Rule rule) {
    return Names.readable(List.of(rule)).get(0).toString();
  }
}
