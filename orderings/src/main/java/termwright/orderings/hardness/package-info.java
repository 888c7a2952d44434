/**
 * The reductions from SAT in Section 6 of "AC-KBO Revisited". They make problems of any size whose
 * answers are known, for testing and timing the orders and the search for them.
 */
@NullMarked
package termwright.orderings.hardness;

import org.jspecify.annotations.NullMarked;
