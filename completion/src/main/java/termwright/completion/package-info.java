/**
 * Critical pairs, confluence, and Knuth-Bendix completion modulo C and AC under a searched order.
 *
 * <p>{@link termwright.completion.Completion} shares its work among runs that orient equations
 * differently. What a run proposes is checked afresh before a caller sees it.
 */
@NullMarked
package termwright.completion;

import org.jspecify.annotations.NullMarked;
