/** The search for a tree automaton whose terms rewrite for ever. */
@NullMarked
package termwright.termination.internal.automaton;

import org.jspecify.annotations.NullMarked;
