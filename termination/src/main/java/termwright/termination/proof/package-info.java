/**
 * The proof kernel: proofs of termination and loops as values, and the checker that replays them.
 * Nothing here searches, and every YES and NO rests on it.
 */
@NullMarked
package termwright.termination.proof;

import org.jspecify.annotations.NullMarked;
