package termwright.orientation.circuit;

import java.util.List;
import termwright.problem.InputException;

/**
 * What decides a circuit.
 *
 * @param name the name for messages
 * @param command a program that speaks SMT-LIB 2.6 on its standard streams, with its arguments;
 *     empty for the built-in solver
 */
public record Solver(String name, List<String> command) {
  /** Sat4j with an exact simplex. */
  public static final Solver BUILTIN = new Solver("builtin", List.of());

  /** The program {@code z3} on the path. */
  public static final Solver Z3 = new Solver("z3", List.of("z3", "-in", "-smt2"));

  /** The program {@code cvc5} on the path. */
  public static final Solver CVC5 =
      new Solver("cvc5", List.of("cvc5", "--lang=smt2", "--incremental"));

  /** Copies the list. */
  public Solver {
    command = List.copyOf(command);
  }

  /**
   * The solver called {@code builtin}, {@code z3} or {@code cvc5}.
   *
   * @throws InputException for any other name
   */
  public static Solver named(String name) {
    for (Solver solver : List.of(BUILTIN, Z3, CVC5)) {
      if (solver.name.equals(name)) {
        return solver;
      }
    }
    throw new InputException("unknown solver '" + name + "'; the solvers are builtin, z3, cvc5");
  }

  @Override
  public String toString() {
    return name;
  }
}
