package termwright.matching;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import termwright.term.Application;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * A program under construction: its instructions, its registers, and the variables bound so far.
 */
final class Assembler {
  private final List<Instruction> search = new ArrayList<>();
  private final List<Instruction> epilogue = new ArrayList<>();
  private final Map<Variable, Integer> occurrences = new LinkedHashMap<>();
  private final Map<Variable, Integer> bound = new HashMap<>();
  private @Nullable Instruction rest;
  private int registers;
  private int pools;
  private int cursors;

  Assembler(List<Term> patterns) {
    Deque<Term> pending = new ArrayDeque<>(patterns);
    while (!pending.isEmpty()) {
      Term term = pending.pop();
      if (term instanceof Variable variable) {
        occurrences.merge(variable, 1, Integer::sum);
      } else if (!term.isGround()) {
        Application application = (Application) term;
        for (int i = application.count() - 1; i >= 0; i--) {
          pending.push(application.argument(i));
        }
      }
    }
  }

  /** The first of {@code count} new registers. */
  int newRegisters(int count) {
    registers += count;
    return registers - count;
  }

  int newPool() {
    return pools++;
  }

  /** The first of {@code count} new cursors. */
  int newCursors(int count) {
    cursors += count;
    return cursors - count;
  }

  void emit(Instruction instruction) {
    search.add(instruction);
  }

  /** Emits an instruction that builds a value which only the caller needs. */
  void postpone(Instruction instruction) {
    epilogue.add(instruction);
  }

  /** Notes that the extension is simply what the search leaves, which this instruction builds. */
  void leaveRest(Instruction builder) {
    rest = builder;
  }

  /** A new register that holds a ground term. */
  int load(Term ground) {
    int register = newRegisters(1);
    emit(new Instruction.Load(ground, register));
    return register;
  }

  /** Whether a variable occurs in just this many places; an entry of a sum is one place. */
  boolean occursOnly(Variable variable, int places) {
    return occurrences.getOrDefault(variable, 0) == places;
  }

  boolean isBound(Variable variable) {
    return bound.containsKey(variable);
  }

  int registerOf(Variable variable) {
    return Objects.requireNonNull(bound.get(variable));
  }

  /** Binds a variable to what a register holds, if that has its sort. */
  void bind(Variable variable, int register) {
    bound.put(variable, register);
    if (variable.isRestricted()) {
      emit(new Instruction.Admit(variable, register));
    }
  }

  /**
   * Binds a variable to the value that {@code builder} puts into a register. If these {@code
   * places} are all that the variable has, and it takes any value, the search can do without the
   * value.
   */
  void bind(Variable variable, int register, Instruction builder, int places) {
    (occursOnly(variable, places) && !variable.isRestricted() ? epilogue : search).add(builder);
    bind(variable, register);
  }

  Program finish(int... extensions) {
    emit(new Instruction.Accept());
    List<Variable> variables = List.copyOf(occurrences.keySet());
    ImmutableIntArray.Builder results =
        ImmutableIntArray.builder(variables.size() + extensions.length);
    variables.forEach(variable -> results.add(registerOf(variable)));
    return new Program(
        chain(search),
        chain(epilogue),
        rest,
        search.size() + epilogue.size(),
        registers,
        pools,
        cursors,
        variables,
        results.addAll(extensions).build());
  }

  private static Instruction chain(List<Instruction> instructions) {
    for (int i = 1; i < instructions.size(); i++) {
      instructions.get(i - 1).next = instructions.get(i);
    }
    return instructions.isEmpty() ? Instruction.END : instructions.get(0);
  }
}
