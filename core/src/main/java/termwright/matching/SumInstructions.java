package termwright.matching;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** The instructions for an AC symbol. Each takes its part out of a {@link Pool}. */
final class SumInstructions {
  private SumInstructions() {}

  /** Demands a sum that is wide enough, and fills a pool with its arguments. */
  static final class Open extends Instruction {
    private final int source;
    private final Symbol symbol;
    private final int width;
    private final boolean repeats;
    private final boolean exact;
    private final int pool;

    /** The sum is {@code exact} if neither a variable nor an extension can take what is over. */
    Open(int source, Application pattern, boolean exact, int pool) {
      this.source = source;
      this.symbol = pattern.symbol();
      this.width = pattern.width();
      this.repeats = width > pattern.count();
      this.exact = exact;
      this.pool = pool;
    }

    @Override
    boolean run(Matcher matcher) {
      if (!(matcher.registers[source] instanceof Application sum && sum.symbol().equals(symbol))) {
        return false;
      }
      int available = sum.width();
      if (available < width
          || (exact && available > width)
          || (repeats && available == sum.count())) {
        return false;
      }
      matcher.fill(pool, sum);
      return next.run(matcher);
    }
  }

  /** Takes the value of a bound variable. */
  static final class Take extends Instruction {
    private final int pool;
    private final int source;
    private final int times;

    Take(int pool, int source, int times) {
      this.pool = pool;
      this.source = source;
      this.times = times;
    }

    @Override
    boolean run(Matcher matcher) {
      Pool arguments = matcher.pools[pool];
      Term value = matcher.registers[source];
      if (!arguments.take(value, times)) {
        return false;
      }
      if (next.run(matcher)) {
        return true;
      }
      arguments.putBack(value, times);
      return false;
    }
  }

  /** Chooses the argument that an alien, a summand that is no variable, is to match. */
  static final class Pick extends Instruction {
    /** In a sum of more entries, building the alien's instance costs less than a scan. */
    private static final int WIDE = 16;

    private final int pool;
    private final Term alien;
    private final @Nullable Map<Variable, Integer> bound;
    private final int times;
    private final int target;
    private final int ordinal;

    /**
     * The {@code ordinal} is the alien's entry in the pattern. If all its variables are {@code
     * bound} to registers, only one argument can match.
     */
    Pick(
        int pool,
        int ordinal,
        Term alien,
        @Nullable Map<Variable, Integer> bound,
        int times,
        int target) {
      this.bound = bound;
      this.ordinal = ordinal;
      this.pool = pool;
      this.alien = alien;
      this.times = times;
      this.target = target;
    }

    @Override
    boolean run(Matcher matcher) {
      Pool arguments = matcher.pools[pool];
      Application sum = arguments.sum;
      int[] left = arguments.left;
      int[] starts = arguments.starts;
      int i = starts == null ? 0 : starts[ordinal];
      int untried = sum.count();
      if (bound != null && untried > WIDE) {
        matcher.budget.spend();
        i = sum.entryOf(instance(bound, matcher.registers));
        untried = i < 0 ? 0 : 1;
      }
      for (; untried > 0; untried--, i = i + 1 < sum.count() ? i + 1 : 0) {
        if (left[i] >= times && fits(sum.argument(i))) {
          matcher.budget.spend();
          matcher.registers[target] = sum.argument(i);
          left[i] -= times;
          arguments.total -= times;
          if (next.run(matcher)) {
            if (starts != null) {
              starts[ordinal] = i;
            }
            return true;
          }
          left[i] += times;
          arguments.total += times;
        }
      }
      return false;
    }

    private Term instance(Map<Variable, Integer> places, Term[] registers) {
      return alien.replaceVariables(x -> registers[requireNonNull(places.get(x))]);
    }

    private boolean fits(Term argument) {
      return !(alien instanceof Application root)
          || (argument.hasRoot(root.symbol()) && Pattern.mayMatch(alien, argument));
    }
  }

  /** Demands that what is left suits the one variable that remains, or is nothing if none does. */
  static final class Close extends Instruction {
    private final int pool;
    private final int coefficient;

    /** The {@code coefficient} is that of the variable, or 0. */
    Close(int pool, int coefficient) {
      this.pool = pool;
      this.coefficient = coefficient;
    }

    @Override
    boolean run(Matcher matcher) {
      Pool arguments = matcher.pools[pool];
      return (arguments.total == 0) == (coefficient == 0)
          && arguments.isDivisibleBy(coefficient)
          && next.run(matcher);
    }
  }

  /** Builds the sum of what is left. */
  static final class Rest extends Instruction {
    private final int pool;
    private final int coefficient;
    private final int target;

    Rest(int pool, int coefficient, int target) {
      this.pool = pool;
      this.coefficient = coefficient;
      this.target = target;
    }

    @Override
    boolean run(Matcher matcher) {
      matcher.registers[target] = matcher.pools[pool].rest(coefficient);
      return next.run(matcher);
    }
  }

  /** Chooses how several variables share what is left in several pools. */
  static final class Distribute extends Instruction {
    private final Distribution.Shape shape;

    Distribute(Distribution.Shape shape) {
      this.shape = shape;
    }

    @Override
    boolean run(Matcher matcher) {
      return matcher.distribution(shape.firstPool()).search(shape, matcher, next);
    }
  }

  /** Builds one variable's share of a distribution. */
  static final class Share extends Instruction {
    private final Distribution.Shape shape;
    private final int variable;
    private final int target;

    Share(Distribution.Shape shape, int variable, int target) {
      this.shape = shape;
      this.variable = variable;
      this.target = target;
    }

    @Override
    boolean run(Matcher matcher) {
      int pool = shape.firstPool();
      Symbol symbol = matcher.pools[pool].sum.symbol();
      matcher.registers[target] =
          matcher.distribution(pool).share(variable, symbol, matcher.budget);
      return next.run(matcher);
    }
  }
}
