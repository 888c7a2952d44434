/**
 * Termination modulo AC: the prover, its strategy, and the processors that search for proof steps.
 */
@NullMarked
package termwright.termination;

import org.jspecify.annotations.NullMarked;
