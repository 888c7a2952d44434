package termwright.completion;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.completion.internal.AxiomEquations;
import termwright.completion.internal.Names;
import termwright.limits.DeepStack;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * A theory as completion takes it. Commutativity that is written as an equation, alone or with
 * associativity, is built into its symbol. A symbol that is declared associative only becomes free,
 * with associativity as an equation, since unification modulo A has no finite answers.
 */
public final class Presentation {
  private final Problem problem;
  private final Map<Symbol, Symbol> lifted;
  private final List<Statement> recognised;

  private Presentation(Problem problem, Map<Symbol, Symbol> lifted, List<Statement> recognised) {
    this.problem = problem;
    this.lifted = lifted;
    this.recognised = List.copyOf(recognised);
  }

  /** The same theory, with every axiom built in that can be. Rules count as equations. */
  public static Presentation of(Problem source) {
    int depth =
        source.statements().stream()
            .mapToInt(statement -> Math.max(statement.left().size(), statement.right().size()))
            .max()
            .orElse(0);
    return DeepStack.call(depth, () -> recognise(source));
  }

  /** The theory for orders that take no axioms. Only a declared associativity is written out. */
  static Presentation asWritten(Problem source) {
    Presentation built = of(source);
    return built.recognised.isEmpty() ? built : new Presentation(source, Map.of(), List.of());
  }

  private static Presentation recognise(Problem source) {
    Map<Symbol, Symbol> lifted = new LinkedHashMap<>();
    List<Statement> statements = new ArrayList<>();
    for (Symbol symbol : source.symbols()) {
      if (symbol.axioms() == Axioms.A) {
        Symbol free = Symbol.free(symbol.name(), 2);
        lifted.put(free, free);
        statements.add(associativity(free, source.symbols()));
      }
    }
    statements.addAll(source.statements());
    // Associativity is known by its shape modulo commutativity, so it is found in a second pass.
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Statement statement : statements) {
        Optional<Symbol> stronger = AxiomEquations.symbolWith(lift(statement, lifted).asEquation());
        stronger.ifPresent(symbol -> lifted.put(Symbol.free(symbol.name(), 2), symbol));
        changed |= stronger.isPresent();
      }
    }
    List<Symbol> symbols = source.symbols().stream().map(symbol -> lift(symbol, lifted)).toList();
    List<Statement> kept =
        statements.stream()
            .map(statement -> lift(statement, lifted))
            .filter(statement -> !statement.asEquation().isTrivial())
            .toList();
    List<Statement> recognised =
        source.statements().stream()
            .filter(statement -> !statement.asEquation().isTrivial())
            .filter(statement -> lift(statement, lifted).asEquation().isTrivial())
            .toList();
    Problem problem =
        new Problem(
            symbols, kept, source.hints(), source.warnings(), source.provenance(), source.sorts());
    return new Presentation(problem, lifted, recognised);
  }

  /** The theory over the new symbols, without the equations that they make trivial. */
  public Problem problem() {
    return problem;
  }

  /** The statements of the source that are now built in. */
  public List<Statement> recognised() {
    return recognised;
  }

  /** A term of the source over the new symbols. Symbols that the source lacks stay as they are. */
  public Term lift(Term term) {
    return lifted.isEmpty() ? term : DeepStack.call(term.size(), () -> lift(term, lifted));
  }

  private static Statement associativity(Symbol f, List<Symbol> symbols) {
    Term x = Variable.numbered(0);
    Term y = Variable.numbered(1);
    Term z = Variable.numbered(2);
    Rule rule =
        new Rule(
            Application.of(f, Application.of(f, x, y), z),
            Application.of(f, x, Application.of(f, y, z)));
    return Statement.of(Names.readable(rule, symbols));
  }

  private static Statement lift(Statement statement, Map<Symbol, Symbol> lifted) {
    return lifted.isEmpty()
        ? statement
        : new Statement(
            lift(statement.left(), lifted),
            lift(statement.right(), lifted),
            statement.isRule(),
            statement.line(),
            statement.source());
  }

  private static Symbol lift(Symbol symbol, Map<Symbol, Symbol> lifted) {
    return symbol.arity() == 2
        ? lifted.getOrDefault(Symbol.free(symbol.name(), 2), symbol)
        : symbol;
  }

  private static Term lift(Term term, Map<Symbol, Symbol> lifted) {
    if (!(term instanceof Application application)) {
      return term;
    }
    Symbol symbol = lift(application.symbol(), lifted);
    if (symbol.equals(application.symbol())) {
      return application.mapArguments(argument -> lift(argument, lifted));
    }
    List<Term> arguments = new ArrayList<>();
    for (Term argument : application.arguments()) {
      arguments.add(lift(argument, lifted));
    }
    if (symbol.isAc()) {
      return Application.of(symbol, arguments);
    }
    return Lists.reverse(arguments).stream()
        .reduce((right, left) -> Application.of(symbol, left, right))
        .orElseThrow();
  }
}
