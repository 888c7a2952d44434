package termwright.orientation.circuit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.orientation.circuit.internal.Node;
import termwright.orientation.circuit.internal.Nodes;
import termwright.orientation.circuit.internal.PrecedenceGraph;
import termwright.orientation.circuit.internal.Translation;
import termwright.orientation.circuit.internal.Unknowns;
import termwright.orientation.circuit.internal.arithmetic.Bound;
import termwright.orientation.circuit.internal.arithmetic.IntegerProgram;
import termwright.orientation.circuit.internal.arithmetic.LinearForm;
import termwright.orientation.circuit.internal.arithmetic.Rational;
import termwright.orientation.circuit.internal.backend.Backend;
import termwright.orientation.circuit.internal.backend.ProgramBackend;
import termwright.orientation.circuit.internal.backend.Sat4jBackend;
import termwright.orientation.circuit.internal.backend.SmtScript;
import termwright.orientation.internal.Tuning;
import termwright.term.Symbol;

/**
 * A growing Boolean circuit over choices, linear constraints on natural numbers, and one unknown
 * precedence, with an incremental solver.
 *
 * <p>Equal gates are shared and constants are folded. Only what a requirement or an assumption
 * reaches goes to the solver. A circuit belongs to one thread, and stays usable after {@link
 * LimitReached}.
 */
public final class Circuit {
  private final Nodes nodes = new Nodes();
  private final Unknowns unknowns = new Unknowns();
  private final List<Symbol> symbols = new ArrayList<>();
  private final Map<Symbol, Integer> symbolNumbers = new HashMap<>();
  private final List<Formula> requirements = new ArrayList<>();
  private final Map<Formula, Integer> selectors = new HashMap<>();
  private final boolean total;
  private final Backend backend;
  private final Translation translation;
  private Budget budget;

  /** An empty circuit, whose precedence is total or partial. */
  public Circuit(Solver solver, boolean totalPrecedence, Budget budget) {
    this.total = totalPrecedence;
    this.budget = budget;
    this.backend =
        solver.command().isEmpty()
            ? new Sat4jBackend(budget)
            : new ProgramBackend(solver, newScript());
    this.translation = new Translation(nodes, backend.clauses(), total);
    requirements.add(Formula.TRUE);
    translation.addClause(Formula.TRUE.literal);
  }

  /** Charges all further work to another budget. */
  public void charge(Budget next) {
    budget = next;
  }

  /** Counts a step of encoding. Building gates never stops by itself, so long loops call this. */
  public void spend() {
    budget.spend(Tuning.ENCODING_STEP_WORK);
  }

  /** A new Boolean unknown. The solver tries false first. */
  public Formula variable() {
    return new Formula(nodes.fresh());
  }

  /** The conjunction. */
  public Formula and(Formula... inputs) {
    return gate(Arrays.asList(inputs), 1);
  }

  /** The conjunction. */
  public Formula and(List<Formula> inputs) {
    return gate(inputs, 1);
  }

  /** The disjunction. */
  public Formula or(Formula... inputs) {
    return gate(Arrays.asList(inputs), -1);
  }

  /** The disjunction. */
  public Formula or(List<Formula> inputs) {
    return gate(inputs, -1);
  }

  /** The implication. */
  public Formula implies(Formula premise, Formula conclusion) {
    return or(premise.not(), conclusion);
  }

  /** Both or neither. */
  public Formula iff(Formula one, Formula other) {
    return ite(one, other, other.not());
  }

  /** One but not both. */
  public Formula xor(Formula one, Formula other) {
    return iff(one, other).not();
  }

  /** If, then, else. */
  public Formula ite(Formula condition, Formula then, Formula otherwise) {
    return then.equals(otherwise) ? then : and(implies(condition, then), or(condition, otherwise));
  }

  /** No two of the inputs, in linear size. */
  public Formula atMostOne(List<Formula> inputs) {
    List<Formula> conditions = new ArrayList<>();
    Formula earlier = Formula.FALSE;
    for (Formula input : inputs) {
      conditions.add(and(earlier, input).not());
      earlier = or(earlier, input);
    }
    return and(conditions);
  }

  /** A new natural number that {@link Model#smallest} keeps small. The name is only a comment. */
  public Linear natural(String name) {
    return new Linear(unknowns.add(name, true));
  }

  /** Like {@link #natural}, and at least 1. */
  public Linear positive(String name) {
    Linear unknown = natural(name);
    require(greater(unknown, Linear.ZERO));
    unknowns.markPositive(unknown.form);
    return unknown;
  }

  /** A new natural number whose size does not matter, such as the value of a product. */
  public Linear auxiliary(String name) {
    return new Linear(unknowns.add(name, false));
  }

  /** The constraint {@code left >= right}. */
  public Formula atLeast(Linear left, Linear right) {
    LinearForm difference = left.form.minus(right.form);
    if (unknowns.isAlwaysAtLeast(difference, 0)) {
      return Formula.TRUE;
    }
    if (unknowns.isAlwaysAtLeast(difference.times(-1), 1)) {
      return Formula.FALSE;
    }
    Bound bound = Bound.nonNegative(difference);
    return bound.isLower()
        ? node(new Node.AtLeast(bound))
        : node(new Node.AtLeast(bound.negated())).not();
  }

