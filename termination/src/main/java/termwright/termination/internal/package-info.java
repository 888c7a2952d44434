/** What the parts of the search share. No package named {@code internal} is for users. */
@NullMarked
package termwright.termination.internal;

import org.jspecify.annotations.NullMarked;
