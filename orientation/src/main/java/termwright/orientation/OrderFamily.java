package termwright.orientation;

import java.util.List;
import java.util.Set;
import termwright.orderings.Parameter;
import termwright.orderings.Parameters;
import termwright.orderings.ReductionOrder;
import termwright.orientation.circuit.Circuit;
import termwright.problem.InputException;
import termwright.term.Axioms;
import termwright.term.Symbol;

/**
 * A family of reduction orders: a definition, and an encoding with which to search its parameters.
 * Families are found through {@link java.util.ServiceLoader}, and must be safe for several threads.
 */
public interface OrderFamily {
  /** What callers may rely on. */
  enum Trait {
    /** One of the six orders of "AC-KBO Revisited", which the name {@code all} stands for. */
    PAPER,
    /** The encoding misses no order of the family, so a failed search is a proof. */
    COMPLETE,
    /** Each order is closed under contexts. */
    MONOTONE,
    /** Each order found under {@link SearchOptions#groundTotal()} is total on ground terms. */
    GROUND_TOTAL,
    /** Symbols may be commutative or AC. */
    MODULO_AC,
    /** Only total precedences are searched, since extending one loses no comparison. */
    TOTAL_PRECEDENCE
  }

  /** The name for {@code --order}. */
  String name();

  /** The name in prose, such as "AC-KBO". */
  String description();

  /** What holds of this family. */
  Set<Trait> traits();

  /**
   * Whether the rules that an order orients terminate, so that dependency pairs and completion may
   * use it. KV is not closed under contexts, but KV' with the same parameters contains it and is.
   */
  default boolean provesTermination() {
    return traits().contains(Trait.MONOTONE) || traits().contains(Trait.PAPER);
  }

  /**
   * Checks a symbol against the traits, so that neither the definition nor the encoding need do so.
   *
   * @throws InputException if the orders do not take a symbol of this kind
   */
  default void requireSupported(Symbol symbol) {
    if (symbol.axioms() != Axioms.NONE && !traits().contains(Trait.MODULO_AC)) {
      throw new InputException(
          name() + " is for symbols without axioms, but " + symbol + " is " + symbol.axioms());
    }
    if (symbol.axioms() == Axioms.A || symbol.isVariadic()) {
      String kind = symbol.isVariadic() ? "variadic" : "associative but not commutative";
      throw new InputException(symbol + " is " + kind + ", which the orders do not support");
    }
  }

  /**
   * The definition: the order with these parameters, ignoring those of other kinds.
   *
   * @throws termwright.orderings.InadmissibleException if they give no order of this family
   */
  ReductionOrder order(Parameters parameters);

  /**
   * Reads a parameter of this family's own kind from a user's text. A family that has only a
   * precedence, weights, coefficients and statuses does not need this.
   *
   * @throws InputException if the text is malformed
   */
  default Parameter parameter(String text, List<Symbol> symbols) {
    throw new InputException(name() + " has no parameter of its own");
  }

  /** The encoding: starts to describe an unknown order of this family in the circuit. */
  Encoding encode(Circuit circuit, SearchOptions options);
}
