package termwright.problem;

/**
 * How the source of a problem writes terms, with what it declares about that, such as precedences.
 * The readers of the built-in formats make these values, and only the reader of terms looks inside.
 */
public interface Dialect {
  /** The notation of {@code .tw} files alone. */
  enum Plain implements Dialect {
    /** Its one value. */
    INSTANCE
  }
}
