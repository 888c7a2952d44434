/**
 * Boolean circuits over choices, linear constraints on natural numbers and precedence atoms, and
 * the solvers that decide them. Start at {@link termwright.orientation.circuit.Circuit}.
 */
@NullMarked
package termwright.orientation.circuit;

import org.jspecify.annotations.NullMarked;
