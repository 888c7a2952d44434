package termwright.termination.poly;

import java.util.function.Function;
import termwright.orientation.SearchOptions;
import termwright.term.Symbol;
import termwright.termination.internal.Tuning;

/**
 * The interpretations that one search covers.
 *
 * @param forms the form of each symbol's function
 * @param dimension the number of components of a value
 * @param maxCoefficient the bound on the coefficients of a symbol's function
 * @param maxConstant the bound on its constant
 * @param ceiling the bound on the coefficients in the value of a right side
 * @param monotone whether the functions must be strictly monotone
 */
public record Shape(
    Function<Symbol, Form> forms,
    int dimension,
    int maxCoefficient,
    int maxConstant,
    int ceiling,
    boolean monotone) {
  /** The form of a function of x and y. */
  public enum Form {
    /** ax + by + c. */
    SUM,
    /** dxy + ax + by + c. */
    PRODUCT,
    /** As {@link #PRODUCT}, and dxx + ax + c for one argument. */
    SQUARE,
    /** max(ax + c, by + d). */
    MAXIMUM,
    /** max(ax + by + c - d, 0). */
    DIFFERENCE
  }

  /** Weakly monotone functions of numbers. */
  public static Shape of(
      Function<Symbol, Form> forms, int maxCoefficient, int maxConstant, int ceiling) {
    return new Shape(forms, 1, maxCoefficient, maxConstant, ceiling, false);
  }

  /** One form for all symbols, within the bound that a user has given. */
  static Shape within(SearchOptions options, Form form) {
    int max = Math.min(options.maxCoefficient(), Tuning.MAX_CEILING);
    int ceiling = Math.min(Tuning.CEILING_FACTOR * max - 1, Tuning.MAX_CEILING);
    return of(symbol -> form, max, Math.min(Tuning.CONSTANT_FACTOR * max, ceiling), ceiling);
  }

  /** This shape on vectors. */
  public Shape withDimension(int components) {
    return new Shape(forms, components, maxCoefficient, maxConstant, ceiling, monotone);
  }

  /** The strictly monotone functions of this shape. */
  public Shape strictlyMonotone() {
    return new Shape(forms, dimension, maxCoefficient, maxConstant, ceiling, true);
  }
}
