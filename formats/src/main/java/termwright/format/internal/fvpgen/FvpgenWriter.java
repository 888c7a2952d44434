package termwright.format.internal.fvpgen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import termwright.format.internal.writing.Names;
import termwright.format.internal.writing.Notation;
import termwright.format.internal.writing.Output;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Axioms;
import termwright.term.Symbol;

/** Writes the input of fvpgen, which has AC built in and takes other axioms as equations. */
final class FvpgenWriter {
  private static final Set<String> RESERVED = Set.of("amin", "bin", "name", "AC");

  private FvpgenWriter() {}

  static void write(Problem problem, Output output) {
    Names names = Names.of(problem, FvpgenWriter::isLegal, output);
    Notation notation = new Notation(names);
    List<String> equations = new ArrayList<>(axiomsAsEquations(problem, names));
    boolean convergent = problem.provenance().provedConvergent() && equations.isEmpty();
    problem.statements().forEach(statement -> equations.add(line(statement, " = ", notation)));
    if (equations.isEmpty()) {
      throw output.refusal("it needs at least one equation");
    }
    signature(problem, names, output);
    if (convergent) {
      output.line("\n" + FvpgenReader.CONVERGENT);
      problem.statements().forEach(rule -> output.line(line(rule, " -> ", notation)));
    }
    output.line("\n" + FvpgenReader.EQUATIONS);
    equations.forEach(output::line);
  }

  /** The names go to Maude unescaped, where an underscore would be an argument. */
  private static boolean isLegal(String name) {
    return name.matches("[A-Za-z][A-Za-z0-9]*") && !RESERVED.contains(name);
  }

  private static void signature(Problem problem, Names names, Output output) {
    for (Symbol symbol : problem.symbols()) {
      output.line(names.of(symbol) + "/" + symbol.arity() + (symbol.isAc() ? " [AC]." : "."));
    }
    // The order lists every symbol and at least two: constants lowest, then the AC symbols.
    List<String> order = new ArrayList<>();
    problem.symbols().stream()
        .sorted(Comparator.comparingInt(symbol -> symbol.arity() == 0 ? 0 : symbol.isAc() ? 1 : 2))
        .forEach(symbol -> order.add(names.of(symbol)));
    while (order.size() < 2) {
      order.add(0, names.fresh("unused", FvpgenWriter::isLegal));
      output.line(order.get(0) + "/0.");
    }
    output.line("\n" + String.join(" < ", order) + ".");
  }

  private static List<String> axiomsAsEquations(Problem problem, Names names) {
    List<String> equations = new ArrayList<>();
    for (Symbol symbol : problem.symbols()) {
      if (symbol.axioms() == Axioms.C || symbol.axioms() == Axioms.A) {
        String axiom =
            symbol.axioms() == Axioms.C
                ? "%1$s(%2$s, %3$s) = %1$s(%3$s, %2$s)."
                : "%1$s(%1$s(%2$s, %3$s), %4$s) = %1$s(%2$s, %1$s(%3$s, %4$s)).";
        equations.add(
            axiom.formatted(
                names.of(symbol),
                names.freshVariable(),
                names.freshVariable(),
                names.freshVariable()));
      }
    }
    return equations;
  }

  private static String line(Statement statement, String sign, Notation notation) {
    return notation.print(statement.left()) + sign + notation.print(statement.right()) + ".";
  }
}
