/** The multiset extension of an order pair, as a problem of matching in a bipartite graph. */
@NullMarked
package termwright.orderings.internal.multiset;

import org.jspecify.annotations.NullMarked;
