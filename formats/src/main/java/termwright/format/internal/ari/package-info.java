/** The S-expressions of the termination and confluence competitions. */
@NullMarked
package termwright.format.internal.ari;

import org.jspecify.annotations.NullMarked;
