package termwright.variants.narrowing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variants.theory.RootRule;

/**
 * The first members of a family of variants of one symbol, each narrowed from an earlier one.
 *
 * @param culprit the rule that makes each member from the one before, as it was given
 */
public record GrowingFamily(List<RootRule> members, Rule culprit) {
  static final int SHOWN = 4;

  /** Copies the members, and gives their variables readable names. */
  public GrowingFamily {
    members = members.stream().limit(SHOWN).map(GrowingFamily::readable).toList();
  }

  /** The ancestors of a variant that the same rule made. */
  static GrowingFamily leadingTo(Node last) {
    Rule culprit = requireNonNull(last.step);
    List<RootRule> members = new ArrayList<>();
    for (Node node = last; node != null; node = node.parent) {
      if (culprit.equals(node.step)) {
        members.add(node.rule);
      }
    }
    return new GrowingFamily(Lists.reverse(members), culprit);
  }

  private static RootRule readable(RootRule rule) {
    Set<String> taken =
        List.<Term>of(rule.left(), rule.result()).stream()
            .flatMap(term -> term.symbols().stream())
            .map(Symbol::name)
            .collect(toSet());
    return rule.renamed(Renaming.readable(taken));
  }

  /** The symbol whose variants these are. */
  public Symbol symbol() {
    return members.get(0).symbol();
  }

  /** One member a line, and an ellipsis. */
  public List<String> lines() {
    return lines(RootRule::toString);
  }

  /** Like {@link #lines()}, in another notation. */
  public List<String> lines(Function<RootRule, String> notation) {
    List<String> lines = new ArrayList<>(Lists.transform(members, notation::apply));
    lines.add("...");
    return lines;
  }
}
