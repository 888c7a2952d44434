/** The interface that each built-in format implements in its own package. */
@NullMarked
package termwright.format.internal;

import org.jspecify.annotations.NullMarked;
