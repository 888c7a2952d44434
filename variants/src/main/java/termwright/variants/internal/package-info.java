/** What the parts of the search for finite variants share. */
@NullMarked
package termwright.variants.internal;

import org.jspecify.annotations.NullMarked;
