package termwright.variadic.internal;

import static termwright.variadic.Associativity.LAX;
import static termwright.variadic.Associativity.STRICT;

import java.util.ArrayList;
import java.util.List;
import termwright.limits.DeepStack;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variadic.Associativity;
import termwright.variadic.Value;

/** The normal forms under one reading of associativity. */
public record Flattening(Associativity associativity) {
  /** The fewest arguments of a normal form {@code f(...)} that an outer {@code f} flattens. */
  int leastGroup() {
    return switch (associativity) {
      case CLASSICAL -> 2;
      case STRICT -> 1;
      case LAX -> 0;
    };
  }

  /** Whether a normal form dissolves into the arguments of {@code head}. */
  boolean isGroup(Term term, Symbol head) {
    return head.axioms().isAssociative()
        && term.hasRoot(head)
        && (associativity == LAX || ((Application) term).count() > 0);
  }

  /** The arguments that these normal forms become under {@code head}. */
  List<Term> flatten(List<Term> terms, Symbol head) {
    List<Term> flat = new ArrayList<>();
    for (Term term : terms) {
      flat.addAll(isGroup(term, head) ? ((Application) term).arguments() : List.of(term));
    }
    return flat;
  }

  /** Whether a value stands for infinitely many, since any number of {@code f()} may be put in. */
  public boolean isInfinite(Value value) {
    return associativity == LAX
        && value instanceof Value.Sequences sequences
        && sequences.flattenedBy().isPresent();
  }

  /** The normal form of a ground term. Terms are strictly flattened to begin with. */
  public Term normalize(Term term) {
    return associativity == STRICT ? term : DeepStack.call(term.depth(), () -> normalForm(term));
  }

  private Term normalForm(Term term) {
    Application application = ((Application) term).mapArguments(this::normalForm);
    Symbol head = application.symbol();
    if (!head.axioms().isAssociative()) {
      return application;
    }
    if (associativity == LAX) {
      return Application.of(head, flatten(application.arguments(), head));
    }
    return application.width() == 1 ? application.argument(0) : application;
  }
}
