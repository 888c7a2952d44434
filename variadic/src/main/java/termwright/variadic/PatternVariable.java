package termwright.variadic;

/**
 * A variable of a variadic pattern.
 *
 * @param name the name, without its underscores
 * @param kind what it stands for
 */
public record PatternVariable(String name, Kind kind) implements VariadicPattern {
  /** What a variable stands for. */
  public enum Kind {
    /** {@code x_}: one term. */
    INDIVIDUAL("_"),
    /** {@code xs___}: any sequence of terms. */
    SEQUENCE("___"),
    /** {@code xs__}: a sequence of at least one term. */
    NONEMPTY_SEQUENCE("__"),
    /** {@code F_(...)}: a symbol. */
    FUNCTION("_");

    private final String suffix;

    Kind(String suffix) {
      this.suffix = suffix;
    }
  }

  /** The variable as a pattern has it. */
  @Override
  public String toString() {
    return name + kind.suffix;
  }
}
