/** The JMH suite. An invocation starts from its input, with no cache of an earlier one. */
@NullMarked
package termwright.bench.jmh;

import org.jspecify.annotations.NullMarked;
