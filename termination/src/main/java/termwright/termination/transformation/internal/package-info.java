/** What the steps share with their certificates. */
@NullMarked
package termwright.termination.transformation.internal;

import org.jspecify.annotations.NullMarked;
