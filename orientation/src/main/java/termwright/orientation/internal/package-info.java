/** The thresholds that the searcher and its solvers share. */
@NullMarked
package termwright.orientation.internal;

import org.jspecify.annotations.NullMarked;
