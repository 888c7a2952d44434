package termwright.variadic;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variadic.internal.Notation;

/**
 * A term over {@linkplain Symbol#variadic variadic symbols} with individual, sequence and function
 * variables. {@link VariadicReader} reads one from text.
 */
public sealed interface VariadicPattern
    permits PatternVariable, VariadicPattern.Ground, VariadicPattern.Compound {

  /** A part without variables. */
  record Ground(Term term) implements VariadicPattern {
    /** Checks that the term is ground. */
    public Ground {
      checkArgument(term.isGround(), "%s is not ground", term);
    }

    @Override
    public String toString() {
      return term.toString();
    }
  }

  /** A head with arguments. */
  sealed interface Compound extends VariadicPattern {
    /** The arguments, as they were written. */
    List<VariadicPattern> arguments();
  }

  /** {@code f(s̃)} for a symbol {@code f}. */
  record UnderSymbol(Symbol head, List<VariadicPattern> arguments) implements Compound {
    /** Checks that the symbol is variadic. */
    public UnderSymbol {
      checkArgument(head.isVariadic(), "%s is not variadic", head);
      arguments = ImmutableList.copyOf(arguments);
    }

    @Override
    public String toString() {
      return Notation.of(this);
    }
  }

  /** {@code X(s̃)} for a function variable {@code X}. */
  record UnderVariable(PatternVariable head, List<VariadicPattern> arguments) implements Compound {
    /** Checks that the variable is a function variable. */
    public UnderVariable {
      checkArgument(
          head.kind() == PatternVariable.Kind.FUNCTION, "%s is not a function variable", head);
      arguments = ImmutableList.copyOf(arguments);
    }

    @Override
    public String toString() {
      return Notation.of(this);
    }
  }
}
