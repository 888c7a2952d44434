/** The seeded inputs that the benchmarks share. */
@NullMarked
package termwright.bench.work;

import org.jspecify.annotations.NullMarked;
