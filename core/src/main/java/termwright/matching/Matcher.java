package termwright.matching;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.term.Application;
import termwright.term.Term;

/**
 * The working memory in which patterns run. The methods of {@link Pattern} make one for each call;
 * an inner loop keeps one, and then a failed match allocates nothing. It belongs to one thread.
 */
public final class Matcher {
  private static final int[] NO_CURSORS = {};
  private static final Pool[] NO_POOLS = {};
  private static final Distribution[] NO_DISTRIBUTIONS = {};

  /** An instruction takes one small frame, so this many take no more than a level of a term. */
  private static final int INSTRUCTIONS_PER_LEVEL = 4;

  final Budget budget;
  Term[] registers = new Term[16];
  Pool[] pools = NO_POOLS;
  int[] cursors = NO_CURSORS;
  private Distribution[] distributions = NO_DISTRIBUTIONS;
  private @Nullable BooleanSupplier acceptor;

  /** A matcher whose work counts against the budget. */
  public Matcher(Budget budget) {
    this.budget = budget;
  }

  /** Whether the pattern, which is a single term, matches the subject. */
  public boolean matches(Pattern pattern, Term subject) {
    if (!pattern.mayMatch(subject)) {
      return false;
    }
    Program program = prepare(pattern);
    registers[0] = subject;
    return run(program, program.search());
  }

  /** Whether one substitution takes each term of the pattern to the subject in its place. */
  public boolean matches(Pattern pattern, List<? extends Term> subjects) {
    if (!pattern.mayMatch(subjects)) {
      return false;
    }
    Program program = prepare(pattern);
    for (int i = 0; i < subjects.size(); i++) {
      registers[i] = subjects.get(i);
    }
    return run(program, program.search());
  }

  /**
   * The values of the {@link Pattern#variables()} of the pattern that has just matched. With an
   * extension two more follow: the arguments before the match and those after it, or null for none.
   */
  public Term[] bindings(Pattern pattern) {
    Program program = pattern.program();
    if (program.rest() != null) {
      program.rest().run(this);
    }
    return values(program);
  }

  /**
   * The {@link #bindings} of the match that was just found and of further ones, each in what those
   * before it leave of the subject's sum. Only the last has the extension. This takes about as long
   * as one match does, where matching afresh would copy the sum each time.
   */
  public List<Term[]> disjointBindings(Pattern pattern) {
    Program program = pattern.program();
    if (program.rest() == null) {
      return List.<Term[]>of(bindings(pattern));
    }
    int extension = program.results().length() - 1;
    registers[program.results().get(extension)] = null;
    pools[0].starts = new int[program.length() + program.variables().size()];
    List<Term[]> matches = new ArrayList<>();
    do {
      budget.spend();
      matches.add(values(program));
      // The first instruction would fill the pool again.
    } while (run(program, program.search().next));
    matches.get(matches.size() - 1)[extension] = pools[0].rest(1);
    return matches;
  }

  private Term[] values(Program program) {
    run(program, program.epilogue());
    ImmutableIntArray results = program.results();
    Term[] bindings = new Term[results.length()];
    for (int i = 0; i < bindings.length; i++) {
      int register = results.get(i);
      if (register != OpenSum.NO_EXTENSION) {
        bindings[i] = registers[register];
      }
    }
    return bindings;
  }

  /** From now on, the search goes on past each match for which the acceptor says false. */
  void acceptOnly(BooleanSupplier acceptor) {
    this.acceptor = acceptor;
  }

  boolean accepts() {
    return acceptor == null || acceptor.getAsBoolean();
  }

  void fill(int pool, Application sum) {
    if (pools[pool] == null) {
      pools[pool] = new Pool(sum);
    }
    pools[pool].fill(sum);
    budget.spend(sum.count() / 8);
  }

  /** The working memory of the distribution that starts with this pool. */
  Distribution distribution(int pool) {
    if (distributions.length <= pool) {
      distributions = Arrays.copyOf(distributions, pools.length);
    }
    if (distributions[pool] == null) {
      distributions[pool] = new Distribution();
    }
    return distributions[pool];
  }

  private Program prepare(Pattern pattern) {
    budget.spend();
    Program program = pattern.program();
    if (registers.length < program.registers()) {
      registers = new Term[2 * program.registers()];
    }
    if (pools.length < program.pools()) {
      pools = Arrays.copyOf(pools, 2 * program.pools());
    }
    if (cursors.length < program.cursors()) {
      cursors = new int[2 * program.cursors()];
    }
    return program;
  }

  private boolean run(Program program, Instruction chain) {
    return DeepStack.holds(program.length() / INSTRUCTIONS_PER_LEVEL)
        ? chain.run(this)
        : DeepStack.call(() -> chain.run(this));
  }
}
