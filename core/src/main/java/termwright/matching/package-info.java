/**
 * Classical matching modulo A, C and AC. A {@link termwright.matching.Pattern} is compiled once
 * into a chain of instructions, which a {@link termwright.matching.Matcher} runs on many subjects.
 */
@NullMarked
package termwright.matching;

import org.jspecify.annotations.NullMarked;
