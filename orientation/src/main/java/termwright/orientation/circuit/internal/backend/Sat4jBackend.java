package termwright.orientation.circuit.internal.backend;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.constraints.MixedDataStructureDanielWL;
import org.sat4j.minisat.core.DataStructureFactory;
import org.sat4j.minisat.core.Undoable;
import org.sat4j.minisat.learning.MiniSATLearning;
import org.sat4j.minisat.restarts.Glucose21Restarts;
import org.sat4j.specs.Constr;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.MandatoryLiteralListener;
import org.sat4j.specs.Propagatable;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import org.sat4j.specs.UnitPropagationListener;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.orientation.circuit.internal.arithmetic.Bound;
import termwright.orientation.circuit.internal.arithmetic.Simplex;

/**
 * Sat4j, with the simplex and the cycle check inside its search.
 *
 * <p>Each atom is checked as soon as its literal is propagated. What was there before had a
 * solution, so a conflict always has a literal of the current level, as Sat4j's analysis needs.
 */
public final class Sat4jBackend implements Backend, Clauses {
  private final Decisions decisions = new Decisions();
  private final Engine sat = new Engine(decisions);
  private final Simplex simplex = new Simplex();
  private final AcyclicGraph graph = new AcyclicGraph();
  private boolean contradictory;
  private Budget budget;

  /** An exception must not unwind Sat4j, whose trail would be left half done. It waits here. */
  private @Nullable LimitReached stop;

  private static final class Engine extends org.sat4j.minisat.core.Solver<DataStructureFactory> {
    Engine(Decisions order) {
      super(
          new MiniSATLearning<>(),
          new MixedDataStructureDanielWL(),
          order,
          new Glucose21Restarts());
      setSimplifier(EXPENSIVE_SIMPLIFICATION);
      // A limit on time would start a timer thread in each call.
      setTimeoutOnConflicts(Integer.MAX_VALUE);
    }

    /** Unlike {@code expireTimeout}, this keeps the conflict counter that the search still uses. */
    void setRunning(boolean running) {
      undertimeout = running;
    }
  }

  public Sat4jBackend(Budget first) {
    budget = first;
    sat.setSearchListener(
        new SearchListenerAdapter<ISolverService>() {
          private long propagations;

          @Override
          public void beginLoop() {
            long total = sat.getStats().getPropagations();
            try {
              budget.spend(1 + total - propagations);
            } catch (LimitReached limit) {
              stop = limit;
            }
            propagations = total;
            sat.setRunning(stop == null);
          }
        });
  }

  @Override
  public Clauses clauses() {
    return this;
  }

  @Override
  public void addClause(int... literals) {
    try {
      sat.addClause(new VecInt(literals));
    } catch (ContradictionException e) {
      contradictory = true;
    }
  }

  @Override
  public void addBound(int literal, Bound bound) {
    Simplex.Limit limit = simplex.limit(bound, literal);
    decisions.avoidUnless(literal, () -> simplex.satisfies(limit));
    new Atom() {
      @Override
      int @Nullable [] push() {
        return simplex.push(limit, budget);
      }

      @Override
      public void undo(int trueLiteral) {
        simplex.pop();
      }
    }.watch(literal);
  }

  @Override
  public void addEdge(int literal, int from, int to) {
    AcyclicGraph.Edge edge = new AcyclicGraph.Edge(from, to, literal);
    new Atom() {
      @Override
      int @Nullable [] push() {
        return graph.push(edge, budget);
      }

      @Override
      public void undo(int trueLiteral) {
        graph.pop();
      }
    }.watch(literal);
  }

  @Override
  public void prefer(int literal) {
    decisions.prefer(literal);
  }

  @Override
  public Outcome solve(int[] assumptions, Budget budget) {
    if (contradictory) {
      return new Refuted(Set.of());
    }
    this.budget = budget;
    stop = null;
    sat.setRunning(true);
    boolean satisfiable;
    try {
      // Without "global", each call would add one more conflict timer to those of earlier calls.
      satisfiable = sat.isSatisfiable(new VecInt(assumptions), true);
    } catch (TimeoutException e) {
      throw stop != null ? stop : new LimitReached(LimitReached.Kind.WORK, "Sat4j gave up");
    }
    if (stop != null) {
      throw stop;
    }
    return satisfiable ? satisfied() : refuted();
  }

  private Satisfied satisfied() {
    BitSet trueVariables = new BitSet();
    for (int literal : sat.model()) {
      if (literal > 0) {
        trueVariables.set(literal);
      }
    }
    return new Satisfied(trueVariables);
  }

  private Refuted refuted() {
    Set<Integer> assumptions = new HashSet<>();
    // Null means that the clauses alone are contradictory.
    IVecInt explanation = sat.unsatExplanation();
    for (int i = 0; explanation != null && i < explanation.size(); i++) {
      assumptions.add(explanation.get(i));
    }
    return new Refuted(assumptions);
  }

  /** Tells a theory when a literal becomes true, and when Sat4j takes that back. */
  private abstract class Atom implements Propagatable, Undoable {
    private int[] conflict = {};

    abstract int @Nullable [] push();

    void watch(int literal) {
      sat.getVocabulary().watch(sat.getVocabulary().getFromPool(literal), this);
    }

    @Override
    public boolean propagate(UnitPropagationListener listener, int literal) {
      // Sat4j empties a watch list before it goes through it.
      sat.getVocabulary().watch(literal, this);
      if (stop != null) {
        return true;
      }
      sat.getVocabulary().undos(literal).push(this);
      try {
        int[] reasons = push();
        conflict = reasons == null ? conflict : reasons;
        return reasons == null;
      } catch (LimitReached limit) {
        stop = limit;
        return true;
      }
    }

    @Override
    public Constr toConstraint() {
      VecInt clause = new VecInt(conflict.length);
      for (int reason : conflict) {
        if (reason != Simplex.GIVEN) {
          clause.push(LiteralsUtils.toInternal(-reason));
        }
      }
      return sat.getDSFactory().createUnregisteredClause(clause);
    }

    @Override
    public boolean propagatePI(MandatoryLiteralListener listener, int literal) {
      throw new UnsupportedOperationException("prime implicants are never asked for");
    }
  }
}
