/** The text format of the Workshop on Termination. */
@NullMarked
package termwright.format.internal.wst;

import org.jspecify.annotations.NullMarked;
