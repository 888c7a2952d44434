/** Changes the statements of a source in place, and leaves the rest of its bytes alone. */
@NullMarked
package termwright.format.internal.editing;

import org.jspecify.annotations.NullMarked;
