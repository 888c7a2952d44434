package termwright.matching;

import static termwright.matching.OpenSum.NO_EXTENSION;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Decides the order in which the parts of a pattern are matched.
 *
 * <p>All that needs no choice comes first, across the whole pattern, since it fails early and binds
 * variables. Then comes one choice of the cheapest kind, and again all that follows from it: the
 * order of commutative arguments, the place of an alien in a sum, the cuts in a word, and last the
 * shares of variables in sums.
 */
final class PatternCompiler {
  private final Assembler code;
  private final Deque<Goal> goals = new ArrayDeque<>();
  private final Deque<Goal> pairs = new ArrayDeque<>();
  private final Deque<Goal> words = new ArrayDeque<>();
  private final List<OpenSum> sums = new ArrayList<>();

  private PatternCompiler(List<Term> patterns) {
    code = new Assembler(patterns);
    code.newRegisters(patterns.size());
  }

  static Program compile(List<Term> patterns) {
    PatternCompiler compiler = new PatternCompiler(patterns);
    for (int i = 0; i < patterns.size(); i++) {
      compiler.goals.add(new Goal(patterns.get(i), i));
    }
    compiler.matchAll();
    return compiler.code.finish();
  }

  /** A program whose results end with the arguments before and after the match. */
  static Program compileWithExtension(Application pattern, boolean sparing) {
    PatternCompiler compiler = new PatternCompiler(List.of(pattern));
    Assembler code = compiler.code;
    int before = NO_EXTENSION;
    int after = NO_EXTENSION;
    if (pattern.symbol().isAc()) {
      IntPredicate absorbs = entry -> compiler.absorbs(pattern, entry);
      boolean absorbed = !sparing && IntStream.range(0, pattern.count()).anyMatch(absorbs);
      after = absorbed ? NO_EXTENSION : code.newRegisters(1);
      compiler.sums.add(
          new OpenSum(code, pattern, 0, after, entry -> sparing && absorbs.test(entry)));
    } else {
      before = compiler.absorbs(pattern, 0) ? NO_EXTENSION : code.newRegisters(1);
      after = compiler.absorbs(pattern, pattern.count() - 1) ? NO_EXTENSION : code.newRegisters(1);
      compiler.matchWord(pattern, 0, before, after);
    }
    compiler.matchAll();
    return code.finish(before, after);
  }

  /** Whether an entry is a variable that can take whatever an extension could. */
  private boolean absorbs(Application pattern, int entry) {
    return pattern.argument(entry) instanceof Variable variable
        && !variable.isRestricted()
        && pattern.multiplicity(entry) == 1
        && code.occursOnly(variable, 1);
  }

  private void matchAll() {
    do {
      matchGoals();
      closeSums();
    } while (choose());
  }

  private void matchGoals() {
    while (!goals.isEmpty()) {
      Goal goal = goals.poll();
      int source = goal.register();
      if (goal.pattern() instanceof Variable variable) {
        if (code.isBound(variable)) {
          code.emit(new Instruction.Compare(source, code.registerOf(variable)));
        } else {
          code.bind(variable, source);
        }
      } else if (goal.pattern().isGround()) {
        code.emit(new Instruction.Compare(source, code.load(goal.pattern())));
      } else {
        open((Application) goal.pattern(), source);
      }
    }
  }

  private void open(Application pattern, int source) {
    Axioms axioms = pattern.symbol().axioms();
    if (axioms == Axioms.AC) {
      sums.add(new OpenSum(code, pattern, source, NO_EXTENSION, entry -> false));
    } else if (axioms == Axioms.A) {
      words.add(new Goal(pattern, source));
    } else {
      int arguments = code.newRegisters(pattern.count());
      code.emit(new Instruction.Decompose(source, pattern.symbol(), arguments));
      if (axioms == Axioms.C) {
        pairs.add(new Goal(pattern, arguments));
      } else {
        addArguments(pattern, arguments);
      }
    }
  }

  private void addArguments(Application pattern, int firstRegister) {
    for (int i = 0; i < pattern.count(); i++) {
      goals.add(new Goal(pattern.argument(i), firstRegister + i));
    }
  }

  /** Closing a sum may bind a variable, and so leave another sum without a choice. */
  private void closeSums() {
    int open;
    do {
      open = sums.size();
      for (var remaining = sums.iterator(); remaining.hasNext(); ) {
        OpenSum sum = remaining.next();
        sum.takeBoundVariables();
        if (sum.close()) {
          remaining.remove();
        }
      }
    } while (sums.size() < open);
  }

  /** Emits the next choice, unless the pattern is done. */
  private boolean choose() {
    if (!pairs.isEmpty()) {
      Goal pair = pairs.pop();
      int ordered = code.newRegisters(2);
      code.emit(new Instruction.Commute(pair.register(), ordered));
      addArguments((Application) pair.pattern(), ordered);
      return true;
    }
    for (OpenSum sum : sums) {
      if (sum.hasAliens()) {
        goals.add(sum.pickAlien());
        return true;
      }
    }
    if (!words.isEmpty()) {
      Goal word = words.pop();
      matchWord((Application) word.pattern(), word.register(), NO_EXTENSION, NO_EXTENSION);
      return true;
    }
    if (sums.isEmpty()) {
      return false;
    }
    List<OpenSum> linked = new ArrayList<>(List.of(sums.remove(0)));
    for (int i = 0; i < linked.size(); i++) {
      List<OpenSum> more = sums.stream().filter(linked.get(i)::isLinkedTo).toList();
      sums.removeAll(more);
      linked.addAll(more);
    }
    OpenSum.distribute(code, linked);
    return true;
  }

  private void matchWord(Application pattern, int word, int before, int after) {
    int cursor = code.newCursors(pattern.count() + 3);
    code.emit(new WordInstructions.Open(word, pattern.symbol(), cursor));
    if (before != NO_EXTENSION) {
      code.emit(new WordInstructions.Span(word, cursor, 0, false));
      code.postpone(new WordInstructions.Slice(word, cursor++, before));
    }
    for (int i = 0; i < pattern.count(); i++, cursor++) {
      if (!(pattern.argument(i) instanceof Variable variable)) {
        int letter = code.newRegisters(1);
        code.emit(new WordInstructions.Letter(word, cursor, letter));
        goals.add(new Goal(pattern.argument(i), letter));
        matchGoals();
      } else if (code.isBound(variable)) {
        code.emit(new WordInstructions.Repeat(word, cursor, code.registerOf(variable)));
      } else {
        int value = code.newRegisters(1);
        boolean last = i == pattern.count() - 1 && after == NO_EXTENSION;
        code.emit(new WordInstructions.Span(word, cursor, 1, last));
        code.bind(variable, value, new WordInstructions.Slice(word, cursor, value), 1);
      }
    }
    if (after == NO_EXTENSION) {
      code.emit(new WordInstructions.Close(word, cursor));
    } else {
      code.emit(new WordInstructions.Span(word, cursor, 0, true));
      code.postpone(new WordInstructions.Slice(word, cursor, after));
    }
  }
}
