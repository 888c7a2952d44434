/** The command line of the benchmarks. */
@NullMarked
package termwright.bench;

import org.jspecify.annotations.NullMarked;
