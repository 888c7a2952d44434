package termwright.term;

import static com.google.common.base.Preconditions.checkArgument;

import org.jspecify.annotations.Nullable;

/**
 * A function symbol. Two symbols are equal if their names, arities and axioms are, so terms from
 * different sources can be mixed.
 */
public final class Symbol implements Comparable<Symbol> {
  private static final int VARIADIC = -1;

  private final String name;
  private final int arity;
  private final Axioms axioms;
  private final long hash;

  private Symbol(String name, int arity, Axioms axioms) {
    this.name = name;
    this.arity = arity;
    this.axioms = axioms;
    this.hash = Hashes.combine(Hashes.combine(Hashes.of(name), arity), Hashes.of(axioms.name()));
  }

  /** A symbol of fixed arity, which must be 2 if it has axioms. */
  public static Symbol of(String name, int arity, Axioms axioms) {
    checkArgument(arity >= 0, "%s has a negative arity", name);
    checkArgument(axioms == Axioms.NONE || arity == 2, "%s has axioms but is not binary", name);
    return new Symbol(name, arity, axioms);
  }

  /** A symbol without axioms. */
  public static Symbol free(String name, int arity) {
    return of(name, arity, Axioms.NONE);
  }

  /** A binary, associative and commutative symbol. */
  public static Symbol ac(String name) {
    return of(name, 2, Axioms.AC);
  }

  /**
   * A symbol that takes any number of arguments, for variadic matching. If it is associative, an
   * inner {@code f(...)} is flattened but {@code f()} is not, and {@code f(a)} is not {@code a}.
   */
  public static Symbol variadic(String name, Axioms axioms) {
    return new Symbol(name, VARIADIC, axioms);
  }

  /** The name, unquoted. */
  public String name() {
    return name;
  }

  /** The number of arguments: 2 for a symbol with axioms, and -1 for a variadic one. */
  public int arity() {
    return arity;
  }

  /** The axioms that terms are canonical for. */
  public Axioms axioms() {
    return axioms;
  }

  /** Whether the symbol is associative and commutative. */
  public boolean isAc() {
    return axioms == Axioms.AC;
  }

  /** Whether the symbol takes any number of arguments. */
  public boolean isVariadic() {
    return arity == VARIADIC;
  }

  /** This symbol's bit in {@link Term#symbolMask()}. Two symbols may share one. */
  public long mask() {
    return 1L << (hash >>> 58);
  }

  long hash() {
    return hash;
  }

  /** An arbitrary order that is cheap and the same in every run. It is not alphabetical. */
  @Override
  public int compareTo(Symbol other) {
    if (hash != other.hash) {
      return Long.compare(hash, other.hash);
    }
    if (arity != other.arity) {
      return Integer.compare(arity, other.arity);
    }
    return axioms != other.axioms ? axioms.compareTo(other.axioms) : name.compareTo(other.name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Symbol that
            && hash == that.hash
            && arity == that.arity
            && axioms == that.axioms
            && name.equals(that.name));
  }

  @Override
  public int hashCode() {
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    return name;
  }
}
