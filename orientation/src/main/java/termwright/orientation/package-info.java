/**
 * The search for an order that orients given rules. {@link termwright.orientation.Searcher} asks
 * the question, and {@link termwright.orientation.OrderFamily} is the door for a new kind of order.
 */
@NullMarked
package termwright.orientation;

import org.jspecify.annotations.NullMarked;
