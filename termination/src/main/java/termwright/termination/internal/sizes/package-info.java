/** The search for sizes that rules respect, and for ranking functions. */
@NullMarked
package termwright.termination.internal.sizes;

import org.jspecify.annotations.NullMarked;
