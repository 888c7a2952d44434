package termwright.orientation;

import static com.google.common.base.Preconditions.checkArgument;

import termwright.orientation.circuit.Solver;
import termwright.problem.OrderHints;

/**
 * What a search must keep to.
 *
 * @param total whether the precedence must be total
 * @param groundTotal whether the order must be total on ground terms, which implies {@code total}
 * @param hints the parameters that the user has fixed
 * @param maxCoefficient the greatest subterm coefficient to try
 * @param solver what decides the circuit
 * @param uniformWeights whether as many symbols as a greedy pass can keep should weigh as much as a
 *     variable
 */
public record SearchOptions(
    boolean total,
    boolean groundTotal,
    OrderHints hints,
    int maxCoefficient,
    Solver solver,
    boolean uniformWeights) {
  /** The bound on subterm coefficients, unless one is given. */
  public static final int DEFAULT_MAX_COEFFICIENT = 4;

  /** The greatest bound on subterm coefficients. The encoding has a choice for each value. */
  public static final int COEFFICIENT_LIMIT = 1000;

  /** Checks the bound. */
  public SearchOptions {
    checkArgument(
        1 <= maxCoefficient && maxCoefficient <= COEFFICIENT_LIMIT,
        "the bound on coefficients must be from 1 to %s",
        COEFFICIENT_LIMIT);
    total = total || groundTotal;
  }

  /** A partial precedence, nothing fixed, and the built-in solver. */
  public static SearchOptions defaults() {
    return new SearchOptions(
        false, false, OrderHints.NONE, DEFAULT_MAX_COEFFICIENT, Solver.BUILTIN, false);
  }

  /** These options with another {@link #total()}. */
  public SearchOptions withTotal(boolean value) {
    return new SearchOptions(value, groundTotal, hints, maxCoefficient, solver, uniformWeights);
  }

  /** These options with another {@link #groundTotal()}. */
  public SearchOptions withGroundTotal(boolean value) {
    return new SearchOptions(total, value, hints, maxCoefficient, solver, uniformWeights);
  }

  /** These options with other {@link #hints()}. */
  public SearchOptions withHints(OrderHints value) {
    return new SearchOptions(total, groundTotal, value, maxCoefficient, solver, uniformWeights);
  }

  /** These options with another {@link #maxCoefficient()}. */
  public SearchOptions withMaxCoefficient(int value) {
    return new SearchOptions(total, groundTotal, hints, value, solver, uniformWeights);
  }

  /** These options with another {@link #solver()}. */
  public SearchOptions withSolver(Solver value) {
    return new SearchOptions(total, groundTotal, hints, maxCoefficient, value, uniformWeights);
  }

  /** These options with another {@link #uniformWeights()}. */
  public SearchOptions withUniformWeights(boolean value) {
    return new SearchOptions(total, groundTotal, hints, maxCoefficient, solver, value);
  }
}
