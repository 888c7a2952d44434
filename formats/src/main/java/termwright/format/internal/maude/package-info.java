/** Maude's functional modules. */
@NullMarked
package termwright.format.internal.maude;

import org.jspecify.annotations.NullMarked;
