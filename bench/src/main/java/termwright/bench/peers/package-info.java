/** The same work for Termwright and for Maude or Z3, in one run, with the answers compared. */
@NullMarked
package termwright.bench.peers;

import org.jspecify.annotations.NullMarked;