  /** The constraint {@code left > right}. */
  public Formula greater(Linear left, Linear right) {
    return atLeast(left, right.plus(Linear.of(1)));
  }

  /** The constraint {@code left = right}. */
  public Formula equal(Linear left, Linear right) {
    return and(atLeast(left, right), atLeast(right, left));
  }

  /** That the sum which {@link Model#smallest} minimises is less than in this model. */
  public Formula smallerThan(Model model) {
    Linear cost = new Linear(unknowns.cost());
    return greater(new Linear(LinearForm.of(model.value(cost))), cost);
  }

  /** That {@code f > g} in the precedence. It may be negated, also if the precedence is partial. */
  public Formula above(Symbol f, Symbol g) {
    int greater = number(f);
    int lesser = number(g);
    if (greater == lesser) {
      return Formula.FALSE;
    }
    Node.Above atom = new Node.Above(greater, lesser);
    return total && greater > lesser ? node(atom.reversed()).not() : node(atom);
  }

  /** The choice to put {@code f} above every other symbol, present or future. Do not negate it. */
  public Formula greatest(Symbol f) {
    return node(new Node.Greatest(number(f)));
  }

  /** Makes the formula hold in every later model. */
  public void require(Formula formula) {
    if (!formula.isTrue()) {
      requirements.add(formula);
      translation.addClause(formula.literal);
    }
  }

  /**
   * Looks for a model of the requirements and these assumptions, keeping what it learns.
   *
   * @throws LimitReached if the budget ends first
   * @throws SolverFailure if an outside solver gives no usable answer
   */
  public Solution solve(List<Formula> assumptions) {
    int[] selected = assumptions.stream().mapToInt(this::selector).toArray();
    while (true) {
      translation.flush(budget);
      Backend.Outcome outcome = backend.solve(selected, budget);
      if (outcome instanceof Backend.Failed failed) {
        throw new SolverFailure(failed.reason());
      }
      if (outcome instanceof Backend.Refuted refuted) {
        return new Conflict(
            assumptions.stream().filter(a -> refuted.assumptions().contains(selector(a))).toList());
      }
      Optional<Model> model = model(((Backend.Satisfied) outcome).trueVariables(), assumptions);
      if (model.isPresent()) {
        return model.get();
      }
    }
  }

  /** An SMT-LIB script that is satisfiable exactly if {@link #solve} would find a model. */
  public String toSmtLib(List<Formula> assumptions) {
    SmtScript script = newScript();
    Translation printing = new Translation(nodes, script, total);
    roots(assumptions).forEach(root -> printing.addClause(root.literal));
    printing.flush(budget);
    return script.text() + "(check-sat)\n";
  }

  /** The model of an assignment; or none, after a branch that excludes its fractional value. */
  private Optional<Model> model(BitSet trueVariables, List<Formula> assumptions) {
    Justification needed = new Justification(nodes, total, trueVariables, roots(assumptions));
    IntegerProgram program =
        IntegerProgram.of(needed.bounds, unknowns.count(), budget)
            .orElseThrow(
                () ->
                    new SolverFailure(
                        "the solver's answer does not satisfy the linear constraints"));
    Optional<List<Rational>> values = program.scaled();
    if (values.isEmpty()) {
      branch(program.relaxed());
    }
    PrecedenceGraph precedence = new PrecedenceGraph(symbols, needed.edges, needed.greatest, total);
    return values.map(
        v ->
            new Model(nodes, nodes.size(), trueVariables, precedence, program, unknowns.cost(), v));
  }

  private void branch(List<Rational> relaxed) {
    int fractional = 0;
    while (relaxed.get(fractional).isInteger()) {
      fractional++;
    }

    Formula higher =
        greater(
            new Linear(LinearForm.unknown(fractional)),
            new Linear(LinearForm.of(relaxed.get(fractional).floor())));
    // As a gate this tautology would be folded away. The choice makes the solver take a side.
    require(ite(variable(), higher, higher.not()));
  }

  private List<Formula> roots(List<Formula> assumptions) {
    List<Formula> roots = new ArrayList<>(requirements);
    roots.addAll(assumptions);
    return roots;
  }

  /** Sat4j's cores are only right if no assumption is the negation of another; these never are. */
  private int selector(Formula assumption) {
    return selectors.computeIfAbsent(
        assumption,
        formula -> {
          int selector = nodes.fresh();
          translation.addClause(-selector, formula.literal);
          return selector;
        });
  }

  /** The conjunction if the sign is 1, and by De Morgan the disjunction if it is -1. */
  private Formula gate(List<Formula> inputs, int sign) {
    int[] literals = new int[inputs.size()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = sign * inputs.get(i).literal;
    }
    return new Formula(sign * nodes.and(literals));
  }

  private Formula node(Node node) {
    return new Formula(nodes.intern(node));
  }

  private int number(Symbol symbol) {
    if (symbolNumbers.putIfAbsent(symbol, symbols.size()) == null) {
      symbols.add(symbol);
    }
    return requireNonNull(symbolNumbers.get(symbol));
  }

  private SmtScript newScript() {
    return new SmtScript(unknowns.names(), symbols);
  }
}
