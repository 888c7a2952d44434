/** The equational part of the Tamarin prover's theories. */
@NullMarked
package termwright.format.internal.tamarin;

import org.jspecify.annotations.NullMarked;
