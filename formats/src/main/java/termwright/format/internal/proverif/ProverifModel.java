package termwright.format.internal.proverif;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Symbol;

/**
 * The equations and destructors of a model as ProVerif keeps them, which is more than the flat list
 * of a problem's statements tells.
 *
 * @param statements those of the problem that was read
 * @param declarations each {@code equation} declaration, in the order of the source
 * @param data the tuples and data constructors, which must not head an equation
 * @param nonConstructors the free names, the destructors, and the functions of type bool or nat,
 *     which must not occur in one
 * @param symbolOrder what {@code set symbOrder} lists, the greatest first
 * @param keepsTypes whether the model turns off {@code ignoreTypes}
 * @param statementWarnings the warnings that only say how the statements differ from the model
 */
public record ProverifModel(
    List<Statement> statements,
    List<Declaration> declarations,
    List<Destructor> destructors,
    Set<String> data,
    Set<String> nonConstructors,
    List<String> symbolOrder,
    boolean keepsTypes,
    Set<String> statementWarnings) {

  /** What the attribute of a declaration claims. */
  public enum Claim {
    NONE,
    CONVERGENT,
    LINEAR
  }

  /** Equations that are declared together. */
  public record Declaration(List<Statement> equations, Claim claim) {}

  /**
   * A function that is defined by rules.
   *
   * @param steps its rules, split at each {@code otherwise}
   */
  public record Destructor(String name, List<List<Statement>> steps) {}

  /** The model that a problem was read from, unless its statements have been replaced since. */
  public static Optional<ProverifModel> of(Problem problem) {
    return problem.provenance().dialect() instanceof ProverifSyntax syntax
            && syntax.model().statements.equals(problem.statements())
        ? Optional.of(syntax.model())
        : Optional.empty();
  }

  /** This model with only other equations. */
  public ProverifModel withOnly(Declaration declaration) {
    return new ProverifModel(
        declaration.equations,
        List.of(declaration),
        List.of(),
        data,
        nonConstructors,
        List.of(),
        keepsTypes,
        Set.of());
  }

  /** Whether the symbol is a tuple. */
  public static boolean isTuple(Symbol symbol) {
    return symbol.name().startsWith(ProverifScope.TUPLE);
  }
}
