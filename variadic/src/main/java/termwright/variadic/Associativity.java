package termwright.variadic;

/** What associativity means for a symbol {@code f} that may take fewer than two arguments. */
public enum Associativity {
  /**
   * Like {@link #STRICT}, but {@code f(a)} is {@code a}, and a sequence variable takes arguments as
   * they stand.
   */
  CLASSICAL,
  /** Every inner {@code f(...)} is flattened, except {@code f()}. */
  STRICT,
  /** Every inner {@code f(...)} is flattened, so an inner {@code f()} vanishes. */
  LAX
}
