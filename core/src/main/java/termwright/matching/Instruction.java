package termwright.matching;

import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * One step of a compiled pattern. It does its part and runs the rest of the chain, once for each
 * choice that it has, until the rest succeeds.
 *
 * <p>The compiler knows which variables are bound at each step, and each register has one writer.
 * So backtracking needs no trail: the next choice overwrites the last.
 */
abstract class Instruction {
  /** Ends every chain. */
  static final Instruction END = new End();

  Instruction next = END;

  /** Whether the chain from here succeeds. If so, the matcher keeps the state of that success. */
  abstract boolean run(Matcher matcher);

  private static final class End extends Instruction {
    @Override
    boolean run(Matcher matcher) {
      return true;
    }
  }

  /** Offers a complete match to the caller, who may ask for another. */
  static final class Accept extends Instruction {
    @Override
    boolean run(Matcher matcher) {
      return matcher.accepts();
    }
  }

  /** Puts a ground part of the pattern into a register, where it acts as a bound variable. */
  static final class Load extends Instruction {
    private final Term ground;
    private final int target;

    Load(Term ground, int target) {
      this.ground = ground;
      this.target = target;
    }

    @Override
    boolean run(Matcher matcher) {
      matcher.registers[target] = ground;
      return next.run(matcher);
    }
  }

  /** Demands equal terms in two registers. */
  static final class Compare extends Instruction {
    private final int first;
    private final int second;

    Compare(int first, int second) {
      this.first = first;
      this.second = second;
    }

    @Override
    boolean run(Matcher matcher) {
      return matcher.registers[first].equals(matcher.registers[second]) && next.run(matcher);
    }
  }

  /** Demands that a register holds a term of a variable's sort. */
  static final class Admit extends Instruction {
    private final Variable variable;
    private final int source;

    Admit(Variable variable, int source) {
      this.variable = variable;
      this.source = source;
    }

    @Override
    boolean run(Matcher matcher) {
      matcher.budget.spend();
      return variable.admits(matcher.registers[source]) && next.run(matcher);
    }
  }

  /** Demands a free symbol, and puts its arguments into consecutive registers. */
  static final class Decompose extends Instruction {
    private final int source;
    private final Symbol symbol;
    private final int target;

    Decompose(int source, Symbol symbol, int target) {
      this.source = source;
      this.symbol = symbol;
      this.target = target;
    }

    @Override
    boolean run(Matcher matcher) {
      Term[] registers = matcher.registers;
      if (!(registers[source] instanceof Application subject && subject.symbol().equals(symbol))) {
        return false;
      }
      for (int i = 0; i < subject.count(); i++) {
        registers[target + i] = subject.argument(i);
      }
      return next.run(matcher);
    }
  }

  /** Tries both orders of the two arguments of a commutative symbol, once they are decomposed. */
  static final class Commute extends Instruction {
    private final int source;
    private final int target;

    Commute(int source, int target) {
      this.source = source;
      this.target = target;
    }

    @Override
    boolean run(Matcher matcher) {
      Term first = matcher.registers[source];
      Term second = matcher.registers[source + 1];
      return attempt(matcher, first, second)
          || (!first.equals(second) && attempt(matcher, second, first));
    }

    private boolean attempt(Matcher matcher, Term first, Term second) {
      matcher.budget.spend();
      matcher.registers[target] = first;
      matcher.registers[target + 1] = second;
      return next.run(matcher);
    }
  }
}
