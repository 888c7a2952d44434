/** Linear arithmetic on the sizes of terms, which the kernel and the search share. */
@NullMarked
package termwright.termination.ranking.internal;

import org.jspecify.annotations.NullMarked;
