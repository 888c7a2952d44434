/** The search for interpretations as a circuit, and the family of orders {@code poly}. */
@NullMarked
package termwright.termination.poly;

import org.jspecify.annotations.NullMarked;
