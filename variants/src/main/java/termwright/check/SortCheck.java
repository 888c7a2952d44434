package termwright.check;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import termwright.completion.internal.Names;
import termwright.format.internal.maude.MaudeModel;
import termwright.limits.Budget;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Sort;
import termwright.term.Sorts;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Whether the rules and the signature have what order-sorted rewriting assumes.
 *
 * @param answer MAYBE if a subsort that the input leaves open could mend each fault
 */
public record SortCheck(Answer answer, List<Fault> faults) {
  /** Nothing is wrong, as in any problem without subsorts. */
  public static final SortCheck PASSED = new SortCheck(Answer.YES, List.of());

  /** What is wrong. */
  public sealed interface Fault {
    /** The term that shows it. */
    Term term();
  }

  /**
   * A rule that is not sort-decreasing, so that a step can keep another from applying above it.
   *
   * @param instance its left side has a sort that its right side lacks
   */
  public record Increasing(Rule rule, Rule instance) implements Fault {
    @Override
    public Term term() {
      return instance.left();
    }
  }

  /** A term with several minimal sorts: the signature is not preregular. */
  public record Irregular(Term term) implements Fault {}

  /** Copies the list. */
  public SortCheck {
    faults = List.copyOf(faults);
  }

  static SortCheck of(Problem problem, Budget budget) {
    Sorts sorts = problem.sorts();
    if (!sorts.restrict()) {
      return PASSED;
    }
    List<Fault> faults = new ArrayList<>();
    for (Symbol symbol : problem.symbols()) {
      irregularTerm(symbol, problem, budget).ifPresent(term -> faults.add(new Irregular(term)));
    }
    for (Rule rule : problem.rules()) {
      sorts
          .increasingInstance(rule, budget)
          .ifPresent(instance -> faults.add(new Increasing(rule, instance)));
    }
    if (faults.isEmpty()) {
      return PASSED;
    }
    Optional<MaudeModel> model = MaudeModel.of(problem);
    boolean open =
        model.isPresent()
            && faults.stream().allMatch(fault -> model.get().mayLackSubsorts(fault.term()));
    return new SortCheck(open ? Answer.MAYBE : Answer.NO, faults);
  }

  /**
   * If a term has two minimal sorts, two declarations give them. The greatest sorts that fit both
   * admit no further declarations than the term's own arguments do, and so show the fault too.
   */
  private static Optional<Term> irregularTerm(Symbol symbol, Problem problem, Budget budget) {
    Sorts sorts = problem.sorts();
    List<Sorts.Declaration> all = sorts.declarations(symbol);
    for (int i = 0; i < all.size(); i++) {
      for (Sorts.Declaration other : all.subList(0, i)) {
        List<List<Sort>> common =
            Streams.zip(
                    all.get(i).domain().stream(), other.domain().stream(), sorts::greatestWithin)
                .toList();
        for (List<Sort> domain : Lists.cartesianProduct(common)) {
          budget.spend();
          Term term =
              Application.of(
                  symbol,
                  IntStream.range(0, domain.size())
                      .mapToObj(k -> Variable.numbered(k).withSort(domain.get(k)))
                      .toList());
          if (sorts.leastSorts(term).size() > 1) {
            return Optional.of(Names.readable(problem.symbols()).apply(term));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Whether no rule is known to raise a sort. */
  public boolean isDecreasing() {
    return faults.stream().noneMatch(Increasing.class::isInstance);
  }
}
