package termwright.matching;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.term.Variable;

/**
 * A compiled pattern. It finds its subjects in the first registers.
 *
 * @param search the chain that decides whether there is a match
 * @param epilogue the chain that then builds the values which the search did not need
 * @param rest builds the extension, if that is simply what the search leaves of the first pool
 * @param length the number of instructions, which bounds the depth of the recursion
 * @param variables the variables of the pattern
 * @param results the register of each variable, then those of the extensions, if there are any
 */
record Program(
    Instruction search,
    Instruction epilogue,
    @Nullable Instruction rest,
    int length,
    int registers,
    int pools,
    int cursors,
    List<Variable> variables,
    ImmutableIntArray results) {}
