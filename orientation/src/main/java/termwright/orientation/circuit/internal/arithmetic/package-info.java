/** Linear constraints, solved exactly over the rationals and the natural numbers. */
@NullMarked
package termwright.orientation.circuit.internal.arithmetic;

import org.jspecify.annotations.NullMarked;
