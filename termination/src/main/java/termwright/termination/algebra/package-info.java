/**
 * Interpretations over the natural numbers (polynomials, maxima, matrices), compared in exact
 * arithmetic.
 */
@NullMarked
package termwright.termination.algebra;

import org.jspecify.annotations.NullMarked;
