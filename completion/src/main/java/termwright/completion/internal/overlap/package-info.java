/** Overlaps of rules modulo C and AC, and the test that their critical pairs join. */
@NullMarked
package termwright.completion.internal.overlap;

import org.jspecify.annotations.NullMarked;
