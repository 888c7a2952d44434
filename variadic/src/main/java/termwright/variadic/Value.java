package termwright.variadic;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variadic.internal.Notation;

/** The right side of a solved equation. */
public sealed interface Value {
  /** The term of an individual variable. */
  record Individual(Term term) implements Value {
    @Override
    public String toString() {
      return term.toString();
    }
  }

  /** The symbol of a function variable. */
  record Head(Symbol symbol) implements Value {
    @Override
    public String toString() {
      return symbol.name();
    }
  }

  /**
   * The sequences that a sequence variable may be: {@code (a, b)} is one sequence, <code>{{a, b}}
   * </code> is every permutation, and {@code [f]} adds every sequence that {@code f} flattens to
   * one of those.
   *
   * @param terms the terms, flattened if there is a symbol to flatten them
   * @param anyOrder whether every permutation counts
   * @param flattenedBy the associative symbol in square brackets
   */
  record Sequences(List<Term> terms, boolean anyOrder, Optional<Symbol> flattenedBy)
      implements Value {
    /** Copies the terms; those in any order are sorted, so that equal sets are equal records. */
    public Sequences {
      terms = anyOrder ? ImmutableList.sortedCopyOf(terms) : ImmutableList.copyOf(terms);
    }

    /** Just this sequence. */
    public static Sequences exactly(List<Term> terms) {
      return new Sequences(terms, false, Optional.empty());
    }

    /** Whether this is a single sequence, written {@code (a, b)}. */
    public boolean isExact() {
      return !anyOrder && flattenedBy.isEmpty();
    }

    /** The terms in the order in which they are shown. */
    public List<Term> readableTerms() {
      return anyOrder ? Notation.readableOrder(terms) : terms;
    }

    @Override
    public String toString() {
      String list = Notation.commaSeparated(readableTerms());
      return (anyOrder ? "{{" + list + "}}" : "(" + list + ")")
          + flattenedBy.map(symbol -> "[" + symbol + "]").orElse("");
    }
  }
}
