/**
 * Immutable terms in canonical form modulo A, C and AC, with substitutions, rules and equations.
 */
@NullMarked
package termwright.term;

import org.jspecify.annotations.NullMarked;
