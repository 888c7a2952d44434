/** The search for loops, by narrowing modulo the axioms. */
@NullMarked
package termwright.termination.loop;

import org.jspecify.annotations.NullMarked;
