/** The solvers: Sat4j with its theories, and programs that speak SMT-LIB. */
@NullMarked
package termwright.orientation.circuit.internal.backend;

import org.jspecify.annotations.NullMarked;
