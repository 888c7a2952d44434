/** Termwright's own format. */
@NullMarked
package termwright.format.internal.tw;

import org.jspecify.annotations.NullMarked;
