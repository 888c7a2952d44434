/** The XML of the Termination Problem Database. */
@NullMarked
package termwright.format.internal.xml;

import org.jspecify.annotations.NullMarked;
