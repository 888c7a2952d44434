/** The steps of the kernel that change rules or pairs. They are for goals without axioms. */
@NullMarked
package termwright.termination.transformation;

import org.jspecify.annotations.NullMarked;
