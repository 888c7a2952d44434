/** Which techniques are tried on a goal, in which order, and with how much work. */
@NullMarked
package termwright.termination.internal.strategy;

import org.jspecify.annotations.NullMarked;
