/** The kernel's reasoning about guards: sizes of values, and ranking functions. */
@NullMarked
package termwright.termination.ranking;

import org.jspecify.annotations.NullMarked;
