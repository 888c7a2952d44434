package termwright.term;

import static com.google.common.base.Preconditions.checkArgument;

import org.jspecify.annotations.Nullable;

/**
 * A variable. Users' variables have names. The engines' have numbers, which index arrays and make
 * renaming apart a shift. A named variable never equals a numbered one.
 */
public final class Variable extends Term {
  private static final Variable[] SMALL = new Variable[512];

  static {
    for (int i = 0; i < SMALL.length; i++) {
      SMALL[i] = new Variable(null, i, Hashes.combine(7, i));
    }
  }

  private final @Nullable String name;
  private final int number;

  private Variable(@Nullable String name, int number, long hash) {
    super(hash, 0, 1, 1, number + 1);
    this.name = name;
    this.number = number;
  }

  /** The variable with this name. */
  public static Variable named(String name) {
    return new Variable(name, -1, Hashes.of(name));
  }

  /** The variable with this number, from 0. */
  public static Variable numbered(int number) {
    checkArgument(number >= 0, "a variable's number cannot be negative");
    return number < SMALL.length
        ? SMALL[number]
        : new Variable(null, number, Hashes.combine(7, number));
  }

  /** The name; for a numbered variable, an underscore and the number. */
  public String name() {
    return name == null ? "_" + number : name;
  }

  /** The number, or -1 for a named variable. */
  public int number() {
    return number;
  }

  int compareVariables(Variable other) {
    return name == null || other.name == null
        ? Integer.compare(number, other.number)
        : name.compareTo(other.name);
  }
}
