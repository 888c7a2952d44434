package termwright.termination.internal;

import termwright.termination.poly.internal.ArcticEncoding;

/**
 * The thresholds of the search for termination proofs. Work is in the units of {@link
 * termwright.limits.Budget}. They decide whether a proof is found, and which one; never whether it
 * is right.
 */
public final class Tuning {
  private Tuning() {}

  // Rounds.

  /**
   * The least work that a technique is started with. It is small, so that a hard search delays no
   * easy one.
   */
  public static final long FIRST_ROUND_WORK = 100_000;

  /** The search for loops starts with more, since its units of work are quicker than a solver's. */
  public static final long LOOP_WORK = 200_000;

  /**
   * The first work of a technique that often succeeds, or that has few rivals: those modulo axioms,
   * and those that a user names.
   */
  public static final long AMPLE_WORK = 500_000;

  /**
   * The first work of a step that needs no search, which is worth finishing before any other is
   * tried.
   */
  public static final long PROMPT_WORK = 10_000_000;

  /**
   * A technique starts afresh with this many times the work, so lost rounds cost a quarter of it.
   */
  public static final int ROUND_GROWTH = 5;

  /**
   * Most loops are short, and their search never ends where there is none. So its work grows more
   * slowly.
   */
  public static final int LOOP_GROWTH = 3;

  /** Speculative steps in a row. Each shares the work with one more goal, of larger pairs. */
  public static final int MAX_GUESSES = 4;

  /** Each speculative step divides the share of a goal by this. Under full rewriting, few help. */
  public static final int GUESS_COST = 8;

  /** Under innermost rewriting they often do. */
  public static final int INNERMOST_GUESS_COST = 2;

  // Transformations of pairs.

  /** A right side that takes more steps to its normal form may have none. */
  public static final int REWRITING_STEPS = 12;

  /** Beyond this many pairs, no order is found for the results of narrowing. */
  public static final int MAX_NARROWED_PAIRS = 60;

  /**
   * Under full rewriting every rule that unifies makes a pair, and with more rules few of those
   * fall away.
   */
  public static final int MAX_NARROWING_RULES = 30;

  // Weighted path orders.

  /** The binary digits of a level. Weights do the work that a long precedence would. */
  public static final int LEVEL_DIGITS = 4;

  /**
   * The arguments that a status may have. Each place adds the square of the arity to a comparison.
   */
  public static final int STATUS_LENGTH = 3;

  // Interpretations.

  /** The most that is spent on making an interpretation remove more. */
  public static final long IMPROVING_WORK = 2_000_000;

  /**
   * The numbers that one search for an interpretation covers. Its circuit grows with each bound.
   *
   * @param coefficient the bound on the coefficients of a symbol's function
   * @param constant the bound on its constant
   * @param ceiling the bound on the coefficients in the value of a right side
   */
  public record Bounds(int coefficient, int constant, int ceiling) {}

  /** An argument counts once or not at all, which makes the smallest circuits. */
  public static final Bounds UNIT = new Bounds(1, 2, 7);

  /** The same under a higher ceiling, since a product multiplies the values of its arguments. */
  public static final Bounds UNIT_PRODUCTS = new Bounds(1, 2, 15);

  /** Entries of 0 and 1, since a matrix has several unknowns where a number has one. */
  public static final Bounds UNIT_MATRICES = new Bounds(1, 1, 7);

  /** An argument may count several times, as it must where a rule copies it. */
  public static final Bounds LINEAR = new Bounds(3, 3, 15);

  /** Room for 2xy + 2x + 2y + 1, an associative product that is greater than its arguments. */
  public static final Bounds PRODUCTS = new Bounds(2, 2, 15);

  /** The widest bounds, for the late searches that only a goal left by all others reaches. */
  public static final Bounds QUADRATIC = new Bounds(3, 3, 31);

  /** Entries of 0 and 1 under a low ceiling, for the matrices with the largest circuits. */
  public static final Bounds SMALL_MATRICES = new Bounds(1, 1, 3);

  /** Maxima of numbers. An offset of -1 lets a symbol undo another, as a predecessor does. */
  public static final ArcticEncoding.Range ARCTIC = new ArcticEncoding.Range(1, -1, 2, 7);

  /** Arctic matrices. Two finite entries are enough for most, and keep the circuits small. */
  public static final ArcticEncoding.Range ARCTIC_2 = new ArcticEncoding.Range(2, 0, 1, 4);

  /** A further dimension is paid for by a lower ceiling. */
  public static final ArcticEncoding.Range ARCTIC_3 = new ArcticEncoding.Range(3, 0, 1, 3);

  /** So is the entry -1. */
  public static final ArcticEncoding.Range BELOW_ZERO_2 = new ArcticEncoding.Range(2, -1, 1, 3);

  /** The least dimension beyond numbers. The unknowns of a matrix grow with its square. */
  public static final int MATRIX_DIMENSION = 2;

  /** Associativity needs degree 3, and the right side of a rule with squares degree 4. */
  public static final int MAX_DEGREE = 4;

  /** The work of building a circuit. One that takes more would not fit in memory, nor be solved. */
  public static final long ENCODING_WORK = 10_000_000;

  // The families poly and wpo, whose user bounds only the coefficients.

  /** A constant may be this many times that bound: it is added, and so costs less than a factor. */
  public static final int CONSTANT_FACTOR = 2;

  /** A right side nests functions, so its value stays below this many times that bound. */
  public static final int CEILING_FACTOR = 8;

  /** The search is for small numbers: its circuit grows with the square of this bound. */
  public static final int MAX_CEILING = 255;

  // Ranking functions.

  /** Each pair has several cases, and each edge between two cases a dozen unknowns. */
  public static final int MAX_RANKED_PAIRS = 12;

  /** The solver's numbers have 64 bits, and it multiplies those of the facts. */
  public static final int MAX_FACT_BITS = 16;

  /** The values of a test that guesses cover. Their number grows with the square of this. */
  public static final int MAX_TEST_VALUES = 6;

  /** More rules are no small program, and the cases of their conditionals multiply. */
  public static final int MAX_SIZED_RULES = 36;

  // Automata.

  /**
   * The states of one sort. The transitions of a symbol grow with this to the power of its arity.
   */
  public static final int MAX_STATES = 6;

  /**
   * The most ways to give states to the arguments of a symbol, or to the variables of a rule. Each
   * is a formula.
   */
  public static final int MAX_ASSIGNMENTS = 50_000;

  /** A few states cannot follow more rules. */
  public static final int MAX_AUTOMATON_RULES = 30;

  /** The depth of a term that the automaton must accept. */
  public static final int START_DEPTH = 6;

  // Loops.

  /** Beyond this many unfoldings none is narrowed further, which bounds the memory. */
  public static final int MAX_UNFOLDINGS = 200_000;

  /** Sums of many variables have thousands of unifiers, most of them much alike. */
  public static final int MAX_UNIFIERS = 24;

  /** A step costs an unfolding as much as one symbol, so that short loops come first. */
  public static final int STEP_PENALTY = 1;

  /** A step inside a variable costs more, since every rule applies there. */
  public static final int VARIABLE_PENALTY = 4;

  /**
   * The work for each symbol of an unfolding, which is walked several times: built, renamed,
   * hashed.
   */
  public static final long UNFOLDING_WORK = 4;
}
