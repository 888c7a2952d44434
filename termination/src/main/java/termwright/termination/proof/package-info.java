/**
 * Proofs of termination and loops as values, and the checker that replays them. Nothing here
 * searches.
 */
@NullMarked
package termwright.termination.proof;

import org.jspecify.annotations.NullMarked;
