package termwright.variadic.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variadic.VariadicPattern;
import termwright.variadic.VariadicPattern.UnderSymbol;
import termwright.variadic.internal.enumeration.Arguments;

/** Something that a derivation still has to solve. */
public sealed interface Goal {
  /**
   * The match equation {@code pattern ≪ subject}.
   *
   * @param parent the head whose decomposition gave it. An instance that this head flattens is the
   *     business of FVE-A and Flat, and would be found twice.
   */
  record Match(VariadicPattern pattern, Term subject, @Nullable Symbol parent) implements Goal {
    @Override
    public String toString() {
      return pattern + " << " + subject;
    }
  }

  /** The match equation {@code f(s̃) ≪ f(t̃)}, whose heads agree. */
  record MatchArguments(Patterns patterns, Arguments subjects) implements Goal {
    Symbol head() {
      return patterns.head();
    }

    @Override
    public String toString() {
      List<VariadicPattern> arguments =
          (head().axioms().isCommutative()
                  ? Notation.readableOrder(subjects.terms())
                  : subjects.terms())
              .stream().<VariadicPattern>map(VariadicPattern.Ground::new).toList();
      return new UnderSymbol(head(), patterns.toList())
          + " << "
          + new UnderSymbol(head(), arguments);
    }
  }

  /** The strict side condition of FVE-A and Flat: not all of these variables are empty. */
  record NotAllEmpty(List<VariadicPattern> sequenceVariables) implements Goal {
    @Override
    public String toString() {
      return sequenceVariables.stream()
          .map(Object::toString)
          .collect(joining(", ", "(", ") != ()"));
    }
  }
}
