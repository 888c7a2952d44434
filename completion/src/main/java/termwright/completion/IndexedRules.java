package termwright.completion;

import com.google.common.base.Suppliers;
import com.google.common.collect.ForwardingList;
import java.util.List;
import java.util.function.Supplier;
import termwright.limits.Budget;
import termwright.rewriting.Rewriter;
import termwright.term.Rule;
import termwright.term.Term;

/** An immutable list of rules that compiles them once, so that a record can hold their rewriter. */
final class IndexedRules extends ForwardingList<Rule> {
  private final List<Rule> rules;
  private final Supplier<Rewriter> rewriter;

  private IndexedRules(List<Rule> rules) {
    this.rules = rules;
    this.rewriter = Suppliers.memoize(() -> Rewriter.of(rules));
  }

  /** These rules, which are copied unless they are indexed already. */
  static IndexedRules of(List<Rule> rules) {
    return rules instanceof IndexedRules indexed ? indexed : new IndexedRules(List.copyOf(rules));
  }

  Term normalize(Term term, Budget budget) {
    return rewriter.get().normalize(term, budget);
  }

  @Override
  protected List<Rule> delegate() {
    return rules;
  }
}
