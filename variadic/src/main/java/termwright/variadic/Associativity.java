package termwright.variadic;

import java.util.ArrayList;
import java.util.List;
import termwright.limits.DeepStack;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;

/** What associativity means for a symbol {@code f} that may take fewer than two arguments. */
public enum Associativity {
  /**
   * Like {@link #STRICT}, but {@code f(a)} is {@code a}, and a sequence variable takes arguments as
   * they stand.
   */
  CLASSICAL(2),
  /** Every inner {@code f(...)} is flattened, except {@code f()}. */
  STRICT(1),
  /** Every inner {@code f(...)} is flattened, so an inner {@code f()} vanishes. */
  LAX(0);

  private final int leastGroup;

  Associativity(int leastGroup) {
    this.leastGroup = leastGroup;
  }

  /** The fewest arguments of a normal form {@code f(...)} that an outer {@code f} flattens. */
  int leastGroup() {
    return leastGroup;
  }

  /** Whether a normal form dissolves into the arguments of {@code head}. */
  boolean isGroup(Term term, Symbol head) {
    return head.axioms().isAssociative()
        && term.hasRoot(head)
        && (this == LAX || ((Application) term).count() > 0);
  }

  /** The arguments that these normal forms become under {@code head}. */
  List<Term> flatten(List<Term> terms, Symbol head) {
    List<Term> flat = new ArrayList<>();
    for (Term term : terms) {
      flat.addAll(isGroup(term, head) ? ((Application) term).arguments() : List.of(term));
    }
    return flat;
  }

  /** The normal form of a ground term. Terms are strictly flattened to begin with. */
  Term normalize(Term term) {
    return this == STRICT ? term : DeepStack.call(term.depth(), () -> normalForm(term));
  }

  private Term normalForm(Term term) {
    Application application = ((Application) term).mapArguments(this::normalForm);
    Symbol head = application.symbol();
    if (!head.axioms().isAssociative()) {
      return application;
    }
    if (this == LAX) {
      return Application.of(head, flatten(application.arguments(), head));
    }
    return application.width() == 1 ? application.argument(0) : application;
  }
}
