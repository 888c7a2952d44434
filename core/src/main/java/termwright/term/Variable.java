package termwright.term;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A variable. Users' variables have names. The engines' have numbers, which index arrays and make
 * renaming apart a shift. A named variable never equals a numbered one.
 *
 * <p>A variable may have a {@link Sort}. Two that differ only in their sorts are different, but the
 * engines take no problem in which two variables share a number.
 */
public final class Variable extends Term {
  private static final Variable[] SMALL = new Variable[512];

  static {
    for (int i = 0; i < SMALL.length; i++) {
      SMALL[i] = new Variable(null, i, null, Hashes.combine(7, i));
    }
  }

  private final @Nullable String name;
  private final int number;
  private final @Nullable Sort sort;

  private Variable(@Nullable String name, int number, @Nullable Sort sort, long hash) {
    super(hash, 0, 1, 1, number + 1);
    this.name = name;
    this.number = number;
    this.sort = sort;
  }

  /** The variable with this name. */
  public static Variable named(String name) {
    return new Variable(name, -1, null, Hashes.of(name));
  }

  /** The variable with this number, from 0. */
  public static Variable numbered(int number) {
    checkArgument(number >= 0, "a variable's number cannot be negative");
    return number < SMALL.length
        ? SMALL[number]
        : new Variable(null, number, null, Hashes.combine(7, number));
  }

  /** The name; for a numbered variable, an underscore and the number. */
  public String name() {
    return name == null ? "_" + number : name;
  }

  /** The number, or -1 for a named variable. */
  public int number() {
    return number;
  }

  /** The sort. A variable without one ranges over all terms of its kind. */
  public Optional<Sort> sort() {
    return Optional.ofNullable(sort);
  }

  /** Whether its sort keeps it from standing for some term of its kind. */
  public boolean isRestricted() {
    return sort != null && !sort.isTotal();
  }

  /** Whether it may stand for this term of its kind. */
  public boolean admits(Term term) {
    return sort == null || sort.admits(term);
  }

  /** The variable of this name or number that has the given sort. */
  public Variable withSort(Sort given) {
    long plain = (name == null ? numbered(number) : named(name)).hash;
    return new Variable(name, number, given, Hashes.combine(plain, Hashes.of(given.name())));
  }

  /** The variable with another number, and the sort of this one. */
  public Variable renumbered(int other) {
    return sort == null ? numbered(other) : numbered(other).withSort(sort);
  }

  /** The variable with another name, and the sort of this one. */
  public Variable renamed(String other) {
    return sort == null ? named(other) : named(other).withSort(sort);
  }

  int compareVariables(Variable other) {
    int order =
        name == null || other.name == null
            ? Integer.compare(number, other.number)
            : name.compareTo(other.name);
    return order != 0 || hash == other.hash ? order : Long.compare(hash, other.hash);
  }
}
