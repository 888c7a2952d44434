/** The nodes of a circuit, and their translation into clauses, bounds and edges. */
@NullMarked
package termwright.orientation.circuit.internal;

import org.jspecify.annotations.NullMarked;
