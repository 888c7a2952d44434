/** Termination modulo AC: the prover, its options and its verdicts. */
@NullMarked
package termwright.termination;

import org.jspecify.annotations.NullMarked;
